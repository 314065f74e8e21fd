/** Gives each permutation its script. Those that `collapse-property` puts into one differ only in its first line. */

import type { GeneratedScript } from "../backend/generate.ts";
import { interned } from "../collections/interned.ts";
import type { PackagedModule } from "../modules/module.ts";
import type { Decision } from "../modules/permutations.ts";
import { mapDecision, withoutIdleChoices } from "../modules/permutations.ts";
import { type Constants, withFirstLines } from "./first-line.ts";

export interface SelectedScript extends GeneratedScript {
  /** Where the script serves several permutations, which of them this is. */
  readonly variant?: { readonly of: GeneratedScript; readonly index: number };
}

/** It may be called once all the permutations have been added, and always gives the same object. */
type Variant = () => SelectedScript;

interface Family {
  readonly constants: Constants[];
  readonly variants: Map<string, Variant>;
  script?: GeneratedScript;
}

/** A permutation's script, before its first line is written. */
export interface Unfinished {
  readonly shared: GeneratedScript;
  readonly constants: Constants;
  /** Null in a module that collapses no property. */
  readonly group: string | null;
}

export function finishScripts(decision: Decision<Unfinished>, module: PackagedModule): Decision<SelectedScript> {
  const [scripts, variants] = [new DistinctScripts(module), new Variants(module)];
  const chosen = mapDecision(decision, (each) =>
    each.group === null ? scripts.of(each) : variants.add(each.shared, each.group, each.constants),
  );
  return mapDecision(withoutIdleChoices(chosen), (result) => (typeof result === "function" ? result() : result));
}

/** Different answers may still give the same text. */
class DistinctScripts {
  readonly #byCode = new Map<string, GeneratedScript>();

  constructor(private readonly module: PackagedModule) {}

  of({ shared, constants }: Unfinished): GeneratedScript {
    const script = withFirstLines(shared, [constants], this.module);
    return interned(this.#byCode, [script, ...script.fragments].map(({ code }) => code).join("\0"), () => script);
  }
}

class Variants {
  readonly #families = new Map<GeneratedScript, Map<string, Family>>();

  constructor(private readonly module: PackagedModule) {}

  /** Permutations with the same `shared` and `group` get one script, and with the same constants too, one variant. */
  add(shared: GeneratedScript, group: string, constants: Constants): Variant {
    const byGroup = interned(this.#families, shared, () => new Map<string, Family>());
    const family = interned(byGroup, group, (): Family => ({ constants: [], variants: new Map() }));
    return interned(family.variants, JSON.stringify(constants.map((values) => [...values])), () => {
      const index = family.constants.push(constants) - 1;
      let selected: SelectedScript | undefined;
      return () => {
        family.script ??= withFirstLines(shared, family.constants, this.module);
        selected ??=
          family.constants.length === 1 ? family.script : { ...family.script, variant: { of: family.script, index } };
        return selected;
      };
    });
  }
}
