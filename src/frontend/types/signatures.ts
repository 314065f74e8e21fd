/** How method signatures compare (JLS 8.4.2, 8.4.8). */
import { Flag, hasFlag } from "../syntax/flags.ts";
import { instantiateMethod, type MethodType, substitute } from "./substitution.ts";
import { isSubtypeUnchecked, sameType, sameTypes } from "./subtyping.ts";
import type { ClassSymbol, MethodSymbol } from "./symbols.ts";
import { erasure, type Type } from "./types.ts";

function sameSignature(method: MethodType, other: MethodType): boolean {
  const own = method.typeParameters;
  if (method.parameters.length !== other.parameters.length || own.length !== other.typeParameters.length) return false;
  if (own.length === 0) return sameTypes(method.parameters, other.parameters);
  const bounds = other.typeParameters.map(({ upper }) => substitute(upper, other.typeParameters, own));
  const sameBounds = sameTypes(
    own.map(({ upper }) => upper),
    bounds,
  );
  return sameBounds && sameTypes(method.parameters, instantiateMethod(other, own).parameters);
}

export function isSubsignature(method: MethodType, other: MethodType): boolean {
  if (method.parameters.length !== other.parameters.length) return false;
  if (sameSignature(method, other)) return true;
  return method.typeParameters.length === 0 && sameTypes(method.parameters, other.parameters.map(erasure));
}

export function sameErasure(method: MethodType, other: MethodType): boolean {
  if (method.parameters.length !== other.parameters.length) return false;
  return sameTypes(method.parameters.map(erasure), other.parameters.map(erasure));
}

/** A type from the signature of `other`, in terms of the type parameters of `method`. */
export function adaptTo(method: MethodType, other: MethodType, type: Type): Type {
  const sameArity = method.typeParameters.length === other.typeParameters.length;
  return sameArity ? substitute(type, other.typeParameters, method.typeParameters) : erasure(type);
}

/** JLS 8.4.5. */
export function isReturnSubstitutable(method: MethodType, other: MethodType): boolean {
  const { returnType } = method;
  if (returnType.kind === "primitive" || other.returnType.kind === "primitive") {
    return sameType(returnType, other.returnType);
  }
  if (isSubtypeUnchecked(returnType, adaptTo(method, other, other.returnType))) return true;
  return !sameSignature(method, other) && isSubtypeUnchecked(returnType, erasure(other.returnType));
}

export function isPackagePrivate(member: { readonly flags: number }): boolean {
  return !hasFlag(member, Flag.public | Flag.protected | Flag.private | Flag.internal);
}

/** Whether code of `subclass` could override or hide the method. */
export function isOverridableIn(method: MethodSymbol, subclass: ClassSymbol): boolean {
  if (hasFlag(method, Flag.private) || (method.owner.isInterface && hasFlag(method, Flag.static))) return false;
  return !isPackagePrivate(method) || method.owner.packageName === subclass.packageName;
}
