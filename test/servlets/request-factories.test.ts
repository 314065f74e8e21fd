import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { listZip } from "../../src/modules/zip.ts";
import { gwtc } from "../support/command.ts";
import { GWT_USER, useJars } from "../support/gwt-user.ts";
import { useJdk } from "../support/jdk.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

useJdk();
const jars = useJars(GWT_USER, "org.gwtproject:gwt-servlet-jakarta:2.13.0");

const service = (method: string) => ({
  "src/p/server/Clock.java": `package p.server; public class Clock { public static String ${method}() { return "noon"; } }`,
});

const FILES = {
  ...service("time"),
  "src/com/google/gwt/own/server/Finder.java": "package com.google.gwt.own.server; public class Finder {}",
  "src/p/App.gwt.xml":
    '<module><inherits name="com.google.gwt.core.Core"/><entry-point class="p.client.App"/></module>',
  "src/p/client/App.java":
    "package p.client; public class App implements com.google.gwt.core.client.EntryPoint { public void onModuleLoad() {} }",
  "src/p/client/Requests.java": `package p.client; import com.google.web.bindery.requestfactory.shared.*;
    public interface Requests extends RequestFactory {
      @Service(p.server.Clock.class) interface Asking extends RequestContext { Request<String> time(); }
      Asking asking(); }`,
  "web/WEB-INF/web.xml": `<web-app><servlet><servlet-name>requests</servlet-name>
    <servlet-class>com.google.web.bindery.requestfactory.server.jakarta.RequestFactoryServlet</servlet-class></servlet></web-app>`,
};

test("a war has the class in which GWT's servlet finds a factory's operations, and a mismatch is an error", () => {
  const folder = temporaryFolder(FILES, "gwtc-");
  const war = () => gwtc(folder, "war", "-cp", ["src", ...jars].join(delimiter), "--webapp", "web", "--draft");
  const made = war();
  expect(made.status, made.stderr).toBe(0);
  expect(listZip(readFileSync(join(folder, "p.App.war"))).map(({ name }) => name)).toEqual(
    expect.arrayContaining([
      "WEB-INF/classes/p/client/RequestsDeobfuscatorBuilder.class",
      "WEB-INF/classes/com/google/gwt/own/server/Finder.class",
    ]),
  );

  writeFiles(folder, service("hour"));
  expect(war()).toMatchObject({ status: 1, stderr: expect.stringMatching(/Requests.java:3: error.*time/) });
}, 180_000);
