/** Turns the bytes of a Java, XML or properties file into text, whichever common way it was saved. */
import { errorAt, type Report, warningAt } from "../diagnostics/diagnostic.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import type { Resource } from "./classpath.ts";

/** The names that Java has for encodings, where the web's standard has others. */
const JAVA_NAMES: ReadonlyMap<string, string> = new Map([
  ["ms874", "windows-874"],
  ["ms932", "shift_jis"],
  ["ms936", "gbk"],
  ["ms949", "euc-kr"],
  ["cp949", "euc-kr"],
  ["ms950", "big5"],
  ["macroman", "macintosh"],
  ["maccyrillic", "x-mac-cyrillic"],
]);

/** What the bytes 0x80 to 0x9f are in Windows-1252. Some versions of Node decode them as ISO 8859-1 does. */
const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const CTRL_Z = 0x1a;

export function isKnownEncoding(name: string): boolean {
  return decoderFor(name) !== null;
}

/** After a reported error the text is a guess, good enough to find the classes in it. */
export function decodeJava(resource: Resource, encoding: string | null, report: Report): SourceFile {
  const { text } = decodeFile(resource.displayPath, resource.read(), encoding, report);
  return new SourceFile(resource.displayPath, text);
}

/**
 * What is not UTF-8 or UTF-16 is ISO 8859-1, the JDK's own encoding for these files, as Windows extends it. That is
 * worth a warning only where other parts of the file are UTF-8.
 */
export function decodeProperties(displayPath: string, bytes: Uint8Array, report: Report): SourceFile {
  const { text } = decodeFile(displayPath, bytes, null, (diagnostic) => {
    if (diagnostic.severity === "error" || /[^\0-\x7f\ufffd]/.test(new TextDecoder().decode(bytes))) report(diagnostic);
  });
  return new SourceFile(displayPath, withPlainEnds(text));
}

/** Line feeds alone end the lines, and no Ctrl-Z the file, as old editors have it. */
function withPlainEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/\cZ\s*$/, "");
}

/** Line breaks become line feeds, as in any XML parser. Null after a reported error. */
export function decodeXml(resource: Resource, report: Report): SourceFile | null {
  const bytes = resource.read();
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(latin1(bytes.subarray(0, 200)))?.[1] ?? null;
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
  const encoding = declared === null || /^utf-?(8|16)/i.test(declared) ? null : declared;
  const { text, isGuess } = decodeFile(resource.displayPath, bytes, encoding, report);
  return isGuess ? null : new SourceFile(resource.displayPath, withPlainEnds(text));
}

/** The text is a guess after a reported error. */
function decodeFile(
  path: string,
  bytes: Uint8Array,
  named: string | null,
  report: Report,
): { text: string; isGuess: boolean } {
  const encoding = encodingByMark(bytes) ?? named;
  const decode = decoderFor(encoding ?? "UTF-8");
  if (decode === null) {
    const text = latin1(bytes).replace(/^\0*(\xff\xfe|\xfe\xff)|\0/g, "");
    report(
      errorAt(new SourceFile(path, text), 0, `gwtc cannot read the encoding ${encoding}`, "save the file as UTF-8"),
    );
    return { text, isGuess: true };
  }
  const { text, isValid } = decode(bytes);
  // A tool that adds a byte-order mark may not look for one.
  if (isValid) return { text: text.replace(/^\ufeff+/, ""), isGuess: false };
  const firstInvalid = text.indexOf("\ufffd");
  if (encoding !== null) {
    report(errorAt(new SourceFile(path, text), firstInvalid, `this file is not valid ${encoding}`));
    return { text, isGuess: true };
  }
  const fallback = new SourceFile(path, windows1252(bytes));
  const message = "this file is not valid UTF-8, so it is read as Windows-1252";
  const offset = Buffer.byteLength(text.slice(0, firstInvalid));
  report(warningAt(fallback, offset, message, "save it as UTF-8, or name its encoding"));
  return { text: fallback.text, isGuess: false };
}

/** Without a byte-order mark, UTF-16 and UTF-32 show by the zeros in their first character. */
function encodingByMark([first, second, third, fourth]: Uint8Array): string | null {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "UTF-8";
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return "UTF-32";
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "UTF-16LE";
  return (first === 0xfe && second === 0xff) || first === 0 ? "UTF-16BE" : null;
}

/** In a text that is not valid, U+FFFD stands for what could not be read. */
type Decoder = (bytes: Uint8Array) => { text: string; isValid: boolean };

function decoderFor(name: string): Decoder | null {
  const label = JAVA_NAMES.get(name.toLowerCase()) ?? name;
  if (/^(iso[-_]?8859[-_]1|latin1)$/i.test(label)) return (bytes) => ({ text: latin1(bytes), isValid: true });
  const encoding = standardName(label) ?? standardName(label.replaceAll("_", "-"));
  if (encoding === null) return null;
  if (encoding === "windows-1252") return (bytes) => ({ text: windows1252(bytes), isValid: true });
  return (all) => {
    // The `copy` of Windows ends what it joins with Ctrl-Z, in one byte whatever the encoding.
    const hasOddEnd = encoding.startsWith("utf-16") && all.length % 2 === 1 && all.at(-1) === CTRL_Z;
    const bytes = hasOddEnd ? all.subarray(0, -1) : all;
    try {
      return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), isValid: true };
    } catch {
      return { text: new TextDecoder(encoding).decode(bytes), isValid: false };
    }
  };
}

function standardName(label: string): string | null {
  try {
    return new TextDecoder(label).encoding;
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
