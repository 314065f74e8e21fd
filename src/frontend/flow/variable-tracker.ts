/**
 * The rules for each single read and assignment: assigned before it is read, a final assigned once, and effectively
 * final where it is captured (JLS 4.12.4). The walk in definite-assignment.ts keeps `state` current.
 */
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { FieldAccess, Variable } from "../typed/tree.ts";
import type { FieldSymbol, LocalSymbol } from "../types/symbols.ts";
import { type State, withAssigned, withUnassigned } from "./assignment-state.ts";
import type { ReportFlowError } from "./flow-error.ts";

interface Slot {
  readonly index: number;
  readonly bit: bigint;
  /** `bound` has a value wherever it is in scope, as a parameter has. `blank` has no initializer. */
  readonly kind: "bound" | "initialized" | "blank";
  readonly isFinal: boolean;
}

/** The innermost construct that may only use effectively final variables from outside itself. */
export interface Boundary {
  readonly what: "a lambda" | "an inner class" | "a guard";
  readonly firstVariable: number;
}

/** The blank final fields that the code being analyzed must assign. */
export interface BlankFinals {
  readonly slots: ReadonlyMap<FieldSymbol, bigint>;
  /** False in a lambda, and in a compact constructor. */
  readonly assignable: boolean;
}

export class VariableTracker {
  state: State = { assigned: 0n, unassigned: 0n };
  /** The number of variables in scope. Setting it back frees the numbers of those that have left. */
  count = 0;
  boundary: Boundary | null = null;
  blankFinals: BlankFinals | null = null;
  /** The variables that reachable code has assigned since the innermost `try` began. */
  assignedInTry = 0n;
  /** Whether a loop's body is being analyzed as it is on a later iteration. */
  isRepeating = false;
  readonly #slots = new Map<LocalSymbol, Slot>();
  readonly #reassigned = new Set<LocalSymbol>();
  readonly #captures: { symbol: LocalSymbol; pos: number; use: string }[] = [];

  constructor(private readonly error: ReportFlowError) {}

  /** Numbers a new variable, which starts unassigned. */
  allocate(): bigint {
    const bit = 1n << BigInt(this.count++);
    this.state = withUnassigned(this.state, bit);
    return bit;
  }

  declare(symbol: LocalSymbol, kind: Slot["kind"], isFinal = hasFlag(symbol, Flag.final)): bigint {
    const index = this.count;
    const bit = kind === "bound" ? 0n : this.allocate();
    if (kind === "bound") this.count++;
    this.#slots.set(symbol, { index, bit, kind, isFinal });
    return bit;
  }

  markAssigned(bits: bigint): void {
    this.assignedInTry |= bits & ~this.state.assigned;
    this.state = withAssigned(this.state, bits);
  }

  readLocal(symbol: LocalSymbol, pos: number): void {
    const slot = this.#slots.get(symbol);
    if (slot === undefined) return;
    if (this.boundary !== null && slot.index < this.boundary.firstVariable) {
      this.requireEffectivelyFinal(symbol, pos, `used in ${this.boundary.what}`);
    }
    if (slot.kind !== "bound") this.#requireAssigned(slot.bit, `the variable ${symbol.name}`, pos);
  }

  readField(node: FieldAccess): void {
    const bit = node.form === "qualified" ? undefined : this.blankFinals?.slots.get(node.symbol);
    if (bit !== undefined) this.#requireAssigned(bit, `the final field ${node.symbol.name}`, node.pos);
  }

  write(target: Variable): void {
    if (target.kind === "local") this.#writeLocal(target.symbol, target.pos);
    else if (target.kind === "field" && hasFlag(target.symbol, Flag.final)) this.#writeFinalField(target);
  }

  requireEffectivelyFinal(symbol: LocalSymbol, pos: number, use: string): void {
    this.#captures.push({ symbol, pos, use });
  }

  /** Only at the end is it known which variables are effectively final. */
  reportCaptures(): void {
    for (const { symbol, pos, use } of this.#captures) {
      if (!this.#reassigned.has(symbol)) continue;
      const message = `the variable ${symbol.name} is ${use}, so it must be final or effectively final`;
      this.error(pos, message, "it is assigned more than once; copy it into a new variable");
    }
  }

  #requireAssigned(bit: bigint, what: string, pos: number): void {
    if ((this.state.assigned & bit) !== 0n) return;
    this.error(pos, `${what} might not have been assigned yet`);
    this.state = { ...this.state, assigned: this.state.assigned | bit };
  }

  #writeLocal(symbol: LocalSymbol, pos: number): void {
    const slot = this.#slots.get(symbol);
    if (slot === undefined) return;
    const outside = this.boundary !== null && slot.index < this.boundary.firstVariable ? this.boundary : null;
    if (slot.isFinal && (slot.kind !== "blank" || outside !== null)) {
      this.error(pos, `cannot assign to the final variable ${symbol.name}`);
    } else if (outside !== null) {
      this.error(pos, `cannot assign to ${symbol.name} in ${outside.what}, since it is declared outside`);
      this.#reassigned.add(symbol);
    } else if (slot.isFinal) {
      this.#requireUnassigned(slot.bit, `the final variable ${symbol.name}`, pos);
    } else if ((this.state.unassigned & slot.bit) === 0n) {
      this.#reassigned.add(symbol);
    }
    this.markAssigned(slot.bit);
  }

  #writeFinalField({ symbol, form, pos }: FieldAccess): void {
    const bit = form !== "qualified" && this.blankFinals?.assignable ? this.blankFinals.slots.get(symbol) : undefined;
    if (bit === undefined) {
      this.error(pos, `cannot assign to the final field ${symbol.name}`);
      return;
    }
    this.#requireUnassigned(bit, `the final field ${symbol.name}`, pos);
    this.markAssigned(bit);
  }

  #requireUnassigned(bit: bigint, what: string, pos: number): void {
    if ((this.state.unassigned & bit) !== 0n) return;
    this.error(
      pos,
      `${what} might ${this.isRepeating ? "be assigned again by this loop" : "already have been assigned"}`,
    );
  }
}
