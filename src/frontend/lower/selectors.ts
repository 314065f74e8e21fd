/** The names by which the IR knows members. Two virtual methods have one selector only if one overrides the other. */

import { interned } from "../../collections/interned.ts";
import { internalized } from "../../ir/internalize.ts";
import type { FieldReference, IrType, MethodReference } from "../../ir/nodes.ts";
import { OBJECT, STRING } from "../../ir/types.ts";
import { scriptTypeIn } from "../interop/meanings.ts";
import { ACCESS_FLAGS, Flag, hasFlag } from "../syntax/flags.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../types/symbols.ts";
import { erasedName, type Type } from "../types/types.ts";

const selectors = new WeakMap<MethodSymbol, string>();

/** For a constructor of a local or anonymous class, which ends in its captures, see `constructorSelector`. */
export function selectorOf(method: MethodSymbol): string {
  return interned(selectors, method, () => internalized(spelledOut(method)));
}

function spelledOut(method: MethodSymbol): string {
  if (method.name === "<init>") return constructorSelector(method, []);
  return `${method.name}(${method.parameters.map(irNameOf).join(",")})${suffixOf(method)}${scriptSuffixOf(method)}`;
}

export function irNameOf(type: Type): IrType {
  const name = erasedName(type);
  const symbol = scriptTypeIn(type);
  return symbol === null ? name : OBJECT + name.slice(symbol.name.length);
}

/** Overloads may differ only in types that the IR knows as `Object`. */
function scriptSuffixOf({ parameters }: MethodSymbol): string {
  if (!parameters.some(scriptTypeIn)) return "";
  return `@${parameters.map((type) => scriptTypeIn(type)?.name ?? "").join(";")}`;
}

export function constructorSelector(method: MethodSymbol, captured: readonly IrType[]): string {
  const declared = method.parameters.map(irNameOf);
  if (hasFlag(method, Flag.factory)) return `<new>(${declared.join(",")})`;
  const { owner } = method;
  const outer = outerClassOf(owner);
  const leading = takesNameAndOrdinal(owner) ? [STRING, "int"] : outer === null ? [] : [irNameOf(outer.raw)];
  return `<init>(${[...leading, ...declared, ...captured].join(",")})${scriptSuffixOf(method)}`;
}

function suffixOf(method: MethodSymbol): string {
  if (hasFlag(method, Flag.static | Flag.private)) return "";
  if (hasFlag(method, Flag.internal)) return "@jre";
  if (hasFlag(method, Flag.detached)) return "@detached";
  return hasFlag(method, ACCESS_FLAGS) ? "" : `@${method.owner.packageName}`;
}

/** Whether a class is an enum, or the body of an enum constant. */
export function takesNameAndOrdinal(symbol: ClassSymbol): boolean {
  return symbol.form === "enum" || symbol.superclass?.symbol.form === "enum";
}

/** The class of the instance that the constructors of an inner member class take first. */
export function outerClassOf(symbol: ClassSymbol): ClassSymbol | null {
  return symbol.nesting === "member" && symbol.isInner ? symbol.enclosing : null;
}

export function methodReference(method: MethodSymbol): MethodReference {
  return { owner: method.owner.name, selector: selectorOf(method) };
}

export function fieldReference(field: FieldSymbol): FieldReference {
  return { owner: field.owner.name, name: field.name };
}
