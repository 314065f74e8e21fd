/** Links a development build: by bringing the last one up to date where that can be done, and else anew. */

import type { Linkage } from "../analysis/linkage.ts";
import type { DevelopmentBuild } from "../backend/development-build.ts";
import { type GeneratedScript, patchedScript } from "../backend/generate.ts";
import type { MethodCache } from "../backend/method-cache.ts";
import { WrongGuess } from "../generators/wrong-guess.ts";
import { link, type Verdict } from "./stages.ts";
import { type Supplier, usesLinked } from "./supplier.ts";

/** A script has passed `accepts`. A linkage has not been shown to it yet. */
export async function linkInDevelopment(
  cache: MethodCache,
  supplier: Supplier,
  accepts: Verdict,
): Promise<GeneratedScript | Linkage> {
  const last = cache.begin(supplier.input.entry, supplier.input.settings);
  if (last === null || usesLinked(last.linkage)) return link(supplier, cache);
  // The classes cannot be compared without those that generators make.
  const guessed = [...last.linkage.requests.values()];
  await supplier.supply({ classes: new Set(), requests: guessed });
  const script = await patch(last, supplier, accepts);
  if (script !== null) {
    cache.last = last;
    return script;
  }
  const linkage = await link(supplier, cache);
  if (guessed.some(({ requested }) => !linkage.requests.has(requested))) throw new WrongGuess();
  return linkage;
}

async function patch(last: DevelopmentBuild, supplier: Supplier, accepts: Verdict): Promise<GeneratedScript | null> {
  const names = [...last.linkage.program.classes].flatMap(({ ir }) => ir?.name ?? []);
  const parts = last.patch(supplier.preview(names));
  // A body that is no longer reached stays in the script, so only a whole build can tell whether a fault counts.
  if (parts === null || last.linkage.faults.some(({ fault }) => !fault.isTolerated)) return null;
  await supplier.supply({ classes: new Set(names), requests: [] });
  return accepts(last.linkage) ? patchedScript(parts, last.out) : null;
}
