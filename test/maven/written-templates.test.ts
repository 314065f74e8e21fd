import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { gwtc } from "../support/command.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

test("with a classpath that is given, module.gwt.xml has the names from its pom, and Maven is not asked", () => {
  const folder = temporaryFolder({
    "pom.xml": `<project><packaging>gwt-app</packaging><build><plugins><plugin><artifactId>gwt-maven-plugin</artifactId>
      <configuration><moduleName>p.App</moduleName><moduleShortName>short</moduleShortName></configuration>
      </plugin></plugins></build></project>`,
    "src/main/module.gwt.xml": '<module><entry-point class="p.client.App"/></module>',
    "src/main/java/p/client/App.java": `package p.client;
      public class App implements com.google.gwt.core.client.EntryPoint { public void onModuleLoad() {} }`,
  });
  const { status, stderr } = gwtc(folder, "compile", "-cp", "src/main/java", "--draft");
  expect([status, stderr]).toEqual([0, expect.not.stringContaining("Maven")]);
  expect(existsSync(join(folder, "www/short/short.nocache.js"))).toBe(true);
});
