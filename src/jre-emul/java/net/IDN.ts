import { JsArray } from "../../gwtc/js/JsArray.ts";
import { Character } from "../lang/Character.ts";
import type { Double } from "../lang/Double.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { Objects } from "../util/Objects.ts";

const BASE: int = 36;
const PREFIX: string = "xn--";

/**
 * Names of hosts in other scripts, to ASCII and back (RFC 3490 and 3492).
 * @final
 */
export class IDN {
  static readonly ALLOW_UNASSIGNED: int = 1;
  static readonly USE_STD3_ASCII_RULES: int = 2;

  private constructor() {}

  static toASCII(name: string, flags: int = 0): string {
    const labels = labelsOf(name);
    const written = JsArray.create<string>();
    for (let i = 0; i < labels.length(); i++) {
      const isRoot = labels.get(i).isEmpty() && (i === labels.length() - 1 || name.length() === 1);
      written.push(isRoot ? "" : asciiLabel(labels.get(i), flags));
    }
    return written.join(".");
  }

  /** A label that is no correct encoding stays as it is. */
  static toUnicode(name: string, _flags: int = 0): string {
    const labels = labelsOf(name);
    const written = JsArray.create<string>();
    for (let i = 0; i < labels.length(); i++) {
      const label = labels.get(i);
      const text = label.toLowerCase().startsWith(PREFIX) ? decode(label.substring(4)) : "";
      const isName = !isAscii(text) && !isProhibited(text);
      written.push(isName && (PREFIX + encode(prepared(text))).equalsIgnoreCase(label) ? text : label);
    }
    return written.join(".");
  }
}

function labelsOf(name: string): JsArray<string> {
  return reads<JsArray<string>>`${Objects._dereference(name)}.split(/[.\u3002\uff0e\uff61]/)`;
}

function isAscii(text: string): boolean {
  return pure<boolean>`!/[^\0-\x7f]/.test(${text})`;
}

function prepared(label: string): string {
  return pure<string>`${label}.replace(/[\xad\u200b-\u200d\u2060\ufe00-\ufe0f\ufeff]/g, "").normalize("NFKC").toLowerCase().replaceAll("\xdf", "ss").replaceAll("\u03c2", "\u03c3")`;
}

/** Controls, private use, non-characters and what changes the display (RFC 3491, section 5). */
function isProhibited(label: string): boolean {
  return pure<boolean>`/[\x80-\x9f\u06dd\u070f\u1680\u180e\u200e\u200f\u2028-\u202e\u2061-\u2063\u206a-\u206f\u2ff0-\u2ffb\ufff9-\ufffd\u{1d173}-\u{1d17a}\u{e0001}\u{e0020}-\u{e007f}\p{Cs}\p{Co}\p{NChar}]/u.test(${label})`;
}

function asciiLabel(given: string, flags: int): string {
  const label = isAscii(given) ? given : prepared(given);
  if (isProhibited(label)) throw new IllegalArgumentException("A prohibited code point was found in the input");
  if (label.isEmpty()) throw new IllegalArgumentException("Empty label is not a legal name");
  if ((flags & IDN.USE_STD3_ASCII_RULES) !== 0) {
    if (pure<boolean>`/[^-\da-z\x80-\uffff]/i.test(${label})`)
      throw new IllegalArgumentException("Contains non-LDH ASCII characters");
    if (label.startsWith("-") || label.endsWith("-"))
      throw new IllegalArgumentException("Has leading or trailing hyphen");
  }
  if (!isAscii(label) && label.startsWith(PREFIX))
    throw new IllegalArgumentException("The input starts with the ACE Prefix");
  const written = isAscii(label) ? label : PREFIX + encode(label);
  if (written.length() > 63) throw new IllegalArgumentException("The label in the input is too long");
  return written;
}

/** The digit at that place of a number is its last if it is below this. */
function threshold(place: int, bias: int): int {
  return Math.min(26, Math.max(1, BASE * (place + 1) - bias));
}

function biasAfter(step: int, length: int, isFirst: boolean): int {
  let scaled = step / (isFirst ? 700 : 2);
  scaled += scaled / length;
  let bias = 0;
  for (; scaled > 455; scaled /= 35) bias += BASE;
  return bias + (BASE * scaled) / (scaled + 38);
}

/** The other characters are put in by rising code. Each step says how many places and codes to go on. */
function encode(label: string): string {
  const points = reads<JsArray<Double>>`[...${label}].map((each) => each.codePointAt(0))`;
  const order = reads<
    JsArray<Double>
  >`[...${points}.keys()].filter((at) => ${points}[at] > 127).sort((a, b) => ${points}[a] - ${points}[b])`;
  const plain = pure<string>`${label}.replace(/[^\0-\x7f]/g, "")`;
  let text = plain.isEmpty() ? "" : `${plain}-`;
  let code = 128;
  let place = 0;
  let bias = 72;
  for (let i = 0; i < order.length(); i++) {
    const at = order.get(i).intValue();
    const next = points.get(at).intValue();
    const before = pure<int>`${points}.slice(0, ${at}).filter((each) => each <= ${next}).length`;
    const length = plain.length() + i + 1;
    const step = (next - code) * length + before - place;
    for (let rest = step, digits = 0; rest >= 0; digits++) {
      const least = threshold(digits, bias);
      const digit = rest < least ? rest : least + ((rest - least) % (BASE - least));
      text += char(digit < 26 ? 97 + digit : 22 + digit);
      rest = rest < least ? -1 : (rest - least) / (BASE - least);
    }
    bias = biasAfter(step, length, i === 0);
    code = next;
    place = before + 1;
  }
  return text;
}

/** Empty for what is no encoding. */
function decode(text: string): string {
  const dash = text.lastIndexOf("-");
  const points = reads<
    JsArray<Double>
  >`[...${text.substring(0, Math.max(dash, 0))}].map((each) => each.codePointAt(0))`;
  let code = 128;
  let place = 0;
  let bias = 72;
  for (let at = dash + 1; at < text.length(); ) {
    const isFirst = at === dash + 1;
    let step = 0;
    for (let digits = 0, weight = 1; weight > 0; digits++) {
      const digit = at < text.length() ? (Character.digit(text.charAt(at++), BASE) + 26) % BASE : -1;
      if (digit < 0 || digits > 7) return "";
      step += digit * weight;
      weight = digit < threshold(digits, bias) ? 0 : weight * (BASE - threshold(digits, bias));
    }
    const length = points.length() + 1;
    bias = biasAfter(step, length, isFirst);
    code += (place + step) / length;
    place = (place + step) % length;
    if (step < 0 || code > 0x10ffff) return "";
    writes`${points}.splice(${place++}, 0, ${code})`;
  }
  return pure<string>`String.fromCodePoint(...${points})`;
}
