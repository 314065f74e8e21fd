/** Modules that were written for browsers and versions of GWT that are gone. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { compileSketch, locales } from "../support/module.ts";

const UI = "com.google.gwt.user.client.ui";
const rule = (replacement: string, type: string, condition = "") =>
  `<replace-with class="p.client.${replacement}"><when-type-is class="${type}"/>${condition}</replace-with>`;
const agent = (name: string) => `<when-property-is name="user.agent" value="${name}"/>`;
const OLD = {
  code: `new ${UI}.PopupPanel().show();`,
  files: { "client/Old.java": `package p.client; public class Old extends ${UI}.impl.PopupImplIE6 {}` },
};
const oldRule = (condition: string) => rule("Old", `${UI}.impl.PopupImpl`, condition);

test.each([
  oldRule(agent("ie6")),
  oldRule(`<none>${agent("safari")}${agent("gecko1_8")}</none>`),
  `<set-property name="user.agent" value="opera,safari"/>${oldRule(agent("opera"))}`,
  `<extend-property name="user.agent" values="ie8"/>${oldRule(agent("ie8"))}<fail>${agent("gecko")}</fail>`,
])("a rule that only a dead browser selects does not fail the compile: %s", async (elements) => {
  const { ok, permutations } = await compileSketch({ ...OLD, elements });
  expect([ok, permutations.length]).toEqual([true, 1]);
});

test.each([
  '<set-property name="user.agent" value="ie6"/>',
  '<property-provider name="user.agent">return window.agent;</property-provider>',
])("it is compiled where a page can select it: %s", async (element) => {
  const { ok, messages } = await compileSketch({ ...OLD, elements: element + oldRule(agent("ie6")) });
  expect([ok, messages.join()]).toEqual([false, expect.stringContaining("PopupImplIE6")]);
});

test("a fallback must be a value of its property, and locales without any are warned of", async () => {
  const messagesOf = async (elements: string) => (await compileSketch({ code: "", elements })).messages;
  expect(await messagesOf('<set-property-fallback name="locale" value="da"/>')).toEqual([
    "App.gwt.xml:2: the property locale has no value da; its values are default",
  ]);
  expect(await messagesOf(`${locales("da", "fi")}<set-property name="locale" value="da,fi"/>`)).toEqual([
    expect.stringMatching(/^App.gwt.xml:2: a page that asks for none .*set-property-fallback/),
  ]);
});

describe("in a page", () => {
  const newPage = useBrowser();
  async function saidIn(sketch, ...queries: string[]): Promise<string[][]> {
    const host = '<!doctype html><body><script>var said = [];</script><script src="p.App.nocache.js"></script>';
    const { output, messages } = await compileSketch({ ...sketch, files: { ...sketch.files, "public/i.html": host } });
    expect(messages).toEqual([]);
    const { page, errors } = await newPage();
    const said = [];
    for (const query of queries) {
      await page.goto(`${pathToFileURL(join(output, "i.html"))}${query}`);
      await page.waitForFunction("said.length > 0");
      said.push(await page.evaluate("said"));
    }
    expect(errors).toEqual([]);
    return said;
  }
  const MONTH = 'say(DateTimeFormat.getFormat("MMMM").format(new Date(100, 2, 5)));';
  const set = (values: string) =>
    `${locales("da", "fi", "fi_FI", "sv")}<set-property name="locale" value="${values}"/>`;

  test.for([
    [`${set("da,fi")}<set-property-fallback name="locale" value="da"/>`, "marts"],
    [`${set("default,da,fi")}<set-property-fallback name="locale" value="da"/>`, "marts"],
    [set("default,fi"), "March"],
  ])(
    "a locale that is not compiled gives way to its language, and then to the fallback: %s",
    async ([elements, month]) => {
      const said = await saidIn({ code: MONTH, elements }, "", "?locale=sv", "?locale=fi_FI");
      expect(said).toEqual([[month], [month], ["maaliskuuta"]]);
    },
  );

  test("any property may have a fallback", async () => {
    const elements = `<define-property name="size" values="s,m"/><set-property-fallback name="size" value="m"/>
      ${rule("Medium", "java.lang.Object", '<when-property-is name="size" value="m"/>')}`;
    const files = { "client/Medium.java": "package p.client; public class Medium {}" };
    expect(await saidIn({ code: "say(GWT.create(Object.class) instanceof Medium);", elements, files }, "")).toEqual([
      ["true"],
    ]);
  });

  test("the impl classes that belong to no one browser can be used, and replaced", async () => {
    const subclass = (name: string, parent: string, members: string) => ({
      [`client/${name}.java`]: `package p.client; import com.google.gwt.user.client.*; public class ${name} extends ${parent} { ${members} }`,
    });
    const IMPL = "com.google.gwt.user.client.impl";
    const sketch = {
      code: `${UI}.FormPanel form = new ${UI}.FormPanel(); form.setEncoding("text/plain"); form.submit();
        ${UI}.RichTextArea area = new ${UI}.RichTextArea(); area.setHTML("<b>a</b>"); say(area.getHTML());
        com.google.gwt.user.client.History.addHistoryListener(App::say); com.google.gwt.user.client.History.newItem("t");
        say(com.google.gwt.user.client.History.getToken());
        ${IMPL}.DOMImpl dom = GWT.create(${IMPL}.DOMImpl.class); say(dom.getElementProperty(dom.createInputElement("date"), "type"));
        say(com.google.gwt.xml.client.impl.XMLParserImpl.getInstance().parse("<r/>").getDocumentElement().getTagName());`,
      elements: `<inherits name="com.google.gwt.xml.XML"/>${rule("Form", `${UI}.impl.FormPanelImpl`)}
        ${rule("Rich", `${UI}.impl.RichTextAreaImpl`)}${rule("Past", `${IMPL}.HistoryImpl`)}`,
      files: {
        ...subclass(
          "Form",
          `${UI}.impl.FormPanelImpl`,
          "public void submit(Element form, Element frame) { App.say(getEncoding(form)); }",
        ),
        ...subclass(
          "Rich",
          `${UI}.impl.RichTextAreaImplStandard`,
          'protected String getHTMLImpl() { return super.getHTMLImpl() + "!"; }',
        ),
        ...subclass(
          "Past",
          `${IMPL}.HistoryImpl`,
          'public void newItem(String token) { setToken("own " + token); onHistoryChanged(token); }',
        ),
      },
    };
    expect(await saidIn(sketch, "")).toEqual([["text/plain", "<b>a</b>!", "t", "own t", "date", "r"]]);
  });
});
