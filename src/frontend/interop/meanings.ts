/** What JsInterop's annotations say about a type or a member. */

import { Flag, hasFlag } from "../syntax/flags.ts";
import { type Annotation, givenValue } from "../types/annotations.ts";
import { overriderIn } from "../types/member-lookup.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../types/symbols.ts";
import { erasure, type Type, VOID } from "../types/types.ts";

export type Member = MethodSymbol | FieldSymbol;

export interface ScriptMember {
  /** A `call` is the one method of a `@JsFunction`. */
  readonly kind: "method" | "getter" | "setter" | "field" | "constructor" | "call";
  /** Empty for an accessor whose Java name gives none. */
  readonly name: string;
  /** Of a static member that is not under its type. */
  readonly namespace: string | null;
}

const AUTO = "<auto>";

export function usesInterop(symbol: ClassSymbol): boolean {
  return symbol.ancestors.some((ancestor) => hasFlag(ancestor, Flag.interop));
}

export function annotationOn(target: ClassSymbol | Member, name: string): Annotation | undefined {
  if (!hasFlag("owner" in target ? target.owner : target, Flag.interop)) return undefined;
  if (!("owner" in target)) return named(target.annotations, name);
  return named(target.kind === "field" ? target.annotations() : target.details().annotations, name);
}

export function parameterHas(method: MethodSymbol, index: number, name: string): boolean {
  if (!hasFlag(method.owner, Flag.interop)) return false;
  return named(method.details().parameters[index]?.annotations ?? [], name) !== undefined;
}

function named(annotations: readonly Annotation[], name: string): Annotation | undefined {
  const type = `${name.startsWith("Js") ? "jsinterop" : "javaemul.internal"}.annotations.${name}`;
  return annotations.find((annotation) => annotation.type === type);
}

/** Null where it is left to the compiler. */
export function writtenText(annotation: Annotation | undefined, element: "name" | "namespace"): string | null {
  const given = givenValue(annotation, element);
  return given?.kind === "constant" && given.value !== AUTO ? String(given.value) : null;
}

export function isNativeType(symbol: ClassSymbol): boolean {
  const given = givenValue(annotationOn(symbol, "JsType"), "isNative");
  return given?.kind === "constant" && given.value === true;
}

export function isFunctionType(symbol: ClassSymbol): boolean {
  return symbol.isInterface && annotationOn(symbol, "JsFunction") !== undefined;
}

/** Any JavaScript value may have such a type, so the IR knows it as `Object`. */
export function isScriptType(symbol: ClassSymbol): boolean {
  return hasFlag(symbol, Flag.interop) && (isNativeType(symbol) || isFunctionType(symbol));
}

/** The type itself, or that of an array's elements, if that is such a type. */
export function scriptTypeIn(type: Type): ClassSymbol | null {
  const erased = erasure(type);
  if (erased.kind === "array") return scriptTypeIn(erased.element);
  return erased.kind === "class" && isScriptType(erased.symbol) ? erased.symbol : null;
}

/** The method that runs when an instance of this class is called, if it implements a `@JsFunction`. */
export function functionMethodOf(symbol: ClassSymbol): MethodSymbol | undefined {
  const type = isScriptType(symbol) ? undefined : symbol.ancestors.find(isFunctionType);
  return type && methodsOf(type).find((method) => ownMeaningOf(method)?.kind === "call");
}

export function methodsOf(symbol: ClassSymbol): MethodSymbol[] {
  return [...symbol.methods.values()].flat();
}

export function isOverlayMember(member: Member): boolean {
  return isScriptType(member.owner) && annotationOn(member, "JsOverlay") !== undefined;
}

/** Whether JavaScript has the member, and Java only describes it. */
export function isNativeMember(member: Member): boolean {
  if (isScriptType(member.owner)) return !isOverlayMember(member) && !hasFlag(member, Flag.jsni);
  if (member.kind === "field" || !hasFlag(member, Flag.native) || hasFlag(member, Flag.jsni)) return false;
  return meaningOf(member) !== null;
}

/** A method that overrides one with a name in JavaScript has that name too. */
export function meaningOf(member: Member): ScriptMember | null {
  if (!usesInterop(member.owner)) return null;
  const own = ownMeaningOf(member);
  const inherits = member.kind === "method" && member.name !== "<init>" && !hasFlag(member, Flag.static | Flag.private);
  if (!inherits || annotationOn(member, "JsProperty") || writtenText(annotationOn(member, "JsMethod"), "name"))
    return own;
  const inherited = overriddenBy(member).map(ownMeaningOf);
  return inherited.findLast((meaning) => meaning !== null) ?? own;
}

export function overriddenBy(method: MethodSymbol): MethodSymbol[] {
  const namesakes = method.owner.ancestors.slice(1).flatMap(({ methods }) => methods.get(method.name) ?? []);
  return namesakes.filter((other) => overriderIn(method.owner, other) === method);
}

function ownMeaningOf(member: Member): ScriptMember | null {
  const { owner } = member;
  if (!hasFlag(owner, Flag.interop) || annotationOn(member, "JsIgnore") || annotationOn(member, "JsOverlay"))
    return null;
  // What a record's component is marked with counts for its accessor.
  const isComponent = owner.form === "record" && owner.components.some(({ name }) => name === member.name);
  if (isComponent && member.kind === "field") return null;
  if (isFunctionType(owner))
    return hasFlag(member, Flag.abstract) ? { kind: "call", name: member.name, namespace: null } : null;
  const property = annotationOn(member, "JsProperty");
  const annotation = property ?? annotationOn(member, "JsMethod") ?? annotationOn(member, "JsConstructor");
  const isImplied = isNativeType(owner) || (hasFlag(member, Flag.public) && annotationOn(owner, "JsType"));
  if (annotation === undefined && !isImplied) return null;
  const [name, namespace] = [writtenText(annotation, "name"), writtenText(annotation, "namespace")];
  if (member.kind === "field") return { kind: "field", name: name ?? member.name, namespace };
  if (member.name === "<init>") return { kind: "constructor", name: "", namespace: null };
  if (property === undefined) return { kind: "method", name: name ?? member.name, namespace };
  const kind = member.parameters.length > 0 && member.returnType === VOID ? "setter" : "getter";
  return { kind, name: name ?? (isComponent ? member.name : beanNameOf(member.name, kind)), namespace };
}

/** As JavaBeans has it: `getURL` is `URL`, and `getUrl` is `url`. */
function beanNameOf(method: string, kind: "getter" | "setter"): string {
  const rest = (kind === "setter" ? /^set(\p{Lu}.*)/u : /^(?:get|is)(\p{Lu}.*)/u).exec(method)?.[1] ?? "";
  return /^.\p{Lu}/u.test(rest) ? rest : rest.charAt(0).toLowerCase() + rest.slice(1);
}
