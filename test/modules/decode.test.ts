import { expect, test } from "vitest";
import { BAD_BYTE } from "../../src/diagnostics/bad-bytes.ts";
import { decodeJava } from "../../src/modules/decode.ts";

function decode(bytes: Uint8Array, encoding?: string): string {
  return decodeJava({ path: "A.java", displayPath: "A.java", encoding, read: () => bytes }).text;
}

test.each([
  ["UTF-8", Buffer.from("// é€")],
  ["UTF-8 with a mark", Buffer.from("\uFEFF// é€")],
  ["UTF-16LE", Buffer.from("\uFEFF// é€", "utf16le")],
  ["UTF-16BE", Buffer.from("\uFEFF// é€", "utf16le").swap16()],
])("%s", (_, bytes) => {
  expect(decode(bytes)).toBe("// é€");
});

test("a byte-order mark goes before the named encoding", () => {
  expect(decode(Buffer.from("\uFEFFé"), "Cp1252")).toBe("é");
  expect(decode(Buffer.from("\uFEFFé", "utf16le"), "UTF-8")).toBe("é");
});

test.each(["US-ASCII", "ascii"])("%s has no letters beyond its seven bits", (name) => {
  expect(decode(Buffer.from("aé"), name)).toBe(`a${BAD_BYTE}${BAD_BYTE}`);
});

test("bad bytes are told from a U+FFFD that is written well", () => {
  const bytes = Uint8Array.of(0xe9, 0xef, 0xbf, 0xbd, 0xe2, 0x82, 0x22);
  expect(decode(bytes)).toBe(`${BAD_BYTE}\ufffd${BAD_BYTE}"`);
  expect(decode(Uint8Array.of(0x61, 0xff, 0x22), "Shift_JIS")).toBe(`a${BAD_BYTE}"`);
  expect(decode(Uint8Array.of(0x61, 0x82, 0x22), "Shift_JIS")).toBe(`a${BAD_BYTE}"`);
});

test.each([
  ["ISO8859_1", [0x80], "\x80"],
  ["Cp1252", [0x80, 0xe9, 0x9f], "€éŸ"],
  ["UTF-16LE", [0xe9, 0], "é"],
  ["ISO8859_5", [0xb6], "Ж"],
  ["KOI8_R", [0xf6], "Ж"],
  ["EUC_JP", [0xa4, 0xa2], "あ"],
  ["Shift_JIS", [0x82, 0xa0], "あ"],
  ["MS949", [0xb0, 0xa1], "가"],
])("Java's name %s is known", (name, bytes, text) => {
  expect(decode(Uint8Array.from(bytes), name)).toBe(text);
});
