/**
 * Lets one compile at a time write to a folder. Each makes a staging folder there that bears its process id, and goes
 * ahead only if it then sees no other. So no lock is ever broken, and none needs room on the disk for its content.
 */
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { threadId } from "node:worker_threads";
import { isRunning } from "../files/processes.ts";

const PREFIX = ".gwtc-staging-";

/** After this long without a write, the process id is taken to be another program's by now. */
const STALE_MILLISECONDS = 60_000;

/** `write` gets an empty folder within `folder`, which is removed afterwards. */
export async function withStaging(folder: string, write: (staging: string) => void): Promise<void> {
  for (;;) {
    const staging = mkdtempSync(join(folder, `${PREFIX}${process.pid}-${threadId}-`));
    try {
      const others = readdirSync(folder).filter((name) => name.startsWith(PREFIX) && name !== basename(staging));
      if (others.every((name) => isAbandoned(folder, name))) {
        for (const name of others) rmSync(join(folder, name), { recursive: true, force: true });
        return write(staging);
      }
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
    await sleep(10 + Math.random() * 40);
  }
}

function isAbandoned(folder: string, name: string): boolean {
  const [holder = 0, thread] = name.slice(PREFIX.length).split("-").map(Number);
  // This thread never waits while it has a folder. In a container, every compile may get the same id.
  if (!(holder > 0) || (holder === process.pid && thread === threadId)) return true;
  const stats = statSync(join(folder, name), { throwIfNoEntry: false });
  return stats === undefined || Date.now() - stats.mtimeMs > STALE_MILLISECONDS || !isRunning(holder);
}
