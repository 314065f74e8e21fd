/** Keeps the Java source that generators make in the folder that `--gen` names. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";
import { realLocation } from "../files/paths.ts";
import { writeFile } from "../files/write-file.ts";
import type { Generation } from "../generators/generation.ts";
import { classpathLocations } from "./open-classpath.ts";
import type { CommonOptions } from "./options.ts";

type GenOptions = CommonOptions & { readonly gen?: string };

/** A generator makes no class that exists, so the next compile would take what this one has kept, however stale. */
export function checkGenFolder(options: GenOptions): void {
  const { gen } = options;
  if (gen !== undefined && classpathLocations(options).map(realLocation).includes(realLocation(gen)))
    throw new InputError(`cannot keep generated source in ${gen}: it is on the classpath`, "choose another with --gen");
}

/** A file that is right is left alone, as writing it would wake whatever watches the folder. */
export function keepGeneratedSources({ sources }: Generation, { gen }: GenOptions): void {
  if (gen === undefined) return;
  for (const [path, source] of sources) {
    const file = join(gen, path);
    if (!existsSync(file) || readFileSync(file, "utf8") !== source) writeFile(file, source);
  }
}
