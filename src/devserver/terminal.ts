/** Where `gwtc serve` and `gwtc test` say what happens. The command line supplies it. */
import type { Message } from "../diagnostics/render.ts";

export interface Terminal {
  messages(messages: readonly Message[]): void;
  line(text: string): void;
  /** For what has been thrown. */
  failure(error: unknown): void;
}
