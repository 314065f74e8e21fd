/** The module in `echo/` against gwtc's servlet and against GWT's, both on Tomcat. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, expect, test, vi } from "vitest";
import { jdkTool } from "../../src/jvm/jdk.ts";
import { startContainer } from "../../src/servlets/container.ts";
import { fetchJars, javac } from "../../src/servlets/java-tools.ts";
import { serverLibrary } from "../../src/servlets/servlet-jar.ts";
import { useBrowser } from "../support/browser.ts";
import { gwtc, startGwtc } from "../support/command.ts";
import { useJdk } from "../support/jdk.ts";
import { writeFiles } from "../support/temporary-folder.ts";

useJdk();
const visit = useBrowser();
const SOURCES = join(import.meta.dirname, "echo");
const folder = mkdtempSync(join(tmpdir(), "gwtc-rpc-"));
const containers = [];
afterAll(async () => {
  await Promise.all(containers.map((container) => container.stop()));
  rmSync(folder, { recursive: true, force: true });
});

function once(make) {
  let made = null;
  return () => (made ??= make());
}

/** Both run what `gwtc war` has packed. */
const servers = once(async () => {
  const war = join(folder, "echo.war");
  expect(gwtc(folder, "war", "p.Echo", "-cp", SOURCES, "--out", war)).toMatchObject({ status: 0 });
  // Each gets its classes from the JVM's classpath.
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(war))))
    for (const root of path.startsWith("WEB-INF/") ? ["."] : ["root", "root-of-theirs"])
      writeFiles(join(folder, root), { [path]: bytes });
  const root = join(folder, "root");
  const { container } = await serverLibrary("jakarta");
  const [gwt] = await fetchJars("gwt-servlet-2.13.0", ["org.gwtproject:gwt-servlet-jakarta:2.13.0"], "no Maven");
  writeFileSync(
    join(folder, "Theirs.java"),
    `public class Theirs extends com.google.gwt.user.server.rpc.jakarta.RemoteServiceServlet {
      public Theirs() { super(new p.server.EchoServlet()); } }`,
  );
  const classes = join(folder, "WEB-INF/classes");
  const ours = join(folder, "WEB-INF/lib/gwtc-servlet-jakarta.jar");
  const plain = readFileSync(join(SOURCES, "p/server/EchoServlet.java"), "utf8").replace(
    / extends \w+|import com.*/g,
    "",
  );
  writeFileSync(join(folder, "EchoServlet.java"), plain);
  await javac(
    folder,
    ["-d", "theirs", "-cp", [gwt, classes, ...container].join(delimiter), "Theirs.java", "EchoServlet.java"],
    "javac",
  );
  const start = async (classpath, servlet, javaOptions) => {
    vi.stubEnv("JDK_JAVA_OPTIONS", javaOptions);
    const log = [];
    const own = servlet === "Theirs" ? `${root}-of-theirs` : root;
    writeFiles(own, {
      "WEB-INF/web.xml": `<web-app><servlet><servlet-name>s</servlet-name><servlet-class>${servlet}</servlet-class></servlet>
        <servlet-mapping><servlet-name>s</servlet-name><url-pattern>/p.Echo/echo</url-pattern></servlet-mapping></web-app>`,
    });
    const started = await startContainer([...classpath, classes, ...container], own, (line) => log.push(line));
    vi.unstubAllEnvs();
    containers.push(started);
    return { url: started.url.href, log };
  };
  return {
    gwt,
    policy: readdirSync(join(root, "p.Echo"))
      .find((name) => name.endsWith(".gwt.rpc"))
      .split(".")[0],
    ours: await start([ours], "p.server.EchoServlet", "-Xmx256m"),
    theirs: await start([join(folder, "theirs"), gwt], "Theirs", "--add-opens=java.base/java.lang=ALL-UNNAMED"),
  };
});

async function runChecks(chainLength, ...flags) {
  const server = startGwtc(folder, "serve", "p.Echo", "-cp", SOURCES, "--port", "0", ...flags);
  const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
  const { page, errors } = await visit();
  const requests = [];
  page.on("request", (request) => request.url().endsWith("/echo") && requests.push(request.postData()));
  await page.goto(`${url}p.Echo/index.html#${chainLength}`);
  await vi.waitFor(async () => expect(errors.length > 0 || (await page.title()).startsWith("done")).toBe(true), 90_000);
  expect([errors, await page.title()]).toEqual([[], "done []"]);
  if (flags.length === 0) expect((await fetch(`${url}echo/below`, { method: "POST" })).status).toBe(415);
  return requests;
}

const HEADERS = { "content-type": "text/x-gwt-rpc; charset=utf-8", "x-gwt-permutation": "A" };

async function post({ url }, body, headers = HEADERS) {
  const response = await fetch(`${url}p.Echo/echo`, {
    method: "POST",
    headers,
    body,
    signal: AbortSignal.timeout(30_000),
  });
  return { status: response.status, text: await response.text() };
}

let recorded = [];

test("gwtc serve runs the servlet, and graphs of any depth come back whole", async () => {
  await runChecks(5000);
});

test("the optimized client works with GWT's servlet, and both servlets give the same replies", async () => {
  const { ours, theirs } = await servers();
  recorded = (await runChecks(100, "--web", "--noserver", "--proxy", theirs.url)).filter(
    (body) => body?.length < 50_000,
  );
  expect(recorded.length).toBeGreaterThan(100);
  const meaning = ({ status, text }) =>
    status === 200 ? [text.slice(0, 4), new Function(`return ${text.slice(4)}`)()] : status;
  for (const body of recorded) expect(meaning(await post(ours, body))).toEqual(meaning(await post(theirs, body)));
});

test("every JRE type in the table has the signature that GWT's servlet computes", async () => {
  const { gwt, policy } = await servers();
  const rows = readFileSync(join(folder, `root/p.Echo/${policy}.gwt.rpc`), "utf8").match(/^java\..*/gm);
  const signatures = rows.map((row) => row.split(", ")[5]);
  const names = signatures.map((signature) => signature.split("/")[0]);
  const table = readFileSync(
    join(import.meta.dirname, "../../lib/com/google/gwt/user/client/rpc/impl/jre-types.properties"),
    "utf8",
  );
  // Void is not Serializable, so no field can lead to it.
  expect(names).toEqual(expect.arrayContaining(table.match(/^java\.(?!lang\.Void)\S+/gm)));
  writeFileSync(
    join(folder, "Signatures.java"),
    `import com.google.gwt.user.server.rpc.impl.*;
    public class Signatures { public static void main(String[] names) throws Exception { for (String name : names)
      System.out.println(SerializabilityUtil.encodeSerializedInstanceReference(Class.forName(name), LegacySerializationPolicy.getInstance())); } }`,
  );
  const printed = execFileSync(jdkTool("java"), ["-cp", gwt, join(folder, "Signatures.java"), ...names], {
    encoding: "utf8",
  });
  expect(signatures).toEqual(printed.trim().split(/\s+/));
});

const request = (policy, strings, tokens) => {
  const all = ["http://127.0.0.1/p.Echo/", policy, "p.client.EchoService", ...strings];
  return `${["7|0", all.length, ...all, "1|2|3|4", ...tokens].join("|")}|`;
};
const [LIST, STRING] = ["java.util.ArrayList/4159755760", "java.lang.String/2004016611"];

test.each([
  ["an item of another type", ["size", "java.util.List", LIST], "1|5|6|1|6|0", "was sent for a java.lang.String"],
  ["a length that is not true", ["size", "java.util.List", LIST], "1|5|6|2000000000", "claims more items"],
  [
    "a class outside the policy",
    ["count", "java.util.List", "java.lang.Thread/1"],
    "1|5|6",
    "does not let a client send",
  ],
  ["a stale signature", ["size", "java.util.List", "java.util.ArrayList/1"], "1|5|6|0", "another version"],
  ["a method of the servlet alone", ["toString"], "0", "no such method"],
  [
    "lists that hold each other",
    ["count", "java.util.List", LIST, "java.util.HashSet/3273092938"],
    "1|5|6|1|7|1|6|2|-3|-3",
    "too much work",
  ],
])("%s is refused", async (_, strings, tokens, reason) => {
  const { ours, policy } = await servers();
  expect((await post(ours, request(policy, strings, [tokens]))).text).toMatch(
    new RegExp(`^//EX.*Incompatible.*${reason}`),
  );
});

test("a request that another site could send, or that is too large, is refused", async () => {
  const { ours, policy } = await servers();
  const body = request(policy, ["size", "java.util.List", LIST], ["1|5|6|0"]);
  expect((await post(ours, body)).text).toMatch(/^\/\/OK\[0,/);
  expect((await post(ours, body, { ...HEADERS, "content-type": "text/plain" })).status).toBe(415);
  expect((await post(ours, body, { "content-type": HEADERS["content-type"] })).status).toBe(500);
  expect((await post(ours, body.padEnd((8 << 20) + 1))).status).toBe(413);
});

test("mutated requests get short answers, and callers at once get their own", async () => {
  const { ours, policy } = await servers();
  expect(recorded).not.toEqual([]);
  let state = 1;
  const below = (limit) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 8) % limit;
  };
  for (let round = 0; round < 400; round++) {
    const tokens = recorded[below(recorded.length)].split("|");
    const values = [
      "-1",
      "2147483647",
      "",
      "1e99",
      "\\u",
      String(below(30)),
      String(-below(9)),
      tokens[below(tokens.length)],
    ];
    for (let count = below(3); count >= 0; count--) tokens[below(tokens.length)] = values[below(values.length)];
    const { status, text } = await post(ours, tokens.join("|"));
    expect([200, 500]).toContain(status);
    expect(text).not.toMatch(/\tat |\.java:/);
  }
  expect(ours.log.join("\n")).not.toMatch(/OutOfMemory|StackOverflow/);

  const counts = Array.from({ length: 50 }, (_, index) => index);
  const words = (count) =>
    request(policy, ["size", "java.util.List", LIST, STRING], ["1|5|6", count, ...Array(count).fill("7|1")]);
  const replies = await Promise.all(counts.map((count) => post(ours, words(count))));
  expect(replies.map(({ text }) => Number.parseInt(text.slice(5), 10))).toEqual(counts);
});
