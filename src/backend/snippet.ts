/** Hand-written JavaScript, parsed: which names it uses, and copies of it with its variables replaced. */
import * as acorn from "acorn";
import { fullAncestor } from "acorn-walk";
import type * as es from "estree";
import { copyTree, type Js } from "./estree.ts";

export interface Snippet {
  readonly tree: Js;
  /** The variables that it takes from outside, with each mention of them. */
  readonly free: ReadonlyMap<string, readonly es.Identifier[]>;
  /** Those of them that it assigns. */
  readonly assigned: ReadonlySet<string>;
  readonly bound: ReadonlySet<string>;
  /** Every name of a property, and every string that could be one. */
  readonly properties: ReadonlySet<string>;
  readonly nodeTypes: ReadonlySet<es.Node["type"]>;
}

export function parseSnippet(code: string, locations = false): Snippet {
  const root = acorn.parseExpressionAt(code, 0, { ecmaVersion: 2020, locations });
  const declared = new Map<es.Node, Set<string>>();
  const mentions: { node: es.Identifier; scopes: readonly es.Node[]; isAssigned: boolean }[] = [];
  const properties = new Set<string>();
  const nodeTypes = new Set<es.Node["type"]>();
  const declare = (scope: es.Node | undefined, name: string) => {
    if (scope !== undefined) declared.set(scope, (declared.get(scope) ?? new Set<string>()).add(name));
  };
  // A long chain of operators makes a long path, which must not be searched anew for each operand.
  const knownScopes = new Map<es.Node, readonly es.Node[]>();
  const scopesAt = (path: readonly es.Node[], index: number): readonly es.Node[] => {
    const node = path[index];
    if (node === undefined) return [];
    const scopes =
      knownScopes.get(node) ?? (isScope(node) ? [...scopesAt(path, index - 1), node] : scopesAt(path, index - 1));
    knownScopes.set(node, scopes);
    return scopes;
  };
  fullAncestor(root, (visited, _state, visiting) => {
    const [node, path] = [visited as es.Node, visiting as es.Node[]];
    nodeTypes.add(node.type);
    const key = keyOf(node);
    if (key !== null) properties.add(key);
    if (node.type === "ObjectPattern") for (const each of node.properties) properties.add(keyOf(each) ?? "");
    if (node.type !== "Identifier") return;
    const role = roleOf(node, path);
    if (typeof role === "object") declare(role, node.name);
    else mentions.push({ node, scopes: scopesAt(path, path.length - 2), isAssigned: role === "assigned" });
  });
  const free = new Map<string, es.Identifier[]>();
  const assigned = new Set<string>();
  for (const { node, scopes, isAssigned } of mentions) {
    if (scopes.some((scope) => declared.get(scope)?.has(node.name))) continue;
    if (root.type === "FunctionExpression") node.isFree = true;
    if (!free.has(node.name)) free.set(node.name, []);
    free.get(node.name)?.push(node);
    if (isAssigned) assigned.add(node.name);
  }
  const bound = new Set([...declared.values()].flatMap((names) => [...names]));
  return { tree: root as Js, free, assigned, bound, properties, nodeTypes };
}

/** A copy of a part of the snippet in which `valueFor` gives what stands for each free variable, if anything does. */
export function instantiate(snippet: Snippet, valueFor: (name: string) => Js | undefined, part: Js = snippet.tree): Js {
  return copyTree(
    part,
    (node) =>
      node.type === "Identifier" && snippet.free.get(node.name)?.includes(node) ? valueFor(node.name) : undefined,
    spellOutShorthand,
  );
}

/** `{ a }` becomes `{ a: a }`, so that the value can be replaced and the key stay. */
export function spellOutShorthand(copy: es.Node): void {
  if (copy.type !== "Property" || !copy.shorthand) return;
  copy.shorthand = false;
  copy.key = { ...copy.key };
}

/** The number of `$0`, `$1`, ... */
export function holeIndex(name: string): number | null {
  return /^\$\d+$/.test(name) ? Number(name.slice(1)) : null;
}

function keyOf(node: es.Node): string | null {
  if (node.type === "Literal") return typeof node.value === "string" ? node.value : null;
  if (node.type === "MemberExpression" && !node.computed && node.property.type === "Identifier")
    return node.property.name;
  if (node.type !== "Property" && node.type !== "MethodDefinition") return null;
  if (node.key.type === "Literal") return String(node.key.value);
  return node.key.type === "Identifier" && !node.computed ? node.key.name : null;
}

function isFunction(
  node: es.Node,
): node is es.FunctionDeclaration | es.FunctionExpression | es.ArrowFunctionExpression {
  return node.type.includes("Function");
}

function isScope(node: es.Node): boolean {
  return isFunction(node) || /^(Block|For\w*|Switch)Statement|CatchClause|ClassExpression/.test(node.type);
}

/** The scope that an identifier declares its name in, or else how it uses the name. The path ends with it. */
function roleOf(identifier: es.Identifier, path: readonly es.Node[]): es.Node | "assigned" | "read" {
  let child: es.Node = identifier;
  for (let index = path.length - 2; index >= 0; index--) {
    const parent = path[index] as es.Node;
    const enclosing = (matches: (node: es.Node) => boolean) => path.slice(0, index).findLast(matches) ?? "read";
    switch (parent.type) {
      case "ArrayPattern":
      case "ObjectPattern":
      case "RestElement":
        break;
      case "AssignmentPattern":
        if (parent.left !== child) return "read";
        break;
      case "VariableDeclarator": {
        const declaration = path[index - 1] as es.VariableDeclaration;
        return parent.id === child ? enclosing(declaration.kind === "var" ? isFunction : isScope) : "read";
      }
      case "FunctionDeclaration":
      case "ClassDeclaration":
        if (parent.id === child) return enclosing(isFunction);
        return parent.type === "FunctionDeclaration" ? parent : "read";
      case "FunctionExpression":
      case "CatchClause":
        return parent;
      case "ClassExpression":
        return parent.id === child ? parent : "read";
      case "ArrowFunctionExpression":
        return parent.body === child ? "read" : parent;
      case "AssignmentExpression":
      case "ForInStatement":
      case "ForOfStatement":
        return parent.left === child ? "assigned" : "read";
      case "UpdateExpression":
        return "assigned";
      default:
        return "read";
    }
    child = parent;
  }
  return "read";
}
