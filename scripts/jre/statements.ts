/** TypeScript's statements as Java's. */
import type * as ts from "@babel/types";
import type * as java from "../../src/frontend/syntax/ast.ts";
import { type Context, declareVariable, findEntry, inBlock } from "./context.ts";
import { translateArguments, translateExpression, translateInitializer } from "./expressions.ts";
import { at, DialectError, nameOf, unsupported } from "./modules.ts";
import { annotationOf, langType, namedType, translateReference, translateType } from "./types.ts";

export function translateBlock(outer: Context, node: ts.BlockStatement | ts.StaticBlock): java.Block {
  return {
    kind: "block",
    statements: translateList(inBlock(outer), node.body),
    pos: at(node),
    end: (node.end ?? 1) - 1,
  };
}

function translateList(context: Context, nodes: readonly ts.Statement[]): java.Statement[] {
  return nodes.flatMap((node): java.Statement[] =>
    node.type === "VariableDeclaration" ? translateLocals(context, node) : [translateStatement(context, node)],
  );
}

function translateStatement(context: Context, node: ts.Statement): java.Statement {
  const pos = at(node);
  const expression = (child: ts.Node) => translateExpression(context, child);
  const statement = (child: ts.Statement) => translateStatement(context, child);
  switch (node.type) {
    case "BlockStatement":
      return translateBlock(context, node);
    case "EmptyStatement":
      return { kind: "empty", pos };
    case "ExpressionStatement":
      return (
        constructorCall(context, node.expression) ?? {
          kind: "expression",
          expression: expression(node.expression),
          pos,
        }
      );
    case "IfStatement": {
      const test = expression(node.test);
      const consequent = statement(node.consequent);
      return { kind: "if", test, consequent, alternative: node.alternate ? statement(node.alternate) : null, pos };
    }
    case "WhileStatement":
      return { kind: "while", test: expression(node.test), body: statement(node.body), pos };
    case "DoWhileStatement":
      return { kind: "do", test: expression(node.test), body: statement(node.body), pos };
    case "ForStatement":
      return translateFor(inBlock(context), node);
    case "ForOfStatement": {
      const iterable = expression(node.right);
      const inner = inBlock(context);
      const [variable] = node.left.type === "VariableDeclaration" ? translateLocals(inner, node.left) : [];
      if (variable === undefined) throw unsupported(node.left);
      return { kind: "forEach", variable, iterable, body: translateStatement(inner, node.body), pos };
    }
    case "LabeledStatement":
      return { kind: "labeled", label: node.label.name, body: statement(node.body), pos };
    case "BreakStatement":
      return { kind: "break", label: node.label?.name ?? null, pos };
    case "ContinueStatement":
      return { kind: "continue", label: node.label?.name ?? null, pos };
    case "ReturnStatement":
      return { kind: "return", value: node.argument ? expression(node.argument) : null, pos };
    case "ThrowStatement":
      return { kind: "throw", value: expression(node.argument), pos };
    case "SwitchStatement": {
      const inner = inBlock(context);
      const cases = node.cases.map((clause) => translateCase(inner, clause));
      return { kind: "switch", selector: expression(node.discriminant), cases, pos, end: (node.end ?? 1) - 1 };
    }
    case "TryStatement": {
      const body = translateBlock(context, node.block);
      const catches = node.handler ? [translateCatch(inBlock(context), node.handler)] : [];
      const finalizer = node.finalizer ? translateBlock(context, node.finalizer) : null;
      return { kind: "try", resources: [], body, catches, finalizer, pos };
    }
    default:
      throw unsupported(node);
  }
}

function translateLocals(context: Context, node: ts.VariableDeclaration): java.LocalVariable[] {
  return node.declarations.map(({ id, init: value }) => {
    if (id.type !== "Identifier") throw unsupported(id);
    const pos = at(id);
    const type = id.typeAnnotation
      ? translateType(context, annotationOf(id.typeAnnotation, id))
      : namedType(["var"], pos);
    const init = value ? translateInitializer(context, value) : null;
    declareVariable(context, id.name);
    return { kind: "local", name: id.name, type, init, flags: 0, annotations: [], pos };
  });
}

function translateFor(context: Context, node: ts.ForStatement): java.For {
  const pos = at(node);
  const list = (part: ts.Expression | null | undefined) => {
    if (!part) return [];
    return translateArguments(context, part.type === "SequenceExpression" ? part.expressions : [part]);
  };
  const init: java.Statement[] =
    node.init?.type === "VariableDeclaration"
      ? translateLocals(context, node.init)
      : list(node.init).map((expression) => ({ kind: "expression", expression, pos }));
  const test = node.test ? translateExpression(context, node.test) : null;
  return { kind: "for", init, test, update: list(node.update), body: translateStatement(context, node.body), pos };
}

function translateCase(context: Context, node: ts.SwitchCase): java.Case {
  const pos = at(node);
  let label: java.Case["labels"][number] = node.test
    ? translateExpression(context, node.test)
    : { kind: "default", pos };
  const owner = node.test?.type === "MemberExpression" ? findEntry(context, node.test.object) : undefined;
  if (label.kind === "select" && owner?.kind === "class" && owner.tags.has("enum")) {
    label = { kind: "name", name: label.name, pos };
  }
  return { labels: [label], guard: null, arrow: false, body: translateList(context, node.consequent), pos };
}

/** A handler that begins with `if (!(e instanceof T)) throw e;` catches only `T`. */
function translateCatch(context: Context, node: ts.CatchClause): java.Catch {
  const pos = at(node);
  if (!node.param) throw new DialectError(node, "a catch needs a variable");
  const name = nameOf(node.param, node);
  declareVariable(context, name);
  const [first, ...rest] = node.body.body;
  const caught = first && filteredClass(first, name);
  const type = caught ? translateReference(context, caught, null) : langType("Throwable", pos);
  const body = translateBlock(context, caught ? { ...node.body, body: rest } : node.body);
  return { variable: { name, flags: 0, annotations: [], pos }, types: [type], body, pos };
}

function filteredClass(node: ts.Statement, variable: string): ts.Node | null {
  const isVariable = (operand: ts.Node) => operand.type === "Identifier" && operand.name === variable;
  if (node.type !== "IfStatement" || node.alternate) return null;
  if (node.consequent.type !== "ThrowStatement" || !isVariable(node.consequent.argument)) return null;
  if (node.test.type !== "UnaryExpression" || node.test.operator !== "!") return null;
  const test = node.test.argument;
  return test.type === "BinaryExpression" && test.operator === "instanceof" && isVariable(test.left)
    ? test.right
    : null;
}

function constructorCall(context: Context, node: ts.Expression): java.ConstructorCall | null {
  if (node.type !== "CallExpression") return null;
  const target = chainedTarget(node.callee);
  if (target === null) return null;
  const args = translateArguments(context, node.arguments);
  return { kind: "constructorCall", target, outer: null, typeArgs: [], args, pos: at(node) };
}

function chainedTarget(callee: ts.Node): "this" | "super" | null {
  if (callee.type === "Super") return "super";
  if (callee.type !== "Identifier") return null;
  if (callee.name === "superConstructor") return "super";
  return callee.name === "thisConstructor" ? "this" : null;
}
