/** Translates the parts of a pattern that match one character. Each result can take a quantifier as it is. */
import { Character } from "../../java/lang/Character.ts";
import { Double } from "../../java/lang/Double.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Math } from "../../java/lang/Math.ts";
import { Pattern } from "../../java/util/regex/Pattern.ts";
import { JsArray } from "../js/JsArray.ts";
import { PatternReader } from "./PatternReader.ts";
import { posixSet, readProperty, unicodeSet } from "./properties.ts";

export function spell(c: int): string {
  return c < 128 && Character.isLetterOrDigit(c) ? Character._text(c) : `\\u{${Integer.toHexString(c)}}`;
}

/** Every code point that has another case. */
const cased: JsArray<Double> = writes<
  JsArray<Double>
>`Array.from({ length: 0x1f000 }, (_, c) => c).filter((c) => /\p{CWCM}/u.test(String.fromCodePoint(c)))`;
const capitals: int[] = casedTo(false);
const folds: int[] = casedTo(true);

function casedTo(isFolded: boolean): int[] {
  const mapped = newArray<int>(cased.length());
  for (let i = 0; i < mapped.length; i++) {
    const c = pure<int>`${cased.get(i)}`;
    mapped[i] = isFolded ? Character._fold(c) : Character.toUpperCase$codePoint(c);
  }
  return mapped;
}

/** The inside of brackets for a range, with the characters that it also takes where the flags ask to ignore case. */
function rangeOf(reader: PatternReader, low: int, high: int): string {
  let items = low === high ? spell(low) : `${spell(low)}-${spell(high)}`;
  if (!reader.has(Pattern.CASE_INSENSITIVE)) return items;
  if (!reader.has(Pattern.UNICODE_CASE)) {
    for (let c = low; c <= Math.min(high, 127); c++) if (Character.isLetter(c)) items += spell(c ^ 32);
    return items;
  }
  for (let i = 0; i < folds.length; i++)
    if ((folds[i] >= low && folds[i] <= high) || (capitals[i] >= low && capitals[i] <= high))
      items += spell(pure<int>`${cased.get(i)}`);
  return items;
}

/** One character takes all that fold as it does: `k` takes the Kelvin sign, and `σ` takes `ς`. */
function characterOf(reader: PatternReader, c: int, isInWord: boolean): string {
  if (!reader.has(Pattern.CASE_INSENSITIVE) || !reader.has(Pattern.UNICODE_CASE)) return rangeOf(reader, c, c);
  const folded = Character._fold(c);
  let items = spell(c);
  // By itself, a letter with no capital of its own, which is `ß`, takes no other.
  if (folded === Character.toUpperCase$codePoint(c) && !isInWord) return items;
  for (let i = 0; i < folds.length; i++) if (folds[i] === folded) items += spell(pure<int>`${cased.get(i)}`);
  return items;
}

/** The set for a character that the reader has just passed, outside a class. */
export function literalOf(reader: PatternReader, c: int): string {
  const before = reader.text._slice(Math.max(0, reader.position - 3), reader.position - 1);
  const after = reader.text._slice(reader.position, reader.position + 2);
  const isInWord =
    c === 0xdf &&
    pure<boolean>`!/^[*+?{]/.test(${after}) && (/(?<!\\)[\p{L} ]$/u.test(${before}) || /^[\p{L} ](?![*+?{])/u.test(${after}))`;
  return `[${characterOf(reader, c, isInWord)}]`;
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
  if (reader.peek() !== char("-") || reader.match(pure<unknown>`/-(?![[\]])/y`) === null)
    return `[${characterOf(reader, low, false)}]`;
  let high = reader.next();
  if (high === char("\\")) high = reader.escapedCharacter(reader.nextRaw());
  if (high < low) throw reader.error("Illegal character range", high < 0 ? 0 : -1);
  return `[${rangeOf(reader, low, high)}]`;
}
