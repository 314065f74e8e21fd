/** Classes, members and local variables. A class completes lazily, from source, a class file or the library image. */
import { internalized } from "../../ir/internalize.ts";
import type { ClassForm } from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { Annotation, MethodDetails } from "./annotations.ts";
import type { ClassType, Type, TypeVariable } from "./types.ts";

/** A `long` is a bigint; a `char` is its code unit. */
export type Constant = boolean | number | bigint | string;

export interface Supertypes {
  /** Null only for `Object`. That of an interface is `Object`. */
  readonly superclass: ClassType | null;
  readonly interfaces: readonly ClassType[];
}

export interface Members {
  readonly fields: ReadonlyMap<string, FieldSymbol>;
  /** By name; constructors are under `<init>`. */
  readonly methods: ReadonlyMap<string, readonly MethodSymbol[]>;
  /** The fields that hold a record's components, in order. */
  readonly components: readonly FieldSymbol[];
}

/** The parts of a class that need other classes. Each function gives the same result on every call. */
export interface ClassCompleter {
  typeParameters(): readonly TypeVariable[];
  /** The direct supertypes without their arguments, which name lookup needs earlier. The superclass comes first. */
  parents(): readonly ClassSymbol[];
  supertypes(): Supertypes;
  members(): Members;
  memberClasses(): ReadonlyMap<string, ClassSymbol>;
  /** The direct subclasses of a sealed class. */
  permitted(): readonly ClassSymbol[];
  annotations(): readonly Annotation[];
}

export interface ClassIdentity {
  readonly name: string;
  readonly simpleName: string;
  readonly packageName: string;
  readonly form: ClassForm;
  readonly flags: number;
  readonly nesting: "top" | "member" | "local" | "anonymous";
  readonly enclosing: ClassSymbol | null;
}

export class ClassSymbol implements ClassIdentity {
  /** The binary name (JLS 13.1), as javac gives it: `java.util.Map$Entry`, `a.B$1`, `a.B$1Local`. */
  readonly name: string;
  /** Empty for an anonymous class. */
  readonly simpleName: string;
  readonly packageName: string;
  /** The body of an enum constant is a `class`. */
  readonly form: ClassForm;
  /**
   * Implicit modifiers included. A local or anonymous class in a static context is `static`.
   * `overlay`, `incomplete` and `codeless` are added when the parents are found.
   */
  flags: number;
  readonly nesting: ClassIdentity["nesting"];
  readonly enclosing: ClassSymbol | null;
  readonly raw: ClassType;
  readonly #completer: ClassCompleter;
  #self: ClassType | null = null;
  #ancestors: readonly ClassSymbol[] | null = null;

  constructor(identity: ClassIdentity, complete: (symbol: ClassSymbol) => ClassCompleter) {
    this.name = internalized(identity.name);
    this.simpleName = identity.simpleName;
    this.packageName = identity.packageName;
    this.form = identity.form;
    this.flags = identity.flags;
    this.nesting = identity.nesting;
    this.enclosing = identity.enclosing;
    this.raw = { kind: "class", symbol: this, args: [], outer: null };
    this.#completer = complete(this);
  }

  get typeParameters(): readonly TypeVariable[] {
    return this.#completer.typeParameters();
  }

  get parents(): readonly ClassSymbol[] {
    return this.#completer.parents();
  }

  get superclass(): ClassType | null {
    return this.#completer.supertypes().superclass;
  }

  get interfaces(): readonly ClassType[] {
    return this.#completer.supertypes().interfaces;
  }

  /** The class itself, then its superclasses from the nearest, then every interface, each once. */
  get ancestors(): readonly ClassSymbol[] {
    if (this.#ancestors === null) {
      this.#ancestors = [...new Set([this, ...this.parents.flatMap((parent) => parent.ancestors)])];
    }
    return this.#ancestors;
  }

  get fields(): Members["fields"] {
    return this.#completer.members().fields;
  }

  get methods(): Members["methods"] {
    return this.#completer.members().methods;
  }

  get components(): Members["components"] {
    return this.#completer.members().components;
  }

  get memberClasses(): ReadonlyMap<string, ClassSymbol> {
    return this.#completer.memberClasses();
  }

  get permitted(): readonly ClassSymbol[] {
    return this.#completer.permitted();
  }

  get annotations(): readonly Annotation[] {
    return this.#completer.annotations();
  }

  get isInterface(): boolean {
    return this.form === "interface" || this.form === "annotation";
  }

  /** A nested class that is not static (JLS 8.1.3). */
  get isInner(): boolean {
    return this.enclosing !== null && !hasFlag(this, Flag.static);
  }

  /** The constants of an enum, by ordinal. */
  get enumConstants(): FieldSymbol[] {
    return [...this.fields.values()].filter((field) => hasFlag(field, Flag.enumConstant));
  }

  get topLevel(): ClassSymbol {
    return this.enclosing?.topLevel ?? this;
  }

  /** The type of `this` in the class's own code. */
  get self(): ClassType {
    if (this.#self === null) {
      const enclosing = this.isInner ? this.enclosing : null;
      const outer = enclosing !== null && enclosing.self !== enclosing.raw ? enclosing.self : null;
      const args = this.typeParameters;
      this.#self = args.length === 0 && outer === null ? this.raw : { kind: "class", symbol: this, args, outer };
    }
    return this.#self;
  }
}

export interface FieldSymbol {
  readonly kind: "field";
  readonly owner: ClassSymbol;
  readonly name: string;
  readonly alias?: string;
  readonly flags: number;
  readonly type: Type;
  /** Where a field from source is declared. */
  readonly pos?: number;
  /** The value of a constant variable (JLS 4.12.4). */
  constant(): Constant | undefined;
  annotations(): readonly Annotation[];
}

export interface MethodSymbol {
  readonly kind: "method";
  readonly owner: ClassSymbol;
  /** `<init>` for a constructor. */
  readonly name: string;
  readonly alias?: string;
  /** Implicit modifiers included. */
  flags: number;
  readonly typeParameters: readonly TypeVariable[];
  /** As declared: no outer instance, no captured variables, no name or ordinal of an enum constant. */
  readonly parameters: readonly Type[];
  readonly returnType: Type;
  readonly throws: readonly Type[];
  /** An element of an annotation that has a default. */
  readonly hasDefault?: boolean;
  details(): MethodDetails;
}

/** A local variable, a parameter or a pattern variable. */
export interface LocalSymbol {
  readonly kind: "local";
  readonly name: string;
  readonly pos: number;
  readonly flags: number;
  type: Type;
  /** It is declared with `var`, and its initializer is being checked. */
  awaitsType?: boolean;
  constant?: Constant;
}

/** Finds classes by binary name. */
export interface ClassFinder {
  find(name: string): ClassSymbol | null;
}
