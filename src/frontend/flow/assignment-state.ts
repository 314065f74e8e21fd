/** What is known of every variable at one point of a body (JLS 16), as two sets with a bit for each variable. */

export interface State {
  readonly assigned: bigint;
  readonly unassigned: bigint;
}

/** The states after a boolean expression. */
export interface Branches {
  readonly whenTrue: State;
  readonly whenFalse: State;
}

/** Where control cannot come, every variable is both definitely assigned and definitely unassigned. */
export const UNREACHABLE: State = { assigned: -1n, unassigned: -1n };

/** The state where two paths meet. */
export function join(a: State, b: State): State {
  if (a === b || b === UNREACHABLE) return a;
  return a === UNREACHABLE ? b : { assigned: a.assigned & b.assigned, unassigned: a.unassigned & b.unassigned };
}

export function joinBranches(a: Branches, b: Branches): Branches {
  return { whenTrue: join(a.whenTrue, b.whenTrue), whenFalse: join(a.whenFalse, b.whenFalse) };
}

export function undivided(state: State): Branches {
  return { whenTrue: state, whenFalse: state };
}

export function withAssigned(state: State, variables: bigint): State {
  return { assigned: state.assigned | variables, unassigned: state.unassigned & ~variables };
}

export function withUnassigned(state: State, variables: bigint): State {
  return { assigned: state.assigned & ~variables, unassigned: state.unassigned | variables };
}

/** The state of a path that has also run a `finally` block, at whose end the state is `finalizer`. */
export function throughFinalizer(state: State, finalizer: State): State {
  return { assigned: state.assigned | finalizer.assigned, unassigned: state.unassigned & finalizer.unassigned };
}

/** The set of the variables numbered below `count`. */
export function firstVariables(count: number): bigint {
  return (1n << BigInt(count)) - 1n;
}
