/** Finds a charset by any of the names that the JVM has for it. */

import { UnsupportedOperationException } from "../../java/lang/UnsupportedOperationException.ts";
import type { Charset } from "../../java/nio/charset/Charset.ts";
import { StandardCharsets } from "../../java/nio/charset/StandardCharsets.ts";
import type { JsArray } from "../js/JsArray.ts";
import { JsMap } from "../js/JsMap.ts";
import { MarkedUtf16 } from "./encodings.ts";
import { RefusedCharset } from "./RefusedCharset.ts";
import { TableCharset } from "./TableCharset.ts";
import { Utf32 } from "./Utf32.ts";

/** For each charset: its name, its historical name, and its other aliases. */
const SUPPORTED: string =
  "UTF-8 UTF8 unicode-1-1-utf-8," +
  "US-ASCII ASCII 646 ANSI_X3.4-1968 ANSI_X3.4-1986 IBM367 ISO646-US ISO_646.irv:1991 ascii7 cp367 csASCII " +
  "iso-ir-6 iso_646.irv:1983 us," +
  "ISO-8859-1 ISO8859_1 819 8859_1 IBM-819 IBM819 ISO8859-1 ISO_8859-1 ISO_8859-1:1987 ISO_8859_1 cp819 " +
  "csISOLatin1 iso-ir-100 l1 latin1," +
  "UTF-16 UTF-16 UTF_16 UnicodeBig unicode utf16," +
  "UTF-16BE UnicodeBigUnmarked ISO-10646-UCS-2 UTF_16BE X-UTF-16BE," +
  "UTF-16LE UnicodeLittleUnmarked UTF_16LE X-UTF-16LE," +
  "x-UTF-16LE-BOM UnicodeLittle," +
  "UTF-32 UTF-32 UTF32 UTF_32," +
  "UTF-32BE UTF-32BE UTF_32BE X-UTF-32BE," +
  "UTF-32LE UTF-32LE UTF_32LE X-UTF-32LE," +
  "X-UTF-32BE-BOM X-UTF-32BE-BOM UTF-32BE-BOM UTF_32BE_BOM," +
  "X-UTF-32LE-BOM X-UTF-32LE-BOM UTF-32LE-BOM UTF_32LE_BOM," +
  "ISO-8859-2 ISO8859_2 8859_2 912 ISO8859-2 ISO_8859-2 ISO_8859-2:1987 cp912 csISOLatin2 ibm-912 ibm912 " +
  "iso-ir-101 l2 latin2," +
  "ISO-8859-3 ISO8859_3 8859_3 913 ISO8859-3 ISO_8859-3 ISO_8859-3:1988 cp913 csISOLatin3 ibm-913 ibm913 " +
  "iso-ir-109 l3 latin3," +
  "ISO-8859-4 ISO8859_4 8859_4 914 ISO_8859-4 ISO_8859-4:1988 cp914 csISOLatin4 ibm-914 ibm914 iso-ir-110 " +
  "iso8859-4 l4 latin4," +
  "ISO-8859-5 ISO8859_5 8859_5 915 ISO8859-5 ISO_8859-5 ISO_8859-5:1988 cp915 csISOLatinCyrillic cyrillic ibm-915 " +
  "ibm915 iso-ir-144," +
  "ISO-8859-6 ISO8859_6 1089 8859_6 ASMO-708 ECMA-114 ISO8859-6 ISO_8859-6 ISO_8859-6:1987 arabic cp1089 " +
  "csISOLatinArabic ibm-1089 ibm1089 iso-ir-127," +
  "ISO-8859-7 ISO8859_7 813 8859_7 ECMA-118 ELOT_928 ISO_8859-7 ISO_8859-7:1987 cp813 csISOLatinGreek greek " +
  "greek8 ibm-813 ibm813 iso-ir-126 iso8859-7 sun_eu_greek," +
  "ISO-8859-8 ISO8859_8 8859_8 916 ISO8859-8 ISO_8859-8 ISO_8859-8:1988 cp916 csISOLatinHebrew hebrew ibm-916 " +
  "ibm916 iso-ir-138," +
  "ISO-8859-9 ISO8859_9 8859_9 920 ISO8859-9 ISO_8859-9 ISO_8859-9:1989 cp920 csISOLatin5 ibm-920 ibm920 " +
  "iso-ir-148 l5 latin5," +
  "ISO-8859-13 ISO8859_13 8859_13 ISO8859-13 iso_8859-13," +
  "ISO-8859-15 ISO8859_15 ISO-8859-15 8859_15 923 IBM-923 IBM923 ISO8859-15 ISO8859_15_FDIS ISO_8859-15 L9 LATIN0 LATIN9 " +
  "Latin-9 cp923 csISO885915 csISOlatin0 csISOlatin9," +
  "windows-1250 Cp1250 cp5346," +
  "windows-1251 Cp1251 ansi-1251 cp5347," +
  "windows-1252 Cp1252 cp5348 ibm-1252 ibm1252," +
  "windows-1253 Cp1253 cp5349," +
  "windows-1254 Cp1254 cp5350," +
  "windows-1255 Cp1255," +
  "windows-1256 Cp1256," +
  "windows-1257 Cp1257 cp5353," +
  "windows-1258 Cp1258," +
  "KOI8-R KOI8_R cskoi8r koi8," +
  "KOI8-U KOI8_U," +
  "Shift_JIS SJIS shift_jis csShiftJIS ms_kanji shift-jis x-sjis," +
  "windows-31j MS932 csWindows31J windows-932," +
  "GBK GBK CP936 windows-936," +
  "GB2312 EUC_CN gb2312 euc-cn euccn gb2312-1980 gb2312-80 x-EUC-CN," +
  "EUC-KR EUC_KR 5601 csEUCKR euckr ks_c_5601-1987 ksc5601 ksc5601-1987 ksc5601_1987 ksc_5601";

/** The names of the JVM's other charsets, besides the families in `isKnownToJvm`. */
const UNSUPPORTED: string =
  "cesu-8 cesu8 cns11643 cp-ar cp-gr cp-is cpeuccn cpibm284 cpibm285 cpibm297 cpibm37 cs-ebcdic-cp-ca " +
  "cs-ebcdic-cp-nl cs-ebcdic-cp-us cs-ebcdic-cp-wt cscesu-8 cseucpkdfmtjapanese cshalfwidthkatakana " +
  "csiso153gost1976874 csiso159jisx02121990 csiso87jisx0208 csiso885916 csjisencoding cspc8codepage437 cspcp852 " +
  "cspcp855 euc-jp euc-jp-linux euc-tw euc_jp euc_jp_linux euc_jp_solaris euc_tw eucjis eucjp eucjp-open euctw " +
  "extended_unix_code_packed_format_for_japanese gb18030 gb18030-2022 ibm-37 ibm-euccn ibm-eucjp ibm-euckr " +
  "ibm-euctw ibm-thai ibmeuccn iso-8859-11 iso-8859-16 iso-ir-153 iso-ir-159 iso-ir-226 iso-ir-87 iso8859_11 " +
  "iso8859_16 iso_8859-16 iso_8859-16:2001 jis jis0201 jis0208 jis0212 jis_c6226-1983 jis_encoding jis_x0201 " +
  "jis_x0208-1983 jis_x0212-1990 jisautodetect johab ksc5601-1992 ksc5601_1992 l10 latin10 " +
  "pc-multilingual-850+euro pck shift_jis:2004 shift_jis_0213:2004 sjis-0213 sjis:2004 sjis_0213 sjis_0213:2004 " +
  "st_sev_358-88 tis-620 tis620 tis620.2533 windows-iso2022jp x-euc-jp x-euc-jp-linux x-euc-tw x-eucjp " +
  "x-eucjp-open x-iso-8859-11 x-jis0208 x-jisautodetect x-johab x-mswin-936 x-pck x-sjis_0213 x-windows-iso2022jp " +
  "x0201 x0208 x0212";

const made: JsMap<string, Charset> = JsMap.create();

/** Null if the JVM has no such charset either. */
export function charsetNamed(name: string): Charset | null {
  // The optimizer decides this in a program that names no other charset, and drops the rest.
  if (name === "UTF-8" || name === "utf-8" || name === "UTF8" || name === "utf8") return StandardCharsets.UTF_8;
  const key = name.toLowerCase();
  if (made.has(key)) return made.get(key);
  const names = reads<JsArray<string> | null>`${SUPPORTED}.split(",").map((row) => row.split(" ")).find((row) => row.some((each) => each.toLowerCase() === ${key})) ?? null`;
  if (names === null) {
    const refused = reads<string>`["EUC-JP", "GB18030", "Big5"].find((each) => each.toLowerCase() === ${key}.replace("_", "-")) ?? ""`;
    if (!refused.isEmpty()) return new RefusedCharset(refused);
    if (isKnownToJvm(key)) throw new UnsupportedOperationException(`The charset ${name} is not supported`);
    return null;
  }
  const canonical = names.get(0).toLowerCase();
  if (!made.has(canonical)) made.set(canonical, create(names.get(0), names.get(1)));
  made.set(key, made.get(canonical)!);
  return made.get(key);
}

function isKnownToJvm(name: string): boolean {
  return pure<boolean>`/^(x-|cs)?(ibm|cp|ccsid|ms|windows|pc|ansi)?[-_]?\d{3,5}|^(cs|x-)?(ebcdic|iso[-_]?2022|iscii|big5)|^(x-)?mac[a-z]+$/.test(${name}) || ${UNSUPPORTED}.split(" ").includes(${name})`;
}

function create(name: string, historicalName: string): Charset {
  switch (name) {
    case "UTF-8":
      return StandardCharsets.UTF_8;
    case "US-ASCII":
      return StandardCharsets.US_ASCII;
    case "ISO-8859-1":
      return StandardCharsets.ISO_8859_1;
    case "UTF-16":
      return StandardCharsets.UTF_16;
    case "UTF-16BE":
      return StandardCharsets.UTF_16BE;
    case "UTF-16LE":
      return StandardCharsets.UTF_16LE;
    case "UTF-32":
      return StandardCharsets.UTF_32;
    case "UTF-32BE":
      return StandardCharsets.UTF_32BE;
    case "UTF-32LE":
      return StandardCharsets.UTF_32LE;
    case "x-UTF-16LE-BOM":
      return new MarkedUtf16(name, historicalName, StandardCharsets.UTF_16LE);
  }
  return name.contains("UTF-32") ? new Utf32(name, name.contains("LE"), true) : new TableCharset(name, historicalName);
}

export function canonicalNames(): string[] {
  return reads<JsArray<string>>`${SUPPORTED}.split(",").map((row) => row.split(" ")[0])`.toArray(newArray<string>(0));
}

export function aliasesOf(name: string): string[] {
  return reads<
    JsArray<string>
  >`${SUPPORTED}.split(",").map((row) => row.split(" ")).find((row) => row[0] === ${name}).map((each, i) => i === 1 && /^(ISO8859_(?!15?$)|Cp|KOI|SJIS|EUC)/.test(each) ? each.toLowerCase() : each).filter((each, i) => i > 1 || each !== ${name})`.toArray(
    newArray<string>(0),
  );
}
