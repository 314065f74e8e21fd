import { expect, test } from "vitest";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { toMessages } from "../../src/diagnostics/render.ts";
import { installedPath } from "../../src/installation/installation.ts";
import { Classpath, openEntry } from "../../src/modules/classpath.ts";
import { loadModule } from "../../src/modules/load-module.ts";
import { publicFiles, sourceFiles } from "../../src/modules/module-files.ts";
import { decide, resultsOf } from "../../src/modules/permutations.ts";
import { findRule } from "../../src/modules/rules.ts";
import { type Files, temporaryFolder } from "../support/temporary-folder.ts";

function tryLoad(files: Files) {
  const classpath = new Classpath(
    [installedPath("lib"), temporaryFolder(files)].flatMap((path) => openEntry(path) ?? []),
  );
  const diagnostics: Diagnostic[] = [];
  const module = loadModule("p.My-App", classpath, (diagnostic) => diagnostics.push(diagnostic));
  const messages = toMessages(diagnostics).map(({ line, message }) => `${line}: ${message}`);
  return { module, classpath, messages, hints: diagnostics.flatMap(({ hints }) => hints) };
}

function load(xml: string | Uint8Array, files: Files = {}) {
  const { module, classpath, messages } = tryLoad({ "p/My-App.gwt.xml": xml, ...files });
  if (module === null) throw new Error(messages.join("\n"));
  return { module, classpath };
}

test("each module of a diamond or a cycle is read once, where it is first inherited", () => {
  const { module } = load(
    '<module rename-to="app"><inherits name="p.A"/><entry-point class="Main"/><inherits name="p.B"/></module>',
    {
      "p/A.gwt.xml": '<module rename-to="a"><inherits name="p.Base"/><entry-point class="A"/></module>',
      "p/B.gwt.xml": '<module><inherits name="p.Base"/><entry-point class="B"/></module>',
      "p/Base.gwt.xml": '<module><inherits name="p.My-App"/><entry-point class="Base"/></module>',
    },
  );
  expect(module.entryPoints.map(({ className }) => className)).toEqual(["Base", "A", "Main", "B"]);
  expect(module.outputName).toBe("app");
});

test("filters apply per module; super-sources are re-rooted; the inheriting module's public file wins", () => {
  const xml = `<module><inherits name="q.Lib"/>
    <source path="shared" excludes="**/*Test.java"><exclude name="Skip.java"/></source><super-source path="jre"/></module>`;
  const paths = [
    "p/shared/A.java",
    "p/shared/ATest.java",
    "p/shared/Skip.java",
    "p/client/No.java",
    "p/jre/java/x/Y.java",
  ];
  const more = ["q/client/LibTest.java", "q/public/a.css", "q/public/b.css~", "p/public/a.css"];
  const files = Object.fromEntries([...paths, ...more].map((path) => [path, ""]));
  const { module, classpath } = load(xml, { ...files, "q/Lib.gwt.xml": "<module/>" });
  const sources = [...sourceFiles(module, classpath).keys()].filter((path) => /^(p|q|java)\//.test(path));
  expect(sources).toEqual(["q/client/LibTest.java", "p/shared/A.java", "java/x/Y.java"]);
  const published = publicFiles(module, classpath);
  expect([...published.keys()]).toEqual(["clear.cache.gif", "gwt.js", "history.html", "a.css"]);
  expect(published.get("a.css")?.path).toBe("p/public/a.css");
});

test("XML as people save it", () => {
  const xml = `\r\n<?xml version='1.0' encoding='ISO-8859-1'?>\r
    <!DOCTYPE module PUBLIC "-//Google Inc.//DTD Google Web Toolkit 2.0//EN" "gwt-module.dtd">\r
    <module><!-- <fail/> --><stylesheet src='é&#38;&amp;.css'/>
    <define-property name="n" values=" a , b,\r\n 1 "/>
    <property-provider name="n">if (1 &lt; 2) <![CDATA[return "<&amp;>";]]></property-provider></module>\x1a`;
  const { module } = load(Buffer.from(xml, "latin1"));
  expect(module.stylesheets).toEqual(["é&&.css"]);
  expect(module.properties.get("n")).toMatchObject({
    values: ["a", "b", "1"],
    provider: { text: 'if (1 < 2) return "<&amp;>";' },
  });
});

test.each([
  ['<inherits name="p.Missing"/>', "2: cannot find the module p.Missing"],
  ['<entrypoint class="A"/>', "2: <entrypoint> cannot stand in <module>"],
  ['<entry-point name="A"/>', "2: <entry-point> has no attribute name"],
  ["<entry-point/>", "2: <entry-point> needs a value for the attribute class"],
  ['<set-property name="x" value="y"/>', "2: there is no property x"],
  ['<public path="../../up"/>', "2: the path ../../up leads out of the classpath"],
  ['<public casesensitive="maybe"/>', '2: casesensitive must be yes or no, not "maybe"'],
  [
    '<define-property name="x" values="a"/><property-provider name="x"><![CDATA[\nvar a;\nreturn );\n]]></property-provider>',
    "4: syntax error in the property provider: unexpected token",
  ],
  ["<source>", expect.stringMatching(/^3: this is not well-formed XML/)],
])("%s is reported at its line", (body, expected) => {
  expect(tryLoad({ "p/My-App.gwt.xml": `<module>\r\n${body}\r\n</module>` })).toMatchObject({
    module: null,
    messages: [expected],
  });
});

test("a theme of a later GWT leads to ours", () => {
  const xml = '<module><inherits name="com.google.gwt.user.theme.clean.Clean"/></module>';
  expect(tryLoad({ "p/My-App.gwt.xml": xml }).hints).toContain("gwtc's look is com.google.gwt.user.theme.Theme");
});

test("rename-to cannot leave the output folder", () => {
  expect(tryLoad({ "p/My-App.gwt.xml": '<module rename-to="../x"/>' }).messages).toEqual([
    `1: "../x" cannot name the module's output`,
  ]);
});

test("the last matching rule wins, and only properties that make a difference are asked for", async () => {
  const { module } = load(`<module><inherits name="com.google.gwt.user.User"/>
    <define-property name="unused" values="a,b"/><define-property name="same" values="a,b"/>
    <replace-with class="Old"><when-type-is class="T"/></replace-with>
    <replace-with class="Old"><when-property-is name="same" value="a"/></replace-with>
    <replace-with class="New"><when-type-assignable class="T"/>
      <none><any><when-property-is name="user.agent" value="ie6"/><when-property-is name="user.agent" value="safari"/></any></none>
    </replace-with>
    <fail><when-property-is name="unused" value="a"/><when-type-is class="Other"/></fail></module>`);
  const decision = await decide(module.properties, (propertyValue) => {
    const isType = (name: string) => name === "T";
    const rule = findRule(module.rules, { isType, isAssignableTo: isType, propertyValue });
    return rule?.kind === "replace-with" ? rule.className : null;
  });
  expect(resultsOf(decision)).toEqual(
    new Map([
      ["Old", new Map([["user.agent", new Set(["safari"])]])],
      ["New", new Map([["user.agent", new Set(["gecko1_8"])]])],
    ]),
  );
});

test("a value that is set but was not defined is added, with a warning", () => {
  const body = '<define-property name="x" values="a"/>\n<set-property name="x" value="y"/>';
  const { module, messages } = tryLoad({ "p/My-App.gwt.xml": `<module>${body}</module>` });
  expect(messages).toEqual(["2: the property x has no value y, so it is added"]);
  expect(module?.properties.get("x")).toMatchObject({ values: ["a", "y"], selected: ["y"] });
});
