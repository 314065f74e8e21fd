import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { gwtc } from "../support/command.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const FILES = {
  "src/p/App.gwt.xml": '<module><entry-point class="p.client.App"/></module>',
  "src/p/client/App.java":
    "package p.client; public class App { public void onModuleLoad() {} public static void main(String[] args) {} }",
};
const MAIN = "compile --main p.client.App --out app.js";

test.each([
  [MAIN, "--linker esm"],
  [MAIN, "--property locale=fr"],
  [MAIN, "--gen generated"],
  ["compile --no-cache", "--cache-dir cache"],
  ["run p.client.App", "--style pretty"],
  ["run p.client.App", "--linker esm"],
  ["i18n-sync p.client.Words", "--cache-dir cache"],
  ["i18n-sync p.client.Words", "--draft"],
  ["test", "--property locale=fr"],
  ["serve", "--cache-dir cache"],
])("%s refuses %s", (command, option) => {
  const { status, stderr } = gwtc(temporaryFolder(FILES), ...`${command} ${option}`.split(" "));
  expect(status).toBe(2);
  expect(stderr).toContain(option.split(" ")[0]);
});

test("a default for modules in package.json does not stop --main", () => {
  const folder = temporaryFolder({ ...FILES, "package.json": '{ "gwtc": { "linker": "esm" } }' });
  expect(gwtc(folder, ...MAIN.split(" "))).toMatchObject({ status: 0, stderr: "" });
});

test("each flag that only GWT needs prints one line", () => {
  const words =
    "compile p.App -treeLogger -workDir work -XnoclassMetadata -Xnamespace NONE -nodraftCompile -optimize 9 -sourceLevel auto".split(
      " ",
    );
  const { status, stderr } = gwtc(temporaryFolder(FILES), ...words);
  expect(status).toBe(0);
  expect(stderr.match(/^gwtc: \S+(?= has no meaning for compile: )|^.+/gm)).toEqual([
    "gwtc: --tree-logger",
    "gwtc: --work-dir",
    "gwtc: --xclass-metadata",
    "gwtc: --xnamespace",
  ]);
});

test("the flags that GWT's Compiler has but does not list are taken too", () => {
  const switches = `closureFormattedOutput compilerMetrics checkCasts classMetadata clusterFunctions removeDuplicateFunctions
    generateOnShards inlineLiteralParameters optimizeDataflow ordinalizeEnums codeSplitting soycHtmlOnly detailedSoyc enableJsonSoyc`;
  const others = `-XdisableCastChecking -XdisableClassMetadata -XdisableClusterSimilarFunctions -XdisableRemoveDuplicateFunctions
    -XdisableGeneratingOnShards -XdisableInlineLiteralParameters -XdisableOptimizeDataflow -XdisableOrdinalizeEnums
    -XdisableRunAsync -XdisableSoycHtml -XsoycDetailed -XcompilePerFile -soyc -soycReport -nosoycReport -launcherDir site
    -XdisableUpdateCheck -XnocheckForUpdates -XfragmentMerge 2`;
  const flags = [...switches.split(/\s+/).flatMap((name) => [`-X${name}`, `-Xno${name}`]), ...others.split(/\s+/)];
  const folder = temporaryFolder({
    ...FILES,
    "src/p/client/App.java": `package p.client; import com.google.gwt.core.client.*;
      public class App implements EntryPoint, RunAsyncCallback { public void onModuleLoad() { GWT.runAsync(this); }
        public native void onSuccess() /*-{ $wnd.late(); }-*/; public void onFailure(Throwable e) {} }`,
  });
  expect(gwtc(folder, "compile", "p.App").stdout).toContain("fragment");
  const { status, stdout, stderr } = gwtc(folder, "compile", "p.App", ...flags);
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/^site/);
  expect(stdout).not.toContain("fragment");
});

test("war takes --validate-only and GWT's negations, as compile does", () => {
  const words = ["war", "--validate-only", "--no-cache", "-nodraftCompile", "-nofailOnError"];
  const folder = temporaryFolder(FILES);
  expect(gwtc(folder, ...words)).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(readdirSync(folder)).toEqual(["src"]);
  const broken = temporaryFolder({ ...FILES, "src/p/client/App.java": "package p.client; public class App { int }" });
  expect(gwtc(broken, ...words)).toMatchObject({ status: 1, stderr: expect.stringContaining("App.java:1:") });
});

test("--validate-only names the options that it leaves without effect", () => {
  expect(gwtc(temporaryFolder(FILES), "compile", "--validate-only", "--report", "--out", "site")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^gwtc: --out has no meaning .*\ngwtc: --report has no meaning .*\n$/),
  });
});
