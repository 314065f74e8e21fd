/** With GWT's semantics, the patterns of `String`'s methods are JavaScript's. */
import { JsArray } from "../js/JsArray.ts";

export function matchesAsScript(text: string, regex: string): boolean {
  return writes<boolean>`RegExp("^(?:" + ${regex} + ")$").test(${text})`;
}

/** A backslash takes the next character as it is, and the rest is as JavaScript's `replace` has it. */
export function replaceAsScript(text: string, regex: string, flags: string, replacement: string): string {
  const template = writes<string>`${replacement}.replace(/\\([^])/g, (all, next) => next == "$" ? "$$" : next)`;
  return writes<string>`${text}.replace(RegExp(${regex}.toString(), ${flags}), ${template})`;
}

/** Groups add no parts, and an empty match at either end makes none. */
export function splitAsScript(text: string, regex: string, limit: int): string[] {
  const parts = JsArray.create<string>();
  const matches = writes<JsArray<unknown>>`[...${text}.matchAll(RegExp(${regex}, "g"))]`;
  let start = 0;
  for (let i = 0; i < matches.length() && parts.length() + 1 !== limit; i++) {
    const at = reads<int>`${matches}[${i}].index`;
    const end = at + reads<int>`${matches}[${i}][0].length`;
    if (end === 0 || at === text.length()) continue;
    parts.push(text._slice(start, at));
    start = end;
  }
  parts.push(text._slice(start, text.length()));
  while (limit === 0 && !text.isEmpty() && parts.length() > 0 && parts.get(parts.length() - 1).isEmpty()) parts.pop();
  return parts.toArray<string>(newArray<string>(0));
}
