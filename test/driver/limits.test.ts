import { mkdirSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { crc32, deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { gwtcCapped } from "../support/command.ts";
import { type Files, temporaryFolder } from "../support/temporary-folder.ts";
import { zip64 } from "../support/zip.ts";

const MEGABYTE = 2 ** 20;

interface Project {
  readonly code?: string;
  readonly members?: string;
  readonly doctype?: string;
  readonly elements?: string;
  readonly files?: Files;
}

function project({ code = "", members = "", doctype = "", elements = "", files = {} }: Project): string {
  return temporaryFolder({
    "src/p/App.gwt.xml": `${doctype}<module><inherits name="com.google.gwt.user.User"/><entry-point class="p.client.App"/>\n${elements}</module>`,
    "src/p/client/App.java": `package p.client; import com.google.gwt.core.client.*; import com.google.gwt.user.client.ui.*;
      class App { int n; ${members} void onModuleLoad() {\n${code}\n} }`,
    "lib.jar": zip64([]),
    ...files,
  });
}

function expectRefusal(folder: string, message: RegExp): void {
  const { status, stderr } = gwtcCapped(folder, "compile", "-cp", "src", "-cp", "lib.jar", "p.App");
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
}

const each = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => text(index)).join("");

test.each([
  ["p/client/App.java", 17, /App.java: it is larger than 16 MB/],
  ["p/public/film.bin", 513, /film.bin: it is larger than 512 MB/],
])("%s of %i MB", (path, megabytes, message) => {
  const folder = project({ files: { "src/p/public/film.bin": "" } });
  // The file is sparse, and takes no room.
  truncateSync(join(folder, "src", path), megabytes * MEGABYTE);
  expectRefusal(folder, message);
});

const NESTED = /App.java:3:\d+: error: this code is nested more than 1,000 levels deep/;
const CHAINED = /App.java:3:\d+: error: this chain has more than 20,000 links/;

test.each([
  ["parentheses", `n = ${"(".repeat(100_000)}n${")".repeat(100_000)};`, NESTED],
  ["blocks", "{".repeat(100_000), NESTED],
  ["classes", "class A {".repeat(50_000), NESTED],
  ["type arguments", `${"Class<".repeat(50_000)}App${">".repeat(50_000)} c;`, NESTED],
  ["operators", `n = n${" + n".repeat(20_001)};`, CHAINED],
  ["calls", `toString()${".trim()".repeat(20_001)};`, CHAINED],
  ["else-ifs", `${"if (n > 0) {} else ".repeat(20_001)};`, CHAINED],
])("too many %s", (_, code, message) => {
  expectRefusal(project({ code }), message);
});

test.each([
  [
    `<!ENTITY e0 "text">${each(9, (i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(20)}">`)}`,
    /more than 1,000,000 characters/,
  ],
  ['<!ENTITY e9 "&e9;">', /is defined by itself/],
  ['<!ENTITY e9 SYSTEM "other.txt">', /stands for another file, which gwtc never reads/],
])("XML entities (%#)", (entities, cause) => {
  const folder = project({ doctype: `<!DOCTYPE module [${entities}]>`, elements: '<script src="&e9;"/>' });
  expectRefusal(folder, new RegExp(`App.gwt.xml:2:14: error: the entity &e9; .*${cause.source}`));
});

test.each([101, 100_000])("XML elements nested %i deep", (depth) => {
  const elements = `<fail>${"<all>".repeat(depth)}${"</all>".repeat(depth)}</fail>`;
  expectRefusal(project({ elements }), /App.gwt.xml:\d+:\d+: error: elements are nested more than 100 deep/);
});

test.each([
  [3, 400 * MEGABYTE, /lib.jar as a jar: it expands to more than 1 GB/],
  [1, 600 * MEGABYTE, /0.bin: it is larger than 512 MB/],
  [1, 10, /0.bin: it is damaged/],
])("a jar with %i files that claim %i bytes", (count, size, message) => {
  const content = Buffer.alloc(MEGABYTE);
  const members = Array.from({ length: count }, (_, index) => ({ name: `p/public/${index}.bin`, content, size }));
  expectRefusal(project({ files: { "lib.jar": zip64(members) } }), message);
});

test("links that double a folder at every level", () => {
  const folder = project({});
  for (let level = 0; level <= 30; level++) mkdirSync(join(folder, `level${level}`));
  symlinkSync(join(folder, "level0"), join(folder, "src/p/public"), "junction");
  for (let level = 0; level < 30; level++) {
    for (const name of ["a", "b"])
      symlinkSync(join(folder, `level${level + 1}`), join(folder, `level${level}`, name), "junction");
  }
  expectRefusal(folder, /more than 10,000 links to folders/);
});

/** One bit a pixel, and all black. */
function png(
  width: number,
  height: number,
  { isInterlaced = false, bytes = (Math.ceil(width / 8) + 1) * height } = {},
) {
  const number = (value: number) => Buffer.from(Uint32Array.of(value).buffer).swap32();
  const chunk = (type: string, ...parts: Uint8Array[]) => {
    const body = Buffer.concat([Buffer.from(type), ...parts]);
    return Buffer.concat([number(body.length - 4), body, number(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", number(width), number(height), Uint8Array.of(1, 0, 0, 0, Number(isInterlaced))),
    chunk("IDAT", deflateSync(Buffer.alloc(bytes))),
    chunk("IEND"),
  ]);
}

test.each([
  ["too large", png(50_000, 50_000, { bytes: 1 }), /it has more than 16 million pixels/],
  ["larger than it says", png(1, 1, { isInterlaced: true, bytes: 8 * MEGABYTE }), /a.png cannot be read.*damaged/s],
  ["too wide for its bundle", png(100_000, 1), /more than 64 million pixels together/],
])("an image that is %s", (_, image, message) => {
  const members = "interface Icons extends ImageBundle { AbstractImagePrototype a(); AbstractImagePrototype b(); }";
  const files = { "src/p/client/a.png": image, "src/p/client/b.png": png(1, 1000) };
  expectRefusal(project({ code: "GWT.create(Icons.class);", members, files }), message);
});

test("rules that make a billion permutations", () => {
  const folder = project({
    members: each(30, (i) => `static class A${i} {} static class B${i} extends A${i} { { System.out.print(${i}); } }`),
    code: each(30, (i) => `GWT.create(A${i}.class);`),
    elements: each(
      30,
      (i) => `<define-property name="p${i}" values="a,b"/><replace-with class="p.client.App.B${i}">
        <when-type-is class="p.client.App.A${i}"/><when-property-is name="p${i}" value="b"/></replace-with>`,
    ),
  });
  expectRefusal(folder, /the rules make more than 1,000 permutations/);
});

test("a rule that depends on a million combinations", () => {
  const values = each(10, (i) => `v${i},`);
  const folder = project({
    members: "static class A {} static class B extends A {}",
    code: "GWT.create(A.class);",
    elements: `${each(6, (i) => `<define-property name="p${i}" values="${values}"/>`)}<replace-with class="p.client.App.B">
      <when-type-is class="p.client.App.A"/><any>${each(6, (i) => `<when-property-is name="p${i}" value="v0"/>`)}</any></replace-with>`,
  });
  expectRefusal(folder, /more than 100,000 combinations of properties/);
});
