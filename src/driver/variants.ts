/** Gathers the permutations that `collapse-property` puts into one script. They differ only in its first line. */
import type { GeneratedScript } from "../backend/generate.ts";
import { interned } from "../collections/interned.ts";
import type { Module } from "../modules/module.ts";
import { type Constants, withFirstLines } from "./first-line.ts";

export interface SelectedScript extends GeneratedScript {
  /** Where the script serves several permutations, which of them this is. */
  readonly variant?: { readonly of: GeneratedScript; readonly index: number };
}

/** It may be called once all the permutations have been added, and always gives the same object. */
export type Variant = () => SelectedScript;

interface Family {
  readonly constants: Constants[];
  readonly variants: Map<string, Variant>;
  script?: GeneratedScript;
}

export class Variants {
  readonly #families = new Map<GeneratedScript, Map<string, Family>>();

  constructor(private readonly module: Module) {}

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
