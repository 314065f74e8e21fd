import { expect, test } from "vitest";
import { decodeJava } from "../../src/modules/decode.ts";

function decode(bytes: Uint8Array, encoding: string | null = null) {
  const messages: string[] = [];
  const resource = { path: "A.java", displayPath: "A.java", read: () => bytes };
  return { text: decodeJava(resource, encoding, ({ message }) => messages.push(message)).text, messages };
}

test.each([
  ["UTF-8", Buffer.from("// é€")],
  ["UTF-8 with a mark", Buffer.from("\uFEFF// é€")],
  ["UTF-16LE", Buffer.from("\uFEFF// é€", "utf16le")],
  ["UTF-16BE", Buffer.from("\uFEFF// é€", "utf16le").swap16()],
  ["UTF-16 without a mark", Buffer.from("// é€", "utf16le")],
])("%s", (_, bytes) => {
  expect(decode(bytes)).toEqual({ text: "// é€", messages: [] });
});

test("other bytes are read as Windows-1252, with a warning unless the encoding is named", () => {
  const bytes = Uint8Array.of(0x80, 0xe9, 0x61, 0x9f);
  expect(decode(bytes)).toEqual({ text: "€éaŸ", messages: [expect.stringContaining("Windows-1252")] });
  expect(decode(bytes, "Cp1252")).toEqual({ text: "€éaŸ", messages: [] });
  expect(decode(bytes, "UTF-8")).toMatchObject({ messages: ["this file is not valid UTF-8"] });
});

test.each([
  ["ISO8859_1", [0x80], "\x80"],
  ["ISO8859_5", [0xb6], "Ж"],
  ["KOI8_R", [0xf6], "Ж"],
  ["EUC_JP", [0xa4, 0xa2], "あ"],
  ["Shift_JIS", [0x82, 0xa0], "あ"],
  ["MS949", [0xb0, 0xa1], "가"],
])("Java's name %s is known", (name, bytes, text) => {
  expect(decode(Uint8Array.from(bytes), name)).toEqual({ text, messages: [] });
});
