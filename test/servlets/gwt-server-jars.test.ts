import { resolve } from "node:path";
import { expect, test } from "vitest";
import { apisOfGwtServletsIn, explainMissingGwtServlets, gwtServerJars } from "../../src/servlets/gwt-server-jars.ts";

const [user, javax, jakarta] = ["user", "servlet", "servlet-jakarta"].map((name) => resolve(`gwt-${name}-2.13.0.jar`));

test.each([
  ["javax", [user], user],
  ["javax", [user, jakarta, javax], javax],
  ["javax", [user, jakarta], user],
  ["jakarta", [user, javax, jakarta], jakarta],
] as const)("a server for %s gets the one of GWT's jars that fits", (api, jars, expected) => {
  expect(gwtServerJars({ location: user, version: "2.13.0" }, jars, api)).toEqual([expected]);
});

test.each([
  ["import com.google.gwt.user.server.rpc.RemoteServiceServlet;", ["javax"]],
  ["import com.google.gwt.user.server.rpc.jakarta.*;", ["jakarta"]],
  ["com/google/gwt/core/server/jakarta/GwtServletBase", ["jakarta"]],
  ["import com.google.gwt.user.server.rpc.RPC;", []],
])("%s chooses %j", (text, apis) => {
  expect(apisOfGwtServletsIn(text)).toEqual(apis);
});

test("javac's complaint about a servlet for jakarta gets the name of its jar", () => {
  const explain = (name) => explainMissingGwtServlets([`  location: package ${name}`]).join();
  expect(explain("com.google.gwt.user.server.rpc.jakarta")).toContain("gwt-servlet-jakarta.jar");
  expect(explain("com.google.gwt.user.server.rpc")).toBe("");
});
