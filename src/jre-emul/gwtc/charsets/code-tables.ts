/** The tables of the older charsets: those of the engine's `TextDecoder`, corrected where the JVM's differ. */
import { Double } from "../../java/lang/Double.ts";
import { JsArray } from "../js/JsArray.ts";

export const UNMAPPED: int = 0xfffd;

/** Node 20 decodes this charset as ISO-8859-1. */
const WINDOWS_1252: string = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

/** The character for each code. A code below 256 is one byte, and any other two. */
export function codeTable(name: string): char[] {
  const isDouble = !pure<boolean>`/^(ISO|KOI|windows-12)/.test(${name})`;
  const table = newArray<char>(isDouble ? 0x10000 : 0x100);
  const decoder = writes<unknown>`new TextDecoder(${name === "GB2312" ? "gbk" : name})`;
  for (let code = 0; code < table.length; code++) {
    const text =
      code >= 0x80 && isAssigned(name, code)
        ? reads<string>`${decoder}.decode(new Uint8Array(${code} > 255 ? [${code} >> 8, ${code}] : [${code}]))`
        : "";
    table[code] = char(code < 0x80 ? code : text.length() === 1 ? text._at(0) : UNMAPPED);
  }
  for (let code = 0x80; code < 0xa0; code++) {
    if (name.startsWith("ISO")) table[code] = char(code);
    else if (name === "windows-1252") table[code] = WINDOWS_1252._at(code - 0x80);
    else if (table[code] === code) table[code] = char(UNMAPPED);
  }
  const runs = reads<
    JsArray<JsArray<Double>>
  >`(${corrections(name)}.match(/\S+/g) ?? []).map((run) => run.split(/\W/).map((hex) => parseInt(hex, 16)))`;
  for (let i = 0; i < runs.length(); i++) {
    const run = runs.get(i);
    const first = run.get(0).intValue();
    for (let code = first; code <= run.get(run.length() - 2).intValue(); code++)
      table[code] = char(run.get(run.length() - 1).intValue() + code - first);
  }
  return table;
}

/** Engines read some names as larger charsets. */
function isAssigned(name: string, code: int): boolean {
  const first = code >> 8;
  const second = code & 0xff;
  if (code > 0xff && first < 0x81) return false;
  switch (name) {
    case "Shift_JIS":
      return first !== 0x87 && first <= 0xea;
    case "GBK":
      return first > 0;
    case "GB2312":
      return (
        second > 0xa0 && ((first >= 0xb0 && first <= 0xf7 && (code < 0xd7fa || code > 0xd7fe)) || isChineseSymbol(code))
      );
    case "EUC-KR":
      return first > 0xa0 && second > 0xa0 && first !== 0xc9 && first !== 0xfe;
    default:
      return true;
  }
}

function isChineseSymbol(code: int): boolean {
  const ranges =
    "\ua1a1\ua1fe\ua2b1\ua2e2\ua2e5\ua2ee\ua2f1\ua2fc\ua3a1\ua4f3\ua5a1\ua5f6\ua6a1\ua6b8\ua6c1\ua6d8\ua7a1\ua7c1\ua7d1\ua7f1\ua8a1\ua8ba\ua8c5\ua8e9\ua9a4\ua9ef";
  for (let i = 0; i < ranges.length(); i += 2) if (code >= ranges._at(i) && code <= ranges._at(i + 1)) return true;
  return false;
}

/** Each is a code or a range of codes, and the character of the first, in hexadecimal. */
function corrections(name: string): string {
  switch (name) {
    case "windows-1253":
      return "aa=fffd";
    case "windows-1255":
      return "ca=fffd";
    case "KOI8-U":
      return "ae=255d be=256c";
    case "Shift_JIS":
      return "815c=2014 8160=301c 8161=2016 817c=2212 8191=a2 8192=a3 81ca=ac";
    case "GBK":
      return (
        "a2e3=20ac a3a0=e5e5 a6d9-a6df=e78d a6ec-a6ed=e794 a6f3=e796 a892=2641 a8bc=e7c7 a8bf=e7c8 " +
        "a989-a995=e7e7 fe50-fe7e=e815 fe80-fea0=e844"
      );
    case "GB2312":
      return "a1a4=30fb a1aa=2015";
    case "EUC-KR":
      return "a2e6=20ac a2e7=ae a2e8=327e";
    default:
      return "";
  }
}

/** Characters that are written with the code of another: each is a character and that code. */
export function substitutes(name: string): string {
  return name === "Shift_JIS"
    ? "\u00a5\\\u203e~"
    : name === "windows-31j"
      ? "\u00a2\u8191\u00a3\u8192\u00a5\u005c\u00ab\u81e1\u00ac\u81ca\u00af\u8150\u00b5\u83ca\u00b7\u8145\u00b8\u8143\u00bb\u81e2\u203e\u007e\u3094\u8394"
      : "";
}
