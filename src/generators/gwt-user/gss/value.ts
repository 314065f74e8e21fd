/** The parts of a value, once constants are put in and functions are computed. */
import type { Piece } from "../css/pieces.ts";
import { numberIn } from "../css/values.ts";
import { quoted } from "./words.ts";

export type Value =
  | { readonly kind: "word" | "separator"; readonly text: string }
  | { readonly kind: "string"; readonly text: string; readonly quote: string }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Value[] }
  /** It is never looked into. */
  | { readonly kind: "opaque"; readonly pieces: readonly Piece[] };

export function word(text: string): Value {
  return { kind: "word", text };
}

/** Empty for what is no word. */
export function wordIn(value: Value | undefined): string {
  return value?.kind === "word" ? value.text : "";
}

export function numberOfValue(value: Value | undefined): ReturnType<typeof numberIn> {
  return numberIn(wordIn(value));
}

export function numberWord(value: number, unit: string): Value {
  const format = { maximumFractionDigits: 8, useGrouping: false };
  return word(value.toLocaleString("en-US", format).replace(/^-0$/, "0") + unit);
}

export function splitAt(separator: string, values: readonly Value[]): Value[][] {
  const parts: Value[][] = [[]];
  for (const value of values) {
    if (value.kind === "separator" && value.text === separator) parts.push([]);
    else parts.at(-1)?.push(value);
  }
  return parts;
}

export function joinBy(separator: string, parts: readonly (readonly Value[])[]): Value[] {
  return parts.flatMap((part, index) => (index === 0 ? part : [{ kind: "separator", text: separator }, ...part]));
}

export function piecesOf(values: readonly Value[]): Piece[] {
  return values.flatMap((value, index) => {
    const isApart = index > 0 && value.kind !== "separator" && values[index - 1]?.kind !== "separator";
    return [...(isApart ? [" "] : []), ...printed(value)];
  });
}

function printed(value: Value): readonly Piece[] {
  switch (value.kind) {
    case "word":
    case "separator":
      return [value.text];
    case "string":
      return [quoted(value.text, value.quote)];
    case "call":
      return [`${value.name}(`, ...piecesOf(value.args), ")"];
    case "opaque":
      return value.pieces;
  }
}
