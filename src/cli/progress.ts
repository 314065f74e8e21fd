/** Shows what a long compile is doing, in one line of a terminal that is gone when the compile ends. */

import type { SharedFlags } from "./shared-options.ts";

const QUIET_MILLISECONDS = 1000;
const SHORTEST_MILLISECONDS = 100;
const ERASE = "\r\x1b[K";

/** Undefined where nothing is to be shown. The empty text ends a compile. */
export function progressLine({ diagnostics, logLevel }: SharedFlags): ((doing: string) => void) | undefined {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === "dumb" || diagnostics === "json" || ["error", "warn"].includes(logLevel)) return;
  let start: number | null = null;
  let shown: { readonly kind: string; readonly at: number } | null = null;
  return (doing) => {
    if (doing === "") {
      if (shown !== null) stderr.write(ERASE);
      start = shown = null;
      return;
    }
    const at = performance.now();
    start ??= at;
    // A count may wait. Any other step may be the last word for a long time.
    const kind = doing.replace(/\d+/g, "");
    if (at - start < QUIET_MILLISECONDS || (shown?.kind === kind && at - shown.at < SHORTEST_MILLISECONDS)) return;
    shown = { kind, at };
    stderr.write(ERASE + `gwtc: ${doing}`.slice(0, (stderr.columns || 80) - 1));
  };
}
