/** Checks annotations and the interfaces that declare them (JLS 9.6, 9.7). They leave nothing in the output. */
import { once } from "../../collections/once.ts";
import { didYouMean } from "../../diagnostics/did-you-mean.ts";
import { type Environment, report } from "../declare/environment.ts";
import { resolveType } from "../declare/type-names.ts";
import type {
  Annotation,
  ClassDeclaration,
  ElementValue,
  MethodDeclaration,
  Modifiers,
  TypeAnnotation,
  TypeNode,
} from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isRepeatable, retentionOf, targetsOf } from "../types/annotations.ts";
import { describe, describeClass } from "../types/describe.ts";
import type { ClassSymbol, MethodSymbol } from "../types/symbols.ts";
import { ERROR, isClassNamed, type Type, VOID } from "../types/types.ts";
import { checkAssignable } from "./arguments.ts";
import { codeEnvironment } from "./code-environment.ts";

/** What is annotated, by the constants of `ElementType` that allow it. */
const SITES = {
  class: ["TYPE", "TYPE_USE"],
  annotation: ["TYPE", "ANNOTATION_TYPE", "TYPE_USE"],
  field: ["FIELD", "TYPE_USE"],
  method: ["METHOD", "TYPE_USE"],
  "void method": ["METHOD"],
  "inferred variable": ["LOCAL_VARIABLE"],
  constructor: ["CONSTRUCTOR", "TYPE_USE"],
  parameter: ["PARAMETER", "TYPE_USE"],
  "local variable": ["LOCAL_VARIABLE", "TYPE_USE"],
  "record component": ["RECORD_COMPONENT", "FIELD", "METHOD", "PARAMETER", "TYPE_USE"],
} as const;

function valuesOf(value: ElementValue): readonly ElementValue[] {
  return value.kind === "elementArray" ? value.values : [value];
}

/** Those of a jar have been checked, and their classes are often not on its user's classpath. */
function checksAnnotations({ silent, unit }: Environment): boolean {
  return !silent && unit.origin !== "jar";
}

/** Gives the annotations by the binary names of their interfaces. */
export function checkAnnotations(
  env: Environment,
  { annotations }: Modifiers,
  site: keyof typeof SITES,
): Map<string, Annotation> {
  const found = new Map<string, Annotation>();
  for (const annotation of checksAnnotations(env) ? annotations : []) {
    const symbol = checkAnnotation(env, annotation);
    if (symbol === null) continue;
    const name = `@${describeClass(symbol)}`;
    const allowed: readonly string[] = SITES[site];
    if (targetsOf(symbol)?.some((target) => allowed.includes(target)) === false) {
      report(env, annotation.pos, `${name} cannot be put on this ${site}`);
    } else if (found.has(symbol.name) && !isRepeatable(symbol)) {
      report(env, annotation.pos, `${name} is repeated, but is not @Repeatable`);
    }
    found.set(symbol.name, annotation);
  }
  return found;
}

/** The names of the nodes of these kinds, at any depth of the syntax. */
function namesWithin(syntax: unknown, kinds: readonly string[]): string[] {
  const names: string[] = [];
  const nodes = new Set([syntax]);
  for (const node of nodes) {
    if (typeof node !== "object" || node === null) continue;
    if ("kind" in node && "name" in node && kinds.includes(String(node.kind))) names.push(String(node.name));
    for (const child of Object.values(node)) nodes.add(child);
  }
  return names;
}

/** `env` is that of the class, which lacks the local constants and classes; so a value that may name one is left alone. */
export function checkTypeAnnotations(env: Environment, { typeAnnotations = [], members }: ClassDeclaration): void {
  if (typeAnnotations.length === 0 || !checksAnnotations(env)) return;
  const code = members.filter(({ kind }) => kind !== "class");
  const locals = once(() => new Set(namesWithin(code, ["local", "class"])));
  for (const one of typeAnnotations) {
    const mayNameLocal = namesWithin(one.annotation.elements, ["name", "named"]).some((name) => locals().has(name));
    checkTypeAnnotation(env, one, !mayNameLocal);
  }
}

function checkTypeAnnotation(env: Environment, { annotation, site }: TypeAnnotation, checksValues: boolean): void {
  const symbol = checkAnnotation(env, annotation, checksValues);
  if (symbol === null) return;
  // Without @Target, an annotation is for declarations, of which a type parameter is one (JLS 9.6.4.1).
  const targets = targetsOf(symbol) ?? ["TYPE_PARAMETER"];
  if (!targets.includes("TYPE_USE") && !(site === "type parameter" && targets.includes("TYPE_PARAMETER")))
    report(env, annotation.pos, `@${describeClass(symbol)} cannot be put on this ${site}`);
}

/** What `@Target` and `@Repeatable` ask of the interface that has them (JLS 9.6.3, 9.6.4.1). */
export function checkMetaAnnotations(env: Environment, annotations: ReadonlyMap<string, Annotation>): void {
  const target = annotations.get("java.lang.annotation.Target");
  const targets = targetsOf(env.owner) ?? [];
  if (target !== undefined && new Set(targets).size < targets.length) report(env, target.pos, "a target is repeated");
  const repeatable = annotations.get("java.lang.annotation.Repeatable");
  const value = repeatable?.elements[0]?.value;
  if (repeatable === undefined || value?.kind !== "classLiteral") return;
  const container = resolveType(env, value.type);
  if (container.kind !== "class" || isPlaceholder(env, container)) return;
  const bare = [...container.symbol.methods.values()]
    .flat()
    .find(({ name, hasDefault }) => name !== "value" && !hasDefault);
  if (bare !== undefined)
    report(env, repeatable.pos, `the element '${bare.name}' of ${describe(container)} needs a default`);
  if (retentionOf(container.symbol) < retentionOf(env.owner))
    report(env, repeatable.pos, `${describe(container)} must be retained as long as what it holds`);
  const held = container.symbol.methods.get("value")?.[0]?.returnType;
  if (held !== ERROR && (held?.kind !== "array" || held.element !== env.owner.raw))
    report(
      env,
      repeatable.pos,
      `${describe(container)} needs an element 'value' of type ${describeClass(env.owner)}[]`,
    );
}

function checkAnnotation(env: Environment, annotation: Annotation, checksValues = true): ClassSymbol | null {
  if (isOffSourcePath(env, annotation.type)) return null;
  const type = resolveType(env, annotation.type);
  if (isPlaceholder(env, type)) return null;
  if (type.kind !== "class" || type.symbol.form !== "annotation") {
    if (type !== ERROR) report(env, annotation.type.pos, `${describe(type)} is not an annotation`);
    return null;
  }
  const { methods } = type.symbol;
  const given = new Set<string>();
  for (const { name, pos, value } of annotation.elements) {
    const [element] = methods.get(name) ?? [];
    if (element === undefined)
      report(env, pos, `@${describe(type)} has no element '${name}'`, ...didYouMean(name, methods.keys()));
    else if (given.has(name)) report(env, pos, `the element '${name}' is given twice`);
    else if (checksValues) checkElementValue(env, value, element.returnType);
    given.add(name);
  }
  const missing = [...methods.values()].flat().find(({ name, hasDefault }) => !given.has(name) && !hasDefault);
  if (missing !== undefined && [...given].every((name) => methods.has(name))) {
    report(env, annotation.pos, `@${describe(type)} needs a value for '${missing.name}'`);
  }
  return type.symbol;
}

function checkElementValue(env: Environment, value: ElementValue, type: Type): void {
  if (type.kind === "array") {
    for (const item of valuesOf(value)) checkElementValue(env, item, type.element);
    return;
  }
  const wantsAnnotation = type.kind === "class" && type.symbol.form === "annotation";
  if (value.kind === "elementArray" || value.kind === "annotation" || wantsAnnotation) {
    const symbol = value.kind === "annotation" ? checkAnnotation(env, value) : undefined;
    if (symbol !== null && type !== ERROR && symbol?.raw !== type)
      report(env, value.pos, `this element needs a value of type ${describe(type)}`);
    return;
  }
  if (value.kind === "classLiteral" && isClassNamed(type, "java.lang.Class") && isOffSourcePath(env, value.type))
    return;
  const checked = checkAssignable(codeEnvironment(env, "initializer"), value, type);
  const isEnumConstant = checked.kind === "field" && hasFlag(checked.symbol, Flag.enumConstant);
  if (checked.type === ERROR || checked.constant !== undefined || checked.kind === "classLiteral" || isEnumConstant)
    return;
  report(env, value.pos, "the value of an annotation must be a constant, a class literal or an enum constant");
}

/** An annotation may name any class of the classpath, such as a server's, since it leaves nothing in the output. */
function isOffSourcePath(env: Environment, node: TypeNode): boolean {
  const type = node.kind === "named" ? resolveType({ ...env, silent: true }, node) : ERROR;
  return (
    type.kind === "class" && isPlaceholder(env, type) && env.unit.table.absences.get(type.symbol)?.isOptional === false
  );
}

/** Nothing is known of it, so it may be an enum or an annotation. */
function isPlaceholder(env: Environment, type: Type): boolean {
  return type.kind === "class" && env.unit.table.placeholders.has(type.symbol.name);
}

function isElementType(env: Environment, type: Type): boolean {
  if (isPlaceholder(env, type)) return true;
  if (type.kind === "primitive" || type === ERROR) return type !== VOID;
  if (isClassNamed(type, "java.lang.String") || isClassNamed(type, "java.lang.Class")) return true;
  return type.kind === "class" && (type.symbol.form === "enum" || type.symbol.form === "annotation");
}

const INHERITED_METHODS: ReadonlySet<string> = new Set(
  "annotationType clone finalize getClass hashCode notify notifyAll toString wait".split(" "),
);

/** Whether a value of the type is, or has within it, an annotation of that interface. */
function holds(type: Type, annotation: ClassSymbol, seen: Set<ClassSymbol>): boolean {
  if (type.kind === "array") return holds(type.element, annotation, seen);
  if (type.kind !== "class" || type.symbol.form !== "annotation" || seen.has(type.symbol)) return false;
  seen.add(type.symbol);
  const elements = [...type.symbol.methods.values()].flat();
  return type.symbol === annotation || elements.some(({ returnType }) => holds(returnType, annotation, seen));
}

/** Checks a method's part in an annotation interface, or that it claims none. */
export function checkElement(env: Environment, syntax: MethodDeclaration, method: MethodSymbol): void {
  if (env.owner.form !== "annotation") {
    if (syntax.defaultValue !== null)
      report(env, syntax.pos, "only an element of an annotation may have a default value");
    return;
  }
  const { returnType } = method;
  const elementType = returnType.kind === "array" ? returnType.element : returnType;
  if (method.parameters.length + method.typeParameters.length + method.throws.length > 0) {
    report(env, syntax.pos, "an element of an annotation has no parameters, type parameters or 'throws'");
  } else if (INHERITED_METHODS.has(method.name)) {
    report(env, syntax.pos, `an element cannot be named ${method.name}, since every annotation has that method`);
  } else if (!isElementType(env, elementType) || holds(elementType, env.owner, new Set())) {
    report(env, syntax.pos, `an element of this annotation cannot have the type ${describe(returnType)}`);
  } else if (syntax.defaultValue !== null) {
    checkElementValue(env, syntax.defaultValue, returnType);
  }
}
