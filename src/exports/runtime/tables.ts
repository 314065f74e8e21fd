/** What the compiler tells the boundary about a library. Functions, types and shapes go by their numbers. */

export type Primitive = "boolean" | "byte" | "short" | "int" | "float" | "double" | "char" | "long";

/** How the values of a Java type cross. `make` is the function that gives a new one, and `type` that which tests one. */
export type Shape = { readonly refusesNull?: true; readonly takesUndefined?: true } & (
  | { readonly kind: "void" | "string" | "error" | "class" | "script" }
  | { readonly kind: "primitive" | "typed"; readonly of: Primitive }
  | { readonly kind: "box"; readonly of: Primitive; readonly make: number }
  | { readonly kind: "bigInteger"; readonly make: number }
  | { readonly kind: "array" | "optional" | "promise"; readonly make: number; readonly args: readonly Shape[] }
  | CollectionShape
  | ObjectShape
  /** `Object`, or another supertype of values that are converted. `variable` names the type variable that it is the bound of. */
  | {
      readonly kind: "any";
      readonly test: number;
      readonly name: string;
      readonly takes: readonly string[];
      readonly variable?: string;
      /** Even a whole number is a `Double`. */
      readonly hasFractions?: true;
    }
  | { readonly kind: "variable"; readonly of: number; readonly index: number; readonly bound: Shape }
);

export interface CollectionShape {
  readonly kind: "list" | "collection" | "iterable" | "set" | "map";
  readonly make: number;
  readonly test: number;
  readonly args: readonly Shape[];
}

export interface ObjectShape {
  readonly kind: "object";
  readonly type: number;
  /** Empty where they are not known. */
  readonly args: readonly Shape[];
}

export interface Member {
  /** As Java spells it: `add(Item, int)`. */
  readonly label: string;
  readonly run: number;
  readonly parameters: readonly number[];
  readonly result: number;
  /** The last parameter is an array that takes the rest of the arguments. */
  readonly isVariadic?: true;
  /** The number of arguments that must be given, if not all. */
  readonly required?: number;
}

/** By name. Those of a property are `get x` and `set x`. */
export type Members = Readonly<Record<string, readonly Member[]>>;

export interface Type {
  readonly name: string;
  readonly test: number;
  /** Gives its `Class`. */
  readonly literal?: number;
  readonly isInterface?: true;
  /** The nearest of its supertypes that are exported. */
  readonly parents: readonly ObjectShape[];
  readonly constructors: readonly Member[];
  readonly statics: Members;
  readonly members: Members;
  /** The name of the one abstract method of an interface. */
  readonly functionName?: string;
  /** It has no class, and all its instances are shown as functions. */
  readonly isPlainFunction?: true;
  /** No exported class implements it, so its instances are functions too. */
  readonly isCallable?: true;
  /** The shape of its items, if it can be iterated. */
  readonly items?: number;
  /** The constructors of its subclass that calls JavaScript, and the methods that such an object must have. */
  readonly script?: { readonly constructors: readonly Member[]; readonly abstract: readonly string[] };
}

/** A method that Java calls on an object of JavaScript's. Its shapes have boxes for primitives. */
export interface Callback {
  readonly name: string;
  readonly label: string;
  readonly parameters: readonly number[];
  readonly result: number;
  readonly isAbstract?: true;
  readonly isVariadic?: true;
}

/** The methods of the JRE's `gwtc.exports.Values` that every library has, and then those for promises. */
export const HELPERS = [
  ...["primitiveOf", "kindOf", "equal", "hashOf", "textOf", "classNameOf", "store", "iteratorOf", "hasNext", "next"],
  ...["entriesOf", "keyOf", "valueIn", "add", "put", "contentOf", "newHolder", "newFailure", "messageOf", "causeOf"],
  ...["stackOf", "caught"],
] as const;
export const PROMISE_HELPERS = ["settle", "whenDone"] as const;

export type Helper = (typeof HELPERS)[number] | (typeof PROMISE_HELPERS)[number];

export interface Tables {
  /** Subtypes come before their supertypes in `order`. */
  readonly types: readonly Type[];
  readonly order: readonly number[];
  readonly shapes: readonly Shape[];
  readonly callbacks: readonly Callback[];
  readonly helpers: Readonly<Partial<Record<Helper, number>>>;
  /** What a value of JavaScript's becomes where Java takes any: by `int`, `long`, `list`, `set` and `map`. */
  readonly dynamic: Readonly<Record<string, Shape>>;
  /** The shape of what listens to a future. */
  readonly listener?: Shape;
}
