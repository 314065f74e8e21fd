/** Names Java types as the IR does, and answers subtype questions about those names. */

import type { IrType } from "../../ir/nodes.ts";
import { OBJECT } from "../../ir/types.ts";
import { scriptTypeIn } from "../interop/meanings.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isOfJdk } from "../syntax/releases.ts";
import { isErasedSubtype } from "../types/hierarchy.ts";
import type { ClassFinder, ClassSymbol } from "../types/symbols.ts";
import { arrayOf, erasedName, erasure, NULL, PRIMITIVES, type Type } from "../types/types.ts";
import { irNameOf } from "./selectors.ts";

const OF_OBJECT = ["equals", "hashCode", "toString"];

export class ErasedTypes {
  /** Local classes cannot be found by name, so each type is remembered as it is named. */
  readonly #byName = new Map<IrType, Type>([["null", NULL], ...Object.entries(PRIMITIVES)]);
  readonly #lambdaInterfaces = new Map<IrType, readonly IrType[]>();

  constructor(private readonly classes: ClassFinder) {}

  name(type: Type): IrType {
    const erased = erasure(type);
    // An unbounded wildcard has no bound to erase to.
    if (erased.kind === "error") return OBJECT;
    if (scriptTypeIn(erased) !== null) return irNameOf(erased);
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

  /** Whether it is a subclass of `JavaScriptObject` whose own methods a virtual call may run. */
  isDispatchedOverlay(name: IrType): boolean {
    const type = this.#find(name);
    if (type?.kind !== "class" || !hasFlag(type.symbol, Flag.overlay) || isOfJdk(type.symbol)) return false;
    const overridesObject = ({ methods, superclass }: ClassSymbol) =>
      superclass !== null && hasFlag(superclass.symbol, Flag.overlay) && OF_OBJECT.some((each) => methods.has(each));
    return type.symbol.ancestors.some((ancestor) => ancestor.isInterface || overridesObject(ancestor));
  }

  #find(name: IrType): Type | null {
    const known = this.#byName.get(name);
    if (known !== undefined) return known;
    if (!name.endsWith("[]")) return this.classes.find(name)?.raw ?? null;
    const element = this.#find(name.slice(0, -2));
    return element === null ? null : arrayOf(element);
  }
}
