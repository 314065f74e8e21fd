/**
 * Sets of the values that a place can hold, joined by edges along which values flow. A set that grows large stands
 * for every subtype of its place's type, which keeps the work close to linear.
 */
import { interned } from "../../collections/interned.ts";
import type { IrType, Literal } from "../../ir/nodes.ts";
import { isReference, STRING } from "../../ir/types.ts";
import { isUnboxed, type ProgramClass } from "../members.ts";
import type { Program } from "../program.ts";
import { JAVASCRIPT_OBJECT } from "../support.ts";

/** Facts are interned, so identity compares them. */
export type Fact =
  | { readonly kind: "null" }
  /** Any primitive. */
  | { readonly kind: "varies" }
  /** What the JRE's JavaScript made. It becomes a string, a box or an array when it is given such a type. */
  | { readonly kind: "native" }
  /** A primitive, or a string. */
  | { readonly kind: "constant"; readonly value: NonNullable<Literal["value"]> }
  | { readonly kind: "exact" | "subtypes"; readonly type: ProgramClass };

export const NULL_FACT: Fact = { kind: "null" };
export const VARIES: Fact = { kind: "varies" };
export const NATIVE: Fact = { kind: "native" };

const LARGEST_SET = 24;
const NEGATIVE_ZERO = Symbol("-0");

const NOTHING: never[] = [];

function appended<T>(list: T[], item: T): T[] {
  if (list === NOTHING) return [item];
  list.push(item);
  return list;
}

export class Values {
  /** Most lists keep one item, and the first `push` would make room for seventeen. */
  facts: Fact[] = NOTHING;
  targets: (Values | ((fact: Fact) => void))[] = NOTHING;
  /** It holds a fact that covers all others but null. */
  isSaturated = false;
  /** How many of the facts the targets have been told. */
  told = 0;

  constructor(
    /** The type of the place, or null for a primitive. */
    readonly bound: ProgramClass | null,
    readonly admitsNull: boolean,
    readonly limit = LARGEST_SET,
  ) {}

  get mayBeNull(): boolean {
    return this.facts.includes(NULL_FACT);
  }
}

export class FlowGraph {
  readonly string: ProgramClass;
  readonly #exact = new Map<ProgramClass, Fact>();
  readonly #subtypes = new Map<ProgramClass, Fact>();
  readonly #constants = new Map<unknown, Fact>();
  readonly #singletons = new Map<Fact, Values>();
  readonly #changed: Values[] = [];

  constructor(private readonly program: Program) {
    this.string = program.classOf(STRING);
  }

  exact(type: ProgramClass): Fact {
    return interned(this.#exact, type, () => ({ kind: "exact", type }));
  }

  subtypes(of: ProgramClass): Fact {
    if (of.representation === "native") return NATIVE;
    const type = of.representation === "foreign" ? this.program.classOf(JAVASCRIPT_OBJECT) : of;
    return interned(this.#subtypes, type, () => ({ kind: "subtypes", type }));
  }

  constant(value: Literal["value"]): Fact {
    if (value === null) return NULL_FACT;
    return interned(this.#constants, Object.is(value, -0) ? NEGATIVE_ZERO : value, () => ({ kind: "constant", value }));
  }

  /** An empty set for a place of this type. */
  place(type: IrType, admitsNull = true): Values {
    return new Values(isReference(type) ? this.program.classOf(type) : null, admitsNull);
  }

  /** A set that holds one fact for ever. */
  only(fact: Fact): Values {
    let values = this.#singletons.get(fact);
    if (values === undefined) {
      values = new Values(null, true, 0);
      values.facts = [fact];
      values.told = 1;
      this.#singletons.set(fact, values);
    }
    return values;
  }

  /** The target hears of each fact of the source, now or later. */
  connect(source: Values, target: Values | ((fact: Fact) => void)): void {
    if (source === target) return;
    if (source.limit > 0) source.targets = appended(source.targets, target);
    for (let index = 0, told = source.told; index < told; index++) this.#tell(target, source.facts[index] as Fact);
  }

  add(values: Values, offered: Fact): void {
    if (offered === NULL_FACT ? !values.admitsNull : values.isSaturated) return;
    const { facts, bound } = values;
    let fact = bound === null ? offered : this.#narrowed(offered, bound);
    if (fact === null || facts.includes(fact)) return;
    if (bound === null && facts.length > 0) fact = VARIES;
    else if (fact.kind === "constant" && facts.some(isNotNull)) fact = this.exact(this.string);
    if (bound !== null && fact !== NULL_FACT && facts.length >= values.limit) {
      fact = this.subtypes(bound.representation === "native" ? this.program.object : bound);
    }
    if (facts.includes(fact)) return;
    values.isSaturated ||= fact === VARIES || (fact.kind === "subtypes" && fact.type === bound);
    values.facts = appended(facts, fact);
    if (values.facts.length === values.told + 1) this.#changed.push(values);
  }

  /** Lets everything flow as far as it can. Whether there was anything to do. */
  settle(): boolean {
    const hadWork = this.#changed.length > 0;
    for (let values = this.#changed.pop(); values !== undefined; values = this.#changed.pop()) {
      while (values.told < values.facts.length) {
        const fact = values.facts[values.told++] as Fact;
        const { targets } = values;
        for (let index = 0, count = targets.length; index < count; index++) this.#tell(targets[index] as Values, fact);
      }
    }
    return hadWork;
  }

  #tell(target: Values | ((fact: Fact) => void), fact: Fact): void {
    if (typeof target === "function") target(fact);
    else this.add(target, fact);
  }

  /** The part of a fact that can be of the type. */
  #narrowed(fact: Fact, bound: ProgramClass): Fact | null {
    if (fact === NULL_FACT || bound === this.program.object || bound.representation === "native") return fact;
    if (bound.representation === "foreign") return this.subtypes(bound);
    switch (fact.kind) {
      case "null":
      case "varies":
      case "native":
        return isUnboxed(bound) || bound.representation === "array" ? this.subtypes(bound) : null;
      case "constant":
        return this.string.supertypes.has(bound) ? fact : null;
      case "exact":
      case "subtypes": {
        if (this.program.isSubtype(fact.type, bound)) return fact;
        // The JRE may take an array on trust for one of another type.
        const areArrays = fact.type.representation === "array" && bound.representation === "array";
        return areArrays || (fact.kind === "subtypes" && this.mayOverlap(fact.type, bound))
          ? this.subtypes(bound)
          : null;
      }
    }
  }

  /** Whether a value can be of both types. JSNI can pass off anything as a `JavaScriptObject`. */
  mayOverlap(one: ProgramClass, other: ProgramClass): boolean {
    if (one.supertypes.has(other) || other.supertypes.has(one)) return true;
    if (one.representation === "foreign" || other.representation === "foreign") return true;
    if (one.representation === "array" || other.representation === "array")
      return one.representation === other.representation;
    return (one.isInterface && !other.ir?.isFinal) || (other.isInterface && !one.ir?.isFinal);
  }
}

function isNotNull(fact: Fact): boolean {
  return fact !== NULL_FACT;
}
