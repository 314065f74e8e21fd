/** Runs the passes in their order. */
import type { Program } from "./program.ts";
import { findReachable, type Reach } from "./reachability.ts";

export interface OptimizeOptions {
  readonly draft: boolean;
  readonly verify?: boolean;
}

/** Null if a class or a binding had errors. */
export function optimize(program: Program, _options: OptimizeOptions): Reach | null {
  const reach = findReachable(program);
  return program.hasErrors ? null : reach;
}
