/** However a compile is spread over threads, shards and caches, it writes the same bytes. */
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { gwtc } from "../support/command.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const PROJECT = {
  "src/app/App.gwt.xml": `<module>
    <inherits name="com.google.gwt.user.User"/><inherits name="com.google.gwt.i18n.I18N"/>
    <entry-point class="app.client.App"/>
    <extend-property name="locale" values="de,fr"/>
    <define-property name="look" values="a,b,c,d"/>
    ${["a", "b", "c"].map((look) => `<replace-with class="app.client.Look.${look.toUpperCase()}"><when-type-is class="app.client.Look"/><when-property-is name="look" value="${look}"/></replace-with>`).join("")}
  </module>`,
  "src/app/client/App.java": `package app.client;
    import com.google.gwt.core.client.*;
    public class App implements EntryPoint {
      public void onModuleLoad() {
        Look look = GWT.create(Look.class);
        GWT.runAsync(new RunAsyncCallback() {
          public void onFailure(Throwable cause) {}
          public void onSuccess() { System.out.println(look.name() + GWT.<Words>create(Words.class).hello()); }
        });
      }
    }`,
  "src/app/client/Look.java": `package app.client;
    public class Look {
      public int size = 1;
      String name() { return "plain"; }
      public static class A extends Look { String name() { return "a" + getClass().getFields().length; } }
      public static class B extends Look { String name() { return String.format("%5.1f", 0.25); } }
      public static class C extends Look {}
    }`,
  "src/app/client/Words.java":
    "package app.client; public interface Words extends com.google.gwt.i18n.client.Constants { String hello(); }",
  "src/app/client/Words.properties": "hello=Hello",
  "src/app/client/Words_de.properties": "hello=Hallo",
  "src/app/client/Unused.java": "package app.client; class Unused { int wrong = true; }",
  "src/app/public/index.html": "<script src=app.App.nocache.js></script>",
};

function filesIn(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "latin1")]));
}

function compiled(folder: string, out: string, ...words: string[]) {
  const { status, stderr } = gwtc(folder, "compile", "app.App", "--out", out, ...words);
  expect(status, stderr).toBe(0);
  return filesIn(join(folder, out));
}

test.each([
  ["", ["--source-maps", "--report"]],
  ['<collapse-property name="look" values="c,d"/><collapse-property name="locale" values="*"/>', ["--linker", "esm"]],
])("threads and shards give the bytes of one thread, with %j and %j", (elements, flags) => {
  const folder = temporaryFolder({
    ...PROJECT,
    "src/app/App.gwt.xml": PROJECT["src/app/App.gwt.xml"].replace("</module>", `${elements}</module>`),
  });
  const whole = compiled(folder, "one", "--no-cache", "--workers", "1", ...flags);
  expect(Object.keys(whole).filter((path) => path.endsWith(".cache.js")).length).toBeGreaterThan(4);
  expect(compiled(folder, "many", "--no-cache", "--workers", "4", ...flags)).toEqual(whole);

  const elsewhere = temporaryFolder({});
  const [compileWords, linkWords] = Array.from(
    readFileSync("docs/build-tools.md", "utf8").matchAll(/run: npx gwtc (.*)/g),
    ([, line]) => line,
  );
  // The last is made from a copy of the sources, as on another machine.
  cpSync(join(folder, "src"), join(elsewhere, "src"), { recursive: true });
  for (const shard of ["1", "2", "3"]) {
    const place = shard === "3" ? ["-cp", join(elsewhere, "src")] : [];
    gwtc(folder, ...compileWords.replace(/\$\{\{.*?\}\}/, shard).split(" "), ...place, ...flags);
  }
  rmSync(join(elsewhere, "src"), { recursive: true });
  cpSync(join(folder, "shards"), join(elsewhere, "shards"), { recursive: true });
  expect(gwtc(elsewhere, ...linkWords.split(" ")).status).toBe(0);
  expect(filesIn(join(elsewhere, "www"))).toEqual(whole);
});

test("a missing, foreign or damaged shard is an error, and nothing is written", () => {
  const folder = temporaryFolder(PROJECT);
  const shard = (out, number, ...flags) => compiled(folder, out, "--draft", "--shard", `${number}/2`, ...flags);
  const refusal = (...folders) => {
    const { status, stderr } = gwtc(folder, "link", ...folders);
    expect([status, readdirSync(folder).includes("www")]).toEqual([1, false]);
    return stderr;
  };
  shard("first", 1);
  expect(refusal("first")).toMatch("app.App lacks the shard 2/2");
  expect(refusal("first", "src")).toMatch("src holds no shard");
  expect(refusal("first/app.App.1-of-2.gwtc-shard")).toMatch("name the folder");
  compiled(folder, "whole", "--draft", "--shard", "1/1");
  expect(refusal("first", "whole")).toMatch("their numbers of shards differ");
  shard("pretty", 2, "--style", "pretty");
  expect(refusal("first", "pretty")).toMatch("are not of one compile");
  writeFileSync(join(folder, "src/app/client/Words_de.properties"), "hello=Moin");
  const [name] = Object.keys(shard("edited", 2));
  expect(refusal("first", "edited")).toMatch("are not of one compile");
  writeFileSync(join(folder, "edited", name), readFileSync(join(folder, "edited", name)).subarray(0, -1));
  expect(refusal("first", "edited")).toMatch("is damaged");
});

test("a cache names no path, and spares the whole compile in another folder until a file changes", () => {
  const [first, second] = [temporaryFolder(PROJECT), temporaryFolder(PROJECT)];
  const build = (folder) => {
    rmSync(join(folder, "www"), { recursive: true, force: true });
    const words = ["-cp", join(folder, "src"), "--cache-dir", "cache", "--draft", "--log-level", "trace"];
    const { stdout, stderr } = gwtc(folder, "compile", "app.App", ...words);
    return { files: filesIn(join(folder, "www")), hasLinked: /\blink\b/.test(stdout + stderr), stderr };
  };
  const cold = build(first);
  expect(Object.values(filesIn(join(first, "cache"))).filter((text) => text.includes(first))).toEqual([]);
  cpSync(join(first, "cache"), join(second, "cache"), { recursive: true });
  const warm = build(second);
  expect([cold.hasLinked, warm.hasLinked, warm.files]).toEqual([true, false, cold.files]);
  expect(warm.stderr).toContain(join(second, "src/app/client/Unused.java"));

  writeFileSync(join(second, "src/app/client/Words_fr.properties"), "hello=Salut");
  expect(Object.values(build(second).files).join()).toContain("Salut");
});

test("link writes where package.json sends compile's output, and a cache that cannot be made is told of", () => {
  const folder = temporaryFolder({ ...PROJECT, "package.json": '{ "gwtc": { "out": "war" } }' });
  const words = "compile app.App -cp src --draft --property look=a --shard 1/1 --out shards --cache-dir package.json";
  expect(gwtc(folder, ...words.split(" ")).stderr).toMatch(
    "nothing is cached, since package.json cannot be made a folder",
  );
  expect(gwtc(folder, "link", "shards").status).toBe(0);
  expect(readdirSync(join(folder, "war/app.App"))).toContain("index.html");
});
