/** The stages from a permutation's entry to its script. They meet only in the IR and in plain data. */

import { Linkage } from "../analysis/linkage.ts";
import { Program } from "../analysis/program.ts";
import { SCRIPT_CLASSES } from "../analysis/support.ts";
import type { GeneratedScript, GenerateOptions } from "../backend/generate.ts";
import { generateScript, patchedScript } from "../backend/generate.ts";
import type { MethodCache } from "../backend/method-cache.ts";
import { DependencyTracker } from "../backend/method-cache.ts";
import type { OptimizeOptions } from "../optimizer/optimize.ts";
import { optimize } from "../optimizer/optimize.ts";
import type { Supplier } from "./supplier.ts";
import { usesLinked } from "./supplier.ts";

export interface StageOptions extends OptimizeOptions, Omit<GenerateOptions, "tracker" | "onStage"> {
  /** What earlier development builds have left. */
  readonly cache?: MethodCache;
  /** Whether the faults that the link stage has reached let the compile go on. It reports them. */
  accepts(linkage: Linkage): boolean;
  /** Told of each stage when it is done. */
  onStage(stage: "link" | "optimize" | "emit" | "print"): void;
}

/** Null after reported errors. */
export async function runStages(supplier: Supplier, options: StageOptions): Promise<GeneratedScript | null> {
  const { cache, onStage } = options;
  const patched = cache && (await patchLastBuild(cache, supplier, options));
  if (patched) return patched;

  const linkage = await link(supplier, cache);
  onStage("link");
  if (!options.accepts(linkage)) return null;

  const tracker = cache && new DependencyTracker(cache, linkage);
  const reach = optimize(linkage.program, linkage.reach, options);
  onStage("optimize");

  return generateScript(linkage.program, reach, { ...options, tracker });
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

async function linkOnce(supplier: Supplier, cache?: MethodCache): Promise<Linkage> {
  const linkage = new Linkage(new Program(supplier.input), cache?.summaries);
  for (let missing = linkage.advance(); missing !== null; missing = linkage.advance()) await supplier.supply(missing);
  return linkage;
}

/** Null if the edit needs a whole build. */
async function patchLastBuild(
  cache: MethodCache,
  supplier: Supplier,
  options: StageOptions,
): Promise<GeneratedScript | null> {
  const last = cache.begin(supplier.input.entry, supplier.input.settings);
  if (last === null || usesLinked(last.linkage)) return null;
  const { program, requests } = last.linkage;
  const names = [...program.classes].flatMap(({ ir }) => ir?.name ?? []);
  await supplier.supply({ classes: new Set(), requests: [...requests.values()] });
  const parts = last.patch(supplier.preview(names));
  // A body that is no longer reached stays in the script, so only a whole build can tell whether a fault counts.
  if (parts === null || last.linkage.faults.some(({ fault }) => !fault.isTolerated)) return null;
  await supplier.supply({ classes: new Set(names), requests: [] });
  if (!options.accepts(last.linkage)) return null;
  cache.last = last;
  return patchedScript(parts, last.out);
}
