/**
 * Keeps what has been found out about classes from one development build to the next, so that a build need not declare a
 * class only to learn that it is as it was. A fact may depend on the declarations of the class and of its supertypes.
 */

import { interned } from "../collections/interned.ts";
import type { ClassTable } from "../frontend/declare/class-table.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import { hasFlag, PARTIAL_FLAGS } from "../frontend/syntax/flags.ts";
import type { ClassSymbol } from "../frontend/types/symbols.ts";
import type { UnitCache } from "../frontend/unit-cache.ts";

/** It is known by its identity, and its result must hold no symbol. It is given null if there is no such class. */
export type ClassQuestion<Result> = (symbol: ClassSymbol | null, facts: ClassFacts) => Result;

interface Fact {
  readonly result: unknown;
  /** The files of the class and of its supertypes. Null if there is no such class. */
  readonly homes: readonly (readonly [path: string, stamp: number])[] | null;
}

interface Facts {
  readonly headsStamp: number;
  readonly ofClasses: Map<ClassQuestion<unknown>, Map<string, Fact>>;
  readonly ofAll: Map<string, unknown>;
}

/** A local class stands in a body, of which stamps say nothing. */
const LOCAL = /\$\d/;

const kept = new WeakMap<UnitCache, Facts>();

/** For one build. Without `units`, nothing is kept. */
export class ClassFacts {
  constructor(
    readonly classes: ClassTable,
    readonly units?: UnitCache,
  ) {}

  /** `name` is binary or canonical. */
  about<Result>(name: string, question: ClassQuestion<Result>): Result {
    const { classes, units } = this;
    if (units === undefined || LOCAL.test(name)) return question(findWrittenClass(name, classes), this);
    const facts = interned(factsOf(units).ofClasses, question, () => new Map<string, Fact>());
    const known = facts.get(name);
    const holds = known?.homes?.every(([path, stamp]) => units.exists(path) && units.stampOf(path) === stamp);
    if (known !== undefined && (holds ?? !units.mayBeGenerated(name))) return known.result as Result;
    const symbol = findWrittenClass(name, classes);
    const result = question(symbol, this);
    const paths = symbol && new Set(symbol.ancestors.flatMap((each) => classes.homeOf(each)?.path ?? []));
    // What it lacks may still be generated.
    if (symbol === null ? units.mayBeGenerated(name) : hasFlag(symbol, PARTIAL_FLAGS)) facts.delete(name);
    else facts.set(name, { result, homes: paths && [...paths].map((path) => [path, units.stampOf(path)]) });
    return result;
  }

  /** For what follows from the names, the supertypes and the constructors of the classes of the source path. */
  aboutAll<Result>(key: string, find: () => Result): Result {
    return this.units === undefined ? find() : (interned(factsOf(this.units).ofAll, key, find) as Result);
  }
}

function factsOf(units: UnitCache): Facts {
  const { headsStamp } = units;
  if (kept.get(units)?.headsStamp !== headsStamp) kept.delete(units);
  return interned(kept, units, () => ({ headsStamp, ofClasses: new Map(), ofAll: new Map() }));
}
