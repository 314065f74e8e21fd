/** Names Java types as the IR does, and answers subtype questions about those names. */
import type { IrType } from "../../ir/nodes.ts";
import { OBJECT } from "../../ir/types.ts";
import { isErasedSubtype } from "../types/hierarchy.ts";
import type { ClassFinder, ClassSymbol } from "../types/symbols.ts";
import { arrayOf, erasedName, erasure, NULL, PRIMITIVES, type Type } from "../types/types.ts";

export class ErasedTypes {
  /** Local classes cannot be found by name, so each type is remembered as it is named. */
  readonly #byName = new Map<IrType, Type>([["null", NULL], ...Object.entries(PRIMITIVES)]);
  readonly #lambdaInterfaces = new Map<IrType, readonly IrType[]>();

  constructor(private readonly classes: ClassFinder) {}

  name(type: Type): IrType {
    const erased = erasure(type);
    // An unbounded wildcard has no bound to erase to.
    if (erased.kind === "error") return OBJECT;
    const name = erasedName(erased);
    if (!this.#byName.has(name)) this.#byName.set(name, erased);
    return name;
  }

  /** The class of a lambda has no symbol. */
  declareLambda(name: IrType, interfaces: readonly ClassSymbol[]): void {
    this.#lambdaInterfaces.set(
      name,
      interfaces.map(({ raw }) => this.name(raw)),
    );
  }

  isSubtype(name: IrType, target: IrType): boolean {
    if (name === target || target === OBJECT || name === "null") return true;
    const interfaces = this.#lambdaInterfaces.get(name);
    if (interfaces !== undefined) return interfaces.some((implemented) => this.isSubtype(implemented, target));
    const from = this.#find(name);
    const to = this.#find(target);
    return from !== null && to !== null && isErasedSubtype(from, to);
  }

  #find(name: IrType): Type | null {
    const known = this.#byName.get(name);
    if (known !== undefined) return known;
    if (!name.endsWith("[]")) return this.classes.find(name)?.raw ?? null;
    const element = this.#find(name.slice(0, -2));
    return element === null ? null : arrayOf(element);
  }
}
