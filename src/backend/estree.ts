/** Builds the ESTree nodes that the back end prints. */
import type * as es from "estree";

export type Js = es.Expression;

export function identifier(name: string): es.Identifier {
  return { type: "Identifier", name };
}

export const THIS: Js = { type: "ThisExpression" };

/** ESTree has no negative literals, and none for NaN or infinity. */
export function literal(value: boolean | number | bigint | string | null): Js {
  if (typeof value === "bigint") {
    return value < 0n ? unary("-", literal(-value)) : { type: "Literal", value, bigint: String(value) };
  }
  if (typeof value === "number") {
    if (value < 0 || Object.is(value, -0)) return unary("-", literal(-value));
    if (!Number.isFinite(value)) return binary("/", literal(Number.isNaN(value) ? 0 : 1), literal(0));
  }
  return { type: "Literal", value };
}

export function unary(operator: es.UnaryOperator, argument: Js): Js {
  return { type: "UnaryExpression", operator, prefix: true, argument };
}

export function not(argument: Js): Js {
  return unary("!", argument);
}

export function toBoolean(value: Js): Js {
  return not(not(value));
}

export function binary(operator: es.BinaryOperator, left: Js, right: Js): Js {
  return { type: "BinaryExpression", operator, left, right };
}

export function logical(operator: es.LogicalOperator, left: Js, right: Js): Js {
  return { type: "LogicalExpression", operator, left, right };
}

export function anyOf(tests: readonly Js[]): Js {
  return tests.length === 0 ? literal(false) : tests.reduce((left, right) => logical("||", left, right));
}

export function conditional(test: Js, consequent: Js, alternate: Js): Js {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function member(object: Js, property: es.Identifier | string): es.MemberExpression {
  const name = typeof property === "string" ? identifier(property) : property;
  return { type: "MemberExpression", object, property: name, computed: false, optional: false };
}

export function element(object: Js, property: Js): es.MemberExpression {
  return { type: "MemberExpression", object, property, computed: true, optional: false };
}

export function call(callee: Js, ...args: Js[]): Js {
  return { type: "CallExpression", callee, arguments: args, optional: false };
}

export function construct(callee: Js, ...args: Js[]): Js {
  return { type: "NewExpression", callee, arguments: args };
}

export function array(elements: Js[]): Js {
  return { type: "ArrayExpression", elements };
}

export function property(key: es.Identifier | string, value: Js): es.Property {
  const name = typeof key === "string" ? identifier(key) : key;
  const method = value.type === "FunctionExpression";
  return { type: "Property", key: name, value, kind: "init", method, shorthand: false, computed: false };
}

export function object(properties: es.Property[]): Js {
  return { type: "ObjectExpression", properties };
}

/** The steps, then the value. Nested commas are flattened, so a long chain of them does not nest. */
export function comma(steps: readonly Js[], value: Js): Js {
  if (steps.length === 0) return value;
  const expressions = [...steps, value].flatMap((each) =>
    each.type === "SequenceExpression" ? each.expressions : each,
  );
  return { type: "SequenceExpression", expressions };
}

const COMPOUND: ReadonlySet<string> = new Set(["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"]);

export function assign(target: es.Identifier | es.MemberExpression, value: Js): Js {
  if (target.type === "Identifier" && value.type === "SequenceExpression") {
    return comma(value.expressions.slice(0, -1), assign(target, value.expressions.at(-1) ?? value));
  }
  if (value.type === "BinaryExpression" && COMPOUND.has(value.operator) && isSamePlace(target, value.left)) {
    const operator = `${value.operator}=` as es.AssignmentOperator;
    return { type: "AssignmentExpression", operator, left: target, right: value.right };
  }
  return { type: "AssignmentExpression", operator: "=", left: target, right: value };
}

/** Names are nodes that all their uses share, so identity tells them apart. */
function isSamePlace(one: es.Node, other: es.Node): boolean {
  if (one.type !== "MemberExpression" || other.type !== "MemberExpression") return one === other;
  return one.property === other.property && isSamePlace(one.object, other.object);
}

export function statement(expression: Js): es.Statement {
  return { type: "ExpressionStatement", expression };
}

export function block(body: es.Statement[]): es.BlockStatement {
  return { type: "BlockStatement", body };
}

export function returning(argument: Js | null): es.Statement {
  return { type: "ReturnStatement", argument };
}

export function throwing(argument: Js): es.Statement {
  return { type: "ThrowStatement", argument };
}

/** `try { body } catch (error) { handler }` */
export function catching(body: es.Statement[], error: es.Identifier, handler: es.Statement[]): es.Statement {
  return {
    type: "TryStatement",
    block: block(body),
    handler: { type: "CatchClause", param: error, body: block(handler) },
  };
}

export function variables(
  kind: "var" | "const",
  bindings: readonly (readonly [es.Identifier, Js | null])[],
): es.Statement {
  const declarations = bindings.map(([id, init]): es.VariableDeclarator => ({ type: "VariableDeclarator", id, init }));
  return { type: "VariableDeclaration", kind, declarations };
}

export function declaredBy(node: es.Node): es.Identifier[] {
  if (node.type === "FunctionDeclaration") return [node.id];
  if (node.type !== "VariableDeclaration") return [];
  return node.declarations.flatMap(({ id }) => (id.type === "Identifier" ? [id] : []));
}

export function arrow(params: es.Identifier[], body: Js | es.Statement[]): Js {
  const expression = !Array.isArray(body);
  return { type: "ArrowFunctionExpression", params, body: Array.isArray(body) ? block(body) : body, expression };
}

export function functionExpression(params: es.Identifier[], body: es.Statement[]): Js {
  return { type: "FunctionExpression", params, body: block(body) };
}

export function functionDeclaration(
  id: es.Identifier,
  params: es.Pattern[],
  body: es.Statement[],
): es.FunctionDeclaration {
  return { type: "FunctionDeclaration", id, params, body: block(body) };
}

/** A function is declared as one: unlike a `const`, it needs no test at each use that it is initialized. */
export function constant(id: es.Identifier, value: Js): es.Statement {
  if (value.type !== "ArrowFunctionExpression") return variables("const", [[id, value]]);
  return functionDeclaration(
    id,
    value.params,
    value.body.type === "BlockStatement" ? value.body.body : [returning(value.body)],
  );
}

/**
 * Copies a tree. Where `replace` gives a node, that stands in the copy and is not entered. `finish` sees each copied
 * node before its children are copied.
 */
export function copyTree<Root extends es.Node>(
  root: Root,
  replace: (node: es.Node) => es.Node | undefined,
  finish?: (copy: es.Node, parent: es.Node | null) => void,
): Root {
  const copyOf = (value: unknown, parent: es.Node | null): unknown => {
    if (Array.isArray(value)) return value.map((item) => copyOf(item, parent));
    if (typeof value !== "object" || value === null || !("type" in value)) return value;
    const replacement = replace(value as es.Node);
    if (replacement !== undefined) return replacement;
    const copy: Record<string, unknown> = { ...value };
    const node = copy as unknown as es.Node;
    finish?.(node, parent);
    for (const key in copy) copy[key] = copyOf(copy[key], node);
    return copy;
  };
  return copyOf(root, null) as Root;
}
