/** Lets the driver learn of every `GWT.create` that some permutation can reach. */
import { type OpenProgramInput, Program } from "./program.ts";
import { findReachable } from "./reachability.ts";

/**
 * Calls `input.answers` for each reachable request, and goes on into all the classes that it gives. A request may be
 * asked more than once. False if a class had errors, or a request had no answer.
 */
export function reachCreateRequests(input: OpenProgramInput): boolean {
  const program = new Program(input, "rethrow");
  findReachable(program);
  return !program.hasErrors;
}
