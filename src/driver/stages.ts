/** The stages from a permutation's entry to its script. They meet only in the IR and in plain data. */

import { Linkage } from "../analysis/linkage.ts";
import { Program } from "../analysis/program.ts";
import { SCRIPT_CLASSES } from "../analysis/support.ts";
import { DevelopmentBuild } from "../backend/development-build.ts";
import type { GeneratedScript, GenerateOptions } from "../backend/generate.ts";
import { generateScript } from "../backend/generate.ts";
import type { MethodCache } from "../backend/method-cache.ts";
import type { OptimizeOptions } from "../optimizer/optimize.ts";
import { optimize } from "../optimizer/optimize.ts";
import type { Supplier } from "./supplier.ts";

/** Plain data, but for the cache. */
export interface StageOptions extends OptimizeOptions, Omit<GenerateOptions, "onStage"> {
  /** What earlier development builds have left. */
  readonly cache?: MethodCache;
}

/** Whether the faults that the link stage has reached let the compile go on. It reports them. */
export type Verdict = (linkage: Linkage) => boolean;

/** The stages after `link`. They need no source, so another thread can run them. `onStage` is told of each when it is done. */
export async function scriptOf(
  linkage: Linkage,
  options: StageOptions,
  onStage: (stage: "optimize" | "emit" | "print") => void = () => {},
): Promise<GeneratedScript> {
  if (options.cache !== undefined) {
    onStage("optimize");
    options.cache.last = DevelopmentBuild.of(linkage, options.cache);
    return options.cache.last.script;
  }
  const reach = optimize(linkage.program, linkage.reach, options);
  onStage("optimize");
  return generateScript(linkage.program, reach, { ...options, onStage });
}

/** The front end and the generators run only here, between the link stage's steps. */
export async function link(supplier: Supplier, cache?: MethodCache): Promise<Linkage> {
  // With gwt-user these are not in the image, and the output uses them without any method naming them.
  await supplier.supply({ classes: new Set(SCRIPT_CLASSES), requests: [] });
  const first = await linkOnce(supplier, cache);
  let linkage = first;
  // What reflection can call may reflect in turn.
  while (await supplier.closeWorld(linkage)) linkage = await linkOnce(supplier, cache);
  if (linkage !== first) linkage.tolerateBeyond(first);
  return linkage;
}

export async function linkOnce(supplier: Supplier, cache?: MethodCache): Promise<Linkage> {
  supplier.beginLink();
  const linkage = new Linkage(new Program(supplier.input), cache?.summaries);
  for (let missing = linkage.advance(); missing !== null; missing = linkage.advance()) {
    await supplier.supply(missing);
    if (missing.requests.length > 0 && supplier.replaceMissing()) return linkOnce(supplier, cache);
  }
  return linkage;
}
