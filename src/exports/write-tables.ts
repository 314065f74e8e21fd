/** Writes the boundary's tables for a model, and with them the Java side that they refer to. */

import { Numbering } from "../closed-world/class-records.ts";
import { isLinkable } from "../closed-world/selection.ts";
import { groupBy } from "../collections/group-by.ts";
import { methodsOf, parameterHas } from "../frontend/interop/meanings.ts";
import { selectorOf } from "../frontend/lower/selectors.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import { isOfJdk } from "../frontend/syntax/releases.ts";
import { describeMethod } from "../frontend/types/describe.ts";
import { overriderIn } from "../frontend/types/member-lookup.ts";
import { asSupertype, methodType } from "../frontend/types/substitution.ts";
import type { MethodSymbol } from "../frontend/types/symbols.ts";
import type { Type } from "../frontend/types/types.ts";
import { arrayOf, BOX_NAMES, erasure, PRIMITIVES, VOID } from "../frontend/types/types.ts";
import type { IrClass } from "../ir/nodes.ts";
import { OBJECT } from "../ir/types.ts";
import type { Bridge } from "./bridge.ts";
import { boundOf, crossingOf } from "./crossings.ts";
import type { ExportedMember, ExportedType } from "./model.ts";
import { canExtend, isOfObject, isPlainFunction, itemsOf, lineageOf, type Model } from "./model.ts";
import type { Callback, Member, Members, ObjectShape, Shape, Tables, Type as TypeEntry } from "./runtime/tables.ts";
import { HELPERS, PROMISE_HELPERS } from "./runtime/tables.ts";
import { newScriptSubclass, scriptSubclass } from "./script-subclasses.ts";
import type { Nullness } from "./source-notes.ts";

const ANYTHING: Shape = { kind: "any", test: -1, name: "Object", takes: [] };

export class TableWriter {
  readonly subclasses: IrClass[] = [];
  readonly #shapes = new Numbering<string>();
  readonly #callbacks: Callback[] = [];
  #hasPromises = false;
  #takesAnything = false;
  #takesClasses = false;

  constructor(
    private readonly model: Model,
    private readonly bridge: Bridge,
  ) {}

  write(): Tables {
    const { model, bridge } = this;
    const types: TypeEntry[] = [];
    const listener = () => model.require(bridge.classNamed("java.util.function.BiConsumer"));
    for (const type of model.types.values()) {
      types.push(this.#type(type));
      if (this.#hasPromises) listener();
    }
    const exported = [...model.types.values()];
    const helpers = [...HELPERS, ...(this.#hasPromises ? PROMISE_HELPERS : [])];
    const dynamic = {
      int: "java.lang.Integer",
      long: "java.lang.Long",
      list: "java.util.List",
      set: "java.util.Set",
      map: "java.util.Map",
    };
    const dynamicShapes = Object.entries(this.#takesAnything ? dynamic : {}).map(([kind, name]) => [
      kind,
      this.#shape(bridge.classNamed(name).raw, {}, null),
    ]);
    // Only so does the program count on these values.
    if (this.#takesAnything) {
      for (const name of ["java.lang.Double", "java.lang.Boolean"]) this.#shape(bridge.classNamed(name).raw, {}, null);
      for (const type of Object.values(PRIMITIVES)) if (type !== VOID) this.#shape(arrayOf(type), {}, null);
    }
    return {
      types: types.map((entry, index) => {
        const symbol = exported[index]?.symbol;
        return this.#takesClasses && symbol && !entry.isPlainFunction
          ? { ...entry, literal: bridge.literal(symbol) }
          : entry;
      }),
      order: exported
        .sort((one, other) => other.symbol.ancestors.length - one.symbol.ancestors.length)
        .map(({ index }) => index),
      shapes: this.#shapes.items.map((text) => JSON.parse(text)),
      callbacks: this.#callbacks,
      helpers: Object.fromEntries(helpers.map((name) => [name, bridge.helper(name)])),
      dynamic: Object.fromEntries(dynamicShapes),
      listener: this.#hasPromises ? { kind: "object", type: listener().index, args: [] } : undefined,
    };
  }

  #type(type: ExportedType): TypeEntry {
    const { symbol, members } = type;
    const named = (isStatic: boolean): Members => {
      const chosen = members.filter((each) => each.role !== "constructor" && each.isStatic === isStatic);
      const groups = groupBy(chosen, ({ role, name }) => (role === "method" ? name : `${role} ${name}`));
      return Object.fromEntries(groups.map(([key, group]) => [key, group.map((each) => this.#member(each, type))]));
    };
    const constructors = hasFlag(symbol, Flag.abstract) ? [] : members.filter(({ role }) => role === "constructor");
    const items = itemsOf(symbol);
    const only = this.model.functionOf(symbol);
    return {
      name: type.name || symbol.simpleName,
      test: this.bridge.test(symbol),
      isInterface: symbol.isInterface || undefined,
      parents: type.parents.map(
        (each) => this.#shape(asSupertype(symbol.self, each.symbol) ?? each.symbol.raw, {}, type) as ObjectShape,
      ),
      constructors: constructors.map((each) => this.#member(each, type)),
      statics: named(true),
      members: named(false),
      functionName: lineageOf(type)
        .flatMap((each) => each.members)
        .find((each) => each.symbol === only)?.name,
      isPlainFunction: isPlainFunction(symbol) || undefined,
      isCallable: this.model.isCallable(type) || undefined,
      items: items === null ? undefined : this.#numbered(items, {}, type),
      script: this.#script(type),
    };
  }

  #member(member: ExportedMember, site: ExportedType, run?: number): Member {
    const { symbol, type, notes, role } = member;
    const isMethod = symbol.kind === "method";
    const optional = isMethod
      ? symbol.parameters.findIndex((_, index) => parameterHas(symbol, index, "JsOptional"))
      : -1;
    const skipped = type.parameters.length - notes.parameters.length;
    const nullness = (index: number): Nullness =>
      optional >= 0 && index >= optional ? { is: "nullable" } : (notes.parameters[index - skipped] ?? {});
    return {
      label: labelOf(member),
      run: run ?? (isMethod ? this.bridge.call(symbol, site.symbol) : this.bridge.field(symbol, role === "set")),
      parameters: type.parameters.map((each, index) => this.#numbered(each, nullness(index), site)),
      result: this.#numbered(role === "constructor" ? site.symbol.self : type.returnType, {}, site),
      isVariadic: (isMethod && hasFlag(symbol, Flag.varargs)) || undefined,
      required: optional < 0 ? undefined : optional,
    };
  }

  #script(type: ExportedType): TypeEntry["script"] {
    const { bridge } = this;
    const { symbol } = type;
    const overridable = overridableIn(type);
    if (overridable === null) return undefined;
    const overrides = overridable.map(({ symbol: method, name, notes }) => {
      const seen = methodType(method, symbol.self);
      const boxed = (each: Type, nullness: Nullness): number =>
        each.kind === "primitive" && each !== VOID
          ? this.#numbered(bridge.classNamed(BOX_NAMES[each.name]).raw, { is: "never null" }, type)
          : this.#numbered(each, nullness, type);
      const callback = {
        name,
        label: describeMethod(method),
        parameters: seen.parameters.map((each) => boxed(each, {})),
        result: boxed(seen.returnType, notes.result),
        isAbstract: hasFlag(method, Flag.abstract) || undefined,
        isVariadic: hasFlag(method, Flag.varargs) || undefined,
      };
      return { method, callback: this.#callbacks.push(callback) - 1 };
    });
    const own = type.members.filter(({ role }) => role === "constructor");
    const inherited = symbol.isInterface
      ? (bridge.classNamed(OBJECT).methods.get("<init>") ?? [])
      : own.map((each) => each.symbol as MethodSymbol);
    this.subclasses.push(scriptSubclass(symbol, inherited, overrides, bridge.synthesizer));
    const runs = inherited.map((each) =>
      bridge.define(`script ${symbol.name} ${selectorOf(each)}`, (take) => newScriptSubclass(symbol, each, take)),
    );
    return {
      constructors: runs.map((run, index) =>
        own[index] ? this.#member(own[index], type, run) : { label: "", run, parameters: [], result: 0 },
      ),
      abstract: [...new Set(overridable.filter((each) => hasFlag(each.symbol, Flag.abstract)).map(({ name }) => name))],
    };
  }

  #numbered(type: Type, nullness: Nullness, site: ExportedType): number {
    return this.#shapes.of(JSON.stringify(this.#shape(type, nullness, site)));
  }

  /** Only the type variables of `site` stay variables. */
  #shape(type: Type | null, nullness: Nullness, site: ExportedType | null): Shape {
    const shape = this.#plainShape(type && boundOf(type), nullness, site);
    if (nullness.is === undefined || shape.kind === "primitive") return shape;
    return nullness.is === "nullable" ? { ...shape, takesUndefined: true } : { ...shape, refusesNull: true };
  }

  #plainShape(type: Type | null, { parts }: Nullness, site: ExportedType | null): Shape {
    const { bridge } = this;
    if (type?.kind === "primitive")
      return type.name === "void" ? { kind: "void" } : { kind: "primitive", of: type.name };
    if (type?.kind === "array") {
      const { element } = type;
      if (element.kind === "primitive" && element.name !== "void") {
        bridge.newArray(type);
        return { kind: "typed", of: element.name };
      }
      return { kind: "array", make: bridge.newArray(type), args: [this.#shape(element, parts?.[0] ?? {}, site)] };
    }
    if (type?.kind === "variable") {
      const erased = this.#shape(erasure(boundOf(type.upper) ?? type), {}, null);
      const bound = erased.kind === "any" ? { ...erased, variable: type.name } : erased;
      const index = site?.symbol.typeParameters.indexOf(type) ?? -1;
      return site === null || index < 0 ? bound : { kind: "variable", of: site.index, index, bound };
    }
    if (type?.kind !== "class") return this.#anything();
    const { symbol } = type;
    const crossing = crossingOf(symbol);
    const args = (count = type.args.length) =>
      Array.from({ length: count }, (_, index) => this.#shape(type.args[index] ?? null, parts?.[index] ?? {}, site));
    switch (crossing.kind) {
      case "box":
        return { ...crossing, make: bridge.box(PRIMITIVES[crossing.of]) };
      case "bigInteger":
        return { kind: "bigInteger", make: bridge.helper("newBigInteger") };
      case "optional": {
        const content =
          crossing.of === null ? args(1) : [this.#shape(bridge.classNamed(BOX_NAMES[crossing.of]).raw, {}, null)];
        return { kind: "optional", make: bridge.helper(`new${symbol.simpleName}`), args: content };
      }
      case "promise":
        this.#hasPromises = true;
        return { kind: "promise", make: bridge.helper("newFuture"), args: args(1) };
      case "list":
      case "collection":
      case "iterable":
      case "set":
      case "map":
        return {
          kind: crossing.kind,
          make: bridge.newEmpty(crossing.made),
          test: bridge.test(symbol),
          args: args(symbol.typeParameters.length),
        };
      case "any":
        this.#takesAnything ||= crossing.takes.includes("int");
        return symbol.name === OBJECT
          ? this.#anything()
          : { ...crossing, test: bridge.test(symbol), name: symbol.simpleName };
      case "object":
      case "function": {
        const exported = this.model.types.get(symbol);
        if (exported !== undefined) return { kind: "object", type: exported.index, args: args() };
        return isLinkable(symbol)
          ? { kind: "any", test: bridge.test(symbol), name: symbol.simpleName, takes: [] }
          : this.#anything();
      }
      default:
        this.#takesClasses ||= crossing.kind === "class";
        return { kind: crossing.kind };
    }
  }

  #anything(): Shape {
    this.#takesAnything = true;
    return ANYTHING;
  }
}

export function labelOf({ symbol }: Pick<ExportedMember, "symbol">): string {
  return symbol.kind === "method" ? describeMethod(symbol) : symbol.name;
}

/** Null if JavaScript cannot implement the type. */
export function overridableIn(type: ExportedType): (ExportedMember & { readonly symbol: MethodSymbol })[] | null {
  const { symbol } = type;
  const isOpenInterface =
    symbol.isInterface && !hasFlag(symbol, Flag.sealed) && (!isOfJdk(symbol) || isPlainFunction(symbol));
  if (!isOpenInterface && !(canExtend(symbol) && type.members.some(({ role }) => role === "constructor"))) return null;
  const inForce = (method: MethodSymbol) => !isOfObject(method) && overriderIn(symbol, method) === method;
  const members = lineageOf(type)
    .flatMap((each) => each.members)
    .flatMap((each) =>
      each.role === "method" &&
      each.symbol.kind === "method" &&
      !hasFlag(each.symbol, Flag.static | Flag.final) &&
      inForce(each.symbol)
        ? { ...each, symbol: each.symbol }
        : [],
    )
    // To keep all of the JDK's methods for such a class would cost much, and gain little.
    .filter((each) => !isOfJdk(each.symbol.owner) || hasFlag(each.symbol, Flag.abstract));
  const abstract = symbol.ancestors.flatMap(methodsOf).filter((each) => hasFlag(each, Flag.abstract) && inForce(each));
  const selectors = new Set(members.map((each) => selectorOf(each.symbol)));
  if (!abstract.every((each) => selectors.has(selectorOf(each)))) return null;
  return groupBy(members, (each) => selectorOf(each.symbol)).flatMap(([, [first]]) => first ?? []);
}
