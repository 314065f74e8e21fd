import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../../dist/index.js";
import { serve, useBrowser } from "../../support/browser.ts";
import { GWT_USER, OLDEST_GWT_USER, useJars } from "../../support/gwt-user.ts";
import { compileWith, saidAt } from "../../support/gwt-user-page.ts";
import { temporaryFolder } from "../../support/temporary-folder.ts";

const jars = useJars(GWT_USER, OLDEST_GWT_USER);
const open = useBrowser();

/** Each `<version>/<locale>.txt` has what the module says when that version of GWT has compiled it. */
const FIXTURE = "fixtures/gwt-user/i18n";

function expected(version: string, locale: string): string[] {
  return readFileSync(join(FIXTURE, version, `${locale}.txt`), "utf8")
    .trimEnd()
    .split("\n");
}

async function compileFixture(jar: string, properties = {}) {
  const folder = temporaryFolder({}, "gwtc-");
  const [out, extra] = [join(folder, "www"), join(folder, "extra")];
  const { messages } = await compile({ module: "texts.Texts", classpath: [FIXTURE, jar], out, extra, properties });
  expect(messages.filter(({ path, severity }) => severity === "error" || path?.startsWith(FIXTURE))).toEqual([]);
  const url = await serve(out);
  return {
    extra,
    said: async (locale: string) => saidAt(await open(), `${url}texts.Texts/index.html?locale=${locale}`),
  };
}

test("locale data, constants, messages and templates give GWT's results, also in a runtime locale", async () => {
  const { said, extra } = await compileFixture(jars[0]);
  for (const locale of ["default", "ru_RU", "es", "es_AR", "iw"])
    expect(await said(locale)).toEqual(expected("2.13.0", locale));

  const catalog = readFileSync(join(extra, "texts.Texts/texts.client.Phrases_ru_RU.properties"), "utf8");
  expect(catalog).toContain(`# Description: How many files there are
# {0} is count, a count, with the forms other one few many, such as 7
files={0} файлов
files[one]={0} файл
files[few]={0} файла
files[\\=5]=пять файлов
`);
  expect(catalog).toContain("\ntwo\\ \\=\\ numbers=\\ {1}\n");
});

test("the oldest gwt-user gives its own locale data", async () => {
  const { said } = await compileFixture(jars[1], { locale: ["ru_RU"] });
  // That version of GWT makes patterns from skeletons with an older CLDR.
  const withoutSkeletons = (lines: string[]) => lines.filter((line) => !line.endsWith("hello Ana"));
  expect(withoutSkeletons(await said("ru_RU"))).toEqual(withoutSkeletons(expected("2.8.2", "ru_RU")));
});

test("each mistake is reported at its line", async () => {
  const interfaces = [
    'Messages { @DefaultMessage("{0}") String m(int a, int b); }',
    'Messages { @DefaultMessage("it\'s") String m(); }',
    'Messages { @DefaultMessage("{0}") String m(SafeHtml a); }',
    'Messages { @DefaultMessage("{0,date}") String m(int a); }',
    'Messages { @DefaultMessage("{0,localdatetime,yd}") String m(java.util.Date a); }',
    'Messages { @DefaultMessage("{0}") String m(@PluralCount long a); }',
    'Messages { @DefaultMessage("") @AlternateMessage({"yes", ""}) String m(@Select boolean a); }',
    'Messages { @DefaultMessage("{0}") @AlternateMessage({"one", ""}) String m(@PluralCount int a); }',
    'Messages { @DefaultMessage("{0,choice,0#a}") String m(int a); }',
    "Constants { String absent(); }",
    "SafeHtmlTemplates { @Template(\"<a onclick='{0}' id={0} {0}><script>{0}</script><!--{0}-->\") SafeHtml m(int a); }",
    "SafeHtmlTemplates { @Template(\"<a id='{0}' href='{1}/'>{2}\") SafeHtml m(SafeHtml a, SafeUri b); }",
    'SafeHtmlTemplates { @Template("<a id=\'{0}") SafeHtml m(String a); }',
    "SafeHtmlTemplates { @Template(\"<a style='{0}'>\") SafeHtml m(String a); }",
  ];
  const names = [...interfaces.map((_, index) => `T${index}`), "Filed", "Numbers", "Foreign"];
  const { messages } = await compileWith(jars[0], {
    "p/App.gwt.xml": `<module><inherits name="com.google.gwt.i18n.I18N"/><entry-point class="p.client.App"/></module>`,
    "p/client/App.java": `package p.client; import com.google.gwt.core.client.*; import com.google.gwt.i18n.client.*;
      import com.google.gwt.safehtml.client.*; import com.google.gwt.safehtml.shared.*; public class App implements EntryPoint {
      ${interfaces.map((body, index) => `interface T${index} extends ${body}`).join("\n")}
      @LocalizableResource.GenerateKeys("my.Keys") @LocalizableResource.Generate(format = "my.Xliff") interface Foreign extends Constants {}
      interface Filed extends Messages { String a(int n); String b(@PluralCount int n, @Select int k); }
      interface Numbers extends Constants { int i(); java.util.Map<String, String> map(); }
      public void onModuleLoad() { ${names.map((name) => `GWT.create(${name}.class);`).join(" ")} } }`,
    "p/client/App_Filed.properties": "# texts\na={1}\nb={0}\nb[\\=1]=x\nb[\\=x|1]=y\n",
    "p/client/App_Numbers.properties": "i=1.5\nmap=i, gone\n",
  });
  const wrong = (file: string, line: number, cause: string, key = "m") =>
    `${file}:${line}: error: the message '${key}' is wrong: ${cause}`;
  expect(messages.toSorted()).toEqual(
    [
      wrong("App.java", 3, "it does not use {1}, and that parameter of m is not @Optional"),
      wrong("App.java", 4, "a single quote is never closed; write '' for an apostrophe"),
      wrong("App.java", 5, "a SafeHtml argument needs m to return SafeHtml"),
      wrong("App.java", 6, "the format date needs a Date, not int"),
      wrong("App.java", 7, 'no pattern shows just the fields of the skeleton "yd"'),
      wrong("App.java", 8, "the count a must be an int, a short, an array or a List, not long"),
      wrong("App.java", 9, "'yes' is not one of true, false, other"),
      "App.java:10: warning: the form m[one] is never shown: the default locale has no plural form 'one'; name the language of the annotations with @DefaultLocale",
      "App.java:11: warning: 'choice' is not number, date, time, localdatetime or list, and is ignored",
      "App.java:12: error: no properties file has the key 'absent'",
      "App.java:13: error: {0} of the template is in the event handler onclick",
      "App.java:13: error: {0} of the template is in the value of an attribute that has no quotes",
      "App.java:13: error: {0} of the template is in a tag, but not in the value of an attribute",
      "App.java:13: error: {0} of the template is in a script",
      "App.java:13: error: {0} of the template is in a comment",
      "App.java:14: error: {0} of the template is a SafeHtml, which can stand only between tags",
      "App.java:14: error: {1} of the template is a SafeUri, which must be the whole value of a URL attribute such as href",
      "App.java:14: error: {2} of the template has no parameter, as there are 2",
      "App.java:15: error: the template ends inside a tag, a comment or a script",
      "App.java:16: warning: {0} of the template is in CSS, where only text that you trust is safe",
      "App.java:17: error: the key generator my.Keys is not supported",
      "App.java:17: warning: no file is written for my.Xliff, since @Generate has only the properties formats",
      wrong("App_Filed.properties", 2, "it uses {1}, but a has 1 parameter", "a"),
      wrong("App_Filed.properties", 4, "the form [=1] must have a name for each of 2 selectors, with | between", "b"),
      wrong("App_Filed.properties", 5, "'x' is not a number of type int", "b"),
      "App_Numbers.properties:1: error: 'i' must be a value of type int, but it is \"1.5\"",
      "App_Numbers.properties:2: error: this map lists the key 'gone', which no properties file has",
    ].toSorted(),
  );
});
