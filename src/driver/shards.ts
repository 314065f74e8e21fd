/** A shard holds the scripts of some of a module's permutations. Joined, all the shards give what one compile would. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { groupBy } from "../collections/group-by.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { digestOf } from "../files/digests.ts";
import { writeFile } from "../files/write-file.ts";
import { attempt } from "../modules/folder-entry.ts";
import type { Decision } from "../modules/permutations.ts";
import { withoutSeal, withSeal } from "./build-seal.ts";
import { Compilation } from "./compilation.ts";
import type { DebugPlan, OutputOptions } from "./debug-files.ts";
import { planDebugFiles } from "./debug-files.ts";
import type { CompileResult, LinkOptions, ModuleOptions, Permutation, ShardChoice } from "./options.ts";
import type { CompiledModule } from "./package-module.ts";
import { packageModule } from "./package-module.ts";
import type { Unfinished } from "./variants.ts";

const SUFFIX = ".gwtc-shard";

interface Shard extends ShardChoice {
  /** The same in all shards of one compile. */
  readonly digest: string;
  readonly options: Pick<OutputOptions, "style" | "linker" | "sourceMaps" | "saveSource">;
  readonly plan: DebugPlan;
  /** Only the first shard has the public files. */
  readonly compiled: CompiledModule<Unfinished | null>;
}

type Found = Shard & { readonly path: string };

/** `linked` stands for what the permutations are made from. */
export function writeShard(
  compiled: Shard["compiled"],
  linked: string,
  choice: ShardChoice,
  given: ModuleOptions,
): Permutation[] {
  const {
    out = "www",
    style = "obf",
    linker,
    sourceMaps = false,
    saveSource = false,
    draft = false,
    report = false,
  } = given;
  const { module, copies } = compiled;
  const options = { style, linker, sourceMaps, saveSource };
  const plan = planDebugFiles(module, given);
  const files = [...copies, ...compiled.generated].map(({ path, content }) => [path, digestOf(content)]);
  const settings = JSON.stringify([module, options, plan, draft, report, files], (_, value) =>
    value instanceof Map ? [...value] : value,
  );
  const own = { ...compiled, copies: choice.number === 1 ? copies : [] };
  const content = serialize({
    ...choice,
    digest: digestOf(linked, settings),
    options,
    plan,
    compiled: own,
  } satisfies Shard);
  const path = join(out, `${module.outputName.replaceAll("/", ".")}.${choice.number}-of-${choice.count}${SUFFIX}`);
  writeFile(path, withSeal(content));
  return [];
}

function readShards(folder: string): Found[] {
  if (folder.endsWith(SUFFIX)) throw new InputError(`${folder} is no folder`, "name the folder that holds the shards");
  const names = attempt(folder, () => readdirSync(folder)).filter((name) => name.endsWith(SUFFIX));
  if (names.length === 0)
    throw new InputError(`${folder} holds no shard`, "write one with compile --shard <k>/<n> --out <folder>");
  return names.sort().map((name) => {
    const path = join(folder, name);
    const content = withoutSeal(attempt(path, () => readFileSync(path)));
    if (content === null) throw new InputError(`${path} is damaged, or is from another version of gwtc`);
    return { ...attempt(path, (): Shard => deserialize(content)), path };
  });
}

/** Each permutation is null in all shards but its own. */
function joinDecisions(decisions: readonly Decision<Unfinished | null>[]): Decision<Unfinished> {
  const known = decisions.filter((each) => each.kind === "choice" || each.result !== null);
  const [first] = known;
  if (first === undefined) throw new Error("no shard has one of the permutations");
  if (first.kind === "result") return first as Decision<Unfinished>;
  const branches = [...first.branches.keys()].map((value) => {
    const parts = known.flatMap((each) => (each.kind === "choice" && each.branches.get(value)) || []);
    return [value, joinDecisions(parts)] as const;
  });
  return { ...first, branches: new Map(branches) };
}

function joinShards(name: string, shards: readonly Found[], given: LinkOptions): [CompiledModule, OutputOptions] {
  const [first, ...others] = shards.toSorted((one, other) => one.number - other.number) as [Found, ...Found[]];
  const foreign = others.find(({ digest, count }) => digest !== first.digest || count !== first.count);
  if (foreign !== undefined)
    throw new InputError(
      `${foreign.path} and ${first.path} are not of one compile`,
      foreign.count === first.count
        ? "their sources or their options differ"
        : "their numbers of shards differ, so delete the older ones",
    );
  const missing = Array.from({ length: first.count }, (_, index) => index + 1).filter(
    (wanted) => !shards.some(({ number }) => number === wanted),
  );
  if (missing.length > 0)
    throw new InputError(`${name} lacks the shard ${missing.map((number) => `${number}/${first.count}`).join(", ")}`);
  const options = { ...given, ...first.options };
  const plan = planDebugFiles(first.compiled.module, options);
  const differing = (["symbolMaps", "sources"] as const).find((part) => plan[part] !== first.plan[part]);
  if (differing !== undefined) {
    const flags = differing === "sources" ? "--extra or --save-source-output" : "--deploy or --extra";
    const [given, lacking] = plan[differing] ? ["link", "compile"] : ["compile", "link"];
    throw new InputError(`for ${name}, ${given} was given ${flags}, and ${lacking} was not`, "give it to both");
  }
  const decision = joinDecisions([first, ...others].map(({ compiled }) => compiled.decision));
  return [{ ...first.compiled, decision }, options];
}

/** Nothing is written unless every module in the folders is whole. */
export function linkShards(options: LinkOptions): Promise<CompileResult> {
  return new Compilation().run(async () => {
    const byModule = groupBy(options.shards.flatMap(readShards), ({ compiled }) => compiled.module.outputName);
    const permutations: Permutation[] = [];
    for (const joined of byModule.map(([name, shards]) => joinShards(name, shards, options)))
      permutations.push(...(await packageModule(...joined)));
    return permutations;
  });
}
