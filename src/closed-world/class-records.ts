/**
 * Writes what the JRE's `gwtc.reflect` reads about classes. A type that is a plain class is its number, and lists that are
 * empty are left out.
 */

import { interned } from "../collections/interned.ts";
import { methodsOf } from "../frontend/interop/meanings.ts";
import { scriptParameters } from "../frontend/jsni/resolve-reference.ts";
import { irNameOf } from "../frontend/lower/selectors.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import { isOfJdk } from "../frontend/syntax/releases.ts";
import type { Annotation, AnnotationValue } from "../frontend/types/annotations.ts";
import { isOverridableIn, isSubsignature } from "../frontend/types/signatures.ts";
import { asSupertype, methodType } from "../frontend/types/substitution.ts";
import { intersectionParts, sameTypes } from "../frontend/types/subtyping.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol, Supertypes } from "../frontend/types/symbols.ts";
import type { Type, TypeVariable } from "../frontend/types/types.ts";
import { erasure } from "../frontend/types/types.ts";
import type { IrClass, IrType } from "../ir/nodes.ts";
import { OBJECT } from "../ir/types.ts";
import { containerOf, permittedOf, type Selection } from "./selection.ts";

/** The bits of the JVM's access flags (JVMS 4.1, 4.5, 4.6). */
const BITS = [
  [Flag.public, 0x1],
  [Flag.private, 0x2],
  [Flag.protected, 0x4],
  [Flag.static, 0x8],
  [Flag.final, 0x10],
  [Flag.synchronized, 0x20],
  [Flag.volatile, 0x40],
  [Flag.transient, 0x80],
  [Flag.varargs, 0x80],
  [Flag.native, 0x100],
  [Flag.abstract, 0x400],
  [Flag.enumConstant, 0x4000],
] as const;
const [ACCESS, FINAL, ABSTRACT, SYNTHETIC_BRIDGE] = [0x7, 0x10, 0x400, 0x1040];
const FORM_BITS = { class: 0, record: FINAL, interface: 0x600, annotation: 0x2600, enum: 0 };

type Entry = Readonly<Record<string, unknown>>;

export class Numbering<Item> {
  readonly #numbers = new Map<Item, number>();

  of(item: Item): number {
    return interned(this.#numbers, item, () => this.#numbers.size);
  }

  get items(): Item[] {
    return [...this.#numbers.keys()];
  }
}

export class ClassRecords {
  readonly types = new Numbering<IrType>();
  readonly fields = new Numbering<FieldSymbol>();
  readonly executables = new Numbering<MethodSymbol>();

  constructor(private readonly selection: Selection) {}

  ofClass(symbol: ClassSymbol): Entry {
    const { fields, methods, constructors, whole } = this.selection.membersOf(symbol);
    const { superclass, interfaces } = visibleSupertypes(symbol);
    const container = containerOf(symbol);
    const generic = (type: Type) => this.#generic(type, symbol, null);
    return {
      id: this.types.of(symbol.name),
      modifiers: classModifiers(symbol),
      interfaces: interfaces.map((type) => this.#erased(type)),
      genericInterfaces: interfaces.some(isGeneric) ? interfaces.map(generic) : undefined,
      genericSuperclass: superclass !== null && isGeneric(superclass) ? generic(superclass) : undefined,
      variables: symbol.typeParameters.map((each) => this.#declared(each, symbol, null)),
      enclosing: symbol.enclosing === null ? undefined : this.types.of(symbol.enclosing.name),
      permitted: permittedOf(symbol).map(({ name }) => this.types.of(name)),
      nested: whole.includes("nested")
        ? [...symbol.memberClasses.values()]
            .filter((each) => !hasFlag(each, Flag.internal))
            .map(({ name }) => this.types.of(name))
        : [],
      annotations: this.#annotations(symbol.annotations),
      isInherited: symbol.annotations.some(({ type }) => type === "java.lang.annotation.Inherited") || undefined,
      container: container === null ? undefined : this.types.of(container),
      components: symbol.components.map((each) => this.#variable(each)),
      hiddenField:
        isOfJdk(symbol) && [...symbol.fields.values()].some((each) => !hasFlag(each, Flag.static))
          ? this.types.of(OBJECT)
          : undefined,
      whole,
      fields: fields.map((each) => ({
        ...this.#variable(each),
        id: this.fields.of(each),
        modifiers: modifiersIn(each),
      })),
      constructors: constructors.map((each) => this.#executable(each)),
      methods: [...methods.map((each) => this.#executable(each)), ...methods.flatMap((each) => this.#bridges(each))],
    };
  }

  /** For a class that has no declaration. */
  ofNameless({ name, interfaces, isFinal }: IrClass): Entry {
    const modifiers = isFinal ? FINAL : 0;
    return { id: this.types.of(name), modifiers, interfaces: interfaces.map((each) => this.types.of(each)) };
  }

  #variable(field: FieldSymbol): Entry {
    return {
      name: field.name,
      type: this.#erased(field.type),
      generic: isGeneric(field.type) ? this.#generic(field.type, field.owner, null) : undefined,
      annotations: this.#annotations(field.annotations()),
    };
  }

  #executable(method: MethodSymbol): Entry {
    const { owner, returnType } = method;
    const { annotations, parameters, defaultValue } = method.details();
    const isConstructor = method.name === "<init>";
    const generics = (types: readonly Type[]) =>
      types.some(isGeneric) ? types.map((type) => this.#generic(type, owner, method)) : undefined;
    const outer = scriptParameters(method).length > method.parameters.length ? [[]] : [];
    const ofParameters = [...outer, ...parameters.map((each) => this.#annotations(each.annotations))];
    const isCanonical =
      isConstructor &&
      owner.form === "record" &&
      sameTypes(
        method.parameters,
        owner.components.map(({ type }) => type),
      );
    return {
      name: isConstructor ? undefined : method.name,
      id: this.executables.of(method),
      modifiers: modifiersIn(method),
      type: isConstructor ? undefined : this.#erased(returnType),
      generic: generics([returnType])?.[0],
      variables: method.typeParameters.map((each) => this.#declared(each, owner, method)),
      parameters: scriptParameters(method).map((type) => this.#erased(type)),
      genericParameters: generics(method.parameters),
      names: isCanonical ? owner.components.map(({ name }) => name) : [],
      throws: method.throws.map((type) => this.#erased(type)),
      genericThrows: generics(method.throws),
      annotations: this.#annotations(annotations),
      parameterAnnotations: ofParameters.some(({ length }) => length > 0) ? ofParameters : [],
      default: defaultValue === null ? undefined : this.#value(defaultValue),
    };
  }

  /** Those that javac would add. They keep what the method overrides out of `getMethods`, and a call of that reaches it. */
  #bridges(method: MethodSymbol): Entry[] {
    return bridgedBy(method).map((inherited) => {
      const { name, annotations, parameterAnnotations } = this.#executable(method);
      return {
        name,
        id: this.executables.of(inherited),
        modifiers: (modifiersIn(method) & ACCESS) | SYNTHETIC_BRIDGE,
        type: this.#erased(inherited.returnType),
        parameters: inherited.parameters.map((type) => this.#erased(type)),
        throws: method.throws.map((type) => this.#erased(type)),
        annotations,
        parameterAnnotations,
      };
    });
  }

  #erased(type: Type): number {
    return this.types.of(erasure(type).kind === "error" ? OBJECT : irNameOf(type));
  }

  #declared(variable: TypeVariable, owner: ClassSymbol, method: MethodSymbol | null): Entry {
    const bounds = intersectionParts(variable.upper).map((each) => this.#generic(each, owner, method));
    return { variable: variable.name, bounds };
  }

  #generic(type: Type, owner: ClassSymbol, method: MethodSymbol | null): unknown {
    const inner = (part: Type) => this.#generic(part, owner, method);
    if (!isGeneric(type)) return this.#erased(type);
    if (type.kind === "array") return { component: inner(type.element) };
    if (type.kind === "wildcard")
      return { upper: [type.upper ?? []].flat().map(inner), lower: [type.lower ?? []].flat().map(inner) };
    if (type.kind === "class") {
      const outer = type.outer ?? (type.symbol.nesting === "member" ? type.symbol.enclosing?.raw : undefined);
      return { raw: this.#erased(type), owner: outer && inner(outer), args: type.args.map(inner) };
    }
    if (type.kind !== "variable") return this.#erased(type);
    if (method?.typeParameters.includes(type)) return { variable: type.name };
    let declaring: ClassSymbol | null = owner;
    while (declaring !== null && !declaring.typeParameters.includes(type)) declaring = declaring.enclosing;
    return declaring === null
      ? { variable: type.name, bounds: [this.#erased(type)] }
      : { variable: type.name, of: this.types.of(declaring.name) };
  }

  #annotations(annotations: readonly Annotation[]): unknown[] {
    return this.selection.visible(annotations).map((each) => this.#value(each));
  }

  #value(value: AnnotationValue): unknown {
    switch (value.kind) {
      case "constant":
        return Object.is(value.value, -0) ? "-0" : String(value.value);
      case "enum":
        return value.name;
      case "class":
        return this.types.of(value.name);
      case "array":
        return value.values.map((each) => this.#value(each));
      case "annotation": {
        const values = Object.fromEntries(value.values.map(([name, each]) => [name, this.#value(each)]));
        return { type: this.types.of(value.type), values };
      }
      case "error":
        return "";
    }
  }
}

/** For `JSON.stringify`. The value of an annotation's element may be an empty list, and stays. */
export function withoutEmptyLists(entry: Entry): Entry {
  const kept = Object.entries(entry).filter(
    ([key, value]) => key === "default" || !Array.isArray(value) || value.length > 0,
  );
  const isMembers = (key: string) => ["fields", "methods", "constructors", "components"].includes(key);
  return Object.fromEntries(
    kept.map(([key, value]) => [key, isMembers(key) ? (value as Entry[]).map(withoutEmptyLists) : value]),
  );
}

/** One of the methods that it overrides for each erasure other than its own. */
function bridgedBy(method: MethodSymbol): MethodSymbol[] {
  const { owner, name } = method;
  if (isOfJdk(owner) || hasFlag(method, Flag.static | Flag.private | Flag.detached)) return [];
  const erased = ({ returnType, parameters }: MethodSymbol) => [returnType, ...parameters].map(erasure);
  const overridden = owner.ancestors
    .flatMap((ancestor) => (ancestor === owner ? [] : (ancestor.methods.get(name) ?? [])))
    .filter((other) => !hasFlag(other, Flag.internal | Flag.gwtUser) && isOverridableIn(other, owner))
    .filter((other) => isSubsignature(method, methodType(other, owner.self)));
  return overridden.filter(
    (other, index) => ![method, ...overridden.slice(0, index)].some((each) => sameTypes(erased(each), erased(other))),
  );
}

function isGeneric(type: Type): boolean {
  if (type.kind === "array") return isGeneric(type.element);
  return type.kind === "class"
    ? type.args.length > 0 || type.outer !== null
    : type.kind === "variable" || type.kind === "wildcard";
}

function modifiersIn(member: { readonly flags: number }): number {
  return BITS.reduce((bits, [flag, bit]) => (hasFlag(member, flag) ? bits | bit : bits), 0);
}

function classModifiers(symbol: ClassSymbol): number {
  // That flag tells the checker of a static context, and no class file has it.
  const isStatic = symbol.nesting === "member" || (symbol.nesting === "local" && symbol.form !== "class");
  const bits = (modifiersIn(symbol) & ~(isStatic ? 0 : 0x8)) | FORM_BITS[symbol.form];
  if (symbol.form !== "enum") return symbol.superclass?.symbol.form === "enum" ? FINAL | 0x4000 : bits;
  return bits | 0x4000 | (methodsOf(symbol).some((each) => hasFlag(each, Flag.abstract)) ? ABSTRACT : 0);
}

/** The JRE's internal classes do not show, but what they extend does. */
function visibleSupertypes(symbol: ClassSymbol): Supertypes {
  const shown = (parent: ClassSymbol): ClassSymbol[] =>
    hasFlag(parent, Flag.internal) ? parent.parents.flatMap(shown) : [parent];
  const types = [...new Set(symbol.parents.flatMap(shown))].map((each) => asSupertype(symbol.self, each) ?? each.raw);
  return {
    superclass: symbol.isInterface ? null : (types.find((type) => !type.symbol.isInterface) ?? null),
    interfaces: types.filter((type) => type.symbol.isInterface),
  };
}
