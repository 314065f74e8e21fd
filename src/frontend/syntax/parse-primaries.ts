/** Parses primary expressions, and the selections, calls and indexes that follow them (JLS 15.8 to 15.13). */
import type { Expression, NamedTypeNode, TypeNode } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { parseAnonymousBody } from "./parse-declarations.ts";
import { parseArrayInitializer, parseExpression } from "./parse-expressions.ts";
import { parseSwitch } from "./parse-statements.ts";
import {
  isPrimitiveKeyword,
  parseDimensions,
  parseElementType,
  parseOptionalTypeArguments,
  parseType,
  scanType,
  skipTypeAnnotations,
} from "./parse-types.ts";
import { JavaSyntaxError } from "./tokens.ts";

export function parseArguments(cursor: Cursor): Expression[] {
  return cursor.parenthesized(parseExpression);
}

/** Stops before `.super(`, which only a constructor call statement may hold. */
export function parsePrimary(cursor: Cursor): Expression {
  let expression = parseAtom(cursor);
  for (let links = 0; ; links++) {
    cursor.checkChain(links);
    const { kind, pos } = cursor.token;
    if (kind === "." && !atConstructorKeyword(cursor, cursor.index + 1)) {
      cursor.next();
      expression = parseSelection(cursor, expression, pos);
    } else if (kind === "[") {
      cursor.next();
      expression = { kind: "index", array: expression, index: parseExpression(cursor), pos };
      cursor.expect("]");
    } else if (kind === "::") {
      cursor.require(8, "method references");
      cursor.next();
      const typeArgs = parseOptionalTypeArguments(cursor);
      const name = cursor.accept("new") ? "<init>" : cursor.identifier().name;
      expression = { kind: "methodReference", target: expression, typeArgs, name, pos };
    } else {
      if (expression.kind === "super") throw cursor.missing("'.'");
      return expression;
    }
  }
}

/** Whether `this(` or `super(` stands at `start`, perhaps after type arguments. */
export function atConstructorKeyword(cursor: Cursor, start: number): boolean {
  let index = start;
  if (cursor.kindAt(index) === "<") {
    do index = scanType(cursor, index + 1);
    while (index >= 0 && cursor.kindAt(index) === ",");
    if (index++ < 0) return false;
  }
  const kind = cursor.kindAt(index);
  return (kind === "this" || kind === "super") && cursor.kindAt(index + 1) === "(";
}

function parseAtom(cursor: Cursor): Expression {
  const { kind, pos, literal, text } = cursor.token;
  if (literal !== null) {
    if (literal.needsMinus) throw new JavaSyntaxError(pos, `${text} is too large for the type ${literal.type}`);
    if (literal.feature !== undefined) cursor.require(literal.feature.level, literal.feature.name);
    cursor.next();
    return { kind: "literal", type: literal.type, value: literal.value, pos };
  }
  switch (kind) {
    case "identifier": {
      if (atTypeOperand(cursor)) return parseTypeOperand(cursor);
      const { name } = cursor.identifier();
      if (!cursor.at("(")) return { kind: "name", name, pos };
      if (name === "yield" && (cursor.level ?? 0) >= 17)
        cursor.error(pos, "a method named 'yield' must be called with a qualifier");
      return { kind: "call", target: null, typeArgs: [], name, args: parseArguments(cursor), pos };
    }
    case "this":
    case "super":
      if (atConstructorKeyword(cursor, cursor.index)) {
        throw new JavaSyntaxError(pos, `'${kind}(...)' must be a statement of its own, the first of a constructor`);
      }
      cursor.next();
      return { kind, qualifier: null, pos };
    case "(": {
      cursor.next();
      const inner = parseExpression(cursor);
      cursor.expect(")");
      return { kind: "parenthesized", inner, pos };
    }
    case "new":
      return parseCreation(cursor, null);
    case "switch":
      cursor.require(17, "switch expressions");
      return { kind: "switchExpression", ...parseSwitch(cursor, true) };
    default:
      if (isPrimitiveKeyword(kind)) return parseTypeOperand(cursor);
      throw cursor.unexpected("an expression");
  }
}

/** `List<String>::new`, `String[]::new`, `String[].class`: types that cannot be read as names. */
function atTypeOperand(cursor: Cursor): boolean {
  let index = cursor.index + 1;
  while (cursor.kindAt(index) === "." && cursor.kindAt(index + 1) === "identifier") index += 2;
  if (cursor.kindAt(index) === "[") return cursor.kindAt(index + 1) === "]";
  if (cursor.kindAt(index) !== "<") return false;
  const after = scanType(cursor, cursor.index);
  return after >= 0 && cursor.kindAt(after) === "::";
}

function parseTypeOperand(cursor: Cursor): Expression {
  const type = parseType(cursor);
  if (cursor.at("::")) return { kind: "type", type, pos: type.pos };
  const { pos } = cursor;
  if (!cursor.accept(".") || !cursor.accept("class")) throw cursor.missing("'.class' after a type in an expression");
  return { kind: "classLiteral", type, pos };
}

function parseSelection(cursor: Cursor, target: Expression, pos: number): Expression {
  const { kind } = cursor.token;
  if (kind === "new") return parseCreation(cursor, target);
  if (kind === "class" || kind === "this" || kind === "super") {
    const type = asTypeName(target);
    if (type === null) throw new JavaSyntaxError(pos, `only the name of a class may stand before '.${kind}'`);
    cursor.next();
    return kind === "class" ? { kind: "classLiteral", type, pos } : { kind, qualifier: type, pos };
  }
  const typeArgs = parseOptionalTypeArguments(cursor);
  const { name } = cursor.identifier();
  if (typeArgs.length === 0 && !cursor.at("(")) return { kind: "select", target, name, pos };
  return { kind: "call", target, typeArgs, name, args: parseArguments(cursor), pos };
}

function asTypeName(expression: Expression): NamedTypeNode | null {
  if (expression.kind !== "name" && expression.kind !== "select") return null;
  const qualifier = expression.kind === "select" ? asTypeName(expression.target) : null;
  if (expression.kind === "select" && qualifier === null) return null;
  return { kind: "named", qualifier, name: expression.name, args: null, pos: expression.pos };
}

function parseCreation(cursor: Cursor, outer: Expression | null): Expression {
  const { pos } = cursor.next();
  const typeArgs = parseOptionalTypeArguments(cursor);
  const type = parseElementType(cursor, true);
  skipTypeAnnotations(cursor);
  if (outer === null && cursor.at("[")) return parseArrayCreation(cursor, type, pos);
  if (type.kind !== "named") throw cursor.missing("'['");
  const args = parseArguments(cursor);
  const body = cursor.at("{") ? parseAnonymousBody(cursor) : null;
  if (body !== null && type.args?.length === 0) cursor.require(11, "anonymous classes with '<>'", pos);
  return { kind: "new", outer, typeArgs, type, args, body, pos };
}

function parseArrayCreation(cursor: Cursor, element: TypeNode, pos: number): Expression {
  const sizes: Expression[] = [];
  let type = element;
  while (cursor.at("[") && cursor.peek().kind !== "]") {
    type = { kind: "array", element: type, pos: cursor.next().pos };
    sizes.push(parseExpression(cursor));
    cursor.expect("]");
    skipTypeAnnotations(cursor);
  }
  type = parseDimensions(cursor, type);
  if (sizes.length > 0 === cursor.at("{") || cursor.at("[")) {
    throw new JavaSyntaxError(cursor.pos, "a new array needs either its leading sizes or an initializer");
  }
  return { kind: "newArray", type, sizes, init: sizes.length === 0 ? parseArrayInitializer(cursor) : null, pos };
}
