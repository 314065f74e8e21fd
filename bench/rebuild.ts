/**
 * `npm run bench:rebuild`: the time from an edit to the new script and source map of a development build, and the memory
 * that stays. Each edit is to another file, in a copy of the classpath's folders.
 */
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { Command } from "commander";
import { Session } from "../src/devserver/session.ts";
import { makeTemporaryFolder } from "../src/files/temporary-folder.ts";
import { startCodeServer } from "./code-server.ts";
import { writeLargeProgram } from "./large-program.ts";
import { median } from "./measure.ts";

/** In a top-level class, and with no annotation before it. */
const METHOD_HEAD =
  /(?<=[;}]\s*\n)^(?: {2}| {4}|\t)(?:public |private |protected |static )*[\w<>, ]*\w [a-z]\w*\(.*\) \{$/m;
const UI_ROOT = /<ui:UiBinder\b[^>]*>/;

const EDITS = [
  {
    name: "a new statement in a method",
    place: METHOD_HEAD,
    edit: (text: string, n: number) => text.replace(METHOD_HEAD, `$&\n    System.out.println("edit " + ${n});`),
  },
  {
    name: "a new method, and a call of it",
    place: METHOD_HEAD,
    edit: (text: string, n: number) =>
      text.replace(METHOD_HEAD, `    static void added${n}() {}\n$&\n    added${n}();`),
  },
  {
    name: "a new style in a .ui.xml",
    place: UI_ROOT,
    edit: (text: string, n: number) => text.replace(UI_ROOT, `$&<ui:style field="s${n}">p { top: ${n}px; }</ui:style>`),
  },
];

const flags = new Command("npm run bench:rebuild --")
  .option("--edits <count>", "of each kind", "20")
  .option("--lines <count>", "of a generated application", "50000")
  .option("--module <name>", "a module of your own, in its place")
  .option("--classpath <entries>", "for that module")
  .option("--peer", "also GWT's code server; this needs a JDK 17, Maven and --module")
  .parse()
  .opts<{ edits: string; lines: string; module?: string; classpath?: string; peer?: boolean }>();

function writeModule(folder: string): string {
  const client = join(folder, "p/client");
  mkdirSync(client, { recursive: true });
  const main = writeLargeProgram(client, Number(flags.lines));
  for (const file of filesIn(client)) writeFileSync(file, `package p.client; ${readFileSync(file, "utf8")}`);
  writeFileSync(
    join(client, "App.java"),
    `package p.client;
    public class App implements com.google.gwt.core.client.EntryPoint {
      public void onModuleLoad() { ${main}.main(new String[0]); }
    }`,
  );
  const xml = '<module><inherits name="com.google.gwt.core.Core"/><entry-point class="p.client.App"/></module>';
  writeFileSync(join(folder, "p/App.gwt.xml"), xml);
  return folder;
}

function filesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.sort().map((name) => join(folder, name));
}

function copied(entry: string, index: number): string {
  const location = resolve(process.env.INIT_CWD ?? ".", entry);
  if (!statSync(location).isDirectory()) return location;
  cpSync(location, join(scratch, String(index)), { recursive: true });
  return join(scratch, String(index));
}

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
const classpath = flags.classpath?.split(delimiter).map(copied) ?? [writeModule(scratch)];
const module = flags.module ?? "p.App";
const sources = filesIn(scratch).filter((file) => /[/\\]client[/\\].*\.(?:java|ui\.xml)$/.test(file));
const session = new Session({ module, classpath });
const peer = flags.peer ? await startCodeServer(module, classpath, join(scratch, "code-server")) : null;
try {
  console.log(`the first build: ${await timed(rebuild)} ms${peer ? `; GWT's: ${await timed(peer.rebuild)} ms` : ""}`);
  let number = 0;
  for (const { name, place, edit } of EDITS) {
    const files = sources.filter((file) => place.test(readFileSync(file, "utf8")));
    if (files.length === 0) continue;
    const [own, others]: [number[], number[]] = [[], []];
    while (own.length < Number(flags.edits)) {
      const file = files[(++number * 7919) % files.length] as string;
      writeFileSync(file, edit(readFileSync(file, "utf8"), number));
      own.push(await timed(rebuild));
      if (peer) others.push(await timed(peer.rebuild));
    }
    const compared = peer ? `; GWT: ${median(others)} ms, ${(median(others) / median(own)).toFixed(1)} times that` : "";
    console.log(`${name}: ${median(own)} ms, at most ${Math.max(...own)}; ${keptMegabytes()} MB stay${compared}`);
  }
} finally {
  await Promise.all([session.close(), peer?.stop()]);
  rmSync(scratch, { recursive: true });
}
