/** The facts about a whole program that decide how its values are represented. */
import type { Field, Method, ProgramClass } from "../analysis/members.ts";
import type { Program } from "../analysis/program.ts";
import type { Reach } from "../analysis/reachability.ts";

export interface Traits {
  /**
   * The text of a method is kept from build to build. It must then depend on nothing but its body, the members and
   * supertypes of classes, these traits, and which kinds of value there are besides our objects.
   */
  readonly isPiecewise: boolean;
  /** Plain JavaScript values can stand where Java expects an `Object`. */
  readonly hasForeignValues: boolean;
  readonly hasDoubleObjects: boolean;
  /** The program can ask an array for its class. */
  readonly showsArrayTypes: boolean;
  readonly tagsArrays: boolean;
  /** Errors that leave JSNI are marked, to tell them from the engine's null checks. */
  readonly guardsJsni: boolean;
  /** Java's exceptions inherit from JavaScript's `Error`, and not from Java's `Object`. */
  readonly throwsErrors: boolean;
  /** The constructors that are one function with the allocation: their class has no other, and only `new` runs them. */
  readonly mergedConstructors: ReadonlyMap<ProgramClass, Method | null>;
  /** The static fields whose only store is a statement of the script itself, which can declare them `const`. */
  readonly constantFields: ReadonlySet<Field>;
  /** Whether this JavaScript of the JRE or of JSNI is known to stand in one place only. */
  isOnlyUse(code: string): boolean;
  /** Whether some of our objects may be instances of the type. */
  hasObjectsOf(type: ProgramClass): boolean;
}

/** It assumes the worst wherever that is cheap, so that few edits change it. */
export function piecewiseTraitsOf(program: Program, reach: Reach): Traits {
  return {
    isPiecewise: true,
    constantFields: new Set(),
    mergedConstructors: new Map(),
    hasForeignValues: [...reach.instances.all].some(({ representation }) => representation === "foreign"),
    hasDoubleObjects: true,
    showsArrayTypes: true,
    tagsArrays: true,
    guardsJsni: guardsJsni(program, reach),
    throwsErrors: throwsErrors(program, reach),
    isOnlyUse: () => false,
    hasObjectsOf: ({ representation }) => representation === "object",
  };
}

function guardsJsni(program: Program, { features }: Reach): boolean {
  const { checks, semantics } = program.settings;
  return features.hasJsni && features.convertsErrors && checks === "full" && semantics === "jvm";
}

/** An exception reaches a page through JSNI. A library's boundary makes errors of its own. */
function throwsErrors(program: Program, { features }: Reach): boolean {
  const { semantics, uncaught } = program.settings;
  return features.hasJsni && (semantics === "gwt" || uncaught === "raise" || uncaught === "printAndRaise");
}

export function traitsOf(program: Program, reach: Reach): Traits {
  const { instances, features, askedForClass, methods, writtenFields, scripts } = reach;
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
    isPiecewise: false,
    constantFields: new Set(constantFields),
    mergedConstructors,
    hasForeignValues,
    hasDoubleObjects: representations.has("number"),
    showsArrayTypes,
    tagsArrays: features.testsArrays || showsArrayTypes || hasForeignValues,
    guardsJsni: guardsJsni(program, reach),
    throwsErrors: features.sharesObjects && throwsErrors(program, reach),
    isOnlyUse: (code) => scripts.get(code) === 1,
    hasObjectsOf: (type) => instances.subtypesOf(type).some(({ representation }) => representation === "object"),
  };
}
