/** A program between its link and its script, which another thread or the cache may give. */

import type { GeneratedScript } from "../backend/generate.ts";
import type { IrClass } from "../ir/nodes.ts";
import type { StageOptions } from "./stages.ts";
import type { Supplies } from "./supplier.ts";

/** All that the stages after `link` need. */
export interface ScriptJob<Class = IrClass> {
  readonly supplies: Supplies<Class>;
  readonly library: {
    readonly hasGwtUser: boolean;
    readonly replaced: readonly string[];
    readonly cut: readonly string[];
  };
  readonly options: StageOptions;
}

export interface LinkedProgram {
  /** The work that is left, in methods. */
  readonly size: number;
  job(): ScriptJob;
  /** Call it once. It makes the script on this thread, unless it is given another way. Null after reported errors. */
  finish(makeElsewhere?: () => Promise<GeneratedScript>): Promise<GeneratedScript | null>;
}
