/** Translates the parts of a pattern that match one character. Each result can take a quantifier as it is. */
import { Character } from "../../java/lang/Character.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Math } from "../../java/lang/Math.ts";
import { Pattern } from "../../java/util/regex/Pattern.ts";
import { PatternReader } from "./PatternReader.ts";
import { posixSet, readProperty, unicodeSet } from "./properties.ts";

export function spell(c: int): string {
  return c < 128 && Character.isLetterOrDigit(c) ? Character._text(c) : `\\u{${Integer.toHexString(c)}}`;
}

/** The inside of brackets for a range, with the other case of its letters where the flags ask for it. */
export function rangeOf(reader: PatternReader, low: int, high: int): string {
  let items = low === high ? spell(low) : `${spell(low)}-${spell(high)}`;
  if (!reader.has(Pattern.CASE_INSENSITIVE)) return items;
  const last = Math.min(high, reader.has(Pattern.UNICODE_CASE) ? 0x1e943 : 127);
  for (let c = low; c <= last; c++) {
    const upper = Character.toUpperCase$codePoint(c);
    const lower = Character.toLowerCase$codePoint(upper);
    if (upper < low || upper > high) items += spell(upper);
    if (lower < low || lower > high) items += spell(lower);
  }
  return items;
}

export function complementOf(set: string): string {
  if (!set.startsWith("[")) return `(?:(?!${set})[^])`;
  return set.startsWith("[^") ? `[${set.substring(2)}` : `[^${set.substring(1)}`;
}

function unionOf(a: string | null, b: string): string {
  if (a === null) return b;
  const isPlain = a.startsWith("[") && b.startsWith("[") && !a.startsWith("[^") && !b.startsWith("[^");
  // The lookahead keeps the two sides apart, so that backtracking stays linear.
  return isPlain ? a._slice(0, a.length() - 1) + b.substring(1) : `(?:(?=${a}|${b})[^])`;
}

/** The set that a backslash and `c` stand for, or null. */
export function escapedSet(reader: PatternReader, c: int): string | null {
  let set: string;
  switch (c | 32) {
    case char("d"):
      set = posixSet(reader, "Digit")!;
      break;
    case char("s"):
      set = posixSet(reader, "Space")!;
      break;
    case char("w"):
      set = reader.has(Pattern.UNICODE_CHARACTER_CLASS) ? unicodeSet("WORD")! : "[\\w]";
      break;
    case char("h"):
      set = "[\\t\\p{Zs}\\u180e]";
      break;
    case char("v"):
      set = "[\\n-\\r\\x85\\u2028\\u2029]";
      break;
    case char("p"):
      set = readProperty(reader);
      break;
    default:
      return null;
  }
  return (c & 32) === 0 ? complementOf(set) : set;
}

/** Reads a class, after its `[`. */
export function readClass(reader: PatternReader): string {
  const isNegated = reader.text.startsWith("^", reader.position) && reader.skip("^");
  let required = "";
  let union: string | null = null;
  while ((union === null && required.isEmpty()) || !reader.skip("]")) {
    if (reader.peek() < 0) throw reader.error("Unclosed character class");
    if (!reader.skip("&&")) {
      union = unionOf(union, reader.skip("[") ? readClass(reader) : readItem(reader));
    } else if (union !== null) {
      required += `(?=${union})`;
      union = null;
    }
  }
  const set = required.isEmpty() ? union! : `(?:${required}${union === null ? "[^]" : union})`;
  return isNegated ? complementOf(set) : set;
}

function readItem(reader: PatternReader): string {
  let low = reader.next();
  if (low === char("\\")) {
    const c = reader.nextRaw();
    const set = escapedSet(reader, c);
    if (set !== null) return set;
    low = reader.escapedCharacter(c);
  }
  let high = low;
  if (reader.peek() === char("-") && reader.match(pure<unknown>`/-(?![[\]])/y`) !== null) {
    high = reader.next();
    if (high === char("\\")) high = reader.escapedCharacter(reader.nextRaw());
    if (high < low) throw reader.error("Illegal character range", high < 0 ? 0 : -1);
  }
  return `[${rangeOf(reader, low, high)}]`;
}
