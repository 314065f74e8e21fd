/** The generators that a module's rules name. A user's own is loaded only when a request reaches its rule. */

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { once } from "../collections/once.ts";
import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { toMessages } from "../diagnostics/render.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import { syntaxFaultOf } from "../diagnostics/syntax-fault.ts";
import { sourcePathOf } from "../frontend/declare/class-table.ts";
import type { ClassSymbol } from "../frontend/types/symbols.ts";
import { BUILT_IN_GENERATORS } from "../generators/built-in.ts";
import { Generation, type GenerationInput, type Runner } from "../generators/generation.ts";
import type { Generator } from "../generators/generator.ts";
import { GWT_USER_GENERATORS } from "../generators/gwt-user/generators.ts";
import { BUNDLE_GENERATORS, featureOf, NeedsJvm } from "../generators/gwt-user/not-built-in.ts";
import { type Probe, probeOf } from "../generators/probe.ts";
import { installedPath } from "../installation/installation.ts";
import type { Resource } from "../modules/classpath.ts";
import type { Module } from "../modules/module.ts";
import { isDerived } from "../modules/properties.ts";
import { providerFault } from "../modules/provider-syntax.ts";
import type { Place } from "../modules/xml.ts";
import { Compilation } from "./compilation.ts";
import type { JvmGenerators } from "./jvm-generators.ts";
import type { ProgramOptions } from "./program-options.ts";

export type GeneratorRule = Place & { readonly className: string };

/** A generator that must run on the JVM. `without` is what to report where there is none, beside what is missing. */
interface ForJvm {
  readonly why: string;
  readonly without?: readonly Diagnostic[];
}

const MOST_LACKS = 3;

/** A JVM would have these parts, so they are no errors of their own. */
function hintsForLacks(lacks: readonly Diagnostic[]): string[] {
  if (lacks.length === 0) return [];
  const lines = toMessages(lacks).map(({ path, line, message }) => `  ${path}:${line}: ${message}`);
  const rest = lines.length > MOST_LACKS ? [`  and ${lines.length - MOST_LACKS} more`] : [];
  return ["or change the generator, so that it needs none of these:", ...lines.slice(0, MOST_LACKS), ...rest];
}

export class ModuleGenerators {
  readonly generation: Generation;
  /** Whether one may have read what is not on the classpath, such as the clock. */
  readsElsewhere = false;
  /** Only in development. */
  readonly #probe: Probe | undefined;
  /** Null for one that could not be loaded. */
  readonly #loaded = new Map<string, Generator | Runner | ForJvm | null>();
  #jvm: JvmGenerators | null = null;

  constructor(
    readonly input: GenerationInput,
    private readonly options: ProgramOptions,
    private readonly compilation: Compilation,
  ) {
    this.generation = new Generation(input);
    const { memory } = options;
    this.#probe = memory && probeOf(this.generation, input, memory.units, memory.contents);
  }

  /** Null after reported errors. */
  async answer(
    rule: GeneratorRule,
    requested: string,
    read: (property: string) => string,
    request: () => Place,
  ): Promise<string | null> {
    const { className } = rule;
    const name = requested.replaceAll("$", ".");
    const symbol = () => this.input.classes.find(requested) as ClassSymbol;
    const onJvm = async (why: string, place?: Place, without: readonly Diagnostic[] = []) => {
      this.readsElsewhere = true;
      const jvm = await this.#openJvm();
      const lack = jvm.lack(className);
      this.compilation.announce(`running ${className.replace(/.*\./, "")} for ${name}`);
      if (lack === null) return this.#timed(() => jvm.answer(className, symbol(), read, request));
      for (const diagnostic of without) if (!diagnostic.isLack) this.input.report(diagnostic);
      return this.#fail(
        place ?? request(),
        `${why}, so the generator ${className} must run on a JVM, but ${lack.what}`,
        lack.remedy,
        ...hintsForLacks(without.filter(({ isLack }) => isLack)),
      );
    };
    const feature = this.input.module.isGwt2 && !GWT_USER_GENERATORS.has(className) ? featureOf(className) : undefined;
    if (feature !== undefined) return onJvm(`${name} needs ${feature}`);
    const isBundle = className.startsWith(BUNDLE_GENERATORS);
    // Such a bundle may name files that only the JVM knows of.
    if (isBundle && this.#jvm?.hasMade(symbol())) return onJvm(`${name} comes from the JVM`);
    if (!this.#loaded.has(className)) this.#loaded.set(className, await this.#timed(() => this.#load(rule)));
    const generator = this.#loaded.get(className) ?? null;
    if (generator === null) return null;
    if ("why" in generator) return onJvm(generator.why, rule, generator.without);
    try {
      const run = () => this.generation.answer(generator, requested, read, request);
      return this.compilation.measure("generators", run);
    } catch (error) {
      if (!(error instanceof NeedsJvm)) throw error;
      const { place } = error;
      return onJvm(
        error.message,
        place ? { file: new SourceFile(place.file.path, place.file.text), offset: place.offset } : undefined,
      );
    }
  }

  /** The module, with the providers that generators on the JVM write. Null after reported errors. */
  readonly withProviders = once(async (): Promise<Module | null> => {
    const { module } = this.input;
    const properties = new Map(module.properties);
    for (const property of module.properties.values()) {
      const { name, provider } = property;
      if (provider?.generator == null || isDerived(property)) continue;
      const text = await this.#writeProvider(name, provider.generator, provider);
      if (text === null) return null;
      properties.set(name, { ...property, provider: { ...provider, text, generator: null } });
    }
    return { ...module, properties };
  });

  async #writeProvider(property: string, generator: string, place: Place): Promise<string | null> {
    this.readsElsewhere = true;
    const jvm = await this.#openJvm();
    const lack = jvm.lack(generator);
    if (lack !== null)
      return this.#fail(
        place,
        `the provider of ${property} is written by ${generator}, which must run on a JVM, but ${lack.what}`,
        lack.remedy,
        `or write its JavaScript in a later <property-provider name="${property}">, or set one value`,
      );
    const text = await this.#timed(() => jvm.provider(generator, property, place));
    const fault = text === null ? null : providerFault({ ...place, text }, "script");
    return fault ? this.#fail(place, `syntax error in the provider that ${generator} writes: ${fault.message}`) : text;
  }

  /** Call it after each build. It ends the JVM, unless later builds are to use that. */
  async finish(): Promise<void> {
    await this.#jvm?.finish();
  }

  async #timed<T>(work: () => Promise<T>): Promise<T> {
    this.compilation.lap("link");
    const result = await work();
    this.compilation.lap("generators");
    return result;
  }

  async #openJvm(): Promise<JvmGenerators> {
    const { JvmGenerators } = await import("./jvm-generators.ts");
    this.#jvm ??= new JvmGenerators(this.input, this.generation, this.options);
    return this.#jvm;
  }

  async #load(rule: GeneratorRule): Promise<Generator | Runner | ForJvm | null> {
    const { className } = rule;
    const { classpath, module } = this.input;
    const builtIn = module.isGwt2 ? await GWT_USER_GENERATORS.get(className)?.() : BUILT_IN_GENERATORS.get(className);
    if (builtIn !== undefined)
      return (this.#probe && this.options.memory?.runs.ofStateless(builtIn, this.#probe)) ?? builtIn;
    const find = (extension: string) => classpath.find(sourcePathOf(className).replace(/\.java$/, extension));
    const script = find(".mjs");
    this.readsElsewhere ||= script !== null;
    if (script !== null) return this.#import(rule, script);
    if (find(".java") !== null) return this.#compile(rule);
    const compiled = find(".class");
    if (compiled !== null) return { why: `${compiled.displayPath} has no source` };
    return this.#fail(rule, `the generator ${className} is not on the classpath, as .java, .class or .mjs`);
  }

  async #compile(rule: GeneratorRule): Promise<Runner | ForJvm | null> {
    const why = "gwtc cannot compile its source";
    const jvm = await this.#openJvm();
    if (jvm.remembers(rule.className)) return { why };
    const { compileGenerator } = await import("./java-generator.ts");
    const attempt = new Compilation();
    const generator = await compileGenerator(rule, this.input, this.options, attempt, this.#probe, () => {
      this.readsElsewhere = true;
    });
    // Whether there is a JVM then decides what runs.
    this.readsElsewhere ||= generator?.lacksParts === true;
    if (generator === null) return { why, without: attempt.diagnostics };
    if (generator.lacksParts && jvm.lack(rule.className) === null) return { why };
    for (const diagnostic of attempt.diagnostics) this.input.report(diagnostic);
    return generator.run;
  }

  async #import(rule: GeneratorRule, script: Resource): Promise<Generator | null> {
    // A module in a jar has no URL, and so can import only what Node itself has.
    const url = existsSync(script.displayPath)
      ? pathToFileURL(resolve(script.displayPath)).href
      : `data:text/javascript;base64,${Buffer.from(script.read()).toString("base64")}`;
    let generator: Partial<Generator> | undefined;
    try {
      generator = (await createRequire(import.meta.url)(installedPath("bin/import-module.cjs"))(url, this)).default;
    } catch (error) {
      return this.#fail(rule, `${await placeOfSyntaxError(script)} cannot be loaded: ${String(error)}`);
    }
    const generate = generator?.generate?.bind(generator);
    if (generate === undefined)
      return this.#fail(rule, `the default export of ${script.displayPath} has no function 'generate'`);
    return {
      generate(requested, context) {
        try {
          const answer: unknown = generate(requested, context) ?? null;
          if (answer === null || typeof answer === "string") return answer;
          context.error(
            `the generator ${rule.className} must return the name of a class, or null, and cannot be async`,
          );
        } catch (error) {
          const stack = error instanceof Error ? (error.stack ?? "") : "";
          const place = /\S+\.mjs:\d+/.exec(stack.replace(/#gwtc-\d+/g, "")) ?? [];
          context.error(
            `the generator ${rule.className} has failed: ${String(error)}`,
            null,
            ...place.map((frame) => `at ${frame.replace(/^\(/, "")}`),
          );
        }
        return null;
      },
    };
  }

  #fail({ file, offset }: Place, message: string, ...hints: string[]): null {
    this.input.report(errorAt(file, offset, message, ...hints));
    return null;
  }
}

/** Node does not say where in a module its syntax is wrong. Without such an error, this is the path alone. */
async function placeOfSyntaxError(script: Resource): Promise<string> {
  const { getLineInfo, parse } = await import("acorn");
  const text = Buffer.from(script.read()).toString();
  try {
    parse(text, { ecmaVersion: "latest", sourceType: "module" });
    return script.displayPath;
  } catch (error) {
    return `${script.displayPath}:${getLineInfo(text, syntaxFaultOf(error).offset).line}`;
  }
}
