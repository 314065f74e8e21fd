/**
 * The engine's one copy of a text. V8 compares two such strings by their addresses, and a `switch` that has once seen
 * another kind compares characters from then on.
 */
export function internalized(text: string): string {
  for (const key in { __proto__: null, [text]: 0 }) return key;
  return text;
}
