/** The programs `Calls` and `ShortCalls` of `test/gwt2`, against GWT's output and against gwt-servlet. */
import { cpSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { compile } from "../../../dist/index.js";
import { FOLDER } from "../../../scripts/gwt-programs.ts";
import { startContainer } from "../../../src/servlets/container.ts";
import { javac } from "../../../src/servlets/java-tools.ts";
import { serverLibrary } from "../../../src/servlets/servlet-jar.ts";
import { useBrowser } from "../../support/browser.ts";
import { GWT_USER, useJars } from "../../support/gwt-user.ts";
import { useJdk } from "../../support/jdk.ts";
import { temporaryFolder } from "../../support/temporary-folder.ts";

useJdk();
const jars = useJars(GWT_USER, "org.gwtproject:gwt-servlet-jakarta:2.13.0");
const visit = useBrowser();

const SERVER = "com.google.gwt.user.server.rpc.jakarta";
const SERVLETS = { echo: "Echo", guarded: "Guarded", xsrf: `${SERVER}.XsrfTokenServiceServlet` };

const FILES = {
  "Echo.java": `import p.calls.Model.*;
    public class Echo extends ${SERVER}.RemoteServiceServlet implements p.calls.Services.Echo {
      public Shape shape(Shape value) { return value; }
      public Scalars scalars(Scalars value) { return value; }
      public Containers containers(Containers value) { return value; }
      public <S extends Shape> Box<S> box(Box<S> value) { return value; }
      public Chain<Character> chain(Chain<Character> value) { return value; }
      public Frozen frozen(Frozen value) { return value; }
      public Stored stored(Stored value) { return value; }
      public long sum(byte first, long... others) { return first + others[0]; }
      public String refuse(String why) throws Refusal { throw new Refusal(why, 409); }
      public void drop(Shape shape) {} }`,
  "Guarded.java": `public class Guarded extends ${SERVER}.XsrfProtectedServiceServlet implements p.calls.Services.Guarded {
    public int twice(int number) { return 2 * number; } }`,
  "www/WEB-INF/web.xml": `<web-app>
    <context-param><param-name>gwt.xsrf.session_cookie_name</param-name><param-value>session</param-value></context-param>
    ${Object.entries(SERVLETS)
      .map(
        ([name, type]) => `<servlet><servlet-name>${name}</servlet-name><servlet-class>${type}</servlet-class></servlet>
        <servlet-mapping><servlet-name>${name}</servlet-name><url-pattern>/app/${name}</url-pattern></servlet-mapping>`,
      )
      .join("")}</web-app>`,
};

const REST = "green[1, -1] [[circle 5 at 1]]true";
const REPLIES = [
  "blacklisted: SerializationException",
  "chain: a link b null",
  "circle: circle 1152921504606846976 at 3",
  "crate: crate circle 2 at 1[[circle 2 at 1], [], null]",
  "drop: null",
  `empty: [] [] ${REST}`,
  `fixed: [a, null] [] ${REST}`,
  "null: null",
  `own: [n]true [1, 2] ${REST}`,
  "refuse: no 409",
  "scalars: [true, -128, |, -2, 1.5, -Infinity, 7, -9223372036854775808, -12.50, 86400123, green, point 4]",
  `single: [s] [2, 1] ${REST}`,
  `stack: [] null ${REST}`,
  "stored: k",
  "sum: 9223372036854775807",
  "wide: SerializationException",
  "with a token: 42",
  "without a token: RpcTokenException",
];

test.each([
  ["Calls", "draft", "frozen: 0 new"],
  ["ShortCalls", "optimized", "frozen: 7 ice"],
])(
  "%s, %s, has GWT's policies and payloads, and speaks with its servlet",
  { timeout: 180_000 },
  async (name, mode, frozen) => {
    const [gwtUser, gwtServlet] = jars;
    const folder = temporaryFolder(FILES, "gwtc-");
    const out = join(folder, "www");
    const options = { classpath: [FOLDER, gwtUser], out, draft: mode === "draft", verify: true };
    const { messages } = await compile({ module: `p.${name}`, ...options });
    expect(messages.filter(({ severity }) => severity === "error")).toEqual([]);
    cpSync(join(FOLDER, "index.html"), join(out, "index.html"));

    const classpath = [gwtServlet, ...(await serverLibrary("jakarta")).container];
    const sources = ["-sourcepath", FOLDER, "-encoding", "UTF-8", "Echo.java", "Guarded.java"];
    await javac(folder, ["-d", "classes", "-cp", classpath.join(delimiter), ...sources], "the servlets do not compile");
    vi.stubEnv("JDK_JAVA_OPTIONS", "--add-opens=java.base/java.lang=ALL-UNNAMED -Dgwt.enhancedClasses.enabled=true");
    const log = [];
    const container = await startContainer([join(folder, "classes"), ...classpath], out, (line) => log.push(line));
    vi.unstubAllEnvs();
    onTestFinished(() => container.stop());

    const { page, errors } = await visit();
    await page.goto(`${container.url.href}index.html#send`);
    const expected = [...REPLIES, frozen].sort();
    await expect.poll(() => page.evaluate("window.replies?.length"), { timeout: 60_000 }).toBe(expected.length);
    expect(`${(await page.evaluate("lines")).join("\n")}\n`).toBe(readFileSync(join(FOLDER, `${name}.out`), "utf8"));
    expect(await page.evaluate("replies.sort()"), log.join("\n")).toEqual(expected);
    expect(errors).toEqual([]);
  },
);
