/**
 * Writes `index.d.ts`. A class gets its supertypes through an interface of the same name, since Java's static members need not
 * agree with those of the superclass. A type that has a method lists all overloads of its name, so that it extends its parents.
 */

import { groupBy } from "../collections/group-by.ts";
import { isIdentifier } from "../frontend/interop/paths.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import type { MethodType } from "../frontend/types/substitution.ts";
import { asSupertype, fieldType, methodType } from "../frontend/types/substitution.ts";
import { erasure } from "../frontend/types/types.ts";
import { isException } from "./crossings.ts";
import { commentOf } from "./javadoc.ts";
import type { ExportedMember, ExportedType } from "./model.ts";
import { isPlainFunction, itemsOf, lineageOf, type Model, superclassOf } from "./model.ts";
import { nestedIn } from "./module-text.ts";
import { isObject } from "./runtime/objects.ts";
import { notesOn } from "./source-notes.ts";
import { inUnion, safeName, TypeText } from "./type-text.ts";
import { labelOf, overridableIn } from "./write-tables.ts";

const OF_OBJECT = new Map([
  ["equals", "equals(other: unknown): boolean;"],
  ["hashCode", "hashCode(): number;"],
  ["toString", "toString(): string;"],
]);

const PREAMBLE = `/** What every Java object has. */
interface JavaObject {
  ${[...OF_OBJECT.values()].join("\n  ")}
}

/** An exported class, where Java wants its \`Class\`. */
type JavaClass<T> = { readonly prototype: T };

/** An object that has the abstract methods of an interface, and any of the others. */
type Implementation<T, Abstract extends keyof T> = { [Key in Abstract]: T[Key] } & { [Key in keyof T]?: T[Key] };
`;

export function declarationsOf(model: Model): string {
  const text = new TypeText(model);
  const types = [...model.types.values()].filter(({ symbol }) => !isPlainFunction(symbol));
  const exported = types.map(({ name }) => (safeName(name) === name ? name : `${safeName(name)} as ${name}`));
  return [
    PREAMBLE,
    ...types.map((type) => declareType(type, model, text)),
    `export { ${exported.join(", ")} };\n`,
  ].join("\n");
}

function declareType(type: ExportedType, model: Model, outer: TypeText): string {
  const { symbol } = type;
  const name = safeName(type.name);
  const text = outer.with(symbol.typeParameters);
  const head = name + text.declare(symbol.typeParameters);
  const parents = type.parents.map((each) => text.reference(asSupertype(symbol.self, each.symbol) ?? each.symbol.raw));
  const roots = ["JavaObject", ...(isException(symbol) ? [text.global("Error")] : [])];
  const items = itemsOf(symbol);
  const only = lineageOf(type)
    .flatMap(({ members }) => members)
    .find((each) => each.symbol === model.functionOf(symbol));
  const nested = nestedIn(type, model);
  const statics = [
    ...staticLines(type, outer),
    ...nested.map((each) => `static readonly ${each.symbol.simpleName}: typeof ${safeName(each.name)};`),
  ];
  const instance = [
    ...(only !== undefined && model.isCallable(type) ? [`${signatureOf(only, type, text)};`] : []),
    ...instanceLines(type, text),
    ...(items === null
      ? []
      : [`[${text.global("Symbol")}.iterator](): ${text.global("Iterator")}<${text.of(items, "out")}>;`]),
    ...model.leftOut
      .filter((each) => each.symbol.owner === symbol)
      .map((each) => `// ${labelOf(each)} is left out: ${each.reason}`),
  ];
  const aliases = nested.map(({ symbol: inner, name: innerName }) => {
    const scope = outer.with(inner.typeParameters);
    return `type ${safeName(inner.simpleName)}${scope.declare(inner.typeParameters)} = ${scope.reference({ ...inner.raw, args: inner.typeParameters }).replace(/^\w+/, (own) => (innerName === inner.simpleName ? `import("./index.js").${own}` : own))};`;
  });
  const block = (opening: string, lines: readonly string[]) => [
    `${opening} {`,
    ...lines.map((line) => `  ${line}`),
    "}",
  ];
  const isAbstract = symbol.isInterface || hasFlag(symbol, Flag.abstract);
  return [
    ...commentOf(notesOn(symbol, model.classes)),
    ...block(`declare ${isAbstract ? "abstract " : ""}class ${head}`, [...constructorLines(type, text), ...statics]),
    ...block(`interface ${head} extends ${[...parents, ...(superclassOf(type) ? [] : roots)].join(", ")}`, instance),
    ...(aliases.length === 0 ? [] : block(`declare namespace ${name}`, aliases)),
    "",
  ].join("\n");
}

function constructorLines(type: ExportedType, text: TypeText): string[] {
  const isUsable = !hasFlag(type.symbol, Flag.abstract) || overridableIn(type) !== null;
  const constructors = isUsable ? type.members.filter(({ role }) => role === "constructor") : [];
  const lines = constructors.flatMap((each) => [
    ...commentOf(each.notes),
    `constructor(${text.parameters(each, each.type.parameters)});`,
  ]);
  return constructors.length === 0 ? ["private constructor();"] : lines;
}

function staticLines(type: ExportedType, text: TypeText): string[] {
  const superclasses = lineageOf(type).filter((each) => each === type || !each.symbol.isInterface);
  const statics = superclasses.flatMap(({ members }) => members).filter(({ isStatic }) => isStatic);
  return groupBy(statics, ({ name }) => name).flatMap(([, group]) => linesOf(group, type, text, "static "));
}

function instanceLines(type: ExportedType, text: TypeText): string[] {
  const instanceOf = (owner: ExportedType) =>
    lineageOf(owner)
      .flatMap(({ members }) => members)
      .filter((each) => !each.isStatic && each.role !== "constructor");
  const inherited = type.parents.map((parent) => new Set(instanceOf(parent).map(({ name }) => name)));
  const isOwn = (name: string) =>
    type.members.some((each) => each.name === name) || inherited.filter((names) => names.has(name)).length > 1;
  const constants = type.symbol.enumConstants.map(({ name }) => JSON.stringify(name)).join(" | ");
  return groupBy(instanceOf(type), ({ name }) => name).flatMap(([name, group]) => {
    if (name === "name" && constants !== "" && group.length === 1) return [`name(): ${constants};`];
    const ofObject = OF_OBJECT.get(name);
    if (ofObject !== undefined) return [...linesOf(group, type, text, ""), ofObject];
    return isOwn(name) ? linesOf(group, type, text, "") : [];
  });
}

/** The members of one name, the nearest first. */
function linesOf(group: readonly ExportedMember[], site: ExportedType, text: TypeText, prefix: string): string[] {
  const [first] = group as [ExportedMember];
  const key = isIdentifier(first.name) && first.name !== "new" ? first.name : JSON.stringify(first.name);
  if (first.role !== "method") {
    const { parameters, returnType } = seenFrom(site, first);
    const isFixed = !group.some(({ role }) => role === "set");
    const type =
      first.role === "get"
        ? text.of(returnType, "out", first.notes.result)
        : text.of(parameters[0] ?? null, "out", first.notes.parameters[0]);
    return [...commentOf(first.notes), `${prefix}${isFixed ? "readonly " : ""}${key}: ${type};`];
  }
  const methods = group.filter(({ role }) => role === "method").sort((one, other) => looseness(one) - looseness(other));
  const twinsOf = (member: ExportedMember) =>
    member.isStatic && !isOutranked(member)
      ? methods.filter((each) => !isOutranked(each) && takenBy(each, text) === takenBy(member, text))
      : [];
  return groupBy(methods, (each) => signatureOf(each, site, text, twinsOf(each))).flatMap(([signature, same]) => [
    ...commentOf((same.find(({ notes }) => notes.doc !== null) ?? same[0] ?? first).notes),
    `${prefix}${key}${signature};`,
  ]);
}

/** TypeScript takes the first overload that fits, so those that take anything come last. */
function looseness(member: ExportedMember): number {
  const { symbol } = member;
  if (symbol.kind !== "method") return 0;
  const objects = symbol.parameters.filter((each) => isObject(erasure(each))).length;
  return objects + (hasFlag(symbol, Flag.varargs) ? 100 : 0) + (isOutranked(member) ? 0.5 : 0);
}

/** A call prefers `int`, `double` and `String` to these. */
function isOutranked({ type }: ExportedMember): boolean {
  return type.parameters.some((each) => each.kind === "primitive" && /^(?:byte|short|float|char)$/.test(each.name));
}

/** The same for overloads that TypeScript cannot tell apart, such as those for `int` and `double`. */
function takenBy({ symbol, type }: ExportedMember, outer: TypeText): string {
  const text = outer.with(type.typeParameters);
  const parameters = type.parameters.map((each) => text.of(each, "in"));
  return `${symbol.owner.name} ${hasFlag(symbol, Flag.varargs)} ${text.declare(type.typeParameters)} ${parameters}`;
}

function seenFrom({ symbol: site }: ExportedType, { symbol, type, isStatic, role }: ExportedMember): MethodType {
  if (isStatic) return type;
  if (symbol.kind === "method") return methodType(symbol, site.self);
  return role === "get"
    ? { ...type, returnType: fieldType(symbol, site.self) }
    : { ...type, parameters: [fieldType(symbol, site.self)] };
}

/** Any of the `twins` may answer in its place. */
function signatureOf(
  member: ExportedMember,
  site: ExportedType,
  outer: TypeText,
  twins: readonly ExportedMember[] = [],
): string {
  const { typeParameters, parameters, returnType } = seenFrom(site, member);
  const text = outer.with(typeParameters);
  const results = new Set([
    ...twins.map(({ type, notes }) => outer.with(type.typeParameters).of(type.returnType, "out", notes.result)),
    text.of(returnType, "out", member.notes.result),
  ]);
  const result = [...results].map((each) => (results.size > 1 ? inUnion(each) : each)).join(" | ");
  return `${text.declare(typeParameters)}(${text.parameters(member, parameters)}): ${result}`;
}
