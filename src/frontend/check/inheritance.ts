/** Checks a class against what it inherits (JLS 8.1, 8.4.8, 9.4.1), and finds the bridges that erasure needs. */

import { allowsLegacyCode, atSite, report } from "../declare/environment.ts";
import { cameLater } from "../declare/legacy-methods.ts";
import type { SourceClass } from "../declare/source-class.ts";
import type { MethodDeclaration } from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isLaterThan, isOfJdk } from "../syntax/releases.ts";
import type { Bridge } from "../typed/tree.ts";
import { describe, describeClass, describeMethod } from "../types/describe.ts";
import { isErasedSubtype, isSubclass } from "../types/hierarchy.ts";
import { withoutOverridden } from "../types/member-lookup.ts";
import { whyCannotOverride, whyResultCannotOverride } from "../types/overriding.ts";
import {
  isOverridableIn,
  isPackagePrivate,
  isReturnSubstitutable,
  isSubsignature,
  sameErasure,
} from "../types/signatures.ts";
import { asSupertype, isErroneous, isRaw, type MethodType, methodType } from "../types/substitution.ts";
import { sameType } from "../types/subtyping.ts";
import type { ClassSymbol, MethodSymbol } from "../types/symbols.ts";

type Heir = Pick<SourceClass, "symbol" | "syntax" | "body">;

function inClass(method: MethodSymbol, site: ClassSymbol): string {
  return `${describeMethod(method, methodType(method, site.self))} in ${describeClass(method.owner)}`;
}

export function checkSupertypes({ symbol, syntax, head }: SourceClass): void {
  const { parents } = symbol;
  if (hasFlag(symbol, Flag.incomplete) || !head.unit.rules.checksDeclarations) return;
  const nodes = [syntax.superclass, ...syntax.interfaces];
  for (const [index, parent] of parents.entries()) {
    const pos = nodes[index]?.pos ?? syntax.pos;
    const name = describeClass(parent);
    if (parents.indexOf(parent) < index) report(head, pos, `the interface ${name} is repeated`);
    if (parent.form === "enum" && symbol.nesting === "anonymous") continue;
    if (hasFlag(parent, Flag.final) || parent.form === "enum")
      report(head, pos, `${name} is final, so it cannot be extended`);
    if (nodes[index] && (parent.name === "java.lang.Enum" || parent.name === "java.lang.Record")) {
      report(head, syntax.pos, `only the language itself may extend ${parent.name}`);
    }
    if (hasFlag(parent, Flag.sealed) && !parent.permitted.includes(symbol)) {
      report(head, pos, `${name} is sealed, and does not permit ${describeClass(symbol)}`);
    } else if (hasFlag(parent, Flag.sealed) && !hasFlag(symbol, Flag.final | Flag.sealed | Flag["non-sealed"])) {
      report(
        head,
        syntax.pos,
        `${describeClass(symbol)} extends the sealed ${name}, so it must be final, sealed or non-sealed`,
      );
    }
  }
  if (hasFlag(symbol, Flag["non-sealed"]) && !parents.some((parent) => hasFlag(parent, Flag.sealed))) {
    report(head, syntax.pos, "'non-sealed' needs a sealed supertype");
  }
  if (symbol.self !== symbol.raw && isSubclass(symbol, head.unit.known.throwable.symbol)) {
    report(head, syntax.superclass?.pos ?? syntax.pos, "a generic class cannot extend Throwable");
  }
}

export function checkPermits({ symbol, syntax, head }: SourceClass): void {
  if (!hasFlag(syntax, Flag.sealed)) {
    if (syntax.permits[0] !== undefined) report(head, syntax.permits[0].pos, "only a sealed class may have 'permits'");
    return;
  }
  if (symbol.permitted.length === 0 && syntax.permits.length === 0)
    report(head, syntax.pos, "a sealed class needs a subclass");
  for (const node of syntax.permits) {
    const isPlain =
      node.kind === "named" && node.args === null && !syntax.typeParameters.some(({ name }) => name === node.name);
    if (!isPlain) report(head, node.pos, "'permits' takes the names of classes, without type arguments");
  }
  for (const [index, subclass] of symbol.permitted.entries()) {
    const pos = syntax.permits[index]?.pos ?? syntax.pos;
    const name = describeClass(subclass);
    if (!subclass.parents.includes(symbol) && !hasFlag(subclass, Flag.incomplete)) {
      report(head, pos, `${name} is permitted, but does not extend ${describeClass(symbol)}`);
    } else if (symbol.permitted.indexOf(subclass) < index) {
      report(head, pos, `${name} is permitted twice`);
    }
  }
}

/** JLS 8.1.5. `extends Date implements Comparable` was right until `Comparable` became generic. */
export function checkSingleParameterization({ symbol, syntax, head }: SourceClass): void {
  const { superclass, interfaces } = symbol;
  if (
    superclass === null ||
    interfaces.length === 0 ||
    hasFlag(symbol, Flag.incomplete) ||
    !head.unit.rules.checksDeclarations
  )
    return;
  for (const ancestor of symbol.ancestors.filter(({ typeParameters }) => typeParameters.length > 0)) {
    const [first, ...others] = [superclass, ...interfaces].flatMap((parent) => asSupertype(parent, ancestor) ?? []);
    const other = first && others.find((type) => !sameType(first, type));
    if (first === undefined || other === undefined) continue;
    if (allowsLegacyCode(head.unit) && isOfJdk(ancestor) && (isRaw(first) || isRaw(other))) continue;
    report(head, syntax.pos, `${describeClass(symbol)} cannot inherit both ${describe(first)} and ${describe(other)}`);
  }
}

function needsBridge(implementation: MethodSymbol, inherited: MethodSymbol): boolean {
  if (hasFlag(implementation, Flag.static)) return false;
  const flagsDiffer = ((implementation.flags ^ inherited.flags) & (Flag.detached | Flag.internal)) !== 0;
  return (
    flagsDiffer ||
    isPackagePrivate(inherited) !== isPackagePrivate(implementation) ||
    !sameErasure(implementation, inherited)
  );
}

function ancestorMethods({ symbol, body }: Heir, name: string): MethodSymbol[] {
  return symbol.ancestors
    .filter((ancestor) => ancestor !== symbol && ancestor.methods.has(name))
    .flatMap((ancestor) => ancestor.methods.get(name) ?? [])
    .filter((other) => body.unit.rules.seesInternals || !hasFlag(other, Flag.internal | Flag.gwtUser))
    .filter((other) => !symbol.isInterface || other.owner.isInterface || hasFlag(other, Flag.public));
}

/** Checks a method of the class against those that it overrides or hides, and gives these. */
export function checkOverrides(
  source: SourceClass,
  method: MethodSymbol,
  syntax: MethodDeclaration | null,
): MethodSymbol[] {
  const { symbol } = source;
  const pos = syntax?.pos ?? source.syntax.pos;
  const body = syntax === null ? source.body : atSite(source.body, "member", pos);
  const overridden: MethodSymbol[] = [];
  if (method.name === "<init>" || (body.unit.rules.seesInternals && hasFlag(method, Flag.private))) return overridden;
  for (const other of ancestorMethods(source, method.name)) {
    if (other.parameters.length !== method.parameters.length || !isOverridableIn(other, symbol)) continue;
    if (hasFlag(method, Flag.detached) && isOfJdk(other)) continue;
    const otherType = methodType(other, symbol.self);
    if (isSubsignature(method, otherType)) {
      overridden.push(other);
      const reason = body.unit.rules.checksDeclarations
        ? whyCannotOverride(method, method, other, otherType)
        : whyResultCannotOverride(method, otherType);
      if (reason === null || method.parameters.some(isErroneous)) continue;
      report(body, pos, `${describeMethod(method)} cannot override ${inClass(other, symbol)}, because ${reason}`);
    } else if (sameErasure(method, other) && !method.parameters.some(isErroneous)) {
      const isLegacyCompareTo =
        allowsLegacyCode(body.unit) && other.owner.name === "java.lang.Comparable" && implementsRawComparable(symbol);
      if (isLegacyCompareTo) overridden.push(other);
      else
        report(
          body,
          pos,
          `${describeMethod(method)} has the same erasure as ${inClass(other, symbol)}, but does not override it`,
        );
    }
  }
  return overridden;
}

/** A class of the JDK that was `Comparable` in 1.4 had a `compareTo(Object)` to override. */
function implementsRawComparable(symbol: ClassSymbol): boolean {
  return symbol.ancestors.some(
    (ancestor) => !ancestor.isInterface && isOfJdk(ancestor) && ancestor.methods.has("compareTo"),
  );
}

/** Whether the class that declares `method` has it override `other`, as opposed to some subclass of that class. */
function overridesWhereDeclared(method: MethodSymbol, other: MethodSymbol): boolean {
  const { owner } = method;
  if (owner === other.owner || !isSubclass(owner, other.owner) || !isOverridableIn(other, owner)) return false;
  return isSubsignature(method, methodType(other, owner.self));
}

/** A bridge dispatches, so none is needed where a superclass has one to the same signature. */
export function bridgesTo(method: MethodSymbol, overridden: readonly MethodSymbol[]): Bridge[] {
  const alike = overridden.filter((other) => !other.owner.isInterface && !needsBridge(method, other));
  return overridden
    .filter((inherited) => needsBridge(method, inherited))
    .filter((inherited) => !alike.some((other) => overridesWhereDeclared(other, inherited)))
    .filter(
      (inherited) =>
        !method.owner.methods.get(method.name)?.some((own) => own !== method && !needsBridge(own, inherited)),
    )
    .map((inherited) => ({ inherited, implementation: method }));
}

/** The method of a superclass that implements `method` for this class. */
function inheritedImplementation(
  symbol: ClassSymbol,
  method: MethodSymbol,
  candidates: readonly MethodSymbol[],
): MethodSymbol | undefined {
  const type = methodType(method, symbol.self);
  return candidates.find((other) => {
    if (other === method || other.owner.isInterface || hasFlag(other, Flag.private | Flag.detached)) return false;
    if (method.owner.isInterface ? !isOverridableIn(other, symbol) : !isSubclass(other.owner, method.owner))
      return false;
    if (!isOverridableIn(method, other.owner)) return false;
    // `m(Object)` overrides `m(T)` in a generic class, and still does in a subclass that gives `T` a value.
    return isSubsignature(methodType(other, symbol.self), type) || overridesWhereDeclared(other, method);
  });
}

/** Checks the abstract and default methods that the class inherits and does not itself override. */
export function checkInheritedMethods(written: SourceClass, overridden: ReadonlySet<MethodSymbol>): Bridge[] {
  const { symbol, syntax } = written;
  // A missing supertype may have what seems to be lacking. The class still needs its bridges.
  const body = hasFlag(symbol, Flag.incomplete) ? { ...written.body, silent: true } : written.body;
  const source = { symbol, syntax, body };
  const bridges: Bridge[] = [];
  const missing = [...symbol.methods.values()].flat().filter((method) => hasFlag(method, Flag.abstract));
  const isOpen = (method: MethodSymbol): boolean =>
    hasFlag(method, Flag.abstract | Flag.default) && !overridden.has(method);
  const names = new Set<string>();
  for (const ancestor of symbol.ancestors) {
    if (ancestor === symbol || !hasFlag(ancestor, Flag.abstract)) continue;
    for (const [name, methods] of ancestor.methods) if (methods.some(isOpen)) names.add(name);
  }
  for (const name of names) {
    const candidates = ancestorMethods(source, name);
    const unimplemented = candidates.filter(isOpen).filter((method) => {
      const implementation = inheritedImplementation(symbol, method, candidates);
      if (implementation === undefined) return true;
      if (!symbol.isInterface && !overridesWhereDeclared(implementation, method)) {
        checkImplementation(source, implementation, method);
        if (needsBridge(implementation, method) || !isErasedSubtype(implementation.returnType, method.returnType))
          bridges.push({ inherited: method, implementation });
      }
      return false;
    });
    const remaining = withoutOverridden(symbol, unimplemented);
    if (!hasConflict(source, remaining)) missing.push(...remaining.filter(needsImplementation));
  }
  if (missing.length > 0 && !mayBeAbstract(source)) {
    const [first, ...others] = missing.map((method) => inClass(method, symbol));
    const more = others.length > 0 ? [`nor ${others.slice(0, 8).join(", ")}`] : [];
    report(body, syntax.pos, `${describeClass(symbol)} is not abstract, and does not implement ${first}`, ...more);
  }
  return bridges;
}

function needsImplementation(method: MethodSymbol): boolean {
  return hasFlag(method, Flag.abstract) && !hasFlag(method, Flag.incompatible);
}

function mayBeAbstract({ symbol, syntax }: Heir): boolean {
  if (syntax.form !== "enum") return hasFlag(symbol, Flag.abstract);
  const constants = syntax.members.filter((member) => member.kind === "enumConstant");
  return constants.length > 0 && constants.every(({ body }) => body !== null);
}

function checkImplementation({ symbol, syntax, body }: Heir, method: MethodSymbol, inherited: MethodSymbol): void {
  if (!body.unit.rules.checksDeclarations) return;
  if (isLaterThan(inherited, body.unit.rules.oldestRelease)) return;
  const [type, inheritedType] = [methodType(method, symbol.self), methodType(inherited, symbol.self)];
  if (hasFlag(method, Flag.abstract) && haveCommonReturnType(type, inheritedType)) return;
  const reason = whyCannotOverride(method, type, inherited, inheritedType);
  if (reason !== null)
    report(
      body,
      syntax.pos,
      `${inClass(method, symbol)} cannot implement ${inClass(inherited, symbol)}, because ${reason}`,
    );
}

function haveCommonReturnType(one: MethodType, other: MethodType): boolean {
  return isReturnSubstitutable(one, other) || isReturnSubstitutable(other, one);
}

/** Methods with one signature from unrelated interfaces: neither may be a default, and one return type must serve. */
function hasConflict({ symbol, syntax, body }: Heir, methods: readonly MethodSymbol[]): boolean {
  for (const [index, one] of methods.entries()) {
    for (const other of methods.slice(index + 1)) {
      const [type, otherType] = [methodType(one, symbol.self), methodType(other, symbol.self)];
      if (!isSubsignature(type, otherType) && !isSubsignature(otherType, type)) continue;
      const hasDefault = hasFlag(one, Flag.default) || hasFlag(other, Flag.default);
      if (
        [one, other].some((method) => isLaterThan(method, body.unit.rules.oldestRelease)) &&
        isOfJdk(one) &&
        isOfJdk(other)
      )
        continue;
      const isSettled = !hasDefault || cameLater(body.unit, one, other) || cameLater(body.unit, other, one);
      if (isSettled && haveCommonReturnType(type, otherType)) continue;
      const what = `${describeClass(symbol)} inherits both ${inClass(one, symbol)} and ${inClass(other, symbol)}`;
      report(body, syntax.pos, hasDefault ? `${what}, so it must override them` : `${what}, whose return types differ`);
      return true;
    }
  }
  return false;
}
