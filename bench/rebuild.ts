/** The time from an edit of a method's body to the new script of a development build, and the memory that stays. */
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Session } from "../src/devserver/session.ts";
import { writeLargeProgram } from "./large-program.ts";

const EDITS = Number(process.argv[2] ?? 10);
const folder = mkdtempSync(join(tmpdir(), "gwtc-bench-"));
const client = join(folder, "p/client");
const entry = (main: string, edit: number): string => `package p.client;
  public class App implements com.google.gwt.core.client.EntryPoint {
    public void onModuleLoad() { System.out.println(${edit}); ${main}.main(new String[0]); }
  }`;

try {
  mkdirSync(client, { recursive: true });
  const main = writeLargeProgram(client, 50_000);
  for (const file of readdirSync(client).map((name) => join(client, name)))
    writeFileSync(file, `package p.client; ${readFileSync(file, "utf8")}`);
  const xml = '<module><inherits name="com.google.gwt.core.Core"/><entry-point class="p.client.App"/></module>';
  writeFileSync(join(folder, "p/App.gwt.xml"), xml);

  const session = new Session({ module: "p.App", classpath: [folder] });
  const times: number[] = [];
  const megabytes: number[] = [];
  for (let edit = 0; edit <= EDITS; edit++) {
    writeFileSync(join(client, "App.java"), entry(main, edit));
    const start = performance.now();
    session.invalidate();
    const { script, messages } = await session.build(new Map());
    if (script === null) throw new Error(messages[0]?.message);
    times.push(Math.round(performance.now() - start));
    globalThis.gc?.();
    megabytes.push(Math.round(process.memoryUsage().heapUsed / 2 ** 20));
  }
  const [first, ...later] = times;
  const median = later.sort((one, other) => one - other)[EDITS >> 1];
  console.table({
    "50,000 lines": {
      "first, ms": first,
      "rebuild, ms": median,
      "MB after 1": megabytes[1],
      [`MB after ${EDITS}`]: megabytes.at(-1),
    },
  });
} finally {
  rmSync(folder, { recursive: true });
}
