/** The generators that a module's rules name. A user's own is loaded only when a request reaches its rule. */

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { errorAt } from "../diagnostics/diagnostic.ts";
import { syntaxFaultOf } from "../diagnostics/syntax-fault.ts";
import { sourcePathOf } from "../frontend/declare/class-table.ts";
import type { ClassSymbol } from "../frontend/types/symbols.ts";
import { BUILT_IN_GENERATORS } from "../generators/built-in.ts";
import { Generation, type GenerationInput } from "../generators/generation.ts";
import type { Generator } from "../generators/generator.ts";
import { GWT_USER_GENERATORS } from "../generators/gwt-user/generators.ts";
import { featureOf } from "../generators/gwt-user/not-built-in.ts";
import { installedPath } from "../installation/installation.ts";
import type { Resource } from "../modules/classpath.ts";
import type { Place } from "../modules/xml.ts";
import type { Compilation } from "./compilation.ts";
import type { CommonOptions } from "./options.ts";

export type GeneratorRule = Place & { readonly className: string };

export class ModuleGenerators {
  readonly generation: Generation;
  /** Null for one that could not be loaded. */
  readonly #loaded = new Map<string, Generator | null>();

  constructor(
    private readonly input: GenerationInput,
    private readonly options: CommonOptions,
    private readonly compilation: Compilation,
  ) {
    this.generation = new Generation(input);
  }

  /** Null after reported errors. */
  async answer(
    rule: GeneratorRule,
    requested: ClassSymbol,
    read: (property: string) => string,
    request: () => Place,
  ): Promise<string | null> {
    const { className } = rule;
    const feature = this.input.module.isGwt2 && !GWT_USER_GENERATORS.has(className) ? featureOf(className) : undefined;
    if (feature !== undefined)
      return this.#fail(
        request(),
        `${requested.name.replaceAll("$", ".")} needs ${feature}, which gwtc does not support with gwt-user yet`,
        `its generator, ${className}, needs GWT's own compiler`,
      );
    if (!this.#loaded.has(rule.className)) {
      this.compilation.lap("link");
      this.#loaded.set(rule.className, await this.#load(rule));
      this.compilation.lap("generators");
    }
    const generator = this.#loaded.get(rule.className) ?? null;
    return (
      generator &&
      this.compilation.measure("generators", () => this.generation.answer(generator, requested, read, request))
    );
  }

  async #load(rule: GeneratorRule): Promise<Generator | null> {
    const { className } = rule;
    const { classpath, module } = this.input;
    const builtIn = module.isGwt2 ? await GWT_USER_GENERATORS.get(className)?.() : BUILT_IN_GENERATORS.get(className);
    if (builtIn !== undefined) return builtIn;
    const find = (extension: string) => classpath.find(sourcePathOf(className).replace(/\.java$/, extension));
    const script = find(".mjs");
    if (script !== null) return this.#import(rule, script);
    if (find(".java") !== null) {
      const { compileGenerator } = await import("./java-generator.ts");
      return compileGenerator(rule, this.input, this.options, this.compilation);
    }
    const compiled = find(".class");
    if (compiled === null)
      return this.#fail(rule, `the generator ${className} is not on the classpath, as .java or as .mjs`);
    const message = `the generator ${className} comes only as a class file, and gwtc runs no JVM`;
    return this.#fail(rule, message, `put the source of ${compiled.displayPath} on the classpath`);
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
