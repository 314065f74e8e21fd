/** `npm run bench:rebuild`: the time from an edit until the development server has answered with the new build. */
import { rmSync } from "node:fs";
import { makeTemporaryFolder } from "../src/files/temporary-folder.ts";
import { commandFor, EDITS, EditableModule, type ModuleFlags } from "./editable-module.ts";
import { median } from "./measure.ts";
import { type Server, startGwt, startGwtc } from "./servers.ts";

const flags = commandFor("bench:rebuild", 50_000)
  .option("--output-name <name>", "what the module is renamed to")
  .option("--edits <count>", "of each kind", "20")
  .parse()
  .opts<ModuleFlags & { outputName?: string; edits: string }>();

async function timed(server: Server): Promise<number> {
  const start = performance.now();
  await server.rebuild();
  return Math.round(performance.now() - start);
}

/** The servers take turns at the same edits: one at work would slow the other. */
async function timesOf(start: typeof startGwtc): Promise<Map<string, number>> {
  const scratch = makeTemporaryFolder("gwtc-bench-");
  const module = new EditableModule(flags, scratch);
  const server = await start(module, flags.outputName ?? module.name, flags.property ?? [], scratch);
  try {
    await server.rebuild();
    const medians = new Map<string, number>();
    for (const kind of EDITS) {
      const times: number[] = [];
      while (times.length < Number(flags.edits) && module.apply(kind)) times.push(await timed(server));
      if (times.length > 0) medians.set(kind.name, median(times));
    }
    return medians;
  } finally {
    await server.stop();
    rmSync(scratch, { recursive: true });
  }
}

const own = await timesOf(startGwtc);
const peer = flags.peer ? await timesOf(startGwt) : null;
for (const [name, time] of own) {
  const other = peer?.get(name);
  console.log(`${name}: ${time} ms${other ? `; GWT: ${other} ms, ${(other / time).toFixed(1)} times that` : ""}`);
}
