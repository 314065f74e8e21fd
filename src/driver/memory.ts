/** All that one development build leaves for the next. */

import { MethodCache } from "../backend/method-cache.ts";
import type { LibraryImage } from "../frontend/library/image.ts";
import type { SourceLevel } from "../frontend/syntax/tokens.ts";
import { UnitCache } from "../frontend/unit-cache.ts";
import { KeptRuns } from "../generators/kept-runs.ts";
import type { IrClass } from "../ir/nodes.ts";
import type { JvmMemory } from "../jvm/jvm-build.ts";
import { KeptContents } from "../modules/kept-contents.ts";
import { KeptEntries } from "../modules/kept-entries.ts";
import type { GeneratorScript } from "./generator-script.ts";

export class Memory {
  readonly units: UnitCache;
  readonly entries = new KeptEntries();
  readonly contents = new KeptContents();
  readonly runs = new KeptRuns();
  readonly generators = new Map<string, GeneratorScript>();
  readonly jvm: JvmMemory = { host: null, transcript: null };
  /** These two are for hosted mode. */
  readonly checked = new WeakMap<IrClass, IrClass>();
  readonly methods = new MethodCache();

  constructor(
    level: SourceLevel | null,
    readonly library: LibraryImage,
  ) {
    this.units = new UnitCache(level);
  }
}
