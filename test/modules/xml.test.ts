import { XMLParser, XMLValidator } from "fast-xml-parser";
import { expect, test } from "vitest";
import { SourceFile } from "../../src/diagnostics/source-file.ts";
import { parseXml } from "../../src/modules/xml.ts";

function parse(text: string) {
  const file = new SourceFile("a.xml", text);
  const errors: string[] = [];
  const root = parseXml(file, ({ offset, message }) => errors.push(`${file.locate(offset).line}: ${message}`));
  return { root, errors };
}

test("elements and texts keep their order and their places", () => {
  const text = "<p>😀 one <b>two</b> <i/>\n<!-- no -->th&amp;<![CDATA[<ree>]]></p>";
  const nodes = parse(text).root?.nodes.map((node) => [node.kind === "text" ? node.text : node.name, node.offset]);
  expect(nodes).toEqual([
    ["😀 one ", 3],
    ["b", text.indexOf("<b>")],
    [" ", text.indexOf(" <i")],
    ["i", text.indexOf("<i")],
    ["\nth&<ree>", text.indexOf("\n")],
  ]);
});

test("a name has the namespace of the nearest declaration", () => {
  const { root } = parse(
    '<ui:a xmlns:ui="urn:ui" xmlns="urn:html"><b/><ui:c xmlns:ui="urn:inner"/><ui:d/><e xmlns=""/><g:f/></ui:a>',
  );
  expect([root, ...(root?.children ?? [])].map((one) => [one?.localName, one?.namespace])).toEqual([
    ["a", "urn:ui"],
    ["b", "urn:html"],
    ["c", "urn:inner"],
    ["d", "urn:ui"],
    ["e", null],
    ["f", null],
  ]);
  expect(root?.children[0]?.namespaces.get("ui")).toBe("urn:ui");
});

test("a CDATA section declares no entity", () => {
  expect(parse('<a><![CDATA[<!ENTITY e "x">]]>\n&e;</a>').errors).toEqual([expect.stringMatching(/^2: .*&e;/)]);
});

// These are the reason that fast-xml-parser is not the parser. The right values are those of the JDK's parser.
test.each([
  ["an entity for a character", '<!DOCTYPE a [<!ENTITY euro2 "&#8364;">]><a>5 &euro2;</a>', "5 €", "5 &euro2;"],
  [
    "an entity that uses another",
    '<!DOCTYPE a [<!ENTITY p "app"><!ENTITY c "&p;.client">]><a>&c;</a>',
    "app.client",
    "&c;",
  ],
])("%s is expanded, which fast-xml-parser silently fails to do", (_, xml, right, wrong) => {
  expect(parse(xml).root?.text).toBe(right);
  for (const htmlEntities of [false, true]) expect(new XMLParser({ htmlEntities }).parse(xml, true).a).toBe(wrong);
});

test.each([
  ["a bare ampersand", '<a>\n<script src="x.js?a=1&b=2"/></a>'],
  ["an entity that is not declared", "<a>\n&version;</a>"],
  ["a second root", "<a/>\n<a/>"],
])("%s is an error, which fast-xml-parser does not see", (_, xml) => {
  expect(parse(xml).errors).toEqual([expect.stringMatching(/^2: this is not well-formed XML: \w/)]);
  expect(XMLValidator.validate(xml)).toBe(true);
});
