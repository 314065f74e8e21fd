/** Mirrors a declaration for a right-to-left locale. It changes just what GWT changes, since stylesheets count on that. */
import { numberOf, type Term, wordOf } from "./values.ts";

export const OPPOSITES: ReadonlyMap<string, string> = new Map(
  [
    ["left", "right"],
    ["ltr", "rtl"],
    ["e-resize", "w-resize"],
    ["ne-resize", "nw-resize"],
    ["se-resize", "sw-resize"],
  ].flatMap(([one = "", other = ""]) => [[one, other] as const, [other, one] as const]),
);

const BY_KEYWORD = /^(float|clear|text-align|page-break-(before|after)|cursor)$/;
export const FOUR_SIDES = /^(margin|padding|border-(color|style|width))$/;
export const BY_POSITION = /^background(-position(-x)?)?$/;

export function flipProperty(property: string): string {
  return property.replace(/(?<=^|-)(left|right)(?=-|$)/i, (side) => OPPOSITES.get(side.toLowerCase()) ?? side);
}

export function flipValue(property: string, terms: readonly Term[], selector: string): readonly Term[] {
  const name = property.toLowerCase();
  if (BY_KEYWORD.test(name) || (name === "direction" && /(^|,)body(,|$)/i.test(selector))) return terms.map(opposite);
  if (BY_POSITION.test(name)) return flipPositions(terms);
  const [top, right, bottom, left, more] = terms;
  if (!FOUR_SIDES.test(name) || !top || !right || !bottom || !left || more) return terms;
  return [top, left, bottom, right].map((side) => ({ ...side, hasSpaceBefore: true }));
}

function opposite(term: Term): Term {
  const word = OPPOSITES.get(wordOf(term).toLowerCase());
  return word === undefined ? term : { ...term, pieces: [word] };
}

/** In each layer, the first number is the horizontal position, unless a keyword has given that. */
function flipPositions(terms: readonly Term[]): Term[] {
  let isPlaced = false;
  return terms.map((term) => {
    if (term.kind === "separator") isPlaced = term.pieces[0] !== ",";
    const number = numberOf(term);
    const isMirrored = !isPlaced && number?.unit === "%";
    isPlaced ||= number !== null || /^(left|right|center)$/i.test(wordOf(term));
    return isMirrored ? { ...term, pieces: [`${Number((100 - number.value).toFixed(8))}%`] } : opposite(term);
  });
}
