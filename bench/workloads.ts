/** The programs that the benchmark compiles and runs. */
import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeLargeProgram } from "./large-program.ts";
import { fetchLibrary, LIBRARY_PROGRAMS, type Library } from "./libraries.ts";

export interface Workload {
  readonly name: string;
  /** Folders of sources. */
  readonly classpath: readonly string[];
  /** What gwtc and GWT compile. Without it they take `main`. */
  readonly module?: string;
  /** A class with a `main` method. TeaVM needs one, and so does a program that is to be run. */
  readonly main?: string;
  /** One value for each property, so that there is one permutation. */
  readonly properties?: Readonly<Record<string, string>>;
  /** Folders that GWT searches first, for files that need edits to compile there. */
  readonly gwtClasspath?: readonly string[];
  /** The same program, written by hand as CommonJS. Both print a line `time <milliseconds>` for each round. */
  readonly twin?: string;
  /** What it uses. Such a program prints its rounds too, and must have the JVM's results. */
  readonly library?: Library;
  /** It is run once for each of these, with that as its argument. */
  readonly cases?: readonly string[];
  /** A source file that the benchmark may change, to time a compile with a warm cache. */
  readonly editable?: string;
}

export const isTimed = ({ twin, library }: Workload): boolean => twin !== undefined || library !== undefined;

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const PROGRAMS = [pathOf("programs")];
const COMPUTE = pathOf("compute");

const SMALL: readonly Workload[] = [
  { name: "hello", classpath: PROGRAMS, module: "small.Hello", main: "Hello" },
  { name: "collections", classpath: PROGRAMS, module: "small.Containers", main: "Containers" },
  { name: "button", classpath: PROGRAMS, module: "small.OneButton" },
];

const EXAMPLES: readonly Workload[] = [
  {
    name: "calendar",
    classpath: [pathOf("../examples/calendar/src")],
    module: "com.example.cal.Calendar",
    properties: { locale: "default", "week.start": "sunday" },
  },
  { name: "gallery", classpath: [pathOf("../examples/gallery/src")], module: "com.example.gallery.Gallery" },
];

const COMPUTE_PROGRAMS: readonly Workload[] = readdirSync(COMPUTE)
  .flatMap((file) => /^([A-Z]\w+)\.cjs$/.exec(file)?.[1] ?? [])
  .map((name) => ({ name, classpath: [COMPUTE], main: name, twin: join(COMPUTE, `${name}.cjs`) }));

const GROUPS: Readonly<Record<string, readonly Workload[]>> = {
  small: SMALL,
  examples: EXAMPLES,
  compute: COMPUTE_PROGRAMS,
};

async function libraryWorkloads(names: readonly string[]): Promise<Workload[]> {
  const workloads: Workload[] = [];
  for (const name of names) {
    workloads.push({ name, classpath: [pathOf("libraries"), COMPUTE], main: name, library: await fetchLibrary(name) });
  }
  return workloads;
}

export const DEFAULT_PARTS = [...Object.keys(GROUPS), "10000", "100000", "1000000"];

/** A part is a group, one of its workloads, or a number of lines to generate in `scratch`. */
export async function workloadsOf(part: string, scratch: string): Promise<readonly Workload[]> {
  if (part === "libraries") return libraryWorkloads(LIBRARY_PROGRAMS);
  if (LIBRARY_PROGRAMS.includes(part)) return libraryWorkloads([part]);
  if (/^\d+$/.test(part)) {
    const folder = join(scratch, `source-${part}`);
    mkdirSync(folder, { recursive: true });
    const main = writeLargeProgram(folder, Number(part));
    const name = `${Number(part).toLocaleString("en")} lines`;
    return [{ name, classpath: [folder], main, editable: join(folder, "Context.java") }];
  }
  const all = Object.values(GROUPS).flat();
  const found = GROUPS[part] ?? all.filter(({ name }) => name === part);
  if (found.length > 0) return found;
  const names = [...Object.keys(GROUPS), "libraries", ...all.map(({ name }) => name), ...LIBRARY_PROGRAMS];
  throw new Error(`there is no part ${part}: give a number of lines, or one of ${names.join(", ")}`);
}
