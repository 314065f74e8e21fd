/**
 * Runs the tests of one program. An error in a member only makes that member throw, but an error in the declaration of a
 * class leaves no program, and must not keep the tests that do without that class from running.
 */

import type { Message } from "../diagnostics/render.ts";
import type { HarnessInput } from "./harness.ts";
import type { Root } from "./plan.ts";

/** The classes of one program. */
export interface Group extends HarnessInput {
  /** Modules besides its own. */
  readonly inherits?: readonly string[];
}

interface Listener {
  onErrors(messages: readonly Message[]): void;
  onBrokenClass(test: Root): void;
}

/** `run` gives null when the group has compiled and run, and else the messages of its compile. */
export async function runWhatCompiles(
  group: Group,
  run: (group: Group) => Promise<readonly Message[] | null>,
  listener: Listener,
): Promise<void> {
  const messages = await run(group);
  const [first, ...others] = group.roots;
  if (messages === null || first === undefined) return;
  if (others.length === 0) {
    listener.onErrors(messages);
    return listener.onBrokenClass(first);
  }
  const half = group.roots.length >> 1;
  for (const roots of [group.roots.slice(0, half), group.roots.slice(half)])
    await runWhatCompiles({ ...group, roots }, run, listener);
}
