/**
 * GWT's compiler moves each function that has a name to the top of the function around it, as old browsers did. So JSNI
 * for GWT may call one that stands in a block, or in an expression, from anywhere.
 */

import { type AnyNode, parseExpressionAt } from "acorn";
import { fullAncestor } from "acorn-walk";

/** `code` is a function expression. One that GWT could not parse stays as it is, since a block may be its scope. */
export function withHoistedFunctions(code: string): string {
  if (!/\bfunction\s+[\w$]/.test(code)) return code;
  let root: AnyNode;
  try {
    root = parseExpressionAt(code, 0, { ecmaVersion: 5 });
  } catch {
    return code;
  }
  const named: { node: AnyNode; name: string; home: AnyNode }[] = [];
  const mentions: AnyNode[] = [];
  fullAncestor(root, (node, _state, path) => {
    if (node.type === "Identifier") mentions.push(node);
    if ((node.type !== "FunctionDeclaration" && node.type !== "FunctionExpression") || !node.id) return;
    const home = path.slice(0, -1).findLast(({ type }) => type.startsWith("Function"));
    const isAtTop = node.type === "FunctionDeclaration" && path.at(-3) === home;
    if (home !== undefined && !isAtTop) named.push({ node, name: node.id.name, home });
  });
  const isWithin = (inner: AnyNode, outer: AnyNode) => outer.start <= inner.start && inner.end <= outer.end;
  const [first] = named
    .filter(({ node, name, home }) =>
      mentions.some(
        (each) => each.type === "Identifier" && each.name === name && isWithin(each, home) && !isWithin(each, node),
      ),
    )
    .sort((one, other) => one.node.start - other.node.start);
  if (first === undefined) return code;
  // A declaration counts from the start wherever it stands, and at the end it moves no line.
  const { node, name, home } = first;
  const text = code.slice(node.start, node.end);
  const lines = text.replace(/[^\n]/g, "");
  const rest = node.type === "FunctionDeclaration" ? `{${lines}}` : `(${name}${lines})`;
  const moved = `${code.slice(0, node.start)}${rest}${code.slice(node.end, home.end - 1)};${text}${code.slice(home.end - 1)}`;
  return withHoistedFunctions(moved);
}
