/** The rules that only records have (JLS 8.10). */
import { report } from "../declare/environment.ts";
import type { SourceClass } from "../declare/source-class.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { TypedClass, TypedMethod } from "../typed/tree.ts";
import { describe } from "../types/describe.ts";
import { accessRank } from "../types/overriding.ts";
import { sameType, sameTypes } from "../types/subtyping.ts";
import type { LocalSymbol } from "../types/symbols.ts";
import { erasure } from "../types/types.ts";
import { checkAnnotations } from "./annotations.ts";

const RESERVED_NAMES = ["clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait"];

/** The parameters of a compact or implicit canonical constructor. */
export function componentParameters({ symbol, syntax }: SourceClass): LocalSymbol[] {
  return symbol.components.map(({ name, type, pos }) => ({
    kind: "local",
    name,
    type,
    flags: 0,
    pos: pos ?? syntax.pos,
  }));
}

export function checkRecord(source: SourceClass, members: TypedClass["members"]): void {
  const { symbol, syntax, body } = source;
  for (const component of syntax.components) {
    checkAnnotations(body, component, "record component");
    if (RESERVED_NAMES.includes(component.name))
      report(body, component.pos, `a record component cannot be named '${component.name}'`);
  }
  for (const member of members) {
    if (member.kind !== "method") continue;
    const method = member.symbol;
    const component =
      method.parameters.length === 0 ? symbol.components.find(({ name }) => name === method.name) : undefined;
    if (method.name === "<init>") {
      const fault = constructorFault(source, member);
      if (fault !== null) report(body, member.pos, fault);
    } else if (component !== undefined) {
      const isPlain = !hasFlag(method, Flag.static) && method.throws.length + method.typeParameters.length === 0;
      if (isPlain && hasFlag(method, Flag.public) && sameType(method.returnType, component.type)) continue;
      report(body, member.pos, `an accessor must be declared as 'public ${describe(component.type)} ${method.name}()'`);
    }
  }
}

function constructorFault({ symbol: record, syntax }: SourceClass, method: TypedMethod): string | null {
  const { symbol, parameters } = method;
  const types = record.components.map(({ type }) => type);
  // What is written counts, since the call may not have been resolved.
  const delegates = syntax.members.some(
    (member) =>
      member.kind === "method" &&
      member.pos === method.pos &&
      member.body?.statements.some((one) => one.kind === "constructorCall" && one.target === "this"),
  );
  if (!sameTypes(symbol.parameters.map(erasure), types.map(erasure))) {
    return delegates ? null : "a record's constructor that is not the canonical one must begin with 'this(...)'";
  }
  if (delegates) return "a canonical constructor cannot call another constructor";
  if (accessRank(symbol) < accessRank(record)) return "a canonical constructor must be as accessible as its record";
  if (symbol.throws.length + symbol.typeParameters.length > 0)
    return "a canonical constructor has no 'throws' and no type parameters";
  const matches =
    sameTypes(symbol.parameters, types) &&
    hasFlag(symbol, Flag.varargs) === (syntax.components.at(-1)?.varargs === true) &&
    parameters.every(({ name }, index) => name === record.components[index]?.name);
  return matches
    ? null
    : "the parameters of a canonical constructor must have the names, types and varargs of the components";
}
