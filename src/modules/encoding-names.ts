/** Finds the encoding that a name of Java's or of the web's means. */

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

export function isKnownEncoding(name: string): boolean {
  return standardName(name) !== null;
}

export function standardName(name: string): string | null {
  // The web's standard takes these names for Windows-1252, and Java does not.
  if (/^(us-?)?ascii$/i.test(name)) return "us-ascii";
  if (/^(iso[-_]?8859[-_]1|latin1)$/i.test(name)) return "iso-8859-1";
  for (const label of [JAVA_NAMES.get(name.toLowerCase()) ?? name, name.replaceAll("_", "-")]) {
    try {
      return new TextDecoder(label).encoding;
    } catch {}
  }
  return null;
}
