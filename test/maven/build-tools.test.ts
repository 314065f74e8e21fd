/** Runs the snippets of docs/build-tools.md. */
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { installedPath } from "../../src/installation/installation.ts";
import { useGwtDev } from "../support/gwt-dev.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const jars = useGwtDev();
const gwtUser = () => jars.filter((jar) => /gwt-user|jsinterop/.test(jar));

const page = readFileSync("docs/build-tools.md", "utf8");
const [PROPERTIES, PLUGIN, TASK, TARGET] = Array.from(page.matchAll(/^```\w+\n(.*?)^```/gms), ([, code]) => code);

const sources = (folder: string) => ({
  [`${folder}/com/example/App.gwt.xml`]:
    '<module rename-to="app"><inherits name="com.google.gwt.core.Core"/><entry-point class="com.example.client.App"/></module>',
  [`${folder}/com/example/client/App.java`]: `package com.example.client;
    public class App implements com.google.gwt.core.client.EntryPoint {
      public native void onModuleLoad() /*-{ $wnd.said = "built"; }-*/; }`,
});

const pom = () => `<project><modelVersion>4.0.0</modelVersion>
  <groupId>p</groupId><artifactId>app</artifactId><version>1</version><packaging>war</packaging>${PROPERTIES}
  <dependencies><dependency><groupId>org.gwtproject</groupId><artifactId>gwt-user</artifactId><version>2.13.0</version>
    <scope>provided</scope></dependency></dependencies>
  <build><plugins>${PLUGIN}<plugin><artifactId>maven-compiler-plugin</artifactId><version>3.13.0</version>
    <configuration><release>11</release></configuration></plugin></plugins></build></project>`;

const BUILDS = [
  ["mvn", ["-B", "-q", "prepare-package"], "target/app-1", () => ({ ...sources("src/main/java"), "pom.xml": pom() })],
  [
    "gradle",
    ["--no-daemon", "--offline", "--build-cache", "--console=plain", "gwtc"],
    "build/gwtc",
    () => ({
      ...sources("src/main/java"),
      "settings.gradle": `buildCache { local { directory = ${JSON.stringify(temporaryFolder())} } }`,
      "build.gradle": `apply plugin: 'java'\ndependencies { compileOnly files(${JSON.stringify(gwtUser())}) }\n${TASK}`,
    }),
  ],
  [
    "ant",
    ["gwtc"],
    "war",
    () => ({
      ...sources("src"),
      "build.xml": `<project><path id="project.class.path">
        ${gwtUser()
          .map((jar) => `<pathelement location="${jar}"/>`)
          .join("")}</path>${TARGET}</project>`,
    }),
  ],
] as const;

function run(tool, words, files, skip) {
  const folder = temporaryFolder(files, "gwtc ");
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(installedPath(""), join(folder, "node_modules/gwtc"), "junction");
  const { status, stdout, stderr, error } = spawnSync(tool, words, { cwd: folder, encoding: "utf8" });
  if (error !== undefined && !process.env.CI) skip(`${tool} is not on the PATH; on Debian, apt-get install ${tool}`);
  expect(status, `${error ?? ""}${stdout}${stderr}`).toBe(0);
  return { folder, stdout };
}

test.for(BUILDS)("%s builds with gwtc", { timeout: 400_000 }, ([tool, words, out, files], { skip }) => {
  const project = files();
  const { folder } = run(tool, words, project, skip);
  // In another folder, the output comes from Gradle's build cache.
  if (tool === "gradle") expect(run(tool, words, project, skip).stdout).toContain(":gwtc FROM-CACHE");
  const script = readdirSync(join(folder, out, "app")).find((name) => name.endsWith(".cache.js"));
  const window = { said: "" };
  new Function("document", readFileSync(join(folder, out, "app", script), "utf8"))({
    currentScript: { gwtcDefine: (start) => start(window, {}, "") },
  });
  expect(window.said).toBe("built");
});
