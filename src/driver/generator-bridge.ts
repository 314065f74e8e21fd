/** What a generator that is written in Java has as `$wnd`. The classes of `core.ext.impl` are the other side. */
import { foreignDescriptor } from "../backend/descriptors.ts";
import { once } from "../collections/once.ts";
import type { ClassTable } from "../frontend/declare/class-table.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import { qualifiedName } from "../frontend/types/describe.ts";
import type { ClassSymbol } from "../frontend/types/symbols.ts";
import type { GenerationInput } from "../generators/generation.ts";
import type { ClassInfo, GeneratorContext } from "../generators/generator.ts";
import { TypeModel } from "../generators/java-api/type-model.ts";
import type { RunSeries } from "../generators/kept-runs.ts";
import type { Module } from "../modules/module.ts";
import { publicFiles, resourceFiles } from "../modules/module-files.ts";
import { Binder } from "./binding.ts";

export interface Bridge {
  /** Of the request at hand. */
  context: GeneratorContext | null;
  /** The Java side sets it. */
  generate?(requested: ClassInfo): string | null;
  readResource(path: string): Uint8Array | null;
  /** The Java file and line of a frame, if it is in the user's code. */
  locate(script: string | null, line: number): string | null;
  readonly runTimeTypes: RunTimeTypes;

  // Only GWT 2's API reads the rest.
  readonly module: Module;
  readonly types: TypeModel;
  /** The Java object for each node of `types`. */
  readonly peers: WeakMap<object, unknown>;
  hasRule(typeName: string): boolean;
  isPublished(path: string): boolean;
  listResources(): { readonly path: string; readonly classpathPath: string; readonly displayPath: string }[];
}

/** The descriptors behind `Class.forName`. A class that the generator's script lacks gets one on demand. */
class RunTimeTypes {
  readonly #descriptors = new Map<string, object>();

  constructor(private readonly findSymbol: ClassTable["find"]) {}

  add(name: string, descriptor: object): void {
    this.#descriptors.set(name, descriptor);
  }

  find(name: string): object | null {
    const known = this.#descriptors.get(name);
    if (known !== undefined) return known;
    const symbol = this.findSymbol(name);
    if (symbol === null || hasFlag(symbol, Flag.internal)) return null;
    const superclass =
      symbol.isInterface || symbol.superclass === null ? null : this.find(symbol.superclass.symbol.name);
    const supertypes = symbol.ancestors.slice(1).flatMap((ancestor) => this.find(ancestor.name) ?? []);
    const descriptor = foreignDescriptor(symbol, qualifiedName(symbol), superclass, supertypes);
    this.add(name, descriptor);
    return descriptor;
  }
}

/** `ownClasses` are those of the generator's program, which has the whole classpath. */
export function bridgeTo(
  input: GenerationInput,
  ownClasses: () => ClassTable,
  locate: Bridge["locate"],
  series?: RunSeries,
): Bridge {
  const { classes, facts, classpath, contents, module, sourcePaths, report } = input;
  const published = once(() => publicFiles(module, classpath));
  // Which classes the source path has, and their heads, count for every run.
  const noteName = (name: string) => {
    if (series !== undefined && (facts.units?.mayBeGenerated(name) || findWrittenClass(name, classes) === null))
      bridge.context?.findClass(name);
  };
  const noteMembers = (symbol: ClassSymbol) => {
    const path = series && classes.homeOf(symbol)?.path;
    if (path !== undefined && classes.sources.admits(path)) series?.note("declarations", path);
    else noteName(symbol.name);
  };
  const findAtRunTime = (name: string) => {
    noteName(name);
    const found = classes.find(name);
    // No question covers the classes outside the source path.
    if (found === null) series?.spoil();
    return found ?? ownClasses().find(name);
  };
  const bridge: Bridge = {
    context: null,
    readResource(path) {
      series?.note("classpathFile", path);
      const file = classpath.find(path);
      return file && (contents ? Buffer.from(contents.read(file)) : file.read());
    },
    locate,
    runTimeTypes: new RunTimeTypes(findAtRunTime),
    module,
    types: new TypeModel(facts, classpath, sourcePaths, {
      noteName,
      noteMembers,
      noteText: (path) => series?.note("sourceText", path),
    }),
    peers: new WeakMap(),
    hasRule(typeName) {
      noteName(typeName);
      const name = findWrittenClass(typeName, classes)?.name ?? typeName;
      const read = (property: string): string => bridge.context?.property(property) ?? "";
      return new Binder(module, input.facts, null, report).ruleFor(name, read) !== null;
    },
    isPublished: (path) => published().has(path),
    listResources: () =>
      [...resourceFiles(module, classpath)].map(([path, { path: classpathPath, displayPath }]) => ({
        path,
        classpathPath,
        displayPath,
      })),
  };
  return bridge;
}
