import { expect, test } from "vitest";
import { mapServlets } from "../../src/servlets/servlet-mappings.ts";
import { WebXml } from "../../src/servlets/web-xml.ts";

const tag = (name, ...content) => `<${name}>${content.join("")}</${name}>`;
const filter = (pattern) => tag("filter-mapping", tag("filter-name", pattern), tag("url-pattern", pattern));
const servlet = (className, pattern) =>
  tag("servlet", tag("servlet-name", "own"), tag("servlet-class", className)) +
  tag("servlet-mapping", tag("servlet-name", "own"), tag("url-pattern", pattern));
const constraint = (pattern) => tag("security-constraint", tag("web-resource-collection", tag("url-pattern", pattern)));

test.each([
  ["", ["/app/s/*", "/s/*"]],
  [filter("/*"), ["/app/s/*", "/s/*"]],
  [filter("/other/*"), ["/app/s/*", "/s/*"]],
  [filter("/s/*"), ["/s/*"]],
  [filter("/app/s"), ["/app/s"]],
  [constraint("/app/*"), ["/app/s/*"]],
  [servlet("S", "/api") + filter("/api"), ["/api"]],
  [servlet("S", "/app/s"), ["/app/s", "/s/*"]],
  [servlet("Other", "/s/*"), ["/s/*", "/app/s/*"]],
])("beside %j, a module's servlet leaves the application with %j", (text, patterns) => {
  const webXml = new WebXml({ path: "web.xml", displayPath: "web.xml", read: () => Buffer.from(tag("web-app", text)) });
  expect(mapServlets({ outputName: "app", servlets: new Map([["/s", "S"]]) }, webXml, [], []).patterns).toEqual(
    patterns,
  );
});

test("a guard of one of a servlet's paths leaves its other path alone", () => {
  const servlets = new Map([
    ["/open", "S"],
    ["/admin", "S"],
  ]);
  const guard = { kind: "Filter", className: "F", name: "F", patterns: ["/app/admin/*"] };
  const { patterns } = mapServlets({ outputName: "app", servlets }, new WebXml(undefined), [guard], []);
  expect(patterns).toEqual(["/app/open/*", "/open/*", "/app/admin/*"]);
});
