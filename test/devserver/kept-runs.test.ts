import { afterEach, expect, test, vi } from "vitest";
import { Session } from "../../src/devserver/session.ts";
import { generator } from "../../src/generators/i18n/localizable.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

afterEach(() => vi.restoreAllMocks());

const module = (more = "") => ({
  "p/App.gwt.xml": `<module><inherits name="com.google.gwt.i18n.I18N"/><entry-point class="p.client.App"/>${more}</module>`,
});
const app = (text) => ({
  "p/client/App.java": `package p.client; import com.google.gwt.core.client.*;
    public class App { void onModuleLoad() { System.out.println(GWT.<Words>create(Words.class).hello() + "${text}"); } }`,
});
const base = (doc) => ({
  "p/client/Base.java": `package p.client;
    public interface Base extends com.google.gwt.i18n.client.Constants { /** ${doc} */ String hello(); }`,
});

test("a built-in generator runs again only when something that it has read differs", async () => {
  const folder = temporaryFolder({
    ...module(),
    ...app("one"),
    ...base(""),
    "p/client/Words.java": "package p.client; public interface Words extends Base {}",
    "p/client/Base.properties": "hello = word-base\nother = word-other",
  });
  const generate = vi.spyOn(generator, "generate");
  const session = new Session({ module: "p.App", classpath: [folder] });
  const after = async (files, locale = "default") => {
    writeFiles(folder, files);
    generate.mockClear();
    session.invalidate();
    const { script } = await session.build(new Map([["locale", locale]]));
    return [generate.mock.calls.length, /word-\w+/.exec(script.code)?.[0]];
  };
  expect(await after({})).toEqual([1, "word-base"]);
  expect(await after(app("two"))).toEqual([0, "word-base"]);
  expect(await after({ "p/client/Words.properties": "hello = word-new\nother = word-key" })).toEqual([1, "word-new"]);
  expect(await after({ "p/client/Unused.java": "package p.client; class Unused {}" })).toEqual([0, "word-new"]);
  expect(await after(base("@gwt.key other"))).toEqual([1, "word-key"]);
  const french = {
    ...module('<extend-property name="locale" values="fr"/>'),
    "p/client/Words_fr.properties": "other = word-fr",
  };
  expect(await after(french, "fr")).toEqual([1, "word-fr"]);
  expect(await after(app("three"), "fr")).toEqual([0, "word-fr"]);
});

const javaGenerator = (text) => ({
  "p/rebind/Maker.java": `package p.rebind; import com.google.gwt.core.ext.*;
    public class Maker extends Generator {
      int runs;
      public String generate(TreeLogger logger, GeneratorContext context, String name) {
        System.out.println("running");
        String made = "Made" + ++runs;
        java.io.PrintWriter out = context.tryCreate(logger, "p.client", made);
        out.println("package p.client; class " + made + " { public String toString() { return \\"made-" + runs + ${text} + "\\"; } }");
        context.commit(logger, out);
        return "p.client." + made;
      } }`,
});
const asking = (...names) => ({
  "p/client/App.java": `package p.client; public class App { void onModuleLoad() {
    ${names.map((name) => `System.out.println((Object) com.google.gwt.core.client.GWT.create(Asked.${name}.class));`).join("")} } }`,
});

test("a generator in Java repeats all its runs or none, and all if it has read the clock", async () => {
  const folder = temporaryFolder({
    ...module('<generate-with class="p.rebind.Maker"><when-type-assignable class="p.client.Asked"/></generate-with>'),
    ...asking("A", "B"),
    ...javaGenerator('(getClass().getResourceAsStream("/p/" + runs + ".txt") == null ? "" : "read")'),
    "p/client/Asked.java":
      "package p.client; interface Asked { interface A extends Asked {} interface B extends Asked {} }",
  });
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  const session = new Session({ module: "p.App", classpath: [folder] });
  const after = async (files) => {
    writeFiles(folder, files);
    write.mockClear();
    session.invalidate();
    const { script } = await session.build(new Map());
    const runs = write.mock.calls.filter(([text]) => Buffer.from(text).includes("running")).length;
    return [runs, ...script.code.match(/made-\w+/g).sort()];
  };
  expect(await after({})).toEqual([2, "made-1", "made-2"]);
  expect(await after(asking("A", "B", "A"))).toEqual([0, "made-1", "made-2"]);
  expect(await after({ "p/2.txt": "" })).toEqual([2, "made-1", "made-2read"]);
  expect(await after(asking("B"))).toEqual([1, "made-1"]);
  expect(await after(asking("B", "A"))).toEqual([2, "made-1", "made-2read"]);
  await after(javaGenerator('(System.nanoTime() == 0 ? "never" : "")'));
  expect(await after({})).toEqual([2, "made-1", "made-2"]);
});
