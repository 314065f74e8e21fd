import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { isLeftOut, packedJars } from "../../src/servlets/server-jars.ts";
import { gwtc } from "../support/command.ts";
import { useJars } from "../support/gwt-user.ts";
import { useJdk } from "../support/jdk.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

useJdk();
const jars = useJars("javax.servlet:javax.servlet-api:3.1.0");

test("a war has the server's resources once, linked ones too, and no tests or leftovers", () => {
  const servlet = "\ufeffpackage p.server; public class S extends javax.servlet.http.HttpServlet {}";
  const folder = temporaryFolder({
    "src/main/java/p/M.gwt.xml":
      '<module><entry-point class="p.client.M"/><servlet path="/s" class="p.server.S"/></module>',
    "src/main/java/p/client/M.java": "package p.client; class M { void onModuleLoad() {} }",
    "src/main/java/p/server/S.java": Buffer.from(servlet, "utf16le"),
    "src/main/java/p/server/S.java~": "",
    "src/main/java/p/server/S.java.orig": "",
    "src/main/resources/words.txt": "",
    "src/main/resources/CVS/Root": "",
    "src/test/resources/test.properties": "",
    "shared/db.properties": "",
  });
  symlinkSync(join(folder, "shared"), join(folder, "src/main/resources/config"), "junction");
  expect(gwtc(folder, "war", "p.M", "--draft")).toMatchObject({ status: 0 });
  const paths = Object.keys(unzipSync(readFileSync(join(folder, "p.M.war"))));
  expect(paths.filter((path) => !/^p\.M\/\w/.test(path)).sort()).toEqual([
    "WEB-INF/classes/config/db.properties",
    "WEB-INF/classes/p/server/S.class",
    "WEB-INF/classes/words.txt",
    "WEB-INF/lib/gwtc-caching-javax.jar",
    "WEB-INF/lib/gwtc-servlet-javax.jar",
    "WEB-INF/web.xml",
    "index.html",
  ]);
});

test("jars of one name are all packed, under names that a container loads", () => {
  const paths = ["a/core.jar", "b/Core.JAR", "c/old.zip", "d/gwt-user.jar"];
  const folder = temporaryFolder(Object.fromEntries(paths.map((path) => [path, zipSync({})])));
  expect([...packedJars(paths.filter((path) => !isLeftOut(path)).map((path) => join(folder, path))).keys()]).toEqual([
    "core.jar",
    "Core-2.jar",
    "old.jar",
  ]);
});

const MODULE = {
  "p/M.gwt.xml": '<module><entry-point class="p.client.M"/><servlet path="/s" class="p.server.S"/></module>',
  "p/client/M.java": "package p.client; class M { void onModuleLoad() { System.out.print(Math.random()); } }",
  "p/server/S.java": "package p.server; public class S extends jakarta.servlet.http.HttpServlet {}",
};

test("servlets are compiled against the project's own version of their API", () => {
  const folder = temporaryFolder({
    ...MODULE,
    // In Servlet 4.0, which Tomcat 9 has, this method is the interface's and gives an int.
    "p/server/S.java": `package p.server; public class S extends javax.servlet.http.HttpServlet {
      interface Context extends javax.servlet.ServletContext { long getSessionTimeout(); } }`,
  });
  expect(gwtc(folder, "war", "p.M", "--draft", "-cp", [".", ...jars].join(delimiter))).toMatchObject({ status: 0 });
});

test("a project whose sources are in its own folder gives the same war from any folder, without its private files", () => {
  const folder = temporaryFolder({
    ...MODULE,
    "package.json": JSON.stringify({ gwtc: { classpath: ["."], sourceMaps: true, style: "pretty", linker: "single" } }),
    "p/server/words.txt": "",
    "p/plugins/ByName.java": "package p.plugins; public class ByName {}",
    "p/tools/Tool.java": "package p.tools; class Tool extends missing.Library {}",
    "p/server/STest.java": "package p.server; class STest extends junit.framework.TestCase {}",
    "p/public/.env": "",
    "META-INF/persistence.xml": "",
    "war/WEB-INF/lib/a.jar": zipSync({}),
    "war/prod.env": "",
    "war/p.M/p.M.nocache.js": "of an earlier compile",
    "war/p.M/OLD.cache.js": "",
    "credentials.txt": "",
    "deploy/keys.properties": "",
    "node_modules/x/index.js": "",
  });
  expect(gwtc(folder, "war", "p.M", "--report")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/lacks p.tools.Tool, .*\n.*Tool.java:1: error/),
  });
  expect(gwtc(join(folder, "deploy"), "war", "p.M").status).toBe(0);
  const war = readFileSync(join(folder, "p.M.war"));
  expect(war.equals(readFileSync(join(folder, "deploy/p.M.war")))).toBe(true);
  const files = unzipSync(war);
  expect(Object.keys(files).filter((path) => !/gwtc-|gwt\.js|history|\.gif/.test(path))).toEqual([
    "WEB-INF/classes/META-INF/persistence.xml",
    "WEB-INF/classes/p/plugins/ByName.class",
    "WEB-INF/classes/p/server/S.class",
    "WEB-INF/classes/p/server/words.txt",
    "WEB-INF/lib/a.jar",
    "WEB-INF/web.xml",
    "index.html",
    "p.M/p.M.nocache.js",
    "p.M/p.M.nocache.js.map",
  ]);
  expect(Buffer.from(files["p.M/p.M.nocache.js"]).toString()).toContain("function StandardStream");
  expect(existsSync(join(folder, "p.M.report.html"))).toBe(true);
});

test.each([
  ["war/WEB-INF/web.xml", "<web-app>\n<filter></web-app>", /web\.xml:2: this is not well-formed/],
  ["p/server/ByName.java", "package p.server;\nclass ByName { int i = true; }", /ByName\.java:2: error/],
  ["p/Guard.java", 'package q; @jakarta.servlet.annotation.WebFilter("/*") class Guard {}', /Guard\.java .*its folder/],
])("a fault in %s fails the war", (path, text, message) => {
  const folder = temporaryFolder({ ...MODULE, "package.json": "{}", [path]: text });
  expect(gwtc(folder, "war", "p.M", "--draft")).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(existsSync(join(folder, "p.M.war"))).toBe(false);
});
