/** How the commands that go on running speak, and how they are stopped. */
import { inspect } from "node:util";
import type { Terminal } from "../devserver/serve.ts";
import { printMessages } from "./print-result.ts";
import type { SharedFlags } from "./shared-options.ts";

export function describeBug(error: unknown): string {
  return `gwtc: internal error: this is a bug in gwtc, not in your code\n${inspect(error)}\n`;
}

export function terminalFor(flags: SharedFlags): Terminal {
  return {
    messages: (messages) => printMessages({ messages }, flags),
    line: (text) => void process.stdout.write(`${text}\n`),
    bug: (error) => void process.stderr.write(describeBug(error)),
  };
}

export function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => resolve());
  });
}
