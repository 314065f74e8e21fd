/**
 * `npm run bench:rebuild -- [edits] [lines]`: the time from an edit to the new script and source map of a development
 * build, and the memory that stays. Each edit is to another file.
 */
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Session } from "../src/devserver/session.ts";
import { writeLargeProgram } from "./large-program.ts";

const [EDITS = 500, LINES = 50_000] = process.argv.slice(2).map(Number);
const MEMBER_EDITS = 20;
const METHOD_HEAD = /^ +(?:public |private |static )*[\w<>, ]+ [a-z]\w*\(.*\) \{$/m;

function writeModule(folder: string): string[] {
  const client = join(folder, "p/client");
  mkdirSync(client, { recursive: true });
  const main = writeLargeProgram(client, LINES);
  const files = readdirSync(client).map((name) => join(client, name));
  for (const file of files) writeFileSync(file, `package p.client; ${readFileSync(file, "utf8")}`);
  writeFileSync(
    join(client, "App.java"),
    `package p.client;
    public class App implements com.google.gwt.core.client.EntryPoint {
      public void onModuleLoad() { ${main}.main(new String[0]); }
    }`,
  );
  const xml = '<module><inherits name="com.google.gwt.core.Core"/><entry-point class="p.client.App"/></module>';
  writeFileSync(join(folder, "p/App.gwt.xml"), xml);
  return files.filter((file) => METHOD_HEAD.test(readFileSync(file, "utf8")));
}

async function rebuild(session: Session): Promise<number> {
  const start = performance.now();
  session.invalidate();
  const { script, messages } = await session.build(new Map());
  if (script === null) throw new Error(`${messages[0]?.path}: ${messages[0]?.message}`);
  return Math.round(performance.now() - start);
}

function keptMegabytes(): number {
  globalThis.gc?.();
  return Math.round(process.memoryUsage().heapUsed / 2 ** 20);
}

const folder = mkdtempSync(join(tmpdir(), "gwtc-bench-"));
try {
  const files = writeModule(folder);
  const session = new Session({ module: "p.App", classpath: [folder] });
  const memory: Record<string, number> = {};
  const measure = async (count: number, edit: (text: string, number: number) => string) => {
    const times: number[] = [];
    for (let number = 1; number <= count; number++) {
      const file = files[(number * 7919) % files.length] as string;
      writeFileSync(file, edit(readFileSync(file, "utf8"), number));
      times.push(await rebuild(session));
      if (number === 10 || number % 100 === 0) memory[`after ${number} edits`] ??= keptMegabytes();
    }
    times.sort((one, other) => one - other);
    return { edits: count, "median, ms": times[count >> 1], "90th percentile, ms": times[Math.floor(count * 0.9)] };
  };
  console.log(`${LINES} lines: the first build took ${await rebuild(session)} ms`);
  console.table({
    "a new statement in a method": await measure(EDITS, (text, n) =>
      text.replace(METHOD_HEAD, `$&\n    System.out.println("edit " + ${n});`),
    ),
    "a new method": await measure(MEMBER_EDITS, (text, n) =>
      text.replace(/\}\s*$/, `  static void added${n}() {}\n}\n`),
    ),
  });
  console.table({ "heap, MB": memory });
} finally {
  rmSync(folder, { recursive: true });
}
