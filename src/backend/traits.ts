/** The facts about a whole program that decide how its values are represented. */
import type { Field, Method, ProgramClass } from "../optimizer/members.ts";
import type { Program } from "../optimizer/program.ts";
import type { Reach } from "../optimizer/reachability.ts";

export interface Traits {
  /** Plain JavaScript values can stand where Java expects an `Object`. */
  readonly hasForeignValues: boolean;
  readonly hasDoubleObjects: boolean;
  /** The program can ask an array for its class. */
  readonly showsArrayTypes: boolean;
  readonly tagsArrays: boolean;
  /** Errors that leave JSNI are marked, to tell them from the engine's null checks. */
  readonly guardsJsni: boolean;
  /** The constructors that are one function with the allocation: their class has no other, and only `new` runs them. */
  readonly mergedConstructors: ReadonlyMap<ProgramClass, Method | null>;
  /** The static fields whose only store is a statement of the script itself, which can declare them `const`. */
  readonly constantFields: ReadonlySet<Field>;
}

export function traitsOf(
  program: Program,
  { instances, features, askedForClass, methods, writtenFields }: Reach,
): Traits {
  const representations = new Set([...instances.all].map(({ representation }) => representation));
  const hasForeignValues = representations.has("foreign");
  const showsArrayTypes = askedForClass.some((classes) =>
    instances.specialMembersOf(classes).some(({ representation }) => representation === "array"),
  );
  const mergedConstructors = new Map<ProgramClass, Method | null>();
  for (const [method, { creations, calls }] of methods) {
    if (creations > 0)
      mergedConstructors.set(method.owner, calls > 0 || mergedConstructors.has(method.owner) ? null : method);
  }
  const constantFields = program.setup.body
    .flatMap((node) =>
      node.kind === "evaluate" && node.value.kind === "setStatic" ? program.field(node.value.field) : [],
    )
    .filter((field) => field.isAssignedFirst && writtenFields.get(field)?.length === 1);
  return {
    constantFields: new Set(constantFields),
    mergedConstructors,
    hasForeignValues,
    hasDoubleObjects: representations.has("number"),
    showsArrayTypes,
    tagsArrays: features.testsArrays || showsArrayTypes || hasForeignValues,
    guardsJsni: features.hasJsni && features.convertsErrors && program.settings.checks === "full",
  };
}
