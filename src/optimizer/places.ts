/** Names the values of fields and of simple indexes, so that a pass can tell when two expressions give the same one. */

import { ownEffects, WRITES } from "../analysis/effects.ts";
import type { Field } from "../analysis/members.ts";
import type { Program } from "../analysis/program.ts";
import type { Expression, Local } from "../ir/nodes.ts";

/** Null stands for `this`, and for nothing in a static field or a constant. */
type Base = Local | null;

/** One value. When the expression may have another, it gets another place. */
export interface Place {
  readonly since: number;
}

/** A pass tells it of each node in the order of evaluation, and of all that a loop contains before it enters. */
export class Places {
  /** By the field that is read from the base, or the number that is added to it. */
  readonly #current = new Map<Field | number, Map<Base, Place>>();
  #writes = 0;

  constructor(
    private readonly program: Program,
    private readonly assignedAt: (local: Local) => number,
  ) {}

  /** How many nodes that may write a field have been passed. */
  get writes(): number {
    return this.#writes;
  }

  pass(node: Expression): void {
    if (node.kind === "setElement" || !(ownEffects(node, this.program) & WRITES)) return;
    this.#writes++;
    if (node.kind === "setField" || node.kind === "setStatic") this.#current.delete(this.program.field(node.field));
    else if (this.#current.size > 0) this.#current.clear();
  }

  of(node: Expression): Place | null {
    if (node.kind === "cast") return this.of(node.operand);
    if (node.kind === "literal") return typeof node.value === "number" ? this.#place(node.value, null) : null;
    if (node.kind === "getStatic") return this.#place(this.program.field(node.field), null);
    if (node.kind === "getField") {
      const { receiver } = node;
      if (receiver.kind !== "this" && receiver.kind !== "getLocal") return null;
      return this.#place(this.program.field(node.field), receiver.kind === "this" ? null : receiver.local);
    }
    if (node.kind !== "binary" || node.operandType !== "int") return null;
    const { operator, left, right } = node;
    if ((operator !== "+" && operator !== "-") || left.kind !== "getLocal" || right.kind !== "literal") return null;
    return this.#place(operator === "+" ? Number(right.value) : -Number(right.value), left.local);
  }

  #place(step: Field | number, base: Base): Place {
    const places = this.#current.get(step) ?? new Map<Base, Place>();
    const since = base === null ? 0 : this.assignedAt(base);
    const known = places.get(base);
    if (known?.since === since) return known;
    const place = { since };
    this.#current.set(step, places.set(base, place));
    return place;
  }
}
