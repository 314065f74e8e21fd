/** Mirrors a declaration for a right-to-left locale. It changes just what GWT changes in GSS, which is more than in CSS. */
import { BY_POSITION, FOUR_SIDES, OPPOSITES } from "../css/flip.ts";
import { joinBy, numberOfValue, numberWord, splitAt, type Value, word, wordIn } from "./value.ts";

const DIAGONALS: Readonly<Record<string, string>> = { "nesw-resize": "nwse-resize", "nwse-resize": "nesw-resize" };

/** For a keyword and for the name of a property alike. */
export function mirrorName(name: string): string {
  if (Object.hasOwn(DIAGONALS, name)) return DIAGONALS[name] ?? name;
  const sides = /(?<=-(?:top|bottom)?)(?:left|right)$|(?<=.-)(?:left|right)(?=-)/g;
  return OPPOSITES.get(name) ?? name.replace(sides, (side) => OPPOSITES.get(side) ?? side);
}

export function mirrorValues(property: string, values: readonly Value[]): readonly Value[] {
  // What touches a comma or a slash is left alone.
  const wordAt = (index: number) =>
    values[index - 1]?.kind === "separator" || values[index + 1]?.kind === "separator" ? "" : wordIn(values[index]);
  const isHorizontal = (index: number) =>
    BY_POSITION.test(property.replace(/^-ms-/, "")) &&
    (index === 0 || (property === "background" && !/^([+-]?[\d.]|(left|center|right)$)/.test(wordAt(index - 1))));
  const mirrored = values.map((value, index) => {
    if (wordAt(index) === "") return value;
    const number = numberOfValue(value);
    if (number?.unit === "%" && isHorizontal(index)) return numberWord(100 - number.value, "%");
    return word(mirrorName(wordAt(index)));
  });
  if (/^(-webkit-|-moz-)?border-radius$/.test(property)) return joinBy("/", splitAt("/", mirrored).map(mirrorCorners));
  const areSides = FOUR_SIDES.test(property) && mirrored.length === 4 && mirrored.every(({ kind }) => kind === "word");
  return areSides ? inOrder(mirrored, [0, 3, 2, 1]) : mirrored;
}

function mirrorCorners(radii: readonly Value[]): readonly Value[] {
  const order = { 2: [1, 0], 3: [1, 0, 1, 2], 4: [1, 0, 3, 2] }[radii.length];
  return order === undefined ? radii : inOrder(radii, order);
}

function inOrder(values: readonly Value[], order: readonly number[]): Value[] {
  return order.flatMap((index) => values[index] ?? []);
}
