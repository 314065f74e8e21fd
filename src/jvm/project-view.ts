/** The project as gwt-dev sees it: with GWT's JRE, and with none of gwtc's classes. It answers what the JVM asks of it. */

import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { once } from "../collections/once.ts";
import { digestOf } from "../files/digests.ts";
import { stampOf } from "../files/stamp.ts";
import { installedBuild } from "../installation/installation.ts";
import { Classpath, type Resource } from "../modules/classpath.ts";
import { decodeJava } from "../modules/decode.ts";
import { JarEntry } from "../modules/jar-entry.ts";
import { loadModule } from "../modules/load-module.ts";
import type { Module } from "../modules/module.ts";
import { publicFiles, resourceFiles, sourceFiles } from "../modules/module-files.ts";
import type { HostSettings } from "./host.ts";

const JUNIT = "com.google.gwt.junit.JUnit";
const JVM_VARIABLES = ["JAVA_HOME", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"];

export class ProjectView {
  readonly classpath: Classpath;

  readonly #sources = once(() => {
    const { module, classpath } = this;
    // gwtc has its own versions of these modules, or of all of GWT's.
    const names = [module.isGwt2 ? "com.google.gwt.core.Core" : "com.google.gwt.user.User"];
    if (module.inherited.has(JUNIT)) names.push(JUNIT);
    const roots = names.flatMap((name) => loadModule(name, classpath, () => {})?.sourceRoots ?? []);
    return sourceFiles({ ...module, sourceRoots: [...roots, ...module.sourceRoots] }, classpath);
  });

  /** The sources in folders. */
  readonly texts = once(
    () => new Map([...this.#sources()].flatMap(([path, file]) => (file.isInJar ? [] : [[path, decodeJava(file)]]))),
  );

  readonly #resources = once(() => resourceFiles(this.module, this.classpath));

  readonly #published = once(() => publicFiles(this.module, this.classpath));

  readonly #jarVersions = once(
    () =>
      new Map(
        this.classpath.given.flatMap(({ location, entry }) =>
          entry instanceof JarEntry ? [[location, digestOf(stampOf(resolve(location)))]] : [],
        ),
      ),
  );

  readonly settings = once((): HostSettings => {
    const { given } = this.classpath;
    const gwtDev = given.flatMap(({ location, entry }) =>
      entry.list("com/google/gwt/dev/javac").files.size > 0 ? resolve(location) : [],
    );
    // gwt-user has copies of some of gwt-dev's classes, and may be older.
    const classpath = [
      ...new Set(
        given.flatMap(({ location, entry }) => [
          ...(entry.list("com/google/gwt/emul").files.size > 0 ? gwtDev : []),
          resolve(location),
        ]),
      ),
    ];
    const folders = process.env.JAVA_HOME ? [join(process.env.JAVA_HOME, "bin")] : process.env.PATH?.split(delimiter);
    const jdk = folders?.flatMap((folder) => ["javac", "javac.exe"].map((name) => stampOf(join(folder, name))));
    const toolsVersion = digestOf(JSON.stringify([gwtDev.map(stampOf), jdk?.find(Boolean)]));
    const variables = JVM_VARIABLES.map((name) => process.env[name]);
    const { encoding } = this;
    const version = digestOf(JSON.stringify([classpath, [...this.#jarVersions()], encoding, variables, process.cwd()]));
    return { classpath, gwtDev, encoding, toolsVersion, version };
  });

  constructor(
    readonly module: Module,
    { given }: Classpath,
    private readonly encoding: string,
    /** A source's text without the bodies of its methods. */
    private readonly outlineOf: (path: string, text: string) => string,
  ) {
    this.classpath = new Classpath(
      given.map(({ entry }) => entry),
      null,
      given,
    );
  }

  /** A digest of the jars, and of all that the type oracle has. */
  key(): string {
    const { name, outputName } = this.module;
    const outlines = [...this.texts()].map(([path, { text }]) => this.outlineOf(path, text));
    const paths = [...this.#sources().values()].map(({ displayPath }) => displayPath);
    return digestOf(installedBuild(), this.settings().version, JSON.stringify([name, outputName, paths, outlines]));
  }

  /** Each as `ProjectFile.java` reads it. */
  describeSources(): string[][] {
    return [...this.#sources()].map(([path, file]) => {
      const text = this.texts().get(path)?.text;
      return text === undefined ? this.#describe(path, file) : [...this.#describe(path, file, text), text];
    });
  }

  /** For the topics that are the same in every permutation. */
  answer(topic: string, name: string): string[] {
    switch (topic) {
      case "file":
      case "code":
        return [stateOf(name)];
      case "variable":
        return [process.env[name] ?? []].flat().map((value) => digestOf(value));
      case "resources":
        return [...this.#resources().keys()];
      case "public files":
        return [...this.#published().keys()];
      case "resource":
      case "public file": {
        const file = (topic === "resource" ? this.#resources() : this.#published()).get(name);
        return file === undefined ? [] : this.#describe(name, file);
      }
      case "source":
        return [digestOf(this.texts().get(name)?.text ?? "")];
      case "bodies":
        return [digestOf(...[...this.texts().values()].map(({ text }) => text))];
      case "linkers":
        return this.module.linkers.map((linker) => linker.name);
      case "configurations":
        return [...this.module.configuration.keys()];
      case "provided": {
        const property = this.module.properties.get(name);
        return property === undefined ? [] : [property.fallback ?? "", ...(property.selected ?? property.values)];
      }
      case "configuration": {
        const setting = this.module.configuration.get(name);
        // gwtc puts its own names of classes in the place of these.
        if (name === "CssResource.style" && setting !== undefined) return ["single", "stable"];
        return setting === undefined ? [] : [setting.isMultiValued ? "multiple" : "single", ...setting.values];
      }
      default:
        // What cannot be checked is never answered alike.
        return [randomUUID()];
    }
  }

  #describe(path: string, file: Resource, text?: string): string[] {
    const prefix = file.path.slice(0, file.path.length - path.length);
    if (!file.isInJar) return [path, prefix, urlOf(file.displayPath), digestOf(text ?? file.read())];
    const jar = file.displayPath.slice(0, -`!/${file.path}`.length);
    const inside = file.path.split("/").map(encodeURIComponent).join("/");
    return [path, prefix, `jar:${urlOf(jar)}!/${inside}`, this.#jarVersions().get(jar) ?? digestOf(file.read())];
  }
}

/** As Java writes it. */
function urlOf(location: string): string {
  return pathToFileURL(location).href.replace(/^file:\/\/\//, "file:/");
}

function stateOf(location: string): string {
  try {
    const stats = statSync(location, { throwIfNoEntry: false });
    if (stats === undefined) return "";
    if (stats.isDirectory()) return `folder ${digestOf(readdirSync(location).sort().join("/"))}`;
    return stats.isFile() ? digestOf(readFileSync(location)) : randomUUID();
  } catch {
    return "unreadable";
  }
}
