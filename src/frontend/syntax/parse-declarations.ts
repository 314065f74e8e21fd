/** Parses classes and their members (JLS 8, 9). After an error in a body, it goes on with the next member. */
import type {
  Annotation,
  Block,
  ClassDeclaration,
  ClassForm,
  Declaration,
  ElementValue,
  EnumConstant,
  Identifier,
  Member,
  MethodDeclaration,
  Modifiers,
  Parameter,
  TypeNode,
  VariableInitializer,
} from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { Flag } from "./flags.ts";
import { parseExpression, parseVariableInitializer } from "./parse-expressions.ts";
import { parseArguments } from "./parse-primaries.ts";
import { parseBlock } from "./parse-statements.ts";
import {
  parseDimensions,
  parseElementType,
  parseType,
  parseTypeParameters,
  scanType,
  skipTypeAnnotations,
} from "./parse-types.ts";
import { JavaSyntaxError } from "./tokens.ts";

const MODIFIER_KEYWORDS: ReadonlyMap<string, number> = new Map(
  Object.entries(Flag).filter(([, bit]) => bit < Flag.sealed),
);
const NO_MODIFIERS: Modifiers = { flags: 0, annotations: [] };

/** The modifier at the cursor and its number of tokens. `sealed` is one only before the rest of a class's head. */
function modifierAt(cursor: Cursor): readonly [flag: number, tokens: number] | null {
  const flag = MODIFIER_KEYWORDS.get(cursor.token.kind);
  if (flag !== undefined) return [flag, 1];
  const isNonSealed = cursor.atWord("non") && cursor.peek().kind === "-" && cursor.peek(2).text === "sealed";
  if (!isNonSealed && !cursor.atWord("sealed")) return null;
  const { kind, text } = cursor.peek(isNonSealed ? 3 : 1);
  const inHead = MODIFIER_KEYWORDS.has(kind) || ["class", "interface", "@", "enum", "record"].includes(text);
  if (!inHead) return null;
  return isNonSealed ? [Flag["non-sealed"], 3] : [Flag.sealed, 1];
}

export function atModifier(cursor: Cursor): boolean {
  return cursor.at("@") || modifierAt(cursor) !== null;
}

export function parseModifiers(cursor: Cursor): Modifiers {
  if (!atModifier(cursor)) return NO_MODIFIERS;
  let flags = 0;
  const annotations: Annotation[] = [];
  for (;;) {
    if (cursor.at("@") && cursor.peek().kind !== "interface") {
      annotations.push(parseAnnotation(cursor));
      continue;
    }
    const modifier = modifierAt(cursor);
    if (modifier === null) return { flags, annotations };
    const [flag, tokens] = modifier;
    if ((flags & flag) !== 0) cursor.error(cursor.pos, `the modifier '${cursor.token.text}' is repeated`);
    if (flag >= Flag.sealed) cursor.require(17, "sealed classes");
    flags |= flag;
    cursor.index += tokens;
  }
}

export function parseAnnotation(cursor: Cursor): Annotation {
  cursor.require(5, "annotations");
  const { pos } = cursor.next();
  const first = cursor.identifier();
  let type: Annotation["type"] = { kind: "named", qualifier: null, args: null, ...first };
  while (cursor.accept(".")) type = { kind: "named", qualifier: type, args: null, ...cursor.identifier() };
  if (!cursor.at("(")) return { kind: "annotation", type, elements: [], pos };
  let unnamed = -1;
  const elements = cursor.parenthesized(() => {
    const isNamed = cursor.at("identifier") && cursor.peek().kind === "=";
    if (!isNamed) unnamed = cursor.pos;
    const name = isNamed ? cursor.identifier() : { name: "value", pos: cursor.pos };
    if (isNamed) cursor.next();
    return { ...name, value: parseElementValue(cursor) };
  });
  if (unnamed >= 0 && elements.length > 1) cursor.error(unnamed, "where there are several values, each needs its name");
  return { kind: "annotation", type, elements, pos };
}

function parseElementValue(cursor: Cursor): ElementValue {
  const { pos } = cursor;
  if (cursor.at("@")) return cursor.nested(parseAnnotation);
  return cursor.at("{")
    ? { kind: "elementArray", values: cursor.nested(() => cursor.braced(parseElementValue)), pos }
    : parseExpression(cursor);
}

function classFormAt(cursor: Cursor): ClassForm | null {
  const { kind, text } = cursor.token;
  if (kind === "class" || kind === "interface") return kind;
  if (kind === "@") return cursor.peek().kind === "interface" ? "annotation" : null;
  if ((text !== "enum" && text !== "record") || cursor.peek().kind !== "identifier") return null;
  const following = text === "enum" ? ["{", "implements", "extends", "<"] : ["(", "<"];
  return following.includes(cursor.peek(2).kind) ? text : null;
}

export function atClassDeclaration(cursor: Cursor): boolean {
  return classFormAt(cursor) !== null;
}

export function parseClass(cursor: Cursor, modifiers: Modifiers, doc: string | null): ClassDeclaration {
  const form = classFormAt(cursor);
  if (form === null) throw cursor.unexpected("a class, an interface, an enum or a record");
  if (form === "enum" || form === "annotation") cursor.require(5, `${form}s`);
  if (form === "record") cursor.require(17, "records");
  cursor.index += form === "annotation" ? 2 : 1;
  const earlier = cursor.typeAnnotations.length;
  const { name, pos } = cursor.typeIdentifier();
  const typeParameters = form === "enum" || form === "annotation" ? [] : parseTypeParameters(cursor);
  const components = form === "record" ? cursor.parenthesized(parseComponent) : [];
  checkVarargs(cursor, components);
  const superclass = form === "class" && cursor.accept("extends") ? parseType(cursor) : null;
  const hasInterfaces = form !== "annotation" && cursor.accept(form === "interface" ? "extends" : "implements");
  const interfaces = hasInterfaces ? cursor.separated(",", parseType) : [];
  const permits = cursor.atWord("permits") && cursor.accept("identifier") ? cursor.separated(",", parseType) : [];
  const head = { name, pos, doc, form, typeParameters, superclass, interfaces, permits, components };
  const body = cursor.nested(() => parseClassBody(cursor, form, name));
  return { kind: "class", ...modifiers, ...head, ...body, typeAnnotations: cursor.typeAnnotations.splice(earlier) };
}

export function parseAnonymousBody(cursor: Cursor): ClassDeclaration {
  const lists = { typeParameters: [], interfaces: [], permits: [], components: [] };
  const head = { name: "", pos: cursor.pos, doc: null, superclass: null, ...lists };
  const earlier = cursor.typeAnnotations.length;
  const body = parseClassBody(cursor, "class", "");
  const typeAnnotations = cursor.typeAnnotations.splice(earlier);
  return { kind: "class", form: "class", ...NO_MODIFIERS, ...head, ...body, typeAnnotations };
}

function parseClassBody(cursor: Cursor, form: ClassForm, name: string): { members: Member[]; end: number } {
  cursor.expect("{");
  const members: Member[] = form === "enum" ? parseEnumConstants(cursor) : [];
  while (!cursor.at("}")) {
    if (cursor.at("end")) throw cursor.unexpected("'}'");
    if (!cursor.accept(";")) for (const member of parseMember(cursor, form, name)) members.push(member);
  }
  return { members, end: cursor.next().pos };
}

function parseEnumConstants(cursor: Cursor): EnumConstant[] {
  const constants: EnumConstant[] = [];
  while (cursor.at("identifier") || cursor.at("@")) {
    const { doc } = cursor.token;
    const head = { ...parseModifiers(cursor), ...cursor.identifier(), doc };
    const args = cursor.at("(") ? parseArguments(cursor) : [];
    constants.push({ kind: "enumConstant", ...head, args, body: cursor.at("{") ? parseAnonymousBody(cursor) : null });
    if (!cursor.accept(",")) break;
  }
  if (constants.length === 0) cursor.accept(",");
  if (!cursor.at("}") && !cursor.accept(";")) throw cursor.missing("',', ';' or '}'");
  return constants;
}

function parseMember(cursor: Cursor, form: ClassForm, className: string): Member[] {
  const { doc, pos } = cursor.token;
  return parseMemberAfter(cursor, { ...parseModifiers(cursor), doc, pos }, form, className);
}

export function parseMemberAfter(
  cursor: Cursor,
  { flags, annotations, doc, pos }: Omit<Declaration, "name">,
  form: ClassForm,
  className: string,
): Member[] {
  const modifiers = { flags, annotations };
  if (atClassDeclaration(cursor)) return [parseClass(cursor, modifiers, doc)];
  if (cursor.at("{") && (modifiers.flags & ~Flag.static) === 0) {
    return [{ kind: "initializer", isStatic: modifiers.flags !== 0, body: parseBody(cursor), pos }];
  }
  const typeParameters = parseTypeParameters(cursor);
  skipTypeAnnotations(cursor);
  const compact = form === "record" && cursor.atWord(className) && cursor.peek().kind === "{";
  if (compact || (cursor.at("identifier") && cursor.peek().kind === "(")) {
    const { name, pos } = cursor.identifier();
    if (name !== className) throw new JavaSyntaxError(pos, `the method '${name}' has no return type`);
    return [parseMethod(cursor, { doc, typeParameters, compact, ...modifiers, name: "<init>", pos }, null)];
  }
  const type = parseType(cursor);
  if (cursor.peek().kind === "(" || typeParameters.length > 0) {
    if (form === "interface") requireInterfaceMethodLevel(cursor, modifiers.flags);
    return [parseMethod(cursor, { doc, typeParameters, compact, ...modifiers, ...cursor.identifier() }, type)];
  }
  const declarators = parseDeclarators(cursor, type);
  cursor.expectSemicolon();
  return declarators.map((declarator) => ({ kind: "field", ...modifiers, ...declarator, doc }));
}

function requireInterfaceMethodLevel(cursor: Cursor, flags: number): void {
  if ((flags & Flag.private) !== 0) cursor.require(11, "private interface methods");
  else if ((flags & (Flag.default | Flag.static)) !== 0) cursor.require(8, "default and static interface methods");
}

export function parseDeclarators(
  cursor: Cursor,
  baseType: TypeNode,
  areLocal = false,
): (Identifier & { type: TypeNode; init: VariableInitializer | null })[] {
  return cursor.separated(",", () => {
    const { name, pos } = cursor.identifier(areLocal && ["=", ":"].includes(cursor.peek().kind));
    const type = parseDimensions(cursor, baseType);
    return { name, pos, type, init: cursor.accept("=") ? parseVariableInitializer(cursor) : null };
  });
}

type MethodHead = Omit<
  MethodDeclaration,
  "kind" | "returnType" | "parameters" | "throws" | "body" | "defaultValue" | "jsni"
>;

function parseMethod(cursor: Cursor, head: MethodHead, declaredType: TypeNode | null): MethodDeclaration {
  const { receiver, parameters } = head.compact ? { receiver: null, parameters: [] } : parseParameters(cursor);
  const afterParameters = cursor.index;
  const returnType = declaredType === null ? null : parseDimensions(cursor, declaredType);
  const throws = cursor.accept("throws") ? cursor.separated(",", parseType) : [];
  const defaultValue = cursor.accept("default") ? parseElementValue(cursor) : null;
  const body = cursor.at("{") ? parseBody(cursor) : null;
  let jsni: MethodDeclaration["jsni"] = null;
  if (body === null) {
    if (!cursor.accept(";")) throw cursor.missing("'{' or ';'");
    for (let index = afterParameters; index < cursor.index; index++) jsni ??= cursor.tokenAt(index).jsni;
  }
  return { kind: "method", ...head, returnType, receiver, parameters, throws, body, defaultValue, jsni };
}

/** When the braces of the file balance, an error in one body says nothing about the others. */
function parseBody(cursor: Cursor): Block {
  const { pos, closer } = cursor.token;
  try {
    return parseBlock(cursor);
  } catch (error) {
    if (!(error instanceof JavaSyntaxError) || !bracesBalance(cursor)) throw error;
    cursor.error(error.pos, error.message);
    cursor.index = closer + 1;
    return { kind: "block", statements: [], pos, end: pos };
  }
}

function bracesBalance({ tokens }: Cursor): boolean {
  const openers = tokens.filter(({ kind }) => kind === "{");
  return (
    openers.every(({ closer }) => closer >= 0) && openers.length === tokens.filter(({ kind }) => kind === "}").length
  );
}

function parseParameters(cursor: Cursor): { receiver: TypeNode | null; parameters: Parameter[] } {
  const first = cursor.index + 1;
  let receiver: TypeNode | null = null;
  const parameters = cursor
    .parenthesized(() => {
      if (cursor.index !== first) return [parseParameter(cursor)];
      receiver = parseReceiver(cursor);
      return receiver === null ? [parseParameter(cursor)] : [];
    })
    .flat();
  checkVarargs(cursor, parameters);
  return { receiver, parameters };
}

function checkVarargs(cursor: Cursor, parameters: readonly Parameter[]): void {
  const misplaced = parameters.slice(0, -1).find(({ varargs }) => varargs);
  if (misplaced !== undefined) cursor.error(misplaced.pos, "only the last parameter may have '...'");
}

/** The type of `Outer this` or `Outer Outer.this`, which exists only to be annotated (JLS 8.4). */
function parseReceiver(cursor: Cursor): TypeNode | null {
  let index = scanType(cursor, cursor.index);
  if (index < 0) return null;
  if (cursor.kindAt(index + 1) === ".") index += 2;
  if (cursor.kindAt(index) !== "this") return null;
  cursor.require(8, "receiver parameters");
  const type = parseType(cursor);
  cursor.index = index + 1;
  return type;
}

function parseComponent(cursor: Cursor): Parameter {
  const component = parseParameter(cursor);
  if (cursor.peek(-1).kind === "]") cursor.error(component.pos, "the brackets of a component belong before its name");
  return component;
}

export function parseParameter(cursor: Cursor, isOfLambda = false): Parameter {
  const { flags, annotations } = parseModifiers(cursor);
  let type = parseDimensions(cursor, parseElementType(cursor, false));
  skipTypeAnnotations(cursor);
  const varargs = cursor.at("...");
  if (varargs) {
    cursor.require(5, "variable arguments");
    type = { kind: "array", element: type, pos: cursor.next().pos };
  }
  const { name, pos } = cursor.identifier(isOfLambda && cursor.peek().kind !== "[");
  return { name, pos, flags, annotations, type: varargs ? type : parseDimensions(cursor, type), varargs };
}
