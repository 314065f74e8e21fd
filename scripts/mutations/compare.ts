/** Puts each seed's mutant to gwtc and to the JDK, and says where they differ. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { installedPath } from "../../src/installation/installation.ts";
import { jdkTool } from "../../src/jvm/jdk.ts";
import { Random } from "../fuzz/random.ts";
import { FAST_START, versionOf } from "../jdk.ts";
import { LineServer } from "./line-server.ts";
import { mutateJava } from "./mutate-java.ts";
import { applyEdit, type Edit, mutateText, mutateXml } from "./mutate-text.ts";
import { copySubjects, type Subject, type SubjectKind } from "./subjects.ts";
import type { Trial, Verdict } from "./trial.ts";

export interface Outcome {
  readonly seed: number;
  readonly kind: SubjectKind;
  readonly isAccepted: boolean;
  /** The change and both verdicts, if they differ or gwtc gave none. */
  readonly difference: string | null;
}

const SHARES: readonly (readonly [number, SubjectKind])[] = [
  [45, "programs"],
  [40, "errors"],
  [4, "examples"],
  [9, "modules"],
  [2, "properties"],
];

/** What gwtc refuses on purpose, and javac does not. */
const INTENDED = /JSNI/;

function beside(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

function requestFor({ folder, path, sources }: Subject): string | null {
  if (path.endsWith(".xml")) return `xml\t${join(folder, path)}`;
  if (!path.endsWith(".java")) return null;
  return ["java", folder + delimiter + installedPath("lib"), ...sources.map((file) => join(folder, file))].join("\t");
}

/** A fixture with many errors keeps one, and is changed on that line: such mutants lie on the border of a rule. */
function mutantOf(kind: SubjectKind, { faultyLines = [] }: Subject, original: string, random: Random) {
  const mutate = kind === "modules" ? mutateXml : kind === "properties" ? mutateText : mutateJava;
  if (faultyLines.length === 0) return { source: original, edit: mutate(original, random) };
  const kept = random.pick(faultyLines);
  const isBalanced = (line: string) => line.split("{").length === line.split("}").length;
  const source = original
    .split("\n")
    .map((line, index) => (index + 1 !== kept && faultyLines.includes(index + 1) && isBalanced(line) ? "" : line))
    .join("\n");
  let edit = mutate(source, random);
  const isOnLine = ({ pos }: Edit) => source.slice(0, pos).split("\n").length === kept;
  for (let tries = 0; tries < 100 && !isOnLine(edit); tries++) edit = mutate(source, random);
  return { source, edit };
}

function describeEdit(source: string, { pos, end, text }: Edit): string {
  const before = source.slice(0, pos).split("\n");
  const [after = ""] = source.slice(end).split("\n", 1);
  const change = `[-${source.slice(pos, end).slice(0, 200)}-]{+${text.slice(0, 200)}+}`;
  return `${before.length}: ${before.at(-1)?.trimStart()}${change}${after}`;
}

function differenceOf(verdict: Verdict | null, expected: string | null): string | null {
  if (verdict === null) return "gwtc has hung or died";
  if (verdict.crash !== null) return `gwtc has crashed: ${verdict.crash}`;
  if (expected === null || expected.startsWith("javac has failed")) return null;
  if ((verdict.fault === "") === (expected === "") || INTENDED.test(verdict.fault)) return null;
  return expected === "" ? `only gwtc refuses it: ${verdict.fault}` : `only the JDK refuses it: ${expected}`;
}

/** A seed gives the same mutant for as long as the fixtures and examples stay as they are. */
export async function* compareMutants(jdk: string, first: number, count: number): AsyncGenerator<Outcome> {
  const scratch = mkdtempSync(join(tmpdir(), "gwtc-mutants-"));
  const level = ([25, 21] as const).find((release) => versionOf(jdk) >= release) ?? 17;
  const oracle = new LineServer(jdkTool("java", jdk), [...FAST_START, beside("Oracle.java"), String(level)]);
  const gwtc = new LineServer(process.execPath, ["--stack-size=3900", "--import", "tsx", beside("trial.ts")]);
  try {
    const subjects = copySubjects(scratch);
    for (let seed = first; seed < first + count; seed++) {
      const random = new Random(seed);
      const kind = random.weighted(SHARES.map(([share, kind]) => [share, () => kind]));
      const subject = random.pick(subjects[kind]);
      const location = join(subject.folder, subject.path);
      const original = readFileSync(location, "utf8");
      const { source, edit } = mutantOf(kind, subject, original, random);
      writeFileSync(location, applyEdit(source, edit));
      const request = requestFor(subject);
      const backEnd = random.chance(80) ? "none" : random.pick(["draft", "optimized"] as const);
      const trial: Trial = { ...subject, level, backEnd };
      const [answer, expected] = await Promise.all([gwtc.ask(JSON.stringify(trial)), request && oracle.ask(request)]);
      if (request !== null && expected === null) throw new Error(`the JVM has given no verdict on seed ${seed}`);
      writeFileSync(location, original);
      const verdict: Verdict | null = answer === null ? null : JSON.parse(answer);
      // An older JDK lacks methods that some fixtures use, and has no say on those.
      const isTooNew = level < 25 && request !== null && expected !== "" && (await oracle.ask(request)) !== "";
      const found = differenceOf(verdict, isTooNew ? null : expected);
      const difference =
        found && `seed ${seed}, ${relative(scratch, location)}:${describeEdit(source, edit)}\n  ${found}`;
      yield { seed, kind, isAccepted: verdict?.fault === "", difference };
    }
  } finally {
    oracle.stop();
    gwtc.stop();
    rmSync(scratch, { recursive: true, force: true });
  }
}
