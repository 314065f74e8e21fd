/** How gwtc and its peers are called: from cold, for one permutation, at their best optimization. */
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { jdkTool } from "../src/jvm/jdk.ts";
import { resolveArtifacts, unpackSources } from "./artifacts.ts";
import { type Cost, execute } from "./processes.ts";
import { isTimed, type Workload } from "./workloads.ts";

export interface Compiled extends Cost {
  /** The file with the program's code. */
  readonly script: string;
}

export interface Compiler {
  readonly name: string;
  /** How `run-script.cjs` starts what it makes. */
  readonly host: "plain" | "gwt" | "teavm";
  /** Into an empty folder. Null if it cannot take this kind of program. */
  compile(workload: Workload, folder: string): Compiled | null;
}

const GWT_VERSION = "2.13.0";
const TEAVM_VERSION = "0.16.0";
const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

function permutationIn(folder: string): string {
  const [script, ...others] = readdirSync(folder).filter((file) => file.endsWith(".cache.js"));
  if (script === undefined || others.length > 0) throw new Error(`${folder} does not hold exactly one permutation`);
  return join(folder, script);
}

export function gwtc(name: string, flags: readonly string[]): Compiler {
  return {
    name,
    host: "plain",
    compile({ classpath, library, module, main = "", properties = {} }, folder) {
      const script = join(folder, "main.cjs");
      const values = Object.entries(properties).flatMap((pair) => ["--property", pair.join("=")]);
      const target = module ? [module, "--out", folder, ...values] : ["--main", main, "--out", script];
      const jars = library ? [...library.jars, ...library.sources] : [];
      const common = ["--classpath", [...classpath, ...jars].join(delimiter), ...flags];
      const cost = execute([process.execPath, pathOf("../bin/gwtc.js"), "compile", ...target, ...common]);
      return { ...cost, script: module ? permutationIn(join(folder, readdirSync(folder)[0] ?? "")) : script };
    },
  };
}

/** GWT has no `main`, and its `System.out` prints nothing. */
const entryPointFor = (main: string): string => `public class Start implements com.google.gwt.core.client.EntryPoint {
  public void onModuleLoad() {
    System.setOut(new java.io.PrintStream((java.io.OutputStream) null) {
      public void println(String line) { log(line); }
    });
    ${main}.main(arguments());
  }
  static native void log(String line) /*-{ console.log(line); }-*/;
  static native String[] arguments() /*-{ return $wnd.args; }-*/;
}`;

const GWT_SETTINGS = `<add-linker name="direct_install"/>
  <set-property name="jre.checks.checkLevel" value="MINIMAL"/>
  <set-property name="compiler.stackMode" value="strip"/>`;

const ONE_BROWSER = `<inherits name="com.google.gwt.useragent.UserAgent"/>
  <set-property name="user.agent" value="safari"/>
  <set-configuration-property name="user.agent.runtimeWarning" value="false"/>`;

/** Writes the module `bench.App`, and gives the folders that GWT needs for it. */
function writeGwtModule(workload: Workload, folder: string): string[] {
  const { classpath, gwtClasspath = [], library, module, main = "", properties = {} } = workload;
  const sources = join(folder, "bench/sources");
  mkdirSync(sources, { recursive: true });
  let content = `<inherits name="${module}"/>${ONE_BROWSER}`;
  if (module === undefined) {
    // As super-source, classes need not be in the module's package.
    for (const root of [...classpath, ...gwtClasspath]) cpSync(root, sources, { recursive: true });
    writeFileSync(join(sources, "Start.java"), entryPointFor(main));
    for (const jar of library && !library.gwt ? library.sources : []) unpackSources(jar, sources);
    const inherited = library?.gwt?.module ?? "com.google.gwt.core.Core";
    content = `<inherits name="${inherited}"/><super-source path="sources"/><entry-point class="Start"/>`;
    if (library?.gwt) content += ONE_BROWSER;
  } else if (workload.main !== undefined) content = `<inherits name="${module}"/>`;
  const values = Object.entries(properties).map(([name, value]) => `<set-property name="${name}" value="${value}"/>`);
  const xml = `<module rename-to="app">${content}${values.join("")}${GWT_SETTINGS}</module>`;
  writeFileSync(join(folder, "bench/App.gwt.xml"), xml);
  return module === undefined
    ? [folder, ...(library?.gwt?.jars ?? [])]
    : [folder, ...gwtClasspath, ...classpath, pathOf("peers/gwt")];
}

export function gwtClasspath(): Promise<string> {
  const artifacts = ["gwt-dev", "gwt-user"].map((name) => `org.gwtproject:${name}:${GWT_VERSION}`);
  return resolveArtifacts(`gwt-${GWT_VERSION}`, artifacts);
}

export async function gwt(): Promise<Compiler> {
  const jars = await gwtClasspath();
  return {
    name: `GWT ${GWT_VERSION}`,
    host: "gwt",
    compile(workload, folder) {
      const classpath = [...writeGwtModule(workload, join(folder, "module")), jars].join(delimiter);
      const java = [jdkTool("java"), "-Dgwt.persistentunitcache=false", "-cp", classpath];
      const flags = ["-optimize", "9", "-XnoclassMetadata", "-XnocheckCasts", "-sourceLevel", "17", "-war", "war"];
      const cost = execute([...java, "com.google.gwt.dev.Compiler", ...flags, "bench.App"], folder);
      return { ...cost, script: permutationIn(join(folder, "war/app")) };
    },
  };
}

/** Compiles a program with a `main` into `classes`. Gives the cost, and the class path that runs it. */
export function javac({ classpath, library, main = "" }: Workload, classes: string): Cost & { path: string } {
  const source = `${main.replaceAll(".", "/")}.java`;
  const file = classpath.map((root) => join(root, source)).find(existsSync) ?? source;
  const path = [classes, ...(library?.jars ?? [])].join(delimiter);
  const folders = ["-d", classes, "-cp", path, "-sourcepath", classpath.join(delimiter)];
  return { ...execute([jdkTool("javac"), ...folders, file]), path };
}

/** Its time includes javac's. `ADVANCED` gives its smallest output, and `FULL` aims at speed. */
export async function teaVm(scratch: string): Promise<Compiler> {
  const artifacts = ["teavm-tooling", "teavm-classlib"].map((name) => `org.teavm:${name}:${TEAVM_VERSION}`);
  const jars = await resolveArtifacts(`teavm-${TEAVM_VERSION}`, artifacts);
  const launcher = join(scratch, "teavm-launcher");
  execute([jdkTool("javac"), "-cp", jars, "-d", launcher, pathOf("peers/CompileWithTeaVm.java")]);
  return {
    name: `TeaVM ${TEAVM_VERSION}`,
    host: "teavm",
    compile(workload, folder) {
      if (workload.main === undefined) return null;
      const script = join(folder, "main.cjs");
      const first = javac(workload, join(folder, "classes"));
      const java = [jdkTool("java"), "-cp", [launcher, first.path, jars].join(delimiter), "CompileWithTeaVm"];
      const second = execute([...java, workload.main, script, isTimed(workload) ? "FULL" : "ADVANCED"]);
      const megabytes = Math.max(first.megabytes, second.megabytes);
      return { seconds: first.seconds + second.seconds, megabytes, script };
    },
  };
}
