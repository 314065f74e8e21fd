/** Finds the members of a class, declared or inherited (JLS 8.2). */
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isSubclass } from "./hierarchy.ts";
import { isOverridableIn, isPackagePrivate, isSubsignature, sameErasure } from "./signatures.ts";
import { asSupertype, isRaw, methodType } from "./substitution.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "./symbols.ts";
import type { ClassType } from "./types.ts";

/** The members that hiding leaves, along every path of inheritance. More than one is an ambiguity. */
function nearest<T>(symbol: ClassSymbol, declared: (owner: ClassSymbol) => T | undefined, seen: ClassSymbol[]): T[] {
  if (seen.includes(symbol)) return [];
  seen.push(symbol);
  const own = declared(symbol);
  if (own !== undefined) return [own];
  const found: T[] = [];
  for (const parent of symbol.parents) for (const each of nearest(parent, declared, seen)) found.push(each);
  return found;
}

/** Those that the class does not inherit count only if there is no other, so that an error can name them. */
export function findMemberClasses(symbol: ClassSymbol, name: string): ClassSymbol[] {
  const found = nearest(symbol, (owner) => owner.memberClasses.get(name), []);
  if (found.length < 2) return found;
  const inherited = found.filter((member) => isInherited(member, member.enclosing ?? symbol, symbol));
  return inherited.length > 0 ? inherited : found;
}

/** JRE code knows a field by its alias, and Java code does not see an internal one. */
export function findFields(symbol: ClassSymbol, name: string, seesInternals: boolean): FieldSymbol[] {
  const declared = (owner: ClassSymbol): FieldSymbol | undefined => {
    if (seesInternals) return [...owner.fields.values()].find((field) => (field.alias ?? field.name) === name);
    const field = owner.fields.get(name);
    return field !== undefined && hasFlag(field, Flag.internal) ? undefined : field;
  };
  return nearest(symbol, declared, []);
}

/** Whether a member that `owner` declares is one of `heir` too. */
export function isInherited(member: { readonly flags: number }, owner: ClassSymbol, heir: ClassSymbol): boolean {
  if (owner === heir) return true;
  if (hasFlag(member, Flag.private)) return false;
  if (!isPackagePrivate(member)) return true;
  for (let level: ClassSymbol | undefined = heir; level !== undefined && level !== owner; level = level.parents[0]) {
    if (level.packageName !== owner.packageName) return false;
  }
  return true;
}

export class MethodLookup {
  readonly #found = new Map<ClassSymbol, Map<string, readonly MethodSymbol[]>>();
  readonly #hasRawSupertype = new Map<ClassSymbol, boolean>();
  readonly #functions = new Map<ClassSymbol, readonly MethodSymbol[]>();

  /** With `byAlias`, methods go by the names that JRE code has for them. */
  constructor(readonly byAlias: boolean) {}

  /** The methods of that name that nothing overrides or hides. Those that are not inherited are among them. */
  find(symbol: ClassSymbol, name: string): readonly MethodSymbol[] {
    let byName = this.#found.get(symbol);
    if (byName === undefined) {
      byName = new Map();
      this.#found.set(symbol, byName);
    }
    let methods = byName.get(name);
    if (methods === undefined) {
      methods = withoutOverridden(symbol, this.#visible(symbol, name));
      byName.set(name, methods);
    }
    return methods;
  }

  /**
   * The members of a type. Through a raw type, a method is not overridden by one with another erasure (JLS 4.8): a raw
   * `Enum` has both `compareTo(Enum)` and `compareTo(Object)`.
   */
  findIn(site: ClassType, name: string): readonly MethodSymbol[] {
    const { symbol } = site;
    const methods = this.find(symbol, name);
    if (this.byAlias || methods.length === 0 || !(isRaw(site) || this.#extendsRaw(symbol))) return methods;
    const visible = this.#visible(symbol, name);
    const isUncovered = (method: MethodSymbol): boolean =>
      !hasFlag(method, Flag.static) &&
      isRaw(asSupertype(site, method.owner) ?? method.owner.self) &&
      !visible.some((other) => sameErasure(other, method) && supersedes(symbol, other, method));
    return visible.filter((method) => methods.includes(method) || isUncovered(method));
  }

  #extendsRaw(symbol: ClassSymbol): boolean {
    let answer = this.#hasRawSupertype.get(symbol);
    if (answer === undefined) {
      answer = symbol.ancestors.some(
        ({ superclass, interfaces }) => (superclass !== null && isRaw(superclass)) || interfaces.some(isRaw),
      );
      this.#hasRawSupertype.set(symbol, answer);
    }
    return answer;
  }

  #visible(symbol: ClassSymbol, name: string): MethodSymbol[] {
    return symbol.ancestors
      .flatMap((owner) => this.#declared(owner, name))
      .filter((method) => method.owner === symbol || !(method.owner.isInterface && hasFlag(method, Flag.static)))
      .filter((method) => !symbol.isInterface || method.owner.isInterface || !hasFlag(method, Flag.protected));
  }

  /** The abstract methods of an interface, but for those that `Object` has (JLS 9.8). */
  abstractMethods(symbol: ClassSymbol): readonly MethodSymbol[] {
    let methods = this.#functions.get(symbol);
    if (methods === undefined) {
      const names = new Set(symbol.ancestors.flatMap((owner) => [...owner.methods.keys()]));
      methods = [...names]
        .flatMap((name) =>
          withoutOverridden(
            symbol,
            symbol.ancestors.flatMap((owner) => owner.methods.get(name) ?? []),
          ),
        )
        .filter((method) => hasFlag(method, Flag.abstract) && !isMethodOfObject(method));
      this.#functions.set(symbol, methods);
    }
    return methods;
  }

  #declared(owner: ClassSymbol, name: string): readonly MethodSymbol[] {
    if (this.byAlias)
      return [...owner.methods.values()].flat().filter((m) => (m.alias ?? m.name) === name && m.name !== "<init>");
    return owner.methods.get(name)?.filter((method) => !hasFlag(method, Flag.internal)) ?? [];
  }
}

/** A method of an interface that has the signature of a public one of `Object`. */
export function isMethodOfObject(method: MethodSymbol): boolean {
  const candidates = method.owner.parents[0]?.methods.get(method.name) ?? [];
  return (
    method.owner.isInterface && candidates.some((other) => hasFlag(other, Flag.public) && isSubsignature(method, other))
  );
}

export function withoutOverridden(symbol: ClassSymbol, methods: readonly MethodSymbol[]): readonly MethodSymbol[] {
  if (methods.length < 2) return methods;
  return methods.filter((method) => !methods.some((other) => supersedes(symbol, other, method)));
}

/** The method that overrides `method` in the class, or else that method. */
export function overriderIn(symbol: ClassSymbol, method: MethodSymbol): MethodSymbol {
  const namesakes = symbol.ancestors.flatMap((owner) => owner.methods.get(method.name) ?? []);
  return withoutOverridden(symbol, namesakes).find((other) => supersedes(symbol, other, method)) ?? method;
}

function supersedes(symbol: ClassSymbol, method: MethodSymbol, other: MethodSymbol): boolean {
  if (method.owner === other.owner || method.parameters.length !== other.parameters.length) return false;
  const isClassOverInterface = !symbol.isInterface && !method.owner.isInterface && other.owner.isInterface;
  if (isClassOverInterface && !isSubclass(method.owner, other.owner)) {
    if (hasFlag(method, Flag.abstract) && !hasFlag(other, Flag.default)) return false;
    if (!isInherited(method, method.owner, symbol)) return false;
    return isSubsignature(methodType(method, symbol.self), methodType(other, symbol.self));
  }
  if (!isSubclass(method.owner, other.owner)) return false;
  if (!symbol.isInterface && method.owner.isInterface && !other.owner.isInterface) return false;
  if (hasFlag(method, Flag.private) && isOverridableIn(other, method.owner) && method.owner !== symbol) return false;
  return isSubsignature(method, methodType(other, method.owner.self));
}
