/** Chooses the public files to copy, so that output is never taken for input, and input is never written over. */
import { join } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";
import { pathWithin, realLocation } from "../files/paths.ts";
import type { Classpath, Resource } from "../modules/classpath.ts";
import type { Module } from "../modules/module.ts";
import { publicFiles } from "../modules/module-files.ts";

/** `out` is the folder in which each module's own is made. */
export function publicCopies(module: Module, classpath: Classpath, out: string): Map<string, Resource> {
  const own = join(out, module.outputName);
  // The folder of all modules holds the output of others too.
  const outputs = [own, out].map(realLocation);
  /** By each public folder as the classpath names it. */
  const outputsByRoot = new Map<string, string[]>();
  const outputsBelow = (root: string): string[] => {
    const real = realLocation(root);
    if (real === outputs[0])
      throw new InputError(`cannot write to ${own}: it is a public folder of the module`, "choose another with --out");
    return outputs.flatMap((folder) => pathWithin(real, folder) || []);
  };
  const copies = new Map<string, Resource>();
  for (const [path, resource] of publicFiles(module, classpath)) {
    const root = resource.displayPath.slice(0, -path.length);
    const below = outputsByRoot.get(root) ?? outputsBelow(root);
    outputsByRoot.set(root, below);
    if (below.every((folder) => pathWithin(folder, path) === null)) copies.set(path, resource);
  }
  return copies;
}
