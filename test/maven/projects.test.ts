import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listZip } from "../../src/modules/zip.ts";
import { gwtc, startGwtc } from "../support/command.ts";
import { useJdk } from "../support/jdk.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

useJdk();

const pom = (name: string, content: string) =>
  `<project><modelVersion>4.0.0</modelVersion><groupId>p</groupId><artifactId>${name}</artifactId><version>1</version>
  ${content}</project>`;
const dependency = (group: string, name: string, version: string, more = "") =>
  `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>${more}</dependency>`;
const GWT_USER = dependency("org.gwtproject", "gwt-user", "2.13.0");

const client = (shortName: string) => ({
  "client/pom.xml": pom(
    "client",
    `<packaging>gwt-app</packaging><properties><color>red</color></properties>
    <dependencies>${GWT_USER}${dependency("p", "shared", "1")}${dependency("p", "shared", "1", "<classifier>sources</classifier>")}</dependencies>
    <build><resources><resource><directory>src/main/resources</directory><filtering>true</filtering></resource></resources>
    <plugins><plugin><groupId>net.ltgt.gwt.maven</groupId><artifactId>gwt-maven-plugin</artifactId>
      <version>1.2.0</version><extensions>true</extensions><configuration>
        <moduleName>p.App</moduleName><moduleShortName>${shortName}</moduleShortName><draftCompile>true</draftCompile>
        <relocateSuperSource>true</relocateSuperSource>
        <compilerArgs><arg>-setProperty</arg><arg>mood=wild</arg></compilerArgs>
      </configuration></plugin></plugins></build>`,
  ),
});

const REACTOR = {
  "pom.xml": pom("all", "<packaging>pom</packaging><modules><module>client</module><module>shared</module></modules>"),
  ...client("app"),
  "client/src/main/module.gwt.xml": `<module><!-- <source path="none"/> -->
    <inherits name="p.Color"/><define-property name="mood" values="calm,wild"/><entry-point class="p.client.App"/></module>`,
  "client/src/main/java/p/client/App.java": `package p.client; public class App implements com.google.gwt.core.client.EntryPoint {
    public void onModuleLoad() { say(p.shared.Words.WORD + p.shared.Made.WORD + System.getProperty("mood")
      + System.getProperty("color") + System.getProperty("build") + q.Moved.WORD + r.Kept.WORD); }
    static native void say(String text) /*-{ $wnd.said = text; }-*/; }`,
  "client/src/main/resources/p/Color.gwt.xml": `<module><inherits name="com.google.gwt.core.Core"/><inherits name="r.Lib"/>
    <define-property name="color" values="\${color}@version@\${pom.version}"/>
    <define-property name="build" values="b\${buildNumber}"/></module>`,
  "client/target/classes/p/Color.gwt.xml": `<module><stale/><define-property name="color" values="blue"/>
    <define-property name="build" values="b7"/></module>`,
  "client/src/main/super/q/Moved.java": 'package q; public class Moved { public static final String WORD = "moved"; }',
  "shared/src/main/resources/r/Lib.gwt.xml": '<module><super-source path="emul"/></module>',
  "shared/src/main/super/r/emul/r/Kept.java":
    'package r; public class Kept { public static final String WORD = "kept"; }',
  "client/target/classes/p/App.gwt.xml": "<module><stale/></module>",
  "shared/pom.xml": pom("shared", ""),
  "shared/src/main/java/p/shared/Words.java":
    'package p.shared; public class Words { public static final String WORD = "one"; }',
  "shared/target/generated-sources/annotations/p/shared/Made.java":
    'package p.shared; public class Made { public static final String WORD = "two"; }',
};

/** The client compiles all the same. */
const UNRESOLVABLE_SERVER = {
  "pom.xml": REACTOR["pom.xml"].replace("<modules>", "<modules><module>server</module>"),
  "server/pom.xml": pom(
    "server",
    `<packaging>war</packaging><dependencies>${dependency("p", "client", "1", "<type>war</type>")}
    ${dependency("p", "driver", "1", `<scope>system</scope><systemPath>\${basedir}/driver.jar</systemPath>`)}</dependencies>`,
  ),
};

test("a reactor that was never built compiles, and Maven is asked again only when a pom changes", () => {
  const folder = temporaryFolder({ ...REACTOR, ...UNRESOLVABLE_SERVER, "node_modules/.keep": "" }, "gwtc ");
  const first = gwtc(folder, "compile");
  expect(first, first.stderr).toMatchObject({ status: 0, stderr: expect.stringContaining("asking Maven") });
  const scripts = first.stdout.match(/\S+\.cache\.js/g);
  expect(scripts).toEqual([expect.stringMatching(/^www.app./)]);
  const page = { said: "" };
  new Function("document", readFileSync(join(folder, scripts[0]), "utf8"))({
    currentScript: { gwtcDefine: (start) => start(page, {}, "") },
  });
  expect(page.said).toBe("onetwowildred11b7movedkept");

  expect(gwtc(folder, "lib", "p.shared.Words", "--out", "words", "--draft")).toMatchObject({ status: 0, stderr: "" });
  expect(readFileSync(join(folder, "words/index.d.ts"), "utf8")).toContain("WORD");

  writeFiles(folder, { "client/src/main/module.gwt.xml": "<module>\n<odd/></module>" });
  const second = gwtc(join(folder, "client"), "compile", "--log-level", "warn");
  expect(second.stderr).toMatch(/^src.main.module.gwt.xml:2:1: error/m);
  expect(second.stderr).not.toContain("asking Maven");

  expect(gwtc(folder, "war")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/asking Maven.*Maven cannot resolve the project's dependencies.*p:driver/s),
  });

  writeFiles(folder, { "shared/pom.xml": pom("shared", "<packaging>unheard-of</packaging>") });
  expect(gwtc(folder, "compile")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Maven cannot read the project's poms.*unheard-of.*with -cp/s),
  });
}, 400_000);

test("serve follows the poms, and a war gets only the server's jars and names what is to be generated", async () => {
  const folder = temporaryFolder({
    ...REACTOR,
    "node_modules/.keep": "",
    "pom.xml": REACTOR["pom.xml"].replace("</modules>", "<module>server</module></modules>"),
    "server/src/main/webapp/WEB-INF/web.xml": "<web-app/>",
    "server/pom.xml": pom(
      "server",
      `<packaging>war</packaging><dependencies>${dependency("p", "client", "1", "<type>war</type><scope>runtime</scope>")}
      ${dependency("javax.inject", "javax.inject", "1")}${dependency("aopalliance", "aopalliance", "1.0", "<scope>provided</scope>")}
      </dependencies><build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><configuration>
        <annotationProcessorPaths><path/></annotationProcessorPaths></configuration></plugin></plugins></build>`,
    ),
  });
  expect(gwtc(folder, "war", "--out", "a.war")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/generates sources, and has not done so yet.*run mvn compile/s),
  });
  const packed = listZip(readFileSync(join(folder, "a.war"))).flatMap(
    ({ name }) => /lib\/(?!gwt)(.+)/.exec(name)?.[1] ?? [],
  );
  expect(packed).toEqual(["javax.inject-1.jar"]);

  const running = startGwtc(folder, "serve", "--port", "0", "--noserver");
  const [, url] = await running.waitFor(/serving at (\S+)/);
  writeFiles(folder, client("renamed"));
  await running.waitFor(/serving at.*serving at/s);
  expect((await fetch(`${url}renamed/renamed.nocache.js`)).status).toBe(200);
}, 400_000);

test.each([
  ["a pom without GWT", "", []],
  ["-cp", GWT_USER, ["-cp", "src"]],
  ["--library builtin", GWT_USER, ["--library", "builtin"]],
])("with %s, Maven is not asked", (_, dependencies, flags) => {
  const folder = temporaryFolder({
    "pom.xml": pom("app", `<dependencies>${dependencies}</dependencies>`),
    mvnw: "touch asked; exit 1",
    "src/p/App.gwt.xml":
      '<module><inherits name="com.google.gwt.core.Core"/><entry-point class="p.client.App"/></module>',
    "src/p/client/App.java":
      "package p.client; public class App implements com.google.gwt.core.client.EntryPoint { public void onModuleLoad() {} }",
  });
  expect(gwtc(folder, "compile", "--no-cache", ...flags)).toMatchObject({ status: 0, stderr: "" });
  expect(existsSync(join(folder, "asked"))).toBe(false);
});

test("the project's wrapper is used in Maven's place", () => {
  const folder = temporaryFolder({
    "pom.xml": pom("app", `<dependencies>${GWT_USER}</dependencies>`),
    mvnw: "echo wrapped; exit 1",
  });
  expect(gwtc(folder, "compile", "--no-cache")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("wrapped"),
  });
});
