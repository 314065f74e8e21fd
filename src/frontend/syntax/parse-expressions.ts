/** Parses operators, casts, lambdas and patterns (JLS 15). A chain of binary operators takes no stack. */
import type {
  ArithmeticOperator,
  ArrayInitializer,
  BinaryOperator,
  Expression,
  Lambda,
  Pattern,
  VariableInitializer,
} from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { parseModifiers, parseParameter } from "./parse-declarations.ts";
import { parsePrimary } from "./parse-primaries.ts";
import { parseBlock } from "./parse-statements.ts";
import { isPrimitiveKeyword, parseType, scanAnnotations, scanType } from "./parse-types.ts";
import { JavaSyntaxError } from "./tokens.ts";

const PRECEDENCE: Readonly<Record<BinaryOperator | "instanceof", number>> = {
  "||": 1,
  "&&": 2,
  "|": 3,
  "^": 4,
  "&": 5,
  "==": 6,
  "!=": 6,
  "<": 7,
  ">": 7,
  "<=": 7,
  ">=": 7,
  instanceof: 7,
  "<<": 8,
  ">>": 8,
  ">>>": 8,
  "+": 9,
  "-": 9,
  "*": 10,
  "/": 10,
  "%": 10,
};

const ARITHMETIC: readonly ArithmeticOperator[] = ["+", "-", "*", "/", "%", "<<", ">>", ">>>", "&", "|", "^"];
const COMPOUND: ReadonlyMap<string, ArithmeticOperator> = new Map(ARITHMETIC.map((op) => [`${op}=`, op]));

/** What may follow the parentheses of a cast to a reference type; `(a) - b` is a subtraction. */
const CAST_OPERANDS: ReadonlySet<string> = new Set("identifier literal ( ! ~ this super new switch".split(" "));

function isInfix(operator: string): operator is keyof typeof PRECEDENCE {
  return Object.hasOwn(PRECEDENCE, operator);
}

/** The operator at the cursor. One that begins with `>` is put together here, from one token for each character. */
function operatorAt(cursor: Cursor): string {
  let operator = cursor.token.kind;
  if (operator !== ">") return operator;
  for (;;) {
    const { kind, adjacent } = cursor.peek(operator.length);
    if (adjacent && kind === "=") return `${operator}=`;
    if (!adjacent || kind !== ">" || operator === ">>>") return operator;
    operator += ">";
  }
}

function skipOperator(cursor: Cursor, operator: string): void {
  cursor.index += operator.startsWith(">") ? operator.length : 1;
}

export function parseExpression(cursor: Cursor): Expression {
  const target = parseConditional(cursor);
  const text = operatorAt(cursor);
  const operator = text === "=" ? null : COMPOUND.get(text);
  if (operator === undefined) return target;
  const { pos } = cursor;
  skipOperator(cursor, text);
  return { kind: "assign", operator, target, value: cursor.nested(parseExpression), pos };
}

function parseConditional(cursor: Cursor, links = 0): Expression {
  const test = parseBinary(cursor, 1);
  const { pos } = cursor;
  if (!cursor.accept("?")) return test;
  cursor.checkChain(links + 1);
  const consequent = cursor.nested(parseExpression);
  cursor.expect(":");
  return { kind: "conditional", test, consequent, alternative: parseConditional(cursor, links + 1), pos };
}

function parseBinary(cursor: Cursor, lowest: number): Expression {
  let left = parseUnary(cursor);
  for (let links = 1; ; links++) {
    const operator = operatorAt(cursor);
    if (!isInfix(operator) || PRECEDENCE[operator] < lowest) return left;
    cursor.checkChain(links);
    const { pos } = cursor;
    skipOperator(cursor, operator);
    if (operator === "instanceof") {
      left = { kind: "instanceOf", operand: left, test: (atPattern(cursor) ? parsePattern : parseType)(cursor), pos };
    } else {
      left = { kind: "binary", operator, left, right: parseBinary(cursor, PRECEDENCE[operator] + 1), pos };
    }
  }
}

function parseUnary(cursor: Cursor): Expression {
  return cursor.nested(parseOperand);
}

function parseOperand(cursor: Cursor): Expression {
  const { kind, pos } = cursor.token;
  switch (kind) {
    case "++":
    case "--":
      cursor.next();
      return { kind: "update", operator: kind, prefix: true, target: parseUnary(cursor), pos };
    case "+":
    case "-":
    case "~":
    case "!": {
      cursor.next();
      const { literal } = cursor.token;
      if (kind === "-" && literal?.needsMinus) {
        cursor.next();
        return { kind: "literal", type: literal.type, value: literal.value, pos };
      }
      return { kind: "unary", operator: kind, operand: parseUnary(cursor), pos };
    }
    case "identifier":
      if (isLambdaArrow(cursor, cursor.index + 1)) return parseLambda(cursor);
      break;
    case "(":
      if (isLambdaArrow(cursor, cursor.token.closer + 1)) return parseLambda(cursor);
      if (atCast(cursor)) {
        cursor.next();
        const types = cursor.separated("&", parseType);
        if (types.length > 1) cursor.require(8, "intersection casts", pos);
        cursor.expect(")");
        return { kind: "cast", types, operand: parseUnary(cursor), pos };
      }
      break;
  }
  let operand = parsePrimary(cursor);
  for (let token = cursor.token; token.kind === "++" || token.kind === "--"; token = cursor.token) {
    cursor.next();
    operand = { kind: "update", operator: token.kind, prefix: false, target: operand, pos: token.pos };
  }
  return operand;
}

function isLambdaArrow(cursor: Cursor, index: number): boolean {
  return cursor.kindAt(index) === "->" && index !== cursor.caseArrow;
}

function atCast(cursor: Cursor): boolean {
  let index = scanType(cursor, cursor.index + 1);
  while (index >= 0 && cursor.kindAt(index) === "&") index = scanType(cursor, index + 1);
  if (index < 0 || cursor.kindAt(index) !== ")") return false;
  const following = cursor.kindAt(index + 1);
  return isPrimitiveKeyword(cursor.kindAt(index - 1)) || CAST_OPERANDS.has(following) || isPrimitiveKeyword(following);
}

function parseLambda(cursor: Cursor): Lambda {
  const parameters = cursor.at("(") ? cursor.parenthesized(parseLambdaParameter) : [parseLambdaParameter(cursor)];
  cursor.require(8, "lambdas");
  const { pos } = cursor.expect("->");
  const forms = parameters.map(({ type }) => {
    if (type === null) return "none";
    return type.kind === "named" && type.name === "var" && type.qualifier === null ? "var" : "typed";
  });
  if (new Set(forms).size > 1) {
    throw new JavaSyntaxError(pos, "the parameters of a lambda must all have a type, all have 'var', or all be bare");
  }
  if (forms[0] === "var") cursor.require(11, "'var' parameters", pos);
  return {
    kind: "lambda",
    parameters: forms[0] === "var" ? parameters.map((parameter) => ({ ...parameter, type: null })) : parameters,
    body: cursor.at("{") ? parseBlock(cursor) : parseExpression(cursor),
    pos,
  };
}

function parseLambdaParameter(cursor: Cursor): Lambda["parameters"][number] {
  if (cursor.at("identifier") && [",", ")", "->"].includes(cursor.peek().kind)) {
    return { flags: 0, annotations: [], type: null, ...cursor.identifier(true) };
  }
  return parseParameter(cursor, true);
}

export function atPattern(cursor: Cursor): boolean {
  if (cursor.kindAt(scanAnnotations(cursor, cursor.index)) === "final") return true;
  const after = scanType(cursor, cursor.index);
  return after >= 0 && ["identifier", "("].includes(cursor.kindAt(after));
}

export function parsePattern(cursor: Cursor): Pattern {
  const { pos } = cursor;
  cursor.require(17, "patterns");
  const modifiers = parseModifiers(cursor);
  const type = parseType(cursor);
  if (!cursor.at("(")) return { kind: "typePattern", ...modifiers, type, ...cursor.identifier(true) };
  cursor.require(21, "record patterns");
  if (modifiers.flags !== 0 || modifiers.annotations.length > 0)
    cursor.error(pos, "a record pattern takes no modifiers");
  return { kind: "recordPattern", type, components: cursor.nested(() => cursor.parenthesized(parseComponent)), pos };
}

/** `_` means what `var _` does (JLS 14.30.1). */
function parseComponent(cursor: Cursor): Pattern {
  if (!cursor.atWord("_") || ![",", ")"].includes(cursor.peek().kind)) return parsePattern(cursor);
  cursor.require(25, "unnamed variables");
  const { pos } = cursor.next();
  const type = { kind: "named", qualifier: null, name: "var", args: null, pos } as const;
  return { kind: "typePattern", flags: 0, annotations: [], type, name: "_", pos };
}

export function parseVariableInitializer(cursor: Cursor): VariableInitializer {
  return cursor.at("{") ? cursor.nested(parseArrayInitializer) : parseExpression(cursor);
}

export function parseArrayInitializer(cursor: Cursor): ArrayInitializer {
  const { pos } = cursor;
  return { kind: "arrayInitializer", elements: cursor.braced(parseVariableInitializer), pos };
}
