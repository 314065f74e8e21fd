/** Has generators run on the user's JVM, and takes what they make and log into the compile. */

import { existsSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { errorAt, warningAt } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import { sourcePathOf, topLevelNameOf } from "../frontend/declare/class-table.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import { declarationsOf } from "../frontend/outline.ts";
import { qualifiedName } from "../frontend/types/describe.ts";
import type { ClassSymbol } from "../frontend/types/symbols.ts";
import type { Generation, GenerationInput } from "../generators/generation.ts";
import type { ClassInfo, Generator, GeneratorContext, PlaceInfo } from "../generators/generator.ts";
import { renamingFor } from "../generators/gwt-user/css/jvm-names.ts";
import { BUNDLE_GENERATORS } from "../generators/gwt-user/not-built-in.ts";
import { forOwnJre } from "../generators/gwt-user/rpc-serializers.ts";
import { HostLost } from "../jvm/host.ts";
import { JvmBuild } from "../jvm/jvm-build.ts";
import { ProjectView } from "../jvm/project-view.ts";
import { hasJdk, type Lack, lackOfJars, NO_JDK } from "../jvm/requirements.ts";
import type { Request, Run } from "../jvm/transcript.ts";
import type { Place } from "../modules/xml.ts";
import { Binder } from "./binding.ts";
import type { ProgramOptions } from "./program-options.ts";

const DEFAULT_SECONDS = 300;
const MOST_LINES = 12;
const MOST_UNSEEN = 3;

type Read = (property: string) => string;
type Voice = Pick<GeneratorContext, "error" | "warn">;

export class JvmGenerators {
  readonly #project: ProjectView;
  readonly #build: JvmBuild;
  readonly #taken = new Set<Run | HostLost>();
  /** The paths of the sources that have come from the JVM. */
  readonly #made = new Set<string>();

  constructor(
    private readonly input: GenerationInput,
    private readonly generation: Generation,
    { encoding = "UTF-8", cacheDir, generatorTimeout = DEFAULT_SECONDS, memory }: ProgramOptions,
  ) {
    this.#project = new ProjectView(input.module, input.classpath, encoding, (path, text) => {
      const syntax = input.classes.syntaxOf(path);
      return syntax?.file.text === text ? declarationsOf(syntax) : text;
    });
    this.#build = new JvmBuild(this.#project, { cacheDir, seconds: generatorTimeout, memory: memory?.jvm });
  }

  /** Null if the generator can run, or has a result that needs no JVM. */
  lack(generator: string): Lack | null {
    return this.#lackOfJars() ?? (hasJdk() || this.remembers(generator) ? null : NO_JDK);
  }

  /** Whether an earlier build has run the generator, as it is now, on the JVM. */
  remembers(generator: string): boolean {
    return this.#lackOfJars() === null && this.#build.remembers(generator);
  }

  hasMade(symbol: ClassSymbol): boolean {
    return this.#made.has(this.#pathOf(symbol));
  }

  /** Null after reported errors. */
  async answer(generator: string, symbol: ClassSymbol, read: Read, request: () => Place): Promise<string | null> {
    const asked = { generator, requested: qualifiedName(symbol), given: this.#ownClassesFor(symbol) };
    const run = await this.#run(asked, read, request);
    if (run === null) return null;
    if (this.#taken.has(run)) return run.answer;
    this.#taken.add(run);
    const isInJar = this.#project.classpath.find(sourcePathOf(generator).replace(/\.java$/, ".class"))?.isInJar;
    const taking: Generator = { generate: (requested, context) => this.#take(run, requested, context) };
    return this.generation.answer(taking, symbol.name, read, request, isInJar);
  }

  /** The body of the function that gives a property's value. Null after reported errors. */
  async provider(generator: string, property: string, place: Place): Promise<string | null> {
    const asked = { generator, requested: `provider of ${property}`, given: [] };
    const run = await this.#run(
      asked,
      () => "",
      () => place,
    );
    const saying =
      (kind: typeof errorAt) =>
      (message: string, at?: PlaceInfo | null, ...hints: string[]) => {
        const { file, offset } = at ?? place;
        this.input.report(kind(new SourceFile(file.path, file.text), offset, message, ...hints));
      };
    if (run !== null) this.#tell(run, { error: saying(errorAt), warn: saying(warningAt) });
    return run?.answer ?? null;
  }

  async #run(asked: Request, read: Read, request: () => Place): Promise<Run | null> {
    try {
      return await this.#build.run(asked, (topic, name) =>
        topic === "rule" ? this.#hasRule(name, read) : this.#describeProperty(name, read),
      );
    } catch (error) {
      if (!(error instanceof HostLost || error instanceof InputError)) throw error;
      if (error instanceof HostLost && this.#taken.has(error)) return null;
      if (error instanceof HostLost) this.#taken.add(error);
      const { file, offset } = request();
      const cause = error instanceof HostLost ? error.message : `cannot run: ${error.message}`;
      this.input.report(errorAt(file, offset, `the generator ${asked.generator} ${cause}`, ...error.hints));
      return null;
    }
  }

  finish(): Promise<void> {
    return this.#build.finish();
  }

  #lackOfJars(): Lack | null {
    return lackOfJars(this.#project.classpath, this.input.classpath.gwtUser?.version ?? null);
  }

  #pathOf(symbol: ClassSymbol): string {
    let outermost = symbol;
    while (outermost.enclosing !== null) outermost = outermost.enclosing;
    return sourcePathOf(outermost.name);
  }

  /** A class from one of gwtc's own generators is new to the JVM, as are those that it names. */
  #ownClassesFor(symbol: ClassSymbol): Request["given"] {
    const own = new Map([...this.generation.sources].filter(([path]) => !this.#made.has(path)));
    const needed = new Set([this.#pathOf(symbol)].filter((path) => own.has(path)));
    for (const path of needed) {
      const words = new Set(own.get(path)?.match(/[\p{L}\p{N}_$]+/gu));
      for (const other of own.keys()) if (words.has(other.replace(/^.*\/|\.java$/g, ""))) needed.add(other);
    }
    return [...needed].map((path) => [topLevelNameOf(path), own.get(path) ?? ""]);
  }

  #hasRule(typeName: string, read: Read): string[] {
    const { classes, facts, module, report } = this.input;
    const name = findWrittenClass(typeName, classes)?.name ?? typeName;
    return new Binder(module, facts, null, report).ruleFor(name, read) === null ? [] : ["yes"];
  }

  /** As `ModuleProperties.java` reads it. */
  #describeProperty(name: string, read: Read): string[] {
    const property = this.input.module.properties.get(name);
    if (property === undefined) return [];
    const chains = property.values.map((value) => {
      const chain = new Set([value]);
      for (const each of chain) chain.add(property.fallbackValues.get(each) ?? each);
      return [...chain].join();
    });
    return [read(name), property.fallback ?? "", ...chains];
  }

  /** Passes on its log, and why it has failed. */
  #tell(run: Run, context: Voice): void {
    const hasFailed = run.answer === null;
    const lead = `the generator ${run.generator}`;
    const errors = run.log.filter(({ isError }) => isError && hasFailed);
    for (const entry of run.log) {
      const lines = entry.lines.flatMap((text) => text.split(/\r?\n/)).filter((line) => line.trim() !== "");
      const [message, ...hints] = lines.slice(0, MOST_LINES);
      if (!errors.includes(entry)) context.warn(`${lead}: ${message}`);
      else context.error(`${lead}: ${message}`, null, ...hints, ...(entry === errors[0] ? this.#unseen() : []));
    }
    if (hasFailed) {
      if (errors.length === 0) context.error(`${lead} has failed, and has not said why`, null, ...this.#unseen());
      this.#reportJavac(context);
    }
  }

  #take(run: Run, requested: ClassInfo, context: GeneratorContext): string | null {
    this.#tell(run, context);
    if (run.answer === null) return null;
    const lead = `the generator ${run.generator}`;
    const rename = run.generator.startsWith(BUNDLE_GENERATORS) ? renamingFor(requested, context) : String;
    for (const [name, written] of run.classes) {
      const source = rename(written);
      const path = sourcePathOf(name);
      if (context.addClass(name, forOwnJre(name, source))) this.#made.add(path);
      else if (!this.#made.has(path) && this.generation.sources.has(path))
        context.error(`${lead} has made ${name}, and so has a generator that runs without the JVM`);
    }
    for (const { path, visibility, base64 } of run.files) {
      const kind = visibility === "Public" ? "public" : visibility === "Private" ? "private" : "deploy";
      context.addResource(path, Buffer.from(base64, "base64"), kind);
    }
    return run.answer;
  }

  #unseen(): string[] {
    return [...this.#build.unseen].slice(0, MOST_UNSEEN).map(([path, error]) => {
      const file = this.#project.texts().get(path)?.path ?? path;
      return `gwt-dev cannot compile, and so hides from generators, ${file}${error.replace(/^Line (\d+)/, ":$1")}`;
    });
  }

  #reportJavac(context: Voice): void {
    for (const [path, line, text] of this.#build.javacErrors.values()) {
      const [message, ...hints] = text.split(/\r?\n/).map((each) => each.trim());
      const file = existsSync(path) ? new SourceFile(relative(".", path), readFileSync(path, "utf8")) : null;
      if (file === null || line < 1) context.error(`javac: ${message}`, null, ...hints, `in ${path}`);
      else {
        const column = file.lineText(line).search(/\S|$/) + 1;
        context.error(`javac: ${message}`, { file, offset: file.offsetOf({ line, column }) }, ...hints);
      }
    }
  }
}
