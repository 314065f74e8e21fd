/** `npm run bench:rebuild`: the time from an edit to the new script and source map of a development build, and the memory that stays. */
import { rmSync } from "node:fs";
import { Session } from "../src/devserver/session.ts";
import { makeTemporaryFolder } from "../src/files/temporary-folder.ts";
import { startCodeServer } from "./code-server.ts";
import { commandFor, EDITS, EditableModule, type ModuleFlags } from "./editable-module.ts";
import { median } from "./measure.ts";

const flags = commandFor("bench:rebuild", 50_000)
  .option("--edits <count>", "of each kind", "20")
  .parse()
  .opts<ModuleFlags & { edits: string }>();

async function rebuild(): Promise<void> {
  session.invalidate();
  const { script, messages } = await session.build(new Map([["user.agent", "safari"]]));
  const error = messages.find(({ severity }) => severity === "error");
  if (script === null) throw new Error(`${error?.path}: ${error?.message}`);
}

async function timed(work: () => Promise<void>): Promise<number> {
  const start = performance.now();
  await work();
  return Math.round(performance.now() - start);
}

function keptMegabytes(): number {
  globalThis.gc?.();
  return Math.round(process.memoryUsage().heapUsed / 2 ** 20);
}

const scratch = makeTemporaryFolder("gwtc-bench-");
const module = new EditableModule(flags, scratch);
const session = new Session({ module: module.name, classpath: module.classpath });
const peer = flags.peer ? await startCodeServer(module.name, await module.classpathForGwt(), scratch) : null;
try {
  console.log(`the first build: ${await timed(rebuild)} ms${peer ? `; GWT's: ${await timed(peer.rebuild)} ms` : ""}`);
  for (const kind of EDITS) {
    const [own, others]: [number[], number[]] = [[], []];
    while (own.length < Number(flags.edits) && module.apply(kind)) {
      own.push(await timed(rebuild));
      if (peer) others.push(await timed(peer.rebuild));
    }
    if (own.length === 0) continue;
    const compared = peer ? `; GWT: ${median(others)} ms, ${(median(others) / median(own)).toFixed(1)} times that` : "";
    console.log(`${kind.name}: ${median(own)} ms, at most ${Math.max(...own)}; ${keptMegabytes()} MB stay${compared}`);
  }
} finally {
  await Promise.all([session.close(), peer?.stop()]);
  rmSync(scratch, { recursive: true });
}
