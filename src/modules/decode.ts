/** Turns the bytes of a Java, XML or properties file into text, whichever common way it was saved. */
import { errorAt, type Report, warningAt } from "../diagnostics/diagnostic.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import type { Resource } from "./classpath.ts";

/** The names that Java has for encodings, where the web's standard has others. */
const JAVA_NAMES: ReadonlyMap<string, string> = new Map([
  ["iso8859_1", "iso-8859-1"],
  ["iso8859_2", "iso-8859-2"],
  ["iso8859_15", "iso-8859-15"],
  ["euc_jp", "euc-jp"],
  ["euc_kr", "euc-kr"],
  ["ms932", "shift_jis"],
  ["ms936", "gbk"],
  ["macroman", "macintosh"],
]);

/** What the bytes 0x80 to 0x9f are in Windows-1252. Some versions of Node decode them as ISO 8859-1 does. */
const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function isKnownEncoding(name: string): boolean {
  return decode(new Uint8Array(), name) !== null;
}

/** After a reported error the text is a guess, good enough to find the classes in it. */
export function decodeJava(resource: Resource, encoding: string | null, report: Report): SourceFile {
  const bytes = resource.read();
  return new SourceFile(resource.displayPath, decodeFile(resource, bytes, encoding, report) ?? latin1(bytes));
}

/** What is not UTF-8 or UTF-16 is ISO 8859-1, the JDK's own encoding for these files, as Windows extends it. */
export function decodeProperties(bytes: Uint8Array): string {
  return (decode(bytes, encodingByMark(bytes) ?? "utf-8") ?? windows1252(bytes))
    .replace(/\r\n?/g, "\n")
    .replace(/\cZ$/, "");
}

/** Line breaks become line feeds, as in any XML parser. Null after a reported error. */
export function decodeXml(resource: Resource, report: Report): SourceFile | null {
  const bytes = resource.read();
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(latin1(bytes.subarray(0, 200)))?.[1] ?? null;
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
  const encoding = declared === null || /^utf-?(8|16)/i.test(declared) ? null : declared;
  const text = decodeFile(resource, bytes, encoding, report);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: old editors end a file with Ctrl-Z
  return text === null ? null : new SourceFile(resource.displayPath, text.replace(/\r\n?/g, "\n").replace(/\x1a$/, ""));
}

function decodeFile({ displayPath }: Resource, bytes: Uint8Array, named: string | null, report: Report): string | null {
  const encoding = encodingByMark(bytes) ?? named;
  const text = decode(bytes, encoding ?? "utf-8");
  if (text !== null) return text;
  const start = new SourceFile(displayPath, latin1(bytes));
  if (encoding !== null) {
    const cause = isKnownEncoding(encoding) ? `this file is not valid ${encoding}` : `unknown encoding ${encoding}`;
    report(errorAt(start, 0, cause));
    return null;
  }
  const fallback = new SourceFile(displayPath, windows1252(bytes));
  const message = "this file is not valid UTF-8, so it is read as Windows-1252";
  report(warningAt(fallback, fallback.text.search(/[^\0-\x7f]/), message, "save it as UTF-8, or name its encoding"));
  return fallback.text;
}

/** Without a byte-order mark, UTF-16 shows by the zero half of its first character. */
function encodingByMark([first, second, third]: Uint8Array): string | null {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : null;
}

function decode(bytes: Uint8Array, name: string): string | null {
  const label = JAVA_NAMES.get(name.toLowerCase()) ?? name;
  if (/^(iso-?8859-1|latin1)$/i.test(label)) return latin1(bytes);
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    return decoder.encoding === "windows-1252" ? windows1252(bytes) : decoder.decode(bytes);
  } catch {
    return null;
  }
}

function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString("latin1");
}

function windows1252(bytes: Uint8Array): string {
  return latin1(bytes).replace(/[\x80-\x9f]/g, (high) => WINDOWS_1252_HIGH.charAt(high.charCodeAt(0) - 0x80));
}
