/**
 * The declarations of a generated program, and what code may use at one place in it. Every program ends: a method
 * calls only those of lower rank, and within a budget.
 */
import type { Random } from "./random.ts";

export const INTEGRAL = ["int", "int", "int", "long", "byte", "short", "char"];
export const NUMERIC = [...INTEGRAL, "float", "double"];
export const PRIMITIVE = [...NUMERIC, "boolean"];

export interface Variable {
  readonly name: string;
  readonly type: string;
  readonly isFinal: boolean;
}

export interface MethodModel {
  /** With its class, if it is static. */
  readonly name: string;
  readonly parameters: readonly string[];
  readonly result: string;
  readonly rank: number;
}

export interface ClassModel {
  readonly name: string;
  readonly parent: ClassModel | null;
  readonly isShape: boolean;
  readonly fields: readonly Variable[];
  /** Those that it introduces. */
  readonly methods: readonly MethodModel[];
  readonly constructors: readonly (readonly string[])[];
}

export interface World {
  readonly random: Random;
  /** Whether a null, bounds, cast, store or zero check may fail. */
  readonly failsChecks: boolean;
  /** It has few types, so its expressions share variables and disturb each other far more often. */
  readonly isNarrow: boolean;
  /** Each class has one constructor, which takes an `int` and makes no objects. */
  readonly hasLeanConstructors: boolean;
  /** Few programs do, since that makes them take twice as long to compile. */
  readonly usesCollections: boolean;
  readonly classes: readonly ClassModel[];
  readonly shapeMethods: readonly MethodModel[];
  readonly statics: readonly Variable[];
  readonly functions: readonly MethodModel[];
  readonly types: readonly string[];
  names: number;
}

export interface Scope {
  readonly variables: readonly Variable[];
  readonly self: ClassModel | null;
  readonly rank: number;
  /** How often this place may run in one call. */
  readonly repeats: number;
  readonly budget: { left: number };
  /** Null where `return` is not allowed. */
  readonly result: string | null;
  readonly jumps: readonly string[];
}

export const CONSTRUCTOR_RANK = 2;
export const LAMBDA_RANK = 1;

function costOf(rank: number): number {
  return 2 ** rank;
}

export function methodScope(
  rank: number,
  variables: readonly Variable[],
  self: ClassModel | null,
  result: string | null,
): Scope {
  return { variables, self, rank, repeats: 1, budget: { left: costOf(rank) }, result, jumps: [] };
}

/** Whether a call of that rank is allowed here, which then counts against the budget. */
export function spend(scope: Scope, rank: number): boolean {
  const cost = costOf(rank) * scope.repeats;
  if (rank >= scope.rank || cost > scope.budget.left) return false;
  scope.budget.left -= cost;
  return true;
}

export function lineageOf(model: ClassModel | null): ClassModel[] {
  return model === null ? [] : [model, ...lineageOf(model.parent)];
}

export function isInstanceOf(model: ClassModel, type: string): boolean {
  return (
    type === "Object" || lineageOf(model).some(({ name, isShape }) => name === type || (isShape && type === "Shape"))
  );
}

export function freshName(world: World, prefix: string): string {
  return `${prefix}${world.names++}`;
}
