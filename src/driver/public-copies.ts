/** Chooses the public files to copy, so that output is never taken for input, and input is never written over. */
import { join } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";
import type { Classpath, Resource } from "../modules/classpath.ts";
import type { Module } from "../modules/module.ts";
import { publicFiles } from "../modules/module-files.ts";
import { pathWithin, realLocation } from "../paths.ts";

/** `out` is the folder in which each module's own is made. */
export function publicCopies(module: Module, classpath: Classpath, out: string): Map<string, Resource> {
  const own = join(out, module.outputName);
  // The folder of all modules holds the output of others too.
  const outputs = [own, out].map(realLocation);
  const copies = new Map<string, Resource>();
  for (const [path, resource] of publicFiles(module, classpath)) {
    const root = realLocation(resource.displayPath.slice(0, -path.length));
    if (root === outputs[0])
      throw new InputError(`cannot write to ${own}: it is a public folder of the module`, "choose another with --out");
    const location = join(root, path);
    const isOutput = (folder: string) => pathWithin(folder, location) !== null && pathWithin(folder, root) === null;
    if (!outputs.some(isOutput)) copies.set(path, resource);
  }
  return copies;
}
