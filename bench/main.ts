/** `npm run bench`. `docs/benchmarks.md` has the method. */
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { Command } from "commander";
import { type Compiler, gwt, gwtc, teaVm } from "./compilers.ts";
import { measure } from "./measure.ts";
import { CHECKED, printBuilds, printSpeeds, UNCHECKED } from "./tables.ts";
import { DEFAULT_PARTS, type Workload, workloadsOf } from "./workloads.ts";

interface Options {
  readonly peers?: true;
  readonly compiles: number;
  readonly runs: number;
  readonly classpath?: string[];
  readonly gwtClasspath?: string[];
  readonly module?: string;
  readonly main?: string;
  readonly property?: Record<string, string>;
  readonly twin?: string;
  readonly cases?: string[];
}

const folders = (text: string): string[] => text.split(delimiter).map((folder) => resolve(folder));

const command = new Command("npm run bench --")
  .argument("[part...]", `groups, programs or numbers of lines (default: ${DEFAULT_PARTS.join(" ")})`)
  .option("--peers", "measure GWT and TeaVM too; this needs a JDK and Maven")
  .option("--compiles <n>", "how often each program is compiled", Number, 3)
  .option("--runs <n>", "how often each timed program is run", Number, 3)
  .optionsGroup("A program of your own, instead of the parts:")
  .option("--classpath <folders>", "its sources", folders)
  .option("--module <name>", "its module")
  .option("--main <class>", "its class with a main method")
  .option("--property <name=value>", "the value of a property; repeatable", (text, earlier: object = {}) => ({
    ...earlier,
    ...Object.fromEntries([text.split("=")]),
  }))
  .option("--gwt-classpath <folders>", "sources that replace some of those, for GWT alone", folders)
  .option("--twin <script>", "the same program in JavaScript", (path) => resolve(path))
  .option("--cases <a,b>", "run it once with each of these arguments", (text) => text.split(","))
  .parse();

async function chosenWorkloads(options: Options, scratch: string): Promise<readonly Workload[]> {
  const { classpath, module, main, property: properties } = options;
  const name = module ?? main;
  if (name === undefined) {
    const parts = command.args.length > 0 ? command.args : DEFAULT_PARTS;
    const workloads: Workload[] = [];
    for (const part of parts) workloads.push(...(await workloadsOf(part, scratch)));
    return workloads;
  }
  return [{ ...options, name, classpath: classpath ?? [resolve(".")], properties }];
}

async function availablePeers(scratch: string): Promise<Compiler[]> {
  const peers: Compiler[] = [];
  for (const [name, fetchPeer] of Object.entries({ GWT: gwt, TeaVM: teaVm })) {
    try {
      peers.push(await fetchPeer(scratch));
    } catch (error) {
      console.warn(`${name} cannot be had, and is left out. ${error}`);
    }
  }
  return peers;
}

const options = command.opts<Options>();
const scratch = mkdtempSync(join(tmpdir(), "gwtc-bench-"));
try {
  const ours = [gwtc(CHECKED, ["--no-cache"]), gwtc(UNCHECKED, ["--no-cache", "--checks", "none"])];
  const compilers = [...ours, ...(options.peers ? await availablePeers(scratch) : [])];
  console.log(`Node ${process.version} on ${cpus().length} x ${cpus()[0]?.model}`);
  const measurements = (await chosenWorkloads(options, scratch)).map((workload) => {
    console.warn(`measuring ${workload.name}`);
    return measure(workload, { ...options, compilers, scratch });
  });
  printBuilds(measurements);
  printSpeeds(measurements);
} finally {
  rmSync(scratch, { recursive: true });
}
