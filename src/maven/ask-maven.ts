/** Has Maven describe a reactor's projects and resolve their dependencies. The answer is kept until a pom changes. */

import { existsSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { InputError } from "../diagnostics/input-error.ts";
import { digestOf } from "../files/digests.ts";
import { makeTemporaryFolder } from "../files/temporary-folder.ts";
import { writeFile } from "../files/write-file.ts";
import { installedBuild } from "../installation/installation.ts";
import { runTool } from "../jvm/jdk.ts";
import { JarEntry } from "../modules/jar-entry.ts";
import type { XmlElement } from "../modules/xml.ts";
import { elementsAt, parsePom } from "./pom.ts";
import type { Reactor } from "./reactor.ts";
import { SERVER_SUFFIX, standInFolder, standInPoms } from "./stand-ins.ts";

const EFFECTIVE_POM = "org.apache.maven.plugins:maven-help-plugin:3.4.1:effective-pom";
const LIST = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:list";
const LISTED =
  /^\s*([^:\s]+:[^:\s]+):\S*?:(compile|provided|runtime|test|system):(.+?)(?: \(optional\))?(?: -- module .*)?$/;
const UNRESOLVED = "Maven cannot resolve the project's dependencies";
const WAY_OUT = "with -cp, gwtc does not ask Maven";

export interface Artifact {
  /** `group:artifact`. */
  readonly id: string;
  readonly scope: string;
  /** Null for a pom, and so for a project of the reactor. */
  readonly jar: string | null;
  /** The module that a GWT library names for its users to inherit. */
  readonly mainModule: string | null;
  readonly hasProcessor: boolean;
}

export interface MavenProject {
  /** Its effective pom. */
  readonly pom: XmlElement;
  /** All that it depends on, in the order of the classpath. */
  readonly artifacts: readonly Artifact[];
  /** The same without what only GWT's compiler needs, such as its Jetty. */
  readonly serverArtifacts: readonly Artifact[];
  /** Why its artifacts are not known. That matters only to a command that needs this project. */
  readonly failure: Unresolved | null;
}

interface Answer {
  readonly key: string;
  readonly effectivePoms: string;
  /** Those of the stand-ins, by their folders. */
  readonly artifacts: Readonly<Record<string, readonly Artifact[]>>;
  /** What Maven has said of the stand-ins that are lacking there. */
  readonly complaints: readonly string[];
}

export class MavenMissing extends InputError {}

class Unresolved extends InputError {}

/**
 * Gives what `use` makes of the projects. If it throws the failure of one from a kept answer, Maven is asked anew.
 * `onAsking` is called before Maven is started.
 */
export async function askMaven<T>(
  reactor: Reactor,
  cacheDir: string | undefined,
  onAsking: () => void,
  use: (projects: readonly MavenProject[]) => T,
): Promise<T> {
  const settings = [join(homedir(), ".m2/settings.xml"), join(reactor.root, ".mvn/maven.config")].map(textIfAny);
  const { MAVEN_ARGS, MAVEN_OPTS, JAVA_HOME } = process.env;
  const key = digestOf(
    JSON.stringify([installedBuild(), [...reactor.poms], reactor.profile, settings, MAVEN_ARGS, MAVEN_OPTS, JAVA_HOME]),
  );
  const path = cacheDir === undefined ? null : join(cacheDir, "maven", `${digestOf(reactor.root)}.json`);
  const kept = path === null ? null : readAnswer(path, key);
  try {
    if (kept !== null) return use(projectsOf(kept));
  } catch (error) {
    if (!(error instanceof Unresolved)) throw error;
  }
  onAsking();
  const answer = { key, ...(await runMaven(reactor)) };
  if (path !== null) keepAnswer(path, answer);
  return use(projectsOf(answer));
}

function projectsOf({ effectivePoms, artifacts, complaints }: Answer): MavenProject[] {
  return projectsIn(effectivePoms).map((pom, index) => ({
    pom,
    artifacts: artifacts[standInFolder(index, "all")] ?? [],
    serverArtifacts: artifacts[standInFolder(index, "server")] ?? [],
    failure:
      standInFolder(index, "all") in artifacts && standInFolder(index, "server") in artifacts
        ? null
        : new Unresolved(UNRESOLVED, ...complaints),
  }));
}

function textIfAny(path: string): string {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

function readAnswer(path: string, key: string): Answer | null {
  try {
    const answer: Answer = JSON.parse(readFileSync(path, "utf8"));
    return answer.key === key &&
      Object.values(answer.artifacts)
        .flat()
        .every(({ jar }) => jar === null || existsSync(jar))
      ? answer
      : null;
  } catch {
    return null;
  }
}

/** A cache that cannot be written only makes the next command slower. */
function keepAnswer(path: string, answer: Answer): void {
  try {
    writeFile(path, JSON.stringify(answer));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

function projectsIn(effectivePoms: string): XmlElement[] {
  const root = parsePom("the effective pom", effectivePoms);
  return root.name === "projects" ? elementsAt(root, "project") : [root];
}

async function runMaven({ root, profile }: Reactor): Promise<Omit<Answer, "key">> {
  // Within the project, Maven finds its `.mvn`. The name is relative, so that no shell sees the project's path.
  const folder = makeTemporaryFolder("gwtc-", join(root, "target"));
  const name = `target/${folder.slice(join(root, "target").length + 1)}`;
  try {
    const describe = [EFFECTIVE_POM, `-Doutput=${name}/effective.xml`, ...(profile === null ? [] : [`-P${profile}`])];
    await maven(root, describe, "Maven cannot read the project's poms");
    const effectivePoms = readFileSync(join(folder, "effective.xml"), "utf8");
    const projects = projectsIn(effectivePoms);
    const standIns = standInPoms(projects);
    for (const [home, text] of standIns) writeFile(join(folder, home, "pom.xml"), text);
    const list = [
      "-f",
      `${name}/pom.xml`,
      "--fail-at-end",
      LIST,
      "-DoutputAbsoluteArtifactFilename",
      "-DoutputFile=list.txt",
      "-DoutputEncoding=UTF-8",
    ];
    const complaints = await maven(root, list, UNRESOLVED).then(
      () => [],
      (error) => {
        if (!(error instanceof InputError)) throw error;
        // A server's stand-in mostly repeats its project's failure.
        const others = error.hints.filter((line) => !line.includes(SERVER_SUFFIX));
        return others.length > 1 ? others : error.hints;
      },
    );
    const lists = [...standIns.keys()].flatMap((home) => {
      const file = join(folder, home, "list.txt");
      return existsSync(file) ? [[home, artifactsIn(readFileSync(file, "utf8"))]] : [];
    });
    return { effectivePoms, artifacts: Object.fromEntries(lists), complaints };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function maven(root: string, args: readonly string[], failed: string): Promise<void> {
  const isWindows = process.platform === "win32";
  const wrapper = isWindows ? ".\\mvnw.cmd" : "./mvnw";
  const hasWrapper = existsSync(join(root, wrapper));
  const all = ["-q", "-B", "-Dstyle.color=never", ...args];
  const missing = "there is no Maven to ask for the classpath of pom.xml";
  // Maven ends before the optimizing compiler could pay for itself.
  const env = { ...process.env, MAVEN_OPTS: `-XX:TieredStopAtLevel=1 ${process.env.MAVEN_OPTS ?? ""}` };
  try {
    // A wrapper that has come from a zip may not be executable.
    if (hasWrapper && !isWindows) await runTool("/bin/sh", [wrapper, ...all], root, missing, failed, env);
    else await runTool(hasWrapper ? wrapper : isWindows ? "mvn.cmd" : "mvn", all, root, missing, failed, env);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error.message === missing) throw new MavenMissing(missing, "install Maven, or name the classpath with -cp");
    const errors = error.hints.flatMap((line) => /(?:\[ERROR\] +)+(\S.*)/.exec(line)?.[1] ?? []);
    const ending = errors.findIndex((line) => line.startsWith("To see the full stack"));
    const lines = errors.length === 0 ? error.hints : errors.slice(0, ending < 0 ? undefined : ending);
    throw new InputError(failed, ...lines.slice(0, 10), WAY_OUT);
  }
}

function artifactsIn(list: string): Artifact[] {
  return stripVTControlCharacters(list)
    .split(/\r?\n/)
    .flatMap((line) => {
      const [, id, scope, path] = LISTED.exec(line) ?? [];
      if (id === undefined || scope === undefined || path === undefined) return [];
      if (!path.endsWith(".jar")) return { id, scope, jar: null, mainModule: null, hasProcessor: false };
      const entry = new JarEntry(path);
      const named = Buffer.from(entry.list("META-INF/gwt").files.get("mainModule")?.read() ?? []).toString();
      const mainModule = /^\s*([^#\s]+)/m.exec(named)?.[1] ?? null;
      // GWT's own jars have one that only validates.
      const hasProcessor =
        entry.list("META-INF/services").files.has("javax.annotation.processing.Processor") &&
        !/^(org\.gwtproject|com\.google\.gwt|com\.google\.web\.bindery|org\.gwtproject\.web\.bindery):/.test(id);
      return { id, scope, jar: path, mainModule, hasProcessor };
    });
}
