import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { jarsOf } from "../../src/servlets/war-classpath.ts";
import { gwtc } from "../support/command.ts";
import { useJdk } from "../support/jdk.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

useJdk();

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
    "WEB-INF/lib/gwtc-servlet-javax.jar",
    "WEB-INF/web.xml",
  ]);
});

test("jars of one name are all packed, under names that a container loads", () => {
  const paths = ["a/core.jar", "b/Core.JAR", "c/old.zip", "d/gwt-user.jar"];
  const folder = temporaryFolder(Object.fromEntries(paths.map((path) => [path, zipSync({})])));
  expect([...jarsOf(paths.map((path) => join(folder, path))).keys()]).toEqual(["core.jar", "Core-2.jar", "old.jar"]);
});
