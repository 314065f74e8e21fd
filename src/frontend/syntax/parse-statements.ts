/** Parses blocks and statements (JLS 14). */
import type { Block, Case, Catch, Expression, LocalVariable, Modifiers, Statement, Switch, Try } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { atClassDeclaration, atModifier, parseClass, parseDeclarators, parseModifiers } from "./parse-declarations.ts";
import { atPattern, parseExpression, parsePattern } from "./parse-expressions.ts";
import { atConstructorKeyword, parseArguments } from "./parse-primaries.ts";
import { parseOptionalTypeArguments, parseType, scanType } from "./parse-types.ts";
import { JavaSyntaxError } from "./tokens.ts";

export function parseBlock(cursor: Cursor): Block {
  const { pos } = cursor.expect("{");
  const statements = parseBlockStatements(cursor);
  return { kind: "block", statements, pos, end: cursor.expect("}").pos };
}

function parseBlockStatements(cursor: Cursor): Statement[] {
  const statements: Statement[] = [];
  while (!cursor.at("}") && !cursor.at("case") && !cursor.at("default") && !cursor.at("end")) {
    if (!atDeclaration(cursor)) {
      statements.push(cursor.nested(parseStatement));
      continue;
    }
    const modifiers = parseModifiers(cursor);
    if (atClassDeclaration(cursor)) {
      if (!cursor.at("class")) cursor.require(17, "local interfaces, enums and records");
      statements.push(parseClass(cursor, modifiers, null));
    } else {
      for (const variable of parseLocalVariables(cursor, modifiers)) statements.push(variable);
      if (cursor.at("(")) throw new JavaSyntaxError(cursor.pos, "a method cannot be declared here; is a '}' missing?");
      cursor.expectSemicolon();
    }
  }
  return statements;
}

function atDeclaration(cursor: Cursor): boolean {
  if (cursor.at("synchronized") || atYield(cursor)) return false;
  if (atModifier(cursor) || atClassDeclaration(cursor)) return true;
  const after = scanType(cursor, cursor.index);
  return after >= 0 && cursor.kindAt(after) === "identifier";
}

/** `yield` is also an ordinary name, in `yield = 1`, `yield++;` and the `yield();` of code before Java 14. */
function atYield(cursor: Cursor): boolean {
  if (!cursor.atWord("yield")) return false;
  const { kind, closer } = cursor.peek();
  if (kind === "++" || kind === "--") return cursor.peek(2).kind !== ";";
  if (kind === "(")
    return cursor.switchExpressionDepth > 0 && (closer > cursor.index + 2 || cursor.peek(3).kind === "->");
  return /^(?:[a-z]+|[-+!~])$/.test(kind);
}

function parseLocalVariables(cursor: Cursor, modifiers: Modifiers): LocalVariable[] {
  const isVar = cursor.atWord("var") && cursor.peek().kind === "identifier";
  if (isVar) cursor.require(11, "'var' declarations");
  const declarators = parseDeclarators(cursor, parseType(cursor), true);
  if (isVar && declarators[1] !== undefined) cursor.error(declarators[1].pos, "'var' declares only one variable");
  return declarators.map(({ name, pos, type, init }) => ({ kind: "local", name, pos, type, init, ...modifiers }));
}

function parseCondition(cursor: Cursor): Expression {
  cursor.expect("(");
  const test = parseExpression(cursor);
  cursor.expect(")");
  return test;
}

function terminated(cursor: Cursor, statement: Statement): Statement {
  cursor.expectSemicolon();
  return statement;
}

/** The body of an `if`, a loop or a label. */
function parseSubstatement(cursor: Cursor): Statement {
  if (atDeclaration(cursor))
    throw new JavaSyntaxError(cursor.pos, "a declaration is not allowed here; put it in braces");
  return cursor.at("{") ? parseBlock(cursor) : cursor.nested(parseStatement);
}

/** `links` counts the `if`s before an `else if`. */
function parseStatement(cursor: Cursor, links = 0): Statement {
  const { kind, pos } = cursor.token;
  switch (kind) {
    case "{":
      return parseBlock(cursor);
    case "switch":
      return { kind: "switch", ...parseSwitch(cursor, false) };
    case "else":
    case "catch":
    case "finally":
      throw new JavaSyntaxError(pos, `this '${kind}' belongs to no '${kind === "else" ? "if" : "try"}'`);
  }
  cursor.next();
  switch (kind) {
    case ";":
      return { kind: "empty", pos };
    case "if": {
      const test = parseCondition(cursor);
      const consequent = parseSubstatement(cursor);
      if (!cursor.accept("else")) return { kind, test, consequent, alternative: null, pos };
      cursor.checkChain(links + 1);
      const alternative = cursor.at("if") ? parseStatement(cursor, links + 1) : parseSubstatement(cursor);
      return { kind, test, consequent, alternative, pos };
    }
    case "while":
      return { kind, test: parseCondition(cursor), body: parseSubstatement(cursor), pos };
    case "do": {
      const body = parseSubstatement(cursor);
      cursor.expect("while");
      return terminated(cursor, { kind, test: parseCondition(cursor), body, pos });
    }
    case "for":
      return parseFor(cursor, pos);
    case "try":
      return parseTry(cursor, pos);
    case "synchronized":
      return { kind, lock: parseCondition(cursor), body: parseBlock(cursor), pos };
    case "break":
    case "continue":
      return terminated(cursor, { kind, label: cursor.at("identifier") ? cursor.identifier().name : null, pos });
    case "return":
      return terminated(cursor, { kind, value: cursor.at(";") ? null : parseExpression(cursor), pos });
    case "throw":
      return terminated(cursor, { kind, value: parseExpression(cursor), pos });
    case "assert": {
      const test = parseExpression(cursor);
      return terminated(cursor, { kind, test, message: cursor.accept(":") ? parseExpression(cursor) : null, pos });
    }
    default:
      cursor.index--;
      return parseUnmarkedStatement(cursor);
  }
}

/** A statement that no keyword announces. */
function parseUnmarkedStatement(cursor: Cursor): Statement {
  const { pos } = cursor;
  if (atYield(cursor)) {
    cursor.next();
    return terminated(cursor, { kind: "yield", value: parseExpression(cursor), pos });
  }
  if (cursor.at("identifier") && cursor.peek().kind === ":") {
    const label = cursor.identifier().name;
    cursor.next();
    return { kind: "labeled", label, body: parseSubstatement(cursor), pos };
  }
  const expression = atConstructorKeyword(cursor, cursor.index) ? null : parseExpression(cursor);
  if (expression !== null && !cursor.accept(".")) {
    const statement = terminated(cursor, { kind: "expression", expression, pos });
    requireStatementExpression(cursor, expression);
    return statement;
  }
  const typeArgs = parseOptionalTypeArguments(cursor);
  const target = expression === null && cursor.accept("this") ? "this" : "super";
  if (target === "super") cursor.expect("super");
  const args = parseArguments(cursor);
  return terminated(cursor, { kind: "constructorCall", target, outer: expression, typeArgs, args, pos });
}

/** JLS 14.8. */
export function isStatementExpression({ kind }: Expression): boolean {
  return kind === "call" || kind === "assign" || kind === "update" || kind === "new";
}

function requireStatementExpression(cursor: Cursor, expression: Expression): Expression {
  if (!isStatementExpression(expression)) cursor.error(expression.pos, "this expression is not a statement");
  return expression;
}

function parseStatementExpressions(cursor: Cursor): Expression[] {
  return cursor.separated(",", () => requireStatementExpression(cursor, parseExpression(cursor)));
}

function parseFor(cursor: Cursor, pos: number): Statement {
  cursor.expect("(");
  let init: Statement[] = [];
  if (atDeclaration(cursor)) {
    const variables = parseLocalVariables(cursor, parseModifiers(cursor));
    const [variable] = variables;
    if (variable?.init === null && variables.length === 1 && cursor.accept(":")) {
      cursor.require(5, "for-each loops", pos);
      const iterable = parseExpression(cursor);
      cursor.expect(")");
      return { kind: "forEach", variable, iterable, body: parseSubstatement(cursor), pos };
    }
    init = variables;
  } else if (!cursor.at(";")) {
    init = parseStatementExpressions(cursor).map((expression) => ({ kind: "expression", expression, pos }));
  }
  cursor.expect(";");
  const test = cursor.at(";") ? null : parseExpression(cursor);
  cursor.expect(";");
  const update = cursor.at(")") ? [] : parseStatementExpressions(cursor);
  cursor.expect(")");
  return { kind: "for", init, test, update, body: parseSubstatement(cursor), pos };
}

function parseTry(cursor: Cursor, pos: number): Try {
  const resources: (LocalVariable | Expression)[] = [];
  if (cursor.accept("(")) {
    cursor.require(8, "try-with-resources statements", pos);
    do resources.push(parseResource(cursor));
    while (cursor.accept(";") && !cursor.at(")"));
    cursor.expect(")");
  }
  const body = parseBlock(cursor);
  const catches: Catch[] = [];
  while (cursor.at("catch")) catches.push(parseCatch(cursor));
  const finalizer = cursor.accept("finally") ? parseBlock(cursor) : null;
  if (resources.length === 0 && catches.length === 0 && finalizer === null) {
    cursor.error(pos, "this 'try' has no 'catch', 'finally' or resource");
  }
  return { kind: "try", resources, body, catches, finalizer, pos };
}

function parseResource(cursor: Cursor): LocalVariable | Expression {
  const { pos } = cursor;
  if (!atDeclaration(cursor)) {
    cursor.require(11, "existing variables as resources");
    return parseExpression(cursor);
  }
  const [variable, second] = parseLocalVariables(cursor, parseModifiers(cursor));
  if (variable?.init == null || second !== undefined) {
    throw new JavaSyntaxError(pos, "a resource declares one variable, with an initializer");
  }
  return variable;
}

function parseCatch(cursor: Cursor): Catch {
  const { pos } = cursor.next();
  cursor.expect("(");
  const modifiers = parseModifiers(cursor);
  const types = cursor.separated("|", parseType);
  if (types.length > 1) cursor.require(8, "multi-catch clauses", pos);
  const variable = { ...modifiers, ...cursor.identifier(true) };
  cursor.expect(")");
  return { variable, types, body: parseBlock(cursor), pos };
}

export function parseSwitch(cursor: Cursor, isExpression: boolean): Switch {
  const { pos } = cursor.next();
  const selector = parseCondition(cursor);
  cursor.expect("{");
  const cases: Case[] = [];
  if (isExpression) cursor.switchExpressionDepth++;
  while (!cursor.at("}")) cases.push(parseCase(cursor, isExpression));
  if (isExpression) cursor.switchExpressionDepth--;
  const stray = cases.find(({ arrow }) => arrow !== cases[0]?.arrow);
  if (stray !== undefined) cursor.error(stray.pos, "a switch cannot mix cases with '->' and cases with ':'");
  return { selector, cases, pos, end: cursor.next().pos };
}

function parseCase(cursor: Cursor, isExpression: boolean): Case {
  const { pos } = cursor;
  const hasKeyword = cursor.accept("case");
  if (!hasKeyword && !cursor.at("default")) throw cursor.unexpected("'case', 'default' or '}'");
  const outerArrow = cursor.caseArrow;
  cursor.caseArrow = findCaseArrow(cursor);
  const labels = cursor.separated(",", parseCaseLabel);
  if (labels.length > 1) cursor.require(17, "cases with several labels", pos);
  if (labels.length > 1 && labels.every(({ kind }) => kind.endsWith("Pattern")))
    cursor.require(25, "cases with several patterns", pos);
  const isNull = (label: Case["labels"][number]) => label.kind === "literal" && label.type === "null";
  if (labels.some(isNull) && labels.some((label) => !isNull(label) && label.kind !== "default"))
    cursor.error(pos, "only 'default' may stand in one label with 'null'");
  else if (hasKeyword && !labels.some(isNull) && labels.some(({ kind }) => kind === "default"))
    cursor.error(pos, "after 'case', 'default' may only follow 'null'");
  const guard = cursor.atWord("when") && cursor.accept("identifier") ? parseExpression(cursor) : null;
  cursor.caseArrow = outerArrow;
  if (cursor.accept(":")) return { labels, guard, arrow: false, body: parseBlockStatements(cursor), pos };
  if (!cursor.accept("->")) throw cursor.missing("':' or '->'");
  cursor.require(17, "cases with '->'", pos);
  if (cursor.at("{") || cursor.at("throw")) return { labels, guard, arrow: true, body: [parseStatement(cursor)], pos };
  const expression = parseExpression(cursor);
  if (!isExpression) requireStatementExpression(cursor, expression);
  const body = [terminated(cursor, { kind: "expression", expression, pos: expression.pos })];
  return { labels, guard, arrow: true, body, pos };
}

function findCaseArrow(cursor: Cursor): number {
  let index = cursor.index;
  while (!["->", ";", "case", "end"].includes(cursor.kindAt(index))) {
    index = Math.max(index, cursor.tokenAt(index).closer) + 1;
  }
  return index;
}

function parseCaseLabel(cursor: Cursor): Case["labels"][number] {
  const { pos, literal } = cursor.token;
  if (cursor.accept("default")) return { kind: "default", pos };
  if (literal?.type === "null") cursor.require(21, "'case null' labels");
  if (!atPattern(cursor)) return parseExpression(cursor);
  cursor.require(21, "patterns in switch");
  return parsePattern(cursor);
}
