/** Compiles a generator that is written in Java, and runs it in this process. */

import { SourceMap, type SourceMapPayload } from "node:module";
import { interned } from "../collections/interned.ts";
import { errorAt } from "../diagnostics/diagnostic.ts";
import type { GenerationInput, Runner } from "../generators/generation.ts";
import type { Generator } from "../generators/generator.ts";
import type { Probe } from "../generators/probe.ts";
import type { Compilation } from "./compilation.ts";
import { bridgeTo } from "./generator-bridge.ts";
import type { GeneratorScript } from "./generator-script.ts";
import { scriptOfGenerator } from "./generator-script.ts";
import type { GeneratorRule } from "./module-generators.ts";
import type { ProgramOptions } from "./program-options.ts";

const SCRIPT_NAME = "generator.js";
/** `new Function` puts its head before the code. */
const LINES_BEFORE_CODE = 2;
const LIBRARY_SOURCE = /^(?:javax?|gwtc|com\/google\/gwt\/(?:core|dev|user\/rebind))\//;

/** Each call starts the generator anew, but the engine has compiled it once. */
const starters = new WeakMap<GeneratorScript, ReturnType<FunctionConstructor>>();

function javaLineOf({ code, map }: GeneratorScript, line: number): string | null {
  if (map === null) return null;
  const index = line - LINES_BEFORE_CODE - 1;
  const start = code.split("\n")[index]?.search(/\S/) ?? 0;
  const entry = new SourceMap(map as SourceMapPayload).findEntry(index, start);
  if (!("originalSource" in entry) || !entry.originalSource || LIBRARY_SOURCE.test(entry.originalSource)) return null;
  return `${entry.originalSource}:${entry.originalLine + 1}`;
}

export interface CompiledGenerator {
  readonly run: Runner;
  /** Whether it reaches code in a jar that would throw, for want of a part of the JDK. */
  readonly lacksParts: boolean;
}

/** Null after reported errors. `onStray` is told if it reads anything that is not on the classpath. With a `probe`, its runs are kept. */
export async function compileGenerator(
  rule: GeneratorRule,
  input: GenerationInput,
  options: ProgramOptions,
  compilation: Compilation,
  probe: Probe | undefined,
  onStray: () => void,
): Promise<CompiledGenerator | null> {
  const compiled = await scriptOfGenerator(rule, input.classpath, options, compilation);
  if (compiled === null) return null;
  const { script, classes } = compiled;
  const series = probe && options.memory?.runs.seriesOf(script, probe);
  const locate = (name: string | null, line: number) => (name === SCRIPT_NAME ? javaLineOf(script, line) : null);
  const bridge = bridgeTo(input, classes, locate, series);
  const globals = watchedGlobals(() => {
    series?.spoil();
    onStray();
  });
  const outside = { $wnd: bridge, $doc: null, $moduleBase: "", ...globals };
  try {
    const code = () => `(function () {${script.code}\n})();\n//# sourceURL=${SCRIPT_NAME}`;
    interned(starters, script, () => new Function(...Object.keys(outside), code()))(...Object.values(outside));
  } catch (error) {
    const reason = error instanceof Error ? error.message.split("\n")[0] : String(error);
    compilation.report(
      errorAt(rule.file, rule.offset, `the generator ${rule.className} cannot be instantiated: ${reason}`),
    );
    return null;
  }
  const generator: Generator = {
    generate(requested, context) {
      bridge.context = context;
      series?.note("heads");
      return bridge.generate?.(requested) ?? null;
    },
  };
  const run = series?.runnerOf(generator) ?? ((_, info, context) => generator.generate(info(), context));
  return { lacksParts: script.lacksParts, run };
}

/** All the ways in which the JRE learns the time, a random number or something of this machine. It may print freely. */
function watchedGlobals(onUse: () => void): Record<string, object> {
  const watched = (target: object, harmless: Record<string, unknown> = {}) =>
    new Proxy(target, {
      get(_, key) {
        if (typeof key === "string" && Object.hasOwn(harmless, key)) return harmless[key];
        onUse();
        const value: unknown = Reflect.get(target, key);
        const isMethod = typeof value === "function" && /^[a-z]/.test(String(key));
        return isMethod ? value.bind(target) : value;
      },
      construct(_, args) {
        onUse();
        return Reflect.construct(target as new () => object, args);
      },
    });
  const random = () => {
    onUse();
    return Math.random();
  };
  const ownProcess = watched(process, { stdout: writerTo(process.stdout), stderr: writerTo(process.stderr) });
  return {
    Date: watched(Date),
    Intl: watched(Intl),
    performance: watched(performance),
    crypto: watched(crypto),
    Math: Object.create(Math, { random: { value: random } }),
    process: ownProcess,
    globalThis: watched(globalThis, { process: ownProcess }),
  };
}

/** The JRE adds a listener to a stream, and `serve` starts a generator for each build. */
function writerTo(stream: NodeJS.WriteStream): object {
  return { write: (chunk: string | Uint8Array) => stream.write(chunk), on: () => ({}) };
}
