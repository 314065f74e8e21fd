import { expect, test } from "vitest";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { toMessages } from "../../src/diagnostics/render.ts";
import { checkLinkers, chooseLinker } from "../../src/driver/module-linkers.ts";
import { Classpath, openEntry } from "../../src/modules/classpath.ts";
import { collapsedGroups } from "../../src/modules/collapse.ts";
import { loadModule, type Overrides } from "../../src/modules/load-module.ts";
import { publicFiles } from "../../src/modules/module-files.ts";
import { decide, resultsOf } from "../../src/modules/permutations.ts";
import { findRule } from "../../src/modules/rules.ts";
import { type Files, temporaryFolder } from "../support/temporary-folder.ts";

/** By GWT 2's rules, on an empty `Core`. The elements begin on line 2. */
function load(elements: string, files: Files = {}, overrides: Overrides = {}) {
  const location = temporaryFolder({
    "com/google/gwt/core/Core.gwt.xml": "<module/>",
    "p/App.gwt.xml": `<module>\n${elements}</module>`,
    ...files,
  });
  const classpath = new Classpath([openEntry(location)], { location, version: null });
  const diagnostics: Diagnostic[] = [];
  const module = loadModule("p.App", classpath, (each) => diagnostics.push(each), overrides);
  if (module !== null) checkLinkers(module, undefined, (each) => diagnostics.push(each));
  const messages = toMessages(diagnostics).map(({ line, severity, message }) => `${line}: ${severity}: ${message}`);
  return { module, classpath, messages };
}

const define = (name: string, values: string) => `<define-property name="${name}" values="${values}"/>`;
const when = (name: string, value: string) => `<when-property-is name="${name}" value="${value}"/>`;
const setting = (verb: string, name: string, rest = "") => `<${verb}-configuration-property name="${name}" ${rest}/>`;

test("configuration is defined, set, extended, cleared and overridden", () => {
  const many = (name: string) =>
    setting("define", name, 'is-multi-valued="true"') + setting("extend", name, 'value="a"');
  const { module, messages } = load(
    [
      ["more", "reset", "cleared", "given"].map(many).join(""),
      setting("extend", "more", 'value="b,c"'),
      setting("set", "reset", 'value=""'),
      setting("clear", "cleared"),
      setting("define", "unset", 'is-multi-valued="false"'),
    ].join(""),
    {},
    { given: ["x y", "z"] },
  );
  expect(messages).toEqual([]);
  expect(Object.fromEntries([...module.configuration].map(([name, { values }]) => [name, values]))).toEqual({
    more: ["a", "b,c"],
    reset: [""],
    cleared: [],
    given: ["x y", "z"],
    unset: [],
  });
});

test("the last set-property that holds decides, and a derived property is never asked for", async () => {
  const { module } = load(`${define("os", "a,b,c")}${define("size", "s,m,l")}${define("mode", "x,y")}
    ${setting("define", "flag")}${setting("set", "flag", 'value="on"')}<add-linker name="xs"/><add-linker name="sso"/>
    <set-property name="size" value="s"/>
    <set-property name="size" value="m"><any>${when("os", "b")}${when("os", "c")}</any></set-property>
    <set-property name="size" value="m,l">${when("os", "c")}${when("flag", "on")}</set-property>
    <set-property name="mode" value="y"><when-linker-added name="sso"/></set-property>
    <set-property name="mode" value="x"><when-linker-added name="xs"/></set-property>`);
  const decision = await decide(module.properties, (read) => read("size") + read("mode"));
  const values = (...names: string[]) => new Set(names);
  expect([...resultsOf(decision)].map(([result, by]) => [result, Object.fromEntries(by)])).toEqual([
    ["sy", { os: values("a") }],
    ["my", { os: values("b", "c"), size: values("m") }],
    ["ly", { os: values("c"), size: values("l") }],
  ]);
  expect(chooseLinker(module, undefined)).toBe("single");
});

test("a value falls back only where no rule matches, and then takes the first rule of the nearest value", () => {
  const rule = (name: string, type: string, condition: string) =>
    `<replace-with class="${name}">${condition}<when-type-is class="${type}"/></replace-with>`;
  const { module } = load(`${define("v", "x")}
    <extend-property name="v" values="y" fallback-value="x"/><extend-property name="v" values="z" fallback-value="y"/>
    ${rule("Far", "T", when("v", "x"))}${rule("First", "T", when("v", "y"))}${rule("Second", "T", when("v", "y"))}
    ${rule("General", "U", "")}${rule("Special", "U", when("v", "y"))}${rule("OfX", "V", when("v", "x"))}`);
  const answers = ["T", "U", "V", "W"].map((type) => {
    const isType = (name: string) => name === type;
    return findRule(module.rules, { isType, isAssignableTo: isType, propertyValue: () => "z" }, module.properties);
  });
  expect(answers.map((found) => found?.className)).toEqual(["First", "General", "OfX", undefined]);
});

test("values that are added after a set-property are compiled, and groups that overlap collapse into one", () => {
  const { module } = load(`${define("l", "en,en_GB,fr,it")}<set-property name="l" value="en,en_GB,fr"/>
    <extend-property name="l" values="de"/>
    <collapse-property name="l" values="en*"/><collapse-property name="l" values="en_GB, de"/>`);
  const group = ["en", "en_GB", "de"];
  expect(Object.fromEntries(collapsedGroups(module.properties.get("l")))).toEqual({
    en: group,
    en_GB: group,
    de: group,
  });
});

test("what one element excludes no other can include, but what it skips they can", () => {
  const { module, classpath } = load(
    '<public path="web" excludes="a" skips="b"/><public path="web"/><resource path="web"/>',
    {
      "p/web/a": "",
      "p/web/b": "",
    },
  );
  expect([...publicFiles(module, classpath).keys()]).toEqual(["b"]);
});

const LINKERS = {
  "p/Manifest.java": "// Not @LinkerOrder(PRIMARY)\n@LinkerOrder(Order.POST) class Manifest {}",
  "p/Worker.java": "@LinkerOrder(LinkerOrder.Order.PRIMARY) class Worker {}",
};
const linker = (name: string) => `<define-linker name="it" class="p.${name}"/><add-linker name="it"/>`;

test.each([
  [linker("Manifest"), "2: warning: the linker it is skipped, since gwtc cannot run p.Manifest"],
  [linker("Worker"), "2: error: the linker it decides how the module is loaded, and gwtc cannot run p.Worker"],
  [`${linker("Worker")}<add-linker name="xsiframe"/>`, null],
  [linker("Gone"), "2: error: the linker p.Gone is not on the classpath"],
  ['<add-linker name="it"/>', "2: error: there is no linker it"],
  [setting("extend", "c", 'value="a"'), "2: error: there is no configuration property c"],
  [
    setting("define", "c") + setting("extend", "c", 'value="a"'),
    "2: error: the configuration property c has one value",
  ],
  [setting("set", "c", 'value="a"'), "2: warning: no module has defined the configuration property c"],
  [`${setting("define", "c")}<set-property name="c" value="a"/>`, "2: error: c is a configuration property"],
  [`${define("a", "x")}<set-property name="a" value="y"/>`, "2: error: the property a has no value y"],
  [`<fail>${when("a", "x")}</fail>`, "2: warning: there is no property a, so this never holds"],
  [
    `${define("a", "x,y")}<set-property name="a" value="x">${when("a", "y")}</set-property>`,
    "2: error: a property cannot depend on itself: a, which depends on a",
  ],
  [
    setting("define", "installCode") + setting("set", "installCode", 'value="false"'),
    "2: warning: installCode has no effect: gwtc has its own bootstrap script",
  ],
])("%s gives %s", (elements, message) => {
  expect(load(elements, LINKERS).messages).toEqual(message === null ? [] : [message]);
});
