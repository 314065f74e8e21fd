/** `npm run bench:builds`: the compiles of one module with each state of the cache, beside a cold one and GWT's. */
import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { gzipSync } from "node:zlib";
import { makeTemporaryFolder } from "../src/files/temporary-folder.ts";
import { installedPath } from "../src/installation/installation.ts";
import { jdkTool } from "../src/jvm/jdk.ts";
import { commandFor, EDITS, EditableModule, FOUR_PERMUTATIONS, type ModuleFlags } from "./editable-module.ts";
import { median } from "./measure.ts";
import { type Cost, execute } from "./processes.ts";

const flags = commandFor("bench:builds", 100_000)
  .option("--runs <count>", "of each of gwtc's builds; GWT has one, in their midst", "3")
  .option("--cold", "only the cold build")
  .parse()
  .opts<ModuleFlags & { runs: string; cold?: boolean }>();

const scratch = makeTemporaryFolder("gwtc-builds-");
const module = new EditableModule(flags, scratch);
const peerPath = flags.peer ? await module.classpathForGwt() : null;
const valuesAfter = (option: string) => flags.property?.flatMap((pair) => [option, pair]) ?? [];

// The two folders of the default cache: the project's, and the user's with the jars.
const [project, jars] = [join(scratch, "node_modules/.cache"), join(scratch, "user")];
mkdirSync(project, { recursive: true });
process.env.XDG_CACHE_HOME = jars;

function compile(without: readonly string[], name = module.name): Cost {
  for (const folder of without) rmSync(folder, { recursive: true, force: true });
  const words = [name, "-cp", module.classpath.join(delimiter), "--out", "gwtc", ...valuesAfter("--property")];
  return execute([process.execPath, installedPath("bin/gwtc.js"), "compile", ...words], scratch);
}

function compileWithGwt(path: string): Cost {
  const java = [jdkTool("java"), "-Dgwt.persistentunitcache=false", "-cp", path, "com.google.gwt.dev.Compiler"];
  return execute([...java, "-sourceLevel", "17", "-war", "gwt", ...valuesAfter("-setProperty"), module.name], scratch);
}

function gzippedIn(out: string): number {
  const names = readdirSync(join(scratch, out), { recursive: true, encoding: "utf8" });
  const scripts = names
    .filter((name) => name.endsWith(".cache.js"))
    .map((name) => readFileSync(join(scratch, out, name)));
  return scripts.reduce((sum, script) => sum + gzipSync(script, { level: 9 }).length, 0);
}

const cold = () => compile([project, jars]);
const builds: Record<string, () => Cost> = flags.cold
  ? { cold }
  : {
      cold,
      ...(flags.module ? { "only the jars cached": () => compile([project]) } : {}),
      "after no change": () => compile([]),
      "after one edit": () => {
        module.apply(EDITS[0]);
        return compile([]);
      },
      ...(flags.module ? {} : { "cold, four permutations": () => compile([project, jars], FOUR_PERMUTATIONS) }),
    };

const costs = new Map<string, Cost[]>(Object.keys(builds).map((name) => [name, []]));
let peer: Cost | null = null;
for (let run = 0; run < Number(flags.runs); run++) {
  for (const [name, build] of Object.entries(builds)) {
    costs.get(name)?.push(build());
    if (run > 0 || build !== cold) continue;
    peer = peerPath === null ? null : compileWithGwt(peerPath);
    console.log(`${gzippedIn("gwtc")} bytes gzipped${peer ? `; GWT's: ${gzippedIn("gwt")}` : ""}`);
  }
}
const medianOf = (name: string, figure: keyof Cost) => median(costs.get(name)?.map((cost) => cost[figure]) ?? []);
if (peer) console.log(`GWT: ${peer.seconds.toFixed(1)} s, ${peer.megabytes.toFixed(0)} MB`);
for (const name of costs.keys()) {
  const [seconds, megabytes] = [medianOf(name, "seconds"), medianOf(name, "megabytes")];
  const share = (seconds / medianOf("cold", "seconds")).toFixed(2);
  const compared = peer
    ? `, ${(peer.seconds / seconds).toFixed(1)} times as fast as GWT in ${(megabytes / peer.megabytes).toFixed(2)} of its memory`
    : "";
  console.log(`${name}: ${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB, ${share} of cold${compared}`);
}
rmSync(scratch, { recursive: true });
