/** How the commands that go on running speak, and how they are stopped. */
import { inspect } from "node:util";
import type { Terminal } from "../devserver/terminal.ts";
import { positionOf } from "../diagnostics/bug-position.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { printMessages } from "./print-result.ts";
import type { SharedFlags } from "./shared-options.ts";

function describeBug(error: unknown): string {
  const position = positionOf(error);
  const place = position === null ? "" : ` while compiling ${position}`;
  return `gwtc: internal error${place}: this is a bug in gwtc, not in your code\n${inspect(error)}\n`;
}

/** What is wrong with the user's input, or else with gwtc. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof InputError)) return describeBug(error);
  return `gwtc: error: ${[error.message, ...error.hints].join("\n  ")}\n`;
}

export function terminalFor(flags: SharedFlags): Terminal {
  return {
    messages: (messages) => printMessages({ messages }, flags),
    line: (text) => void process.stdout.write(`${text}\n`),
    failure: (error) => void process.stderr.write(describeFailure(error)),
  };
}

export function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => resolve());
  });
}
