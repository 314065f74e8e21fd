import { describe, expect, test } from "vitest";
import { serve, useBrowser } from "../support/browser.ts";
import { compileSketch, locales } from "../support/module.ts";

function texts(base: string, body: string): string {
  return `package p.client; import com.google.gwt.i18n.client.*; import java.util.*;\npublic interface Texts extends ${base} {\n${body}\n}`;
}

function withTexts(base: string, body: string, calls: string[], files: object, elements = "") {
  const code = `Texts t = GWT.create(Texts.class); ${calls.map((call) => `say(t.${call});`).join(" ")}`;
  return compileSketch({ code, elements, files: { "client/Texts.java": texts(base, body), ...files } });
}

test("constants have every type, and can be looked up", async () => {
  const body = `String text(); int count(); float ratio(); double big(); boolean flag(); String[] list(); Map map();
    /** @gwt.key a.b */ String tagged(); @Key("c d") String annotated(); @DefaultIntValue(7) int absent();
    @DefaultStringMapValue({"k", "v"}) Map<String, String> defaults();`;
  const properties = `text=</script> */ \\u0041\ncount=-2147483648\nratio=0.1\nbig=1e300\nflag=TRUE\nlist=a, b\\\\, c ,d\\,e,\nmap=count, text\na.b=tag\nc\\ d=note`;
  const calls = [
    "text()",
    "count()",
    "ratio()",
    "big()",
    "flag()",
    "list()[1]",
    "list()[2]",
    "list().length",
    "map()",
    "tagged()",
    "annotated()",
    "absent()",
    "defaults()",
    'getInt("count")',
  ];
  const { run } = await withTexts("ConstantsWithLookup", body, calls, { "client/Texts.properties": properties });
  expect(run()).toEqual([
    "</script> */ A",
    "-2147483648",
    "0.1",
    "1.0E300",
    "true",
    "b, c",
    "d,e",
    "4",
    "{count=-2147483648, text=</script> */ A}",
    "tag",
    "note",
    "7",
    "{k=v}",
    "-2147483648",
  ]);
});

test("a key falls back by itself, through locales and interfaces, and a permutation holds only what it uses", async () => {
  const { run, scriptOf, permutations } = await withTexts(
    "Base.Inner",
    "String one(); String two(); String unused();",
    ["one()", "two()", "three()"],
    {
      "client/Base.java":
        "package p.client; class Base { interface Inner extends com.google.gwt.i18n.client.Constants { String three(); } }",
      "client/Base$Inner.properties": "three=three",
      "client/Base_Inner_fr.properties": "three=trois",
      "client/Texts.properties": "one=one\ntwo=two\nunused=never shown",
      "client/Texts_fr.properties": "one=un\ntwo=deux",
      "client/Texts_fr_CA.properties": "one=une",
    },
    locales("fr", "fr_CA", "de"),
  );
  expect(["default", "fr", "fr_CA"].map(run)).toEqual([
    ["one", "two", "three"],
    ["un", "deux", "trois"],
    ["une", "deux", "trois"],
  ]);
  expect(permutations.map(({ properties }) => properties.locale)).toEqual([["default", "de"], ["fr"], ["fr_CA"]]);
  expect(scriptOf("default")).not.toMatch(/deux|never shown/);
});

const SAVED = "! note\n# \\u note\nfirst : café \\\n    crème\nsecond ünd\n";
test.each([
  ["UTF-8", Buffer.from(SAVED)],
  ["UTF-8 with a mark and CRLF", Buffer.from(`\ufeff${SAVED.replaceAll("\n", "\r\n")}`)],
  ["ISO-8859-1 with CR", Buffer.from(SAVED.replaceAll("\n", "\r"), "latin1")],
  ["UTF-16LE", Buffer.from(`\ufeff${SAVED}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${SAVED}`, "utf16le").swap16()],
])("a properties file in %s", async (_, bytes) => {
  const { run } = await withTexts("Constants", "String first(); String second();", ["first()", "second()"], {
    "client/Texts.properties": bytes,
  });
  expect(run()).toEqual(["café crème", "ünd"]);
});

test("messages follow MessageFormat", async () => {
  const body = `String quoted(String a, char b); String numbers(double a, long b); String when(Date d); String pick(int n);
    @DefaultMessage("plain {0}") String absent(Object o);`;
  const properties = `quoted=''{1}'' '{0}' {0} it''s\nnumbers={0,number,percent} {0,number,#.00} {1,number,integer}
when={0,date,long} {0,time,HH:mm}\npick={0,choice,0#none|1#one|1<{0,number} things}`;
  const calls = [
    "quoted(null, 'x')",
    "numbers(0.125, 9007199254740993L)",
    "when(new Date(101, 1, 3, 4, 5))",
    "pick(-1)",
    "pick(1)",
    "pick(1200)",
    "absent(1.0)",
  ];
  const { run } = await withTexts("Messages", body, calls, { "client/Texts.properties": properties });
  expect(run()).toEqual([
    "'x' {0} null it's",
    "13% .13 9,007,199,254,740,993",
    "February 3, 2001 04:05",
    "none",
    "one",
    "1,200 things",
    "plain 1.0",
  ]);
});

test("plural forms go by the locale's rules", async () => {
  const body = '@DefaultMessage("{0} files") @PluralText({"one", "a file"}) String files(@PluralCount int count);';
  const files = {
    "client/Texts_ru.properties": "files={0} файла\nfiles[one]={0} файл\nfiles[many]={0} файлов",
    "client/Texts_de.properties": "files={0} Dateien",
  };
  const { run } = await withTexts(
    "Messages",
    body,
    ["files(1)", "files(3)", "files(11)", "files(21)"],
    files,
    locales("ru", "de", "uk"),
  );
  expect(run("uk")).toEqual(["a file", "3 files", "11 files", "21 files"]);
  expect(run()).toEqual(["a file", "3 files", "11 files", "21 files"]);
  expect(run("ru")).toEqual(["1 файл", "3 файла", "11 файлов", "21 файл"]);
  expect(run("de")[0]).toBe("1 Dateien");
});

test("@DefaultLocale gives the plural rules of the default texts", async () => {
  const body = '@DefaultMessage("{0} jours") @PluralText({"one", "{0} jour"}) String days(@PluralCount int count);';
  const source = texts("Messages", body).replace("public", '@LocalizableResource.DefaultLocale("fr_CA") public');
  const { run } = await withTexts("Messages", body, ["days(0)", "days(2)"], { "client/Texts.java": source });
  expect(run()).toEqual(["0 jour", "2 jours"]);
});

test("plural forms in the default file that English lacks go by the locale's rules", async () => {
  const files = { "client/Texts.properties": "files={0} файла\nfiles[one]={0} файл\nfiles[many]={0} файлов" };
  const body = "String files(@PluralCount int count);";
  const { run } = await withTexts("Messages", body, ["files(11)", "files(21)"], files, locales("ru"));
  expect(run("ru")).toEqual(["11 файлов", "21 файл"]);
});

test.each([
  [
    "Constants",
    "String x();",
    "y=1",
    /^Texts.java:3: no properties file has the key 'x'; add it to p.client.Texts.properties/,
  ],
  ["Constants", "int x();", "\nx=1.5", /^Texts.properties:2: 'x' must be a value of type int/],
  ["Constants", "int x();", "x=2147483648", /^Texts.properties:1: 'x' must be/],
  ["Constants", "long x();", "x=1", /^Texts.java:3: the constant x must take nothing/],
  ["Constants", "Map x();", "x=gone", /^Texts.properties:1: this map lists the key 'gone'/],
  ["Messages", "String x(int a);", "#\n\nx={0} {1}", /^Texts.properties:3: .*uses \{1\}, but x has 1 parameter/],
  ["Messages", "String x(int a);", "x=l'heure {0}", /^Texts.properties:1: .*does not use \{0\}.*apostrophe/],
  ["Messages", "String x(String a);", "x={0,number}", /^Texts.properties:1: .*must be a number/],
  ["Messages", "String x(int a);", "x={0,number,#.##0,00}", /^Texts.properties:1: .*not a number pattern/],
  ["Messages", "String x(int a);", "x={0,number,0#}", /^Texts.properties:1: .*not a number pattern/],
  ["Messages", '@PluralText({"1", ""}) String x(@PluralCount int a);', "x=", /^Texts.java:3: '1' is not a plural form/],
  ["Messages", '@PluralText("one") String x(@PluralCount int a);', "x=", /^Texts.java:3: @PluralText needs a text/],
  ["Messages", "String x(int a);", "x={0", /^Texts.properties:1: .*never closed/],
])("%s with %s and %j is an error", async (base, body, properties, expected) => {
  const { ok, messages } = await withTexts(base, body, [], { "client/Texts.properties": properties });
  expect([ok, messages]).toEqual([false, [expect.stringMatching(expected)]]);
});

test("a Localizable is chosen by the suffix of its class", async () => {
  const classes = ["", "fr", "fr_CA"].map(
    (suffix) => `static class Name_${suffix} implements Name { public String toString() { return "<${suffix}>"; } }`,
  );
  const files = {
    "client/Name.java": `package p.client; interface Name extends com.google.gwt.i18n.client.Localizable { ${classes.join("")} }`,
  };
  const { run } = await compileSketch({
    code: "say(GWT.create(Name.class));",
    elements: locales("fr_CA", "fr_BE", "de"),
    files,
  });
  expect(["default", "de", "fr_BE", "fr_CA"].flatMap(run)).toEqual(["<>", "<>", "<fr>", "<fr_CA>"]);
});

test("a region keeps its own clock", async () => {
  const code = "say(DateTimeFormat.getShortTimeFormat().format(new Date(101, 1, 3, 16, 5)));";
  const { run } = await compileSketch({ code, elements: locales("en_GB", "en_US") });
  expect(["en_GB", "en_US"].flatMap(run)).toEqual(["16:05", "4:05 PM"]);
});

test("numbers and dates are written and read for the locale", async () => {
  const code = `for (NumberFormat f : new NumberFormat[] {NumberFormat.getDecimalFormat(), NumberFormat.getCurrencyFormat(), NumberFormat.getPercentFormat(), NumberFormat.getScientificFormat()}) {
      String text = f.format(-1234567.125); say(text); say(f.parse(text));
    }
    Date date = new Date(101, 1, 3, 16, 5);
    for (DateTimeFormat f : new DateTimeFormat[] {DateTimeFormat.getFullDateTimeFormat(), DateTimeFormat.getShortDateTimeFormat()}) say(f.parse(f.format(date)).equals(date));
    say(DateTimeFormat.getFullDateFormat().format(date));`;
  const { run } = await compileSketch({ code, elements: locales("de_CH", "hi", "ja", "ar_EG") });
  const readBack = (locale: string) => run(locale).filter((_, index) => (index < 8 ? index % 2 === 1 : index < 10));
  expect(run()).toEqual([
    "-1,234,567.125",
    "-1234567.125",
    "-$1,234,567.13",
    "-1234567.13",
    "-123,456,713%",
    "-1234567.13",
    "-1.235E6",
    "-1235000.0",
    "true",
    "true",
    "Saturday, February 3, 2001",
  ]);
  for (const locale of ["de_CH", "hi", "ja", "ar_EG"]) expect(readBack(locale), locale).toEqual(readBack("default"));
  expect([run("hi")[0], run("ja")[10], run("de_CH")[2]]).toEqual([
    "-12,34,567.125",
    "2001年2月3日土曜日",
    expect.stringMatching(/^CHF-1.234.567\.13$/),
  ]);
});

describe("in a page", () => {
  const open = useBrowser();

  test("the query string wins over the meta element, and a dictionary reads the page", async () => {
    const page =
      '<meta name="gwt:property" content="locale=de"><script>var said = [], Theme = {color: 1};</script><script src="p.App.nocache.js"></script>';
    const files = Object.fromEntries(
      ["", "_de", "_fr", "_fr_CA"].map((suffix) => [`client/Texts${suffix}.properties`, `name=is${suffix}`]),
    );
    const { output } = await compileSketch({
      code: 'say(GWT.<Texts>create(Texts.class).name() + " " + com.google.gwt.i18n.client.Dictionary.getDictionary("Theme").get("color"));',
      elements: locales("de", "fr", "fr_CA"),
      files: { ...files, "client/Texts.java": texts("Constants", "String name();"), "public/index.html": page },
    });
    const [url, visit] = [await serve(output), await open()];
    for (const [query, expected] of [
      ["", "is_de"],
      ["?x=1&locale=fr-ca", "is_fr_CA"],
      ["?locale=fr_BE#a", "is_fr"],
      ["?locale=xx", "is"],
    ]) {
      await visit.page.goto(`${url}index.html${query}`);
      await expect.poll(() => visit.page.evaluate("said")).toEqual([`${expected} 1`]);
    }
  });
});
