/** Jars from Maven Central. Maven fetches each once for the machine. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { cachedFolder } from "../src/jvm/jdk.ts";
import { fetchJars } from "../src/servlets/java-tools.ts";
import { execute } from "./processes.ts";

/** Gives the class path of Maven artifacts, each `group:name:version`, and of all that they need. */
export async function resolveArtifacts(name: string, artifacts: readonly string[]): Promise<string> {
  const coordinates = (artifact: string): string => {
    const [group, id, version] = artifact.split(":");
    return `<groupId>${group}</groupId><artifactId>${id}</artifactId><version>${version}</version>`;
  };
  const dependencies = artifacts.map((artifact) => `<dependency>${coordinates(artifact)}</dependency>`).join("");
  const project = `<modelVersion>4.0.0</modelVersion>${coordinates("gwtc:peer:1")}<dependencies>${dependencies}</dependencies>`;
  const folder = await cachedFolder(name, async (draft) => {
    writeFileSync(join(draft, "pom.xml"), `<project>${project}</project>`);
    execute(["mvn", "-q", "-B", "dependency:copy-dependencies", "-DoutputDirectory=."], draft);
  });
  return join(folder, "*");
}

/** The jars of the artifacts alone. */
export async function jarsOf(artifacts: readonly string[]): Promise<string[]> {
  const jars: string[] = [];
  for (const artifact of artifacts) {
    jars.push(...(await fetchJars(`test-${artifact.replaceAll(":", "-")}`, [artifact], "the libraries need Maven")));
  }
  return jars;
}

/** The Java files but for `module-info.java`, on which GWT crashes. */
export function unpackSources(jar: string, folder: string): void {
  const files = unzipSync(readFileSync(jar), { filter: ({ name }) => /(?<!module-info)\.java$/.test(name) });
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
}
