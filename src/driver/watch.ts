/** Compiles again whenever the input changes. */

import { companionsOf } from "./companion-files.ts";
import { compile } from "./compile.ts";
import type { CompileOptions, CompileResult } from "./options.ts";

export interface Watcher {
  /** Stops watching, and waits for a compile that is under way. */
  close(): Promise<void>;
}

/**
 * Compiles at once, and after each change under the classpath. The promise is kept after the first result. If `onResult`
 * throws then, nothing is watched; if it throws later, that is an unhandled rejection, and watching goes on.
 */
export async function watch(options: CompileOptions, onResult: (result: CompileResult) => void): Promise<Watcher> {
  const [{ runOnChanges }, { classpathLocations, otherInputs }] = await Promise.all([
    import("./run-on-changes.ts"),
    import("./open-classpath.ts"),
  ]);
  let lastOutput = "";
  const locate = () => [...classpathLocations(options), ...otherInputs(options)];
  return runOnChanges(locate, [...outputsOf(options), options.cacheDir], async (hasNewInput) => {
    const result = await compile(options);
    const output = JSON.stringify([result.messages, result.permutations]);
    const isNew = output !== lastOutput;
    lastOutput = output;
    if (hasNewInput || isNew) onResult(result);
  });
}

function outputsOf(options: CompileOptions): (string | undefined)[] {
  if ("module" in options) return [options.out ?? "www", options.gen];
  if (options.out === undefined || "classes" in options) return [options.out];
  const { map, report } = companionsOf(options.out);
  return [options.out, map.path, report.path];
}
