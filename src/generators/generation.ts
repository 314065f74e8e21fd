/** Runs the generators of one compile, and keeps what they make. */

import { interned } from "../collections/interned.ts";
import { once } from "../collections/once.ts";
import { errorAt, type Report, warningAt } from "../diagnostics/diagnostic.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import { staysInside } from "../files/paths.ts";
import { type ClassTable, sourcePathOf } from "../frontend/declare/class-table.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import type { ClassSymbol } from "../frontend/types/symbols.ts";
import type { Resource } from "../modules/classpath.ts";
import { type Classpath, joinPath, splitPath } from "../modules/classpath.ts";
import type { KeptContents } from "../modules/kept-contents.ts";
import type { Module } from "../modules/module.ts";
import { compiledValues } from "../modules/properties.ts";
import type { Place } from "../modules/xml.ts";
import type { ClassFacts } from "./class-facts.ts";
import { ClassInfos } from "./class-info.ts";
import { PropertyConstants } from "./constants.ts";
import type { ClassInfo, Generator, GeneratorContext, PlaceInfo } from "./generator.ts";
import { classesIn, filesByClassName } from "./source-classes.ts";

export interface GenerationInput {
  readonly classes: ClassTable;
  readonly facts: ClassFacts;
  readonly classpath: Classpath;
  /** In development. */
  readonly contents?: KeptContents;
  readonly module: Module;
  /** The files of the source path. */
  readonly sourcePaths: readonly string[];
  /** Where generated sources are said to be. */
  readonly folder: string;
  readonly report: Report;
}

/** A generator that may not need to look at the requested class. */
export type Runner = (requested: string, info: () => ClassInfo, context: GeneratorContext) => string | null;

interface Run {
  readonly reads: ReadonlyMap<string, string>;
  /** Null after errors. */
  readonly answer: string | null;
}

interface Search {
  readonly found: Resource | null;
  readonly miscased: Resource | null;
}

const CLASS_NAME = /^[\p{L}_$][\p{L}\p{N}_$]*(?:\.[\p{L}_$][\p{L}\p{N}_$]*)*$/u;

/** A path that stays inside the folder that it is relative to, on any system. */
function isContained(path: string): boolean {
  return staysInside(path) && !/[\\:\p{Cc}]/u.test(path);
}

const binaryNameOf = (symbol: ClassSymbol | null) => symbol?.name;

/** A module stays the same object only while its classpath does. */
const searches = new WeakMap<Module, Map<string, Search>>();

export class Generation {
  readonly constants = new PropertyConstants();
  /** Java files, by their path under a classpath entry. */
  readonly sources = new Map<string, string>();
  /** Files for the output folder. */
  readonly resources = new Map<string, Uint8Array | string>();
  /** Files for `--extra`, and those of them that a server needs. */
  readonly unpublished = new Map<string, { readonly content: Uint8Array | string; readonly isDeployed: boolean }>();
  readonly #runs = new Map<Generator | Runner, Map<string, Run[]>>();
  readonly #infos: ClassInfos;
  readonly #allClasses = new Map<string, readonly ClassInfo[]>();
  readonly #superFolders = once(() => {
    const { isGwt2, sourceRoots } = this.input.module;
    const folders = sourceRoots.flatMap(({ folder, isSuper }) => (isGwt2 && isSuper ? folder : []));
    return folders.filter((folder, index) => folders.lastIndexOf(folder) === index);
  });
  readonly #filesByClassName = once(() =>
    filesByClassName(this.input.sourcePaths, this.input.classes, this.input.classpath),
  );

  constructor(private readonly input: GenerationInput) {
    this.#infos = new ClassInfos(input.classes);
  }

  /** The name of the class that answers the request. Null after reported errors. `isInJar` tells of the generator. */
  answer(
    generator: Generator | Runner,
    requested: string,
    read: (property: string) => string,
    request: () => Place,
    isInJar = false,
  ): string | null {
    const byRequest = this.#runs.get(generator) ?? new Map<string, Run[]>();
    const runs = byRequest.get(requested) ?? [];
    this.#runs.set(generator, byRequest.set(requested, runs));
    const earlier = runs.find(({ reads }) => [...reads].every(([name, value]) => read(name) === value));
    if (earlier !== undefined) return earlier.answer;

    const reads = new Map<string, string>();
    let failed = false;
    const context = this.#context(
      (name) => reads.set(name, read(name)).get(name) ?? "",
      (diagnostic) => {
        failed ||= diagnostic.severity === "error";
        this.input.report(diagnostic);
      },
      request,
      isInJar,
    );
    const info = () => this.#infos.of(this.input.classes.find(requested) as ClassSymbol);
    const name =
      typeof generator === "function" ? generator(requested, info, context) : generator.generate(info(), context);
    const answer = failed ? null : (name ?? requested);
    runs.push({ reads, answer });
    return answer;
  }

  describe(symbol: ClassSymbol): ClassInfo {
    return this.#infos.of(symbol);
  }

  #context(
    read: (property: string) => string,
    report: Report,
    request: () => Place,
    isInJar: boolean,
  ): GeneratorContext {
    const { contents, module } = this.input;
    const { properties, configuration } = module;
    const placeOf = (place: PlaceInfo | null = null): [SourceFile, number] => {
      const { file, offset } = place ?? request();
      return [file instanceof SourceFile ? file : new SourceFile(file.path, file.text), offset];
    };
    const error: GeneratorContext["error"] = (message, place, ...hints) =>
      report(errorAt(...placeOf(place), message, ...hints));
    return {
      moduleName: module.name,
      findClass: (name) => {
        const symbol = this.findClass(name);
        return symbol === null || hasFlag(symbol, Flag.internal) ? null : this.#infos.of(symbol);
      },
      allClasses: (except) => {
        const isRead = (path: string) => !except?.test(splitPath(path)[0].replaceAll("/", "."));
        return interned(this.#allClasses, String(except), () => this.#classesIn(this.input.sourcePaths.filter(isRead)));
      },
      classesNamed: (name) =>
        this.namesOfClassesNamed(name).map((each) => this.#infos.of(this.findClass(each) as ClassSymbol)),
      property: (name) => (properties.has(name) ? read(name) : null),
      propertyValues: (name) => [properties.get(name) ?? []].flat().flatMap(compiledValues),
      definedValues: (name) => properties.get(name)?.values ?? [],
      propertyFallback: (name) => properties.get(name)?.fallback ?? null,
      configuration: (name) => configuration.get(name)?.values ?? null,
      defineConstant: (property, expressions) => this.constants.define(property, expressions),
      readResource: (path) => {
        const resource = this.findResource(path);
        // With GWT on Windows or macOS it was found, and a locale's texts would now be missing without a word.
        const other = resource === null ? this.findMiscased(path) : null;
        if (other !== null) {
          const message = `${other.displayPath} is not read, since upper and lower case must match`;
          report(warningAt(...placeOf(null), message, `rename it to ${path}`));
        }
        return (
          resource && {
            displayPath: resource.displayPath,
            bytes: contents ? Buffer.from(contents.read(resource)) : resource.read(),
          }
        );
      },
      addClass: (name, source) => {
        if (CLASS_NAME.test(name)) return this.#addClass(name, source, report, isInJar);
        error(`a generator has made a class named "${name}", which is not the name of a class`);
        return false;
      },
      addResource: (path, content, visibility = "public") => {
        const earlier = module.isGwt2 && visibility === "public" ? this.resources.get(path) : undefined;
        if (earlier !== undefined && !Buffer.from(earlier).equals(Buffer.from(content)))
          report(
            warningAt(...placeOf(null), `two different files are generated as ${path}, and only the last is kept`),
          );
        if (!isContained(path))
          error(`a generator's resource must stay in the module's folder, and "${path}" does not`);
        else if (visibility === "public") this.resources.set(path, content);
        else this.unpublished.set(path, { content, isDeployed: visibility === "deploy" });
      },
      error,
      warn: (message, place) => report(warningAt(...placeOf(place), message)),
    };
  }

  findClass(name: string): ClassSymbol | null {
    return findWrittenClass(name, this.input.classes);
  }

  namesOfClassesNamed(simpleName: string): readonly string[] {
    return this.input.facts.aboutAll(`named ${simpleName}`, () =>
      classesIn(this.#filesByClassName().get(simpleName) ?? [], this.input.classes).flatMap((symbol) =>
        symbol.simpleName === simpleName ? symbol.name : [],
      ),
    );
  }

  findResource(path: string): Resource | null {
    return this.#search(path).found;
  }

  /** For a file that is not there, one whose path differs only in case. */
  findMiscased(path: string): Resource | null {
    return this.#search(path).miscased;
  }

  /** A file beside a class of a super-source is found by that class's package. */
  #search(path: string): Search {
    const { classpath, module } = this.input;
    const known = interned(searches, module, () => new Map<string, Search>());
    return interned(known, path, () => {
      if (!isContained(path)) return { found: null, miscased: null };
      const replacing = this.#superFolders().map((folder) => classpath.find(joinPath(folder, path)));
      const found = replacing.findLast(Boolean) ?? classpath.find(path);
      return { found, miscased: found === null ? classpath.findIgnoringCase(path) : null };
    });
  }

  /** Whether `addClass` would refuse it. */
  isTaken(name: string): boolean {
    return this.sources.has(sourcePathOf(name)) || this.input.facts.about(name, binaryNameOf) === name;
  }

  #addClass(name: string, source: string, report: Report, isFromJar: boolean): boolean {
    const { classes, folder } = this.input;
    const path = sourcePathOf(name);
    if (this.isTaken(name)) return false;
    this.sources.set(path, source);
    const entry = classes.addFile(path, new SourceFile(`${folder}/${path}`, source), isFromJar);
    if (entry.unit === null) for (const diagnostic of entry.diagnostics) report(diagnostic);
    return true;
  }

  #classesIn(paths: readonly string[]): readonly ClassInfo[] {
    return classesIn(paths, this.input.classes).map((symbol) => this.#infos.of(symbol));
  }
}
