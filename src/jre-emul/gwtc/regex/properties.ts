/** The names that Java's `\p{...}` knows, as JavaScript's character classes. */
import { Pattern } from "../../java/util/regex/Pattern.ts";
import { PatternReader } from "./PatternReader.ts";

const POSIX: string =
  "Lower=a-z Upper=A-Z ASCII=\\0-\\x7f Alpha=a-zA-Z Digit=0-9 Alnum=a-zA-Z0-9 Punct=!-/:-@[-`{-~ Graph=!-~ Print=\\x20-~ Blank=\\x20\\t Cntrl=\\0-\\x1f\\x7f XDigit=0-9a-fA-F Space=\\x20\\t-\\r";
/** In these tables, `<L>` is short for `\p{L}`. */
const UNICODE: string =
  "ALPHABETIC=<Alpha> ALPHA=<Alpha> LETTER=<L> IDEOGRAPHIC=<Ideo> LOWERCASE=<Lower> LOWER=<Lower> UPPERCASE=<Upper> UPPER=<Upper> " +
  "TITLECASE=<Lt> WHITESPACE=<space> SPACE=<space> CONTROL=<Cc> CNTRL=<Cc> PUNCTUATION=<P> PUNCT=<P> DIGIT=<Nd> ALNUM=<Alpha><Nd> " +
  "HEXDIGIT=<Nd><Hex> XDIGIT=<Nd><Hex> ASSIGNED=<Assigned> NONCHARACTERCODEPOINT=<NChar> JOINCONTROL=<Join_C> BLANK=<Zs>\\t " +
  "GRAPH=^<Z><Cc><Cs><Cn> PRINT=^<Zl><Zp><Cc><Cs><Cn> WORD=<Alpha><M><Nd><Pc><Join_C> ASCII=<ASCII> EMOJI=<Emoji> " +
  "EMOJIPRESENTATION=<EPres> EMOJIMODIFIER=<EMod> EMOJIMODIFIERBASE=<EBase> EMOJICOMPONENT=<EComp> EXTENDEDPICTOGRAPHIC=<ExtPict>";
const OTHER: string =
  "LD=<L><Nd> L1=\\0-\\xff all=^ javaLowerCase=<Lower> javaUpperCase=<Upper> javaTitleCase=<Lt> javaDigit=<Nd> javaLetter=<L> " +
  "javaLetterOrDigit=<L><Nd> javaAlphabetic=<Alpha> javaIdeographic=<Ideo> javaDefined=<Assigned> javaSpaceChar=<Z> javaMirrored=<Bidi_M> " +
  "javaISOControl=<Cc> javaWhitespace=\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000 " +
  "javaJavaIdentifierStart=<L><Nl><Sc><Pc> javaUnicodeIdentifierStart=<IDS> javaIdentifierIgnorable=<Cf>\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f " +
  "javaJavaIdentifierPart=<L><Nl><Sc><Pc><Nd><Mc><Mn><Cf>\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f javaUnicodeIdentifierPart=<IDC><Cf>\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f";
/** JavaScript knows no blocks, so only these common ones work. */
const BLOCKS: string =
  "BASICLATIN=\\0-\\x7f LATIN1SUPPLEMENT=\\x80-\\xff COMBININGDIACRITICALMARKS=\\u0300-\\u036f GREEK=\\u0370-\\u03ff CYRILLIC=\\u0400-\\u04ff " +
  "HEBREW=\\u0590-\\u05ff ARABIC=\\u0600-\\u06ff THAI=\\u0e00-\\u0e7f HIRAGANA=\\u3040-\\u309f KATAKANA=\\u30a0-\\u30ff CJKUNIFIEDIDEOGRAPHS=\\u4e00-\\u9fff";

function lookUp(table: string, name: string): string | null {
  const items = pure<
    string | null
  >`${table}.split(" ").find((row) => row.startsWith(${`${name}=`}))?.slice(${name}.length + 1) ?? null`;
  return items === null ? null : `[${pure<string>`${items}.replaceAll("<", "\\p{").replaceAll(">", "}")`}]`;
}

function normalize(name: string): string {
  return pure<string>`${name}.replace(/[ _-]/g, "").toUpperCase()`;
}

export function unicodeSet(name: string): string | null {
  return lookUp(UNICODE, normalize(name));
}

export function posixSet(reader: PatternReader, name: string): string | null {
  const set = lookUp(POSIX, name);
  return set !== null && reader.has(Pattern.UNICODE_CHARACTER_CLASS) ? unicodeSet(name) : set;
}

/** The property as JavaScript spells it, or null when the engine rejects it. */
function nativeSet(property: string): string | null {
  const set = `[\\p{${property}}]`;
  return pure<boolean>`(() => { try { return !!RegExp(${set}, "u"); } catch (error) { return false; } })()`
    ? set
    : null;
}

function categorySet(name: string): string | null {
  return name.length() <= 2 && lookUp(OTHER, name) === null ? nativeSet(`gc=${name}`) : lookUp(OTHER, name);
}

function scriptSet(name: string): string | null {
  return nativeSet(`sc=${pure<string>`${name}.toLowerCase().replace(/(?<=^|_)./g, (c) => c.toUpperCase())`}`);
}

function blockSet(reader: PatternReader, name: string): string {
  const set = lookUp(BLOCKS, normalize(name));
  if (set === null) throw reader.unsupported(`The block ${name}`);
  return set;
}

function either(first: string | null, second: string | null): string | null {
  return first !== null ? first : second;
}

function namedSet(reader: PatternReader, name: string): string | null {
  const value = name.substring(name.indexOf("=") + 1);
  switch (name.substring(0, name.indexOf("=") + 1).toLowerCase()) {
    case "sc=":
    case "script=":
      return scriptSet(value);
    case "gc=":
    case "general_category=":
      return categorySet(value);
    case "blk=":
    case "block=":
      return blockSet(reader, value);
  }
  if (name.startsWith("In")) return blockSet(reader, name.substring(2));
  if (!name.startsWith("Is")) return either(posixSet(reader, name), categorySet(name));
  const rest = name.substring(2);
  return either(unicodeSet(rest), either(categorySet(rest), scriptSet(rest)));
}

/** Reads the name after `\p` or `\P`. */
export function readProperty(reader: PatternReader): string {
  const token = reader.match(pure<unknown>`/\{[^}]*\}?|[^]?/y`)!;
  const isBraced = token.startsWith("{");
  if (isBraced && !token.endsWith("}")) throw reader.error("Unclosed character family", 0);
  if (token === "{}") throw reader.error("Empty character family");
  const name = isBraced ? token._slice(1, token.length() - 1) : token;
  const set = namedSet(reader, name);
  if (set === null) throw reader.error(`Unknown character property name {${name}}`);
  if (!reader.has(Pattern.CASE_INSENSITIVE)) return set;
  if (set === "[a-z]" || set === "[A-Z]") return "[a-zA-Z]";
  return pure<string>`${set}.replace(/^\[\\p\{gc=L[ult]\}\]$/, "[\\p{LC}]").replace(/^\[\\p\{(Lower|Upper|Lt)\}\]$/, "[\\p{Cased}]")`;
}
