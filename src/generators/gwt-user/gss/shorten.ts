/** Gives a declaration's value the shortest form with the same meaning. */

import { FOUR_SIDES } from "../css/flip.ts";
import { staticText } from "../css/pieces.ts";
import { hexOf, parseColor } from "./colors.ts";
import { numberOfValue, piecesOf, type Value, word, wordIn } from "./value.ts";

const LENGTH_UNIT = /^(px|r?em|ex|ch|vw|vh|pt|pc|in|cm|mm)$/i;

export function shorten(property: string, values: readonly Value[]): Value[] {
  // Without its unit, a zero would be a factor in `flex`.
  const keepsUnits = /flex$|^initial-value$/i.test(property);
  const short = values.map((value) => shortColor(shortNumber(value, keepsUnits)));
  if (!FOUR_SIDES.test(property) || short.length > 4) return short;
  // The fourth side is by default the second, and the others are the first.
  const repeats = (last: string) => last !== "" && last === wordIn(short[short.length === 4 ? 1 : 0]);
  while (short.length > 1 && repeats(wordIn(short.at(-1)))) short.pop();
  return short;
}

function shortNumber(value: Value, keepsUnit: boolean): Value {
  const number = numberOfValue(value);
  if (number === null) return value;
  if (number.value === 0) return word(LENGTH_UNIT.test(number.unit) && !keepsUnit ? "0" : `0${number.unit}`);
  return word(wordIn(value).replace(/^0+(?=\.)|\.0+(?!\d)|(?<=\.\d*[1-9])0+(?!\d)/g, ""));
}

function shortColor(value: Value): Value {
  if (value.kind === "word") return word(value.text.replace(/^#(.)\1(.)\2(.)\3$/, "#$1$2$3"));
  if (value.kind !== "call") return value;
  const color = value.name === "rgb" ? parseColor(staticText(piecesOf([value])) ?? "") : null;
  if (color !== null) return shortColor(word(hexOf(color)));
  return { ...value, args: value.args.map((inner) => (inner.kind === "call" ? shortColor(inner) : inner)) };
}
