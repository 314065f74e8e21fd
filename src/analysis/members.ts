/** Classes and members as the optimizer holds them: linked to each other, with bodies that passes replace. */
import type { ExpressionOf, IrClass, IrMethod, IrType, Local, MethodReference, Position } from "../ir/nodes.ts";
import type { Block } from "../ir/walk.ts";

/** How the values of a class exist in JavaScript. */
export type Representation =
  /** Objects with our prototypes. Interfaces count as this. */
  | "object"
  | "array"
  /** JavaScript's primitives, by their `typeof`. */
  | "string"
  | "number"
  | "boolean"
  /** `JavaScriptObject` and its subclasses. */
  | "foreign"
  /** An overlay inside the JRE, which is never tested or called through a supertype. */
  | "native";

/** A class, an interface or an array type. */
export interface ProgramClass {
  readonly name: IrType;
  /** Null for an array. */
  ir: IrClass | null;
  readonly representation: Representation;
  readonly isInterface: boolean;
  readonly superclass: ProgramClass | null;
  readonly interfaces: readonly ProgramClass[];
  /** With itself. Those of an array leave out the other arrays that it is assignable to. */
  readonly supertypes: ReadonlySet<ProgramClass>;
  readonly fields: Map<string, Field>;
}

export interface Field {
  readonly owner: ProgramClass;
  readonly name: string;
  readonly type: IrType;
  readonly isStatic: boolean;
  initialValue: ExpressionOf<"literal">;
  /** A static field that its class's initializer assigns before anything reads it. */
  isAssignedFirst: boolean;
}

export class Method {
  readonly reference: MethodReference;
  /** Stays as it is when a pass removes parameters. */
  readonly selector: string;
  position: Position;
  kind: IrMethod["kind"];
  parameters: readonly Local[];
  returnType: IrType;
  /** An upper bound on what a call does, in the bits of `effects.ts`. All are set until it is worked out. */
  effects = -1;
  /** The classes whose initialization has begun whenever it is called. */
  readonly initializedOnEntry: ProgramClass[] = [];
  #body: Block | (() => Block);

  constructor(
    readonly owner: ProgramClass,
    /** As it was lowered. */
    public ir: IrMethod,
    specialize: () => Block,
  ) {
    this.reference = { owner: owner.name, selector: ir.selector };
    this.selector = ir.selector;
    this.position = ir.position;
    this.kind = ir.kind;
    this.parameters = ir.parameters;
    this.returnType = ir.returnType;
    this.#body = specialize;
  }

  /** Only once the program is linked. The optimizer reaches fewer methods than that did, so it is made on demand. */
  get body(): Block {
    if (typeof this.#body === "function") this.#body = this.#body();
    return this.#body;
  }

  set body(body: Block) {
    this.#body = body;
  }

  /** Takes another version of the same method. */
  renew(ir: IrMethod, specialize: () => Block): void {
    this.ir = ir;
    this.parameters = ir.parameters;
    this.returnType = ir.returnType;
    this.position = ir.position;
    this.#body = specialize;
  }

  get hasReceiver(): boolean {
    return this.kind !== "static" && this.kind !== "initializer";
  }

  toString(): string {
    return `${this.owner.name}.${this.selector}`;
  }
}

export function isUnboxed({ representation }: ProgramClass): boolean {
  return representation === "string" || representation === "number" || representation === "boolean";
}

export function isOverlay({ representation }: ProgramClass): boolean {
  return representation === "foreign" || representation === "native";
}

export function byName(one: ProgramClass, other: ProgramClass): number {
  return Number(one.name > other.name) - Number(one.name < other.name);
}

/** From `Object` down to the class itself. */
export function lineageOf(type: ProgramClass): ProgramClass[] {
  return type.superclass === null ? [type] : [...lineageOf(type.superclass), type];
}
