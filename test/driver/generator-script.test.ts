import { expect, test } from "vitest";
import { compile } from "../../src/driver/compile.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const maker = (expression) => ({
  "p/rebind/Maker.java": `package p.rebind; import com.google.gwt.core.ext.*;
    public class Maker extends Generator {
      public String generate(TreeLogger logger, GeneratorContext context, String name) {
        java.io.PrintWriter out = context.tryCreate(logger, "p.client", "Made");
        out.println("package p.client; class Made extends App { public String toString() { return \\"made-" + ${expression} + "\\"; } }");
        context.commit(logger, out);
        return "p.client.Made";
      } }`,
});
const app = (members) => ({
  "p/client/App.java": `package p.client;
    public class App { ${members} void onModuleLoad() { System.out.println(this); } }`,
});

test("a generator in Java is compiled again only for what it uses, and runs again only if it may say otherwise", async () => {
  const folder = temporaryFolder({
    "p/App.gwt.xml": `<module><entry-point class="p.client.App"/>
      <generate-with class="p.rebind.Maker"><when-type-is class="p.client.App"/></generate-with></module>`,
    ...app("public static final int N = 1;"),
    ...maker("p.client.App.N + Helper.text()"),
    "p/rebind/Helper.java": 'package p.rebind; class Helper { static String text() { return "a"; } }',
  });
  const options = { module: "p.App", classpath: [folder], out: temporaryFolder({}), cacheDir: temporaryFolder({}) };
  const after = async (files) => {
    writeFiles(folder, files);
    const { permutations, timings } = await compile({ ...options, draft: true });
    return [/made-[\w.]+/.exec(permutations[0].script)[0], "generators" in timings];
  };
  expect(await after({})).toEqual(["made-1a", true]);
  expect(await after({})).toEqual(["made-1a", false]);
  expect(await after(app("public static final int N = 2;"))).toEqual(["made-2a", true]);
  const bystander = (more) => ({ "p/client/Other.java": `package p.client; class Other {} ${more}` });
  const named = "package p.client; public class Named { public static final String TEXT = Hidden.TEXT; }";
  const hidden = (text) => `class Hidden { public static final String TEXT = "${text}"; }`;
  await after({
    ...maker("p.client.Named.TEXT"),
    ...bystander(""),
    "p/client/Named.java": named.replace("public", "import p.far.*; public"),
    "p/far/Hidden.java": `package p.far; public ${hidden("far")}`,
  });
  expect(await after({})).toEqual(["made-far", false]);
  expect(await after(bystander(hidden("near")))).toEqual(["made-near", true]);
  await after(maker("p.client.App.N + Helper.text()"));
  const helper = 'package p.rebind; class Helper { static String text() { return "b"; } }';
  expect(await after({ "p/rebind/Helper.java": helper })).toEqual(["made-2b", true]);
  for (const outside of [
    "System.nanoTime()",
    "new java.util.Date().getTime()",
    "Math.random()",
    'System.getenv("NONE")',
  ]) {
    await after(maker(outside));
    expect([outside, (await after({}))[1]]).toEqual([outside, true]);
  }
});
