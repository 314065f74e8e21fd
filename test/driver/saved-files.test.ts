import { readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { compile, type ModuleOptions } from "../../dist/index.js";
import { gwtc } from "../support/command.ts";
import { type Files, temporaryFolder } from "../support/temporary-folder.ts";
import { zip64 } from "../support/zip.ts";

const [XML, JAVA, PROPERTIES] = ["p/App.gwt.xml", "p/client/App.java", "p/client/Words.properties"];

const CLEAN = {
  [XML]: `<module>
    <inherits name="com.google.gwt.i18n.I18N"/>
    <entry-point class="p.client.App"/>
    <define-property name="taste" values="plain,sucré"/>
    <set-property name="taste" value="sucré"/>
    <replace-with class="p.client.Sweet">
        <when-type-is class="p.client.Taste"/><when-property-is name="taste" value="sucré"/>
    </replace-with>
</module>
`,
  [JAVA]: `package p.client;
import com.google.gwt.core.client.*;
interface Words extends com.google.gwt.i18n.client.Constants {
    /**
     * @gwt.key the.price
     */
    String price();
    String[] days();
}
class Taste { String name() { return "plain"; } }
class Sweet extends Taste { String name() { return "café €"; } }
public class App implements EntryPoint {
    // A comment ends with its line.
    public void onModuleLoad() {
        Words words = GWT.create(Words.class);
        say(GWT.<Taste>create(Taste.class).name());
        say(words.price() + words.days()[1]);
        say("""
            two
            lines""");
    }
    static native void say(String text) /*-{
        // So does this.
        $wnd.said.push(text + "é");
    }-*/;
}
`,
  [PROPERTIES]: "the.price = 5 € \\\n    payé\n# a comment\ndays = lundi , mardi\n",
  "p/public/index.html": "",
};
const OF_GWTC = /\.js$|^(\.gwtc-files|clear\.cache\.gif|history\.html)$/;
const SAID = ["café €é", "5 € payémardié", "two\nlinesé"];

async function build(folder: string, options: Partial<ModuleOptions> = {}) {
  const out = join(temporaryFolder(), "www");
  const result = await compile({ module: "p.App", classpath: [folder], out, draft: true, ...options });
  const page = { said: [] };
  const script = result.permutations[0]?.script ?? "";
  new Function("document", script)({ currentScript: { gwtcDefine: (start) => start(page, {}, "") } });
  const messages = result.messages.map(({ path, line, message, hints }) =>
    [`${path?.split(/[/\\]/).pop()}:${line}: ${message}`, ...hints].join("; "),
  );
  const copied = result.ok
    ? readdirSync(join(out, options.module ?? "p.App")).filter((name) => !OF_GWTC.test(name))
    : [];
  return { said: page.said, messages, copied };
}

const AS_CLEAN = { said: SAID, messages: [], copied: ["index.html"] };
const cleanWith = (files: Files) => temporaryFolder({ ...CLEAN, ...files });
const windows1252 = (text: string) => Buffer.from(text.replaceAll("€", "\x80"), "latin1");

function resaved(save: (text: string) => string | Uint8Array): string {
  return cleanWith(Object.fromEntries([XML, JAVA, PROPERTIES].map((path) => [path, save(CLEAN[path])])));
}

test.each<[string, (text: string) => string | Uint8Array]>([
  ["as they are", (text) => text],
  ["with a byte-order mark", (text) => `\ufeff${text}`],
  ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["with CR", (text) => text.replaceAll("\n", "\r")],
  ["as UTF-16LE", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["as UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["with two byte-order marks", (text) => `\ufeff\ufeff${text}`],
  ["with tabs", (text) => text.replaceAll("    ", "\t").replaceAll(" = ", "\t=\t")],
  ["with a final Ctrl-Z", (text) => `${text}\x1a`],
  ["with a Ctrl-Z on the last line", (text) => `${text.trimEnd()}\x1a\r\n`],
  ["without the last line break", (text) => text.trimEnd()],
])("Java, module and properties files %s", async (_, save) => {
  expect(await build(resaved(save))).toEqual(AS_CLEAN);
});

test("Windows-1252 is read where it is named, and in properties files", async () => {
  expect(await build(resaved(windows1252), { encoding: "Cp1252" })).toEqual(AS_CLEAN);
  expect(await build(cleanWith({ [PROPERTIES]: windows1252(CLEAN[PROPERTIES]) }))).toEqual(AS_CLEAN);
});

test.each([
  [XML, /^App.gwt.xml:4: this byte is not valid .*XML declaration.*--encoding/],
  [JAVA, /^App.java:11: this byte is not valid .*--encoding/],
])("Windows-1252 is never guessed for %s", async (path, expected) => {
  const { messages } = await build(cleanWith({ [path]: windows1252(CLEAN[path]) }));
  expect(messages).toEqual([expect.stringMatching(expected)]);
});

test.each([XML, JAVA, PROPERTIES])("UTF-16 without a mark is named as the cause in %s", async (path) => {
  const { messages } = await build(cleanWith({ [path]: Buffer.from(CLEAN[path].replace("€", "E"), "utf16le") }));
  expect(messages).toContainEqual(expect.stringMatching(/:1: this is a zero byte, .*UTF-16 without a byte-order mark/));
});

test("an encoding that does not exist is refused", async () => {
  await expect(build(cleanWith({}), { encoding: "runes" })).resolves.toMatchObject({
    messages: [expect.stringContaining("the option encoding must be")],
  });
});

/** In UTF-8, but for a byte that it lacks in the place of each `¤`. */
const withBadBytes = (text: string) =>
  Buffer.from(Buffer.from(text).toString("latin1").replaceAll("\xc2\xa4", "\xe9"), "latin1");

test("bad bytes in comments change nothing, not even a U+FFFD that a literal really holds", async () => {
  const java = CLEAN[JAVA]
    .replace("A comment", "¤ A comment")
    .replace("So does this.", "¤")
    .replace("/**", "/** ¤")
    .replace("café €", "\ufffd \\udc80 💀");
  const said = ["\ufffd \udc80 💀é", ...SAID.slice(1)];
  expect(await build(cleanWith({ [JAVA]: withBadBytes(java) }), { sourceMaps: true })).toMatchObject({
    said,
    messages: [],
  });
});

test.each([
  ["a string", '"plain"', '"pl¤in"', 10],
  ["a string, behind escapes", '"plain"', '"\\u0041\\u0041\\u0041¤"', 10],
  ["a string whose quote it hides", '"plain"', '"¤\\"', 10],
  ["a character", '"plain"', "\"\" + '¤'", 10],
  ["a text block", "two", "tw¤", 19],
  ["a name", "class Taste", "class Tast¤", 10],
  ["a tag for a generator", "the.price", "the.pric¤", 5],
  ["a string of JSNI", 'text + "é"', 'text + "//¤"', 24],
  ["a regular expression of JSNI", 'text + "é"', "/¤/", 24],
  ["a name in JSNI", "$wnd.said", "$wnd.sa¤d", 24],
])("a bad byte in %s is an error", async (_, from, to, line) => {
  const { messages } = await build(cleanWith({ [JAVA]: withBadBytes(CLEAN[JAVA].replace(from, () => to)) }));
  expect(messages).toEqual([expect.stringMatching(`^App.java:${line}: this byte is not valid .*--encoding`)]);
});

test("the cache does not take a bad byte for the U+FFFD that stood there", async () => {
  const folder = cleanWith({ [JAVA]: CLEAN[JAVA].replace("café", "\ufffd") });
  const cacheDir = temporaryFolder();
  expect((await build(folder, { cacheDir })).messages).toEqual([]);
  writeFileSync(join(folder, JAVA), withBadBytes(CLEAN[JAVA].replace("café", "¤")));
  expect((await build(folder, { cacheDir })).messages).toEqual([expect.stringMatching(/^App.java:11: this byte/)]);
});

test.each<[string, (xml: string) => string | Uint8Array]>([
  ["declares ISO-8859-1", (xml) => windows1252(`<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`)],
  ["declares Cp1252", (xml) => windows1252(`<?xml version='1.0' encoding='Cp1252'?>${xml}`)],
  ["declares UTF-16, and is not", (xml) => `<?xml version="1.0" encoding="UTF-16"?>${xml}`],
  ["declares ISO-8859-1 after a byte-order mark", (xml) => `\ufeff<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`],
  ["has blank lines before its declaration", (xml) => `\n\n<?xml version="1.0"?>${xml}`],
  ["has comments", (xml) => `<!-- <module> 😀 -->${xml.replaceAll("/>", '/><!-- <fail/> & "x -->')}<!-- end -->`],
  ["has single quotes", (xml) => xml.replaceAll('"', "'")],
  ["has spaces in its lists", (xml) => xml.replace("plain,sucré", " plain ,\n\tsucré ").replace("App", "App ")],
  ["has character references", (xml) => xml.replace("é", "&#233;").replace("é", "&#xE9;")],
  [
    "has entities",
    (xml) => `<!DOCTYPE module [<!ENTITY p "p"><!ENTITY c '&p;&#46;client'>]>${xml.replaceAll("p.client", "&c;")}`,
  ],
  ["names a DTD", (xml) => `<!DOCTYPE module PUBLIC "-//Example//DTD Module//EN" "gwt-module.dtd">${xml}`],
  [
    "has CDATA",
    (xml) =>
      xml.replace("<set", '<property-provider name="taste"><![CDATA[return 1 < 2 && "]]"]]></property-provider><set'),
  ],
])("a module that %s", async (_, save) => {
  expect(await build(cleanWith({ [XML]: save(CLEAN[XML]) }))).toEqual(AS_CLEAN);
});

test("backups and other leftovers change nothing", async () => {
  const stale = CLEAN[JAVA].replace("café", "stale");
  const names = ["App.java~", "#App.java#", "App.java.orig", "App.java.bak", ".App.java.swp", "._App.java"];
  const folder = cleanWith({
    ...Object.fromEntries(names.map((name) => [`p/client/${name}`, stale])),
    "p/client/.svn/text-base/App.java": stale,
    "p/App.gwt.xml~": "<",
    "p/public/index.html~": "",
    "p/public/.index.html.swp": "",
    "p/public/.DS_Store": "",
    "p/public/Thumbs.db": "",
  });
  symlinkSync("user@host.1234", join(folder, "p/client/.#App.java"));
  expect(await build(folder, { strict: true })).toEqual(AS_CLEAN);
});

test("a class is never taken from the copy of a file", () => {
  const tools = (text: string) => `class Tool { static String NAME = "${text}"; }`;
  const folder = temporaryFolder({
    "Main.java": "class Main { public static void main(String[] args) { System.out.print(Tool.NAME); } }",
    "Tools.java": tools("new"),
    "Tools - Copy.java": tools("old"),
    "._Tools.java": tools("old"),
  });
  expect(gwtc(folder, "run", "Main")).toEqual({ status: 0, stdout: "new", stderr: "" });
});

test("links are followed, and their loops are not", async () => {
  const home = temporaryFolder(Object.fromEntries(Object.entries(CLEAN).map(([path, text]) => [`src/${path}`, text])));
  const folder = temporaryFolder();
  symlinkSync(join(home, "src/p"), join(folder, "p"), "junction");
  symlinkSync(folder, join(home, "src/p/client/root"), "junction");
  symlinkSync(home, join(home, "src/p/public/project"), "junction");
  symlinkSync(join(home, ".."), join(home, "src/p/public/everything"), "junction");
  symlinkSync("itself", join(home, "src/p/public/itself"));
  expect(await build(folder)).toEqual(AS_CLEAN);
});

const MEMBERS = Object.entries(CLEAN).map(([name, content]) => ({ name, content }));
const jar = (level: 0 | 6) =>
  zipSync(Object.fromEntries(MEMBERS.map(({ name, content }) => [name, strToU8(content)])), { level });

test.each([
  ["a jar", jar(6)],
  ["a jar without compression", jar(0)],
  ["a zip64 jar", zip64(MEMBERS)],
  ["a jar behind a launcher script", Buffer.concat([Buffer.from("#!/bin/sh\n"), jar(6)])],
  ["a jar with repeated names", zip64([...MEMBERS, ...MEMBERS])],
  ["a jar with backslashes", zip64(MEMBERS.map((member) => ({ ...member, name: member.name.replaceAll("/", "\\") })))],
])("%s", async (_, bytes) => {
  expect(await build(join(temporaryFolder({ "my lib.jar": bytes }), "my lib.jar"))).toEqual(AS_CLEAN);
});

test.each([
  [jar(6).subarray(0, 500), /cannot read .*a\.jar as a jar: it is not a zip file, or it is cut short/],
  [
    Buffer.from(Buffer.from(jar(0)).toString("latin1").replace("mardi", "jeudi"), "latin1"),
    /Words.properties: it is damaged/,
  ],
])("a damaged jar is named (%#)", async (bytes, expected) => {
  const { messages } = await build(join(temporaryFolder({ "a.jar": bytes }), "a.jar"));
  expect(messages).toEqual([expect.stringMatching(expected)]);
});

test.each<[string, string, string, RegExp]>([
  [JAVA, "p.client;", "p.clients;", /^App.java:1: .*package p.clients, but .* means the package p.client/],
  [JAVA, "package p.client;", "", /^App.java:1: this file declares no package/],
  [JAVA, CLEAN[JAVA], "", /^App.gwt.xml:3: .*App.java does not declare that class/],
  [JAVA, "class Taste", "class\u00a0Taste", /^App.java:10: the character U\+00A0 is not allowed/],
  [XML, CLEAN[XML], "", /^App.gwt.xml:1: this is not well-formed XML: root element is missing/],
  [
    XML,
    "<module>",
    '<?xml version="1.0" encoding="EBCDIC-X"?><module>',
    /^App.gwt.xml:1: gwtc cannot read .* EBCDIC-X/,
  ],
  [XML, "<entry", "<!-- 😀😀😀😀 -->\n&nbsp;\n<entry", /^App.gwt.xml:4: .*entity isn't defined: &nbsp;/],
  [XML, "p.client.App", "**", /^App.gwt.xml:3: the entry point \*\* is not on the source path/],
  [XML, "p.client.App", "p.client.app", /^App.gwt.xml:3: the entry point p.client.app is not on the source path/],
  [PROPERTIES, "# a comment", "# \\users\nhome = C:\\users", /^Words.properties:4: \\u must be followed by four/],
  [PROPERTIES, "payé", "#\\u12", /^Words.properties:2: \\u must be followed by four/],
  [PROPERTIES, "days = ", "days =\u00a0", /^Words.properties:4: a no-break space stands beside the key 'days'/],
  [PROPERTIES, "days =", "days \u00a0=", /^Words.properties:4: a no-break space stands beside the key 'days'/],
])("what is ambiguous gets a message that names the cause (%#)", async (path, from, to, expected) => {
  const { messages } = await build(cleanWith({ [path]: CLEAN[path].replace(from, to) }));
  expect(messages).toEqual([expect.stringMatching(expected)]);
});

test("a module may be named by its path or its file, in folders with any name", () => {
  const files = Object.entries(CLEAN).map(([path, text]) => [`mes #1 100%/源/${path}`, text]);
  const folder = temporaryFolder({ ...Object.fromEntries(files), "a b/empty": "" });
  const file = join("mes #1 100%", "源", XML);
  const names = ["p.App.gwt.xml", "./p/App", "p\\App.gwt.xml", file, join(".", file), join(folder, file)];
  const classpath = ["a b", join("mes #1 100%", "源", "")].join(delimiter);
  for (const name of names) {
    const outcome = gwtc(folder, "compile", "--draft", "-cp", classpath, "--out", "é #%20", name);
    expect(outcome).toMatchObject({ status: 0, stderr: "" });
    expect(readdirSync(join(folder, "é #%20"))).toEqual(["p.App"]);
  }
});

test("a classpath takes a wildcard for the jars of a folder", async () => {
  const folder = temporaryFolder({ "lib/app.JAR": jar(6), "lib/notes.txt": "", "lib/._app.jar": "" });
  expect(await build(join(folder, "lib", "*"))).toEqual(AS_CLEAN);
});

test("a classpath entry that cannot be opened is named", async () => {
  const folder = temporaryFolder();
  symlinkSync("loop", join(folder, "loop"));
  expect((await build(join(folder, "loop"))).messages).toEqual([expect.stringMatching(/cannot read .*loop: too many/)]);
  const foreign = ["src", "lib"].join(delimiter === ":" ? ";" : ":");
  expect((await build(foreign)).messages[0]).toContain(`on this system, "${delimiter}" separates the entries`);
});

test("a file that is named from above or below its source folder gets that folder as a hint", () => {
  const folder = temporaryFolder(
    Object.fromEntries(Object.entries(CLEAN).map(([path, text]) => [`a/b/${path}`, text])),
  );
  const hint = `put the folder ${join("a", "b")} on the classpath`;
  expect(gwtc(folder, "run", join("a/b", JAVA)).stderr.split("\n")[3]).toContain(hint);
  expect(gwtc(folder, "compile", join("a/b", XML)).stderr.split("\n")[3]).toContain(hint);
  expect(gwtc(join(folder, "a/b/p"), "compile", "App.gwt.xml").stderr).toContain("put the folder .. on the classpath");
});

test("a name in another case is never passed over in silence", async () => {
  const french = { [XML]: CLEAN[XML].replace("<entry", '<extend-property name="locale" values="fr_CA"/><entry') };
  const { messages } = await build(cleanWith({ ...french, "p/client/Words_fr_ca.properties": "days = a, b" }));
  expect(messages).toEqual([
    expect.stringMatching(/Words_fr_ca.properties is not read, .*; rename it to p.client.Words_fr_CA.properties$/),
  ]);
  const moved = await build(temporaryFolder({ [XML]: CLEAN[XML], "p/Client/App.java": CLEAN[JAVA] }));
  expect(moved.messages).toEqual([expect.stringMatching(/there is .*Client.App.java, but upper and lower case/)]);
  const unpublished = await build(cleanWith({ [XML]: CLEAN[XML].replace("<entry", '<public path="Public"/><entry') }));
  expect(unpublished.messages).toEqual([expect.stringMatching(/^App.gwt.xml:3: the folder p.public is not copied/)]);
});

test("names are found as macOS stores them, with each accent apart from its letter", async () => {
  const accented = (text: string) => text.replace(/\bp(?=[./])/g, "pé").replace(/\b(App|Words)\b/g, "$1é");
  const files = Object.entries(CLEAN).map(([path, text]) => [accented(path).normalize("NFD"), accented(text)]);
  const folder = temporaryFolder({
    ...Object.fromEntries(files),
    ["dé/Né.java".normalize("NFD")]: 'package dé; public class Né { public static String name() { return "Né"; } }',
    "Main.java": "import dé.*; class Main { public static void main(String[] args) { System.out.print(Né.name()); } }",
  });
  expect(await build(folder, { module: "pé.Appé" })).toEqual(AS_CLEAN);
  expect(gwtc(folder, "run", "--draft", "Main")).toEqual({ status: 0, stdout: "Né", stderr: "" });
});

test("the names in a jar are UTF-8, and one that is not matters only if its file is needed", async () => {
  const withFile = (name: string) => {
    const text = zip64([...MEMBERS, { name, content: "" }]).toString("latin1");
    const bytes = Buffer.from(text.replaceAll("cafXX", "caf\xc3\xa9").replaceAll("cafY", "caf\x82"), "latin1");
    return build(join(temporaryFolder({ "a.jar": bytes }), "a.jar"));
  };
  expect((await withFile("p/public/cafXX")).copied.sort()).toEqual(["café", "index.html"]);
  expect(await withFile("notes/cafY")).toEqual(AS_CLEAN);
  expect((await withFile("p/public/cafY")).messages).toEqual([
    expect.stringMatching(/a\.jar!.p.public.caf.: its name is not valid UTF-8/),
  ]);
});

test("a jar is UTF-8 whatever the project's encoding, and a bad byte in its literals is an error", async () => {
  const withJava = (java: string, options = {}) => {
    const files = Object.entries({ ...CLEAN, [JAVA]: java }).map(([name, text]) => [name, withBadBytes(text)]);
    return build(join(temporaryFolder({ "a.jar": zipSync(Object.fromEntries(files)) }), "a.jar"), options);
  };
  expect(await withJava(`// ¤\n${CLEAN[JAVA]}`, { encoding: "Cp1252" })).toEqual(AS_CLEAN);
  for (const [from, line] of [
    ["café", 11],
    ['"é"', 24],
  ] as const)
    expect((await withJava(CLEAN[JAVA].replace(from, from.replace("é", "¤")))).messages).toEqual([
      expect.stringMatching(`^App.java:${line}: this byte is not valid .*--encoding does not apply to jars`),
    ]);
});

test("a file whose name is not UTF-8 is named", async ({ skip }) => {
  if (process.platform !== "linux") skip("the disks of other systems refuse such names");
  const folder = cleanWith({});
  writeFileSync(Buffer.concat([Buffer.from(join(folder, "p/public/caf")), Buffer.of(0xe9)]), "");
  expect((await build(folder)).messages).toEqual([expect.stringMatching(/caf.: its name is not valid UTF-8/)]);
});

test("an entity that is commented out does not count", async () => {
  const doctype = `<!DOCTYPE module [<!-- <!ENTITY taste "plain"> --> <!ENTITY taste "sucré">]>`;
  expect(await build(cleanWith({ [XML]: doctype + CLEAN[XML].replace('value="sucré"', 'value="&taste;"') }))).toEqual(
    AS_CLEAN,
  );
});

const withStrayByte = (text: string) => Buffer.concat([Buffer.from(`${text}# `), Buffer.of(0xe9)]);
const utf32 = (text: string) => new Uint8Array(Uint32Array.from(text, (char) => char.charCodeAt(0)).buffer);

test.each<[string, Uint8Array, string]>([
  [PROPERTIES, withStrayByte(`\ufeff${CLEAN[PROPERTIES]}`), "Words.properties:5: this byte is not valid"],
  [PROPERTIES, withStrayByte(CLEAN[PROPERTIES]), "Words.properties:5: .* read as Windows-1252"],
  [XML, withStrayByte(`\ufeff${CLEAN[XML]}`), "App.gwt.xml:10: this byte is not valid"],
  [XML, utf32(`\ufeff${CLEAN[XML]}`), "App.gwt.xml:1: this is a zero byte, as in UTF-32"],
])("bytes that do not fit the rest of %s are named at their line (%#)", async (path, bytes, expected) => {
  expect((await build(cleanWith({ [path]: bytes }))).messages).toEqual([expect.stringMatching(expected)]);
});
