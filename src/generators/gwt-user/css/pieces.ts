/** CSS text of which some parts are known only in the page. */
import { quote } from "../../source-text.ts";

/** Text, or a Java expression whose value stands there. */
export type Piece = string | { readonly java: string };

/** Sums are grouped by this many, so that a long stylesheet makes no deep expression. */
const GROUP = 20;

/** Null if any part is not known yet. */
export function staticText(pieces: readonly Piece[]): string | null {
  return pieces.every((piece) => typeof piece === "string") ? pieces.join("") : null;
}

/** A Java expression of type `String`. */
export function javaOf(pieces: readonly Piece[]): string {
  let operands: string[] = [];
  let text = "";
  // Every second operand is a string, and so no two numbers are added.
  for (const piece of pieces) {
    if (typeof piece === "string") text += piece;
    else {
      operands.push(`${quote(text)}\n+ (${piece.java})`);
      text = "";
    }
  }
  if (text !== "" || operands.length === 0) operands.push(quote(text));
  while (operands.length > GROUP) {
    const all = operands;
    const count = Math.ceil(all.length / GROUP);
    operands = Array.from({ length: count }, (_, at) => `(${all.slice(at * GROUP, (at + 1) * GROUP).join("\n+ ")})`);
  }
  return operands.join("\n+ ");
}
