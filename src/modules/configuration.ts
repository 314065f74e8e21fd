/** The configuration properties of a module: settings for generators and linkers, which are alike in every permutation. */

import { errorAt, type Report, warningAt } from "../diagnostics/diagnostic.ts";
import type { Setting } from "./module.ts";
import type { Place } from "./xml.ts";

/** A null place is the command line. */
export class Configuration {
  readonly byName = new Map<string, Setting>();

  constructor(
    private readonly report: Report,
    /** For what GWT 2 refuses. */
    private readonly refuse: (place: Place, message: string, ...hints: string[]) => void,
  ) {}

  define(place: Place, name: string, isMultiValued: boolean): void {
    const earlier = this.byName.get(name);
    if (earlier?.isMultiValued === isMultiValued) return;
    if (earlier !== undefined) {
      const message = `the configuration property ${name} is defined anew, and loses its value`;
      this.report(warningAt(place.file, place.offset, message));
    }
    this.byName.set(name, { isMultiValued, values: [], setAt: place });
  }

  set(place: Place, name: string, value: string): void {
    const earlier = this.byName.get(name);
    if (earlier === undefined) {
      const message = `no module has defined the configuration property ${name}`;
      this.report(warningAt(place.file, place.offset, message, DEFINE_FIRST));
    }
    this.byName.set(name, { isMultiValued: earlier?.isMultiValued ?? false, values: [value], setAt: place });
  }

  extend(place: Place, name: string, value: string): void {
    const setting = this.#find(place, name);
    if (setting === null) return;
    if (setting.isMultiValued) this.byName.set(name, { ...setting, values: [...setting.values, value], setAt: place });
    else this.refuse(place, `the configuration property ${name} has one value`, "use <set-configuration-property>");
  }

  clear(place: Place, name: string): void {
    const setting = this.#find(place, name);
    if (setting !== null) this.byName.set(name, { ...setting, values: [], setAt: place });
  }

  /** As the command line does, for a property that is defined. */
  override(name: string, values: readonly string[]): void {
    const isMultiValued = this.byName.get(name)?.isMultiValued ?? false;
    if (isMultiValued || values.length <= 1) this.byName.set(name, { isMultiValued, values, setAt: null });
    else this.report(errorAt(null, 0, `the configuration property ${name} takes one value, not ${values.join(", ")}`));
  }

  #find(place: Place, name: string): Setting | null {
    const setting = this.byName.get(name) ?? null;
    if (setting === null) this.refuse(place, `there is no configuration property ${name}`, DEFINE_FIRST);
    return setting;
  }
}

const DEFINE_FIRST = "define it with <define-configuration-property>, or inherit its module, first";
