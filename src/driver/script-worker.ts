/** A thread of `script-workers.ts`. It makes the script of each linked program that it is sent. */

import { parentPort } from "node:worker_threads";
import type { LibraryImage } from "../frontend/library/image.ts";
import type { IrClass } from "../ir/nodes.ts";
import { ClassReader } from "../ir/serialize.ts";
import { loadLibrary } from "./java-program.ts";
import type { ScriptJob } from "./script-job.ts";
import { linkOnce, scriptOf } from "./stages.ts";
import { mapSupplies, Supplier } from "./supplier.ts";

/** A class is sent once, and is known by its number from then on. */
export type SentClass = readonly [number: number, serialized: string | null];

const whole = loadLibrary();
const reader = new ClassReader();
const known = new Map<number, IrClass>();
let image: LibraryImage | undefined;

function received([number, serialized]: SentClass): IrClass {
  if (serialized !== null) known.set(number, reader.read(serialized));
  return known.get(number) as IrClass;
}

parentPort?.on("message", async ({ supplies, library, options }: ScriptJob<SentClass>) => {
  image ??= (library.hasGwtUser ? whole.besideGwtUser : whole).without(
    library.replaced,
    library.cut.map((text) => reader.read(text)),
  );
  const linkage = await linkOnce(Supplier.repeating(mapSupplies(supplies, received), image));
  parentPort?.postMessage(await scriptOf(linkage, options));
});
