import { expect, test } from "vitest";
import { Session } from "../../src/devserver/session.ts";
import { compile } from "../../src/driver/compile.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

/** It writes the classes that `made.json` lists, and fails for `Broken`. */
const MAKER = `export default { generate(requested, context) {
  if (requested.simpleName === "Broken") context.error("cannot be made");
  const classes = JSON.parse(Buffer.from(context.readResource("p/made.json").bytes));
  for (const [name, source] of Object.entries(classes)) context.addClass("p.client." + name, "package p.client; " + source);
  return "p.client.Impl"; } };`;

const IMPL = "import p.client.other.*; class Impl implements Made { public String toString() { return Helper.TEXT; } }";
const made = (classes) => ({ "p/made.json": JSON.stringify({ Impl: IMPL, ...classes }) });
const helper = (text) => `public class Helper { public static final String TEXT = "text-${text}"; }`;
const app = (type) => ({
  "p/client/App.java": `package p.client; public class App { interface One extends Made {} interface ${type} extends Made {}
    void onModuleLoad() { Object made = com.google.gwt.core.client.GWT.create(${type}.class); System.out.println(made); } }`,
});

test("generated classes and requests may come and go, with a cache and in development", async () => {
  const folder = temporaryFolder({
    "p/App.gwt.xml": `<module><entry-point class="p.client.App"/>
      <generate-with class="p.Maker"><when-type-assignable class="p.client.Made"/></generate-with></module>`,
    "p/Maker.mjs": MAKER,
    "p/client/Made.java": "package p.client; interface Made {}",
    "p/client/other/Unused.java": "package p.client.other; class Unused {}",
    ...app("Two"),
    ...made({ Helper: helper("made") }),
  });
  const options = { module: "p.App", classpath: [folder] };
  const [out, cacheDir] = [temporaryFolder({}), temporaryFolder({})];
  const session = new Session(options);
  const after = async (files) => {
    writeFiles(folder, files);
    session.invalidate();
    const served = await session.build(new Map());
    const cached = await compile({ ...options, out, cacheDir, draft: true });
    const results = [
      served.messages[0]?.message ?? served.script.code,
      cached.messages[0]?.message ?? cached.permutations[0].script,
    ];
    const [first, second] = results.map((text) => /text-\w+/.exec(text)?.[0] ?? text);
    expect(first).toBe(second);
    return first;
  };
  expect(await after({})).toBe("text-made");
  expect(await after(made({}))).toMatch(/cannot find .*'Helper'/);
  expect(await after({ "p/client/other/Helper.java": `package p.client.other; ${helper("written")}` })).toBe(
    "text-written",
  );
  expect(await after(made({ Helper: helper("hiding") }))).toBe("text-hiding");
  expect(await after(made({}))).toBe("text-written");
  expect(await after(made({ Helper: helper("hiding") }))).toBe("text-hiding");
  expect(await after(app("Renamed"))).toBe("text-hiding");
  expect(await after(app("Broken"))).toBe("cannot be made");
});
