/** Compiles a generator that is written in Java, and runs it in this process. */
import { SourceMap, type SourceMapPayload } from "node:module";
import type { GeneratedScript } from "../backend/generate.ts";
import { errorAt } from "../diagnostics/diagnostic.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import { Flag, hasFlag, PARTIAL_FLAGS } from "../frontend/syntax/flags.ts";
import type { GenerationInput } from "../generators/generation.ts";
import type { Generator } from "../generators/generator.ts";
import { annotationClasses } from "../generators/java-api/annotation-classes.ts";
import { bindingWithoutRules, obstacleTo } from "./binding.ts";
import type { Compilation } from "./compilation.ts";
import { generatorEntry } from "./entry-points.ts";
import { bridgeTo } from "./generator-bridge.ts";
import { JavaProgram } from "./java-program.ts";
import type { GeneratorRule } from "./module-generators.ts";
import type { CommonOptions } from "./options.ts";
import { wholeClasspath } from "./source-paths.ts";

const SCRIPT_NAME = "generator.js";
const HAS_NO_CLASS = Flag.internal | PARTIAL_FLAGS;
const PRIMITIVE_ARRAYS = "boolean byte char short int long float double".split(" ").map((name) => `${name}[]`);
/** `new Function` puts its head before the code. */
const LINES_BEFORE_CODE = 2;
const LIBRARY_SOURCE = /^(?:javax?|gwtc|com\/google\/gwt\/(?:core|dev|user\/rebind))\//;

function javaLineOf({ code, map }: GeneratedScript, line: number): string | null {
  if (map === null) return null;
  const index = line - LINES_BEFORE_CODE - 1;
  const start = code.split("\n")[index]?.search(/\S/) ?? 0;
  const entry = new SourceMap(map as SourceMapPayload).findEntry(index, start);
  if (!("originalSource" in entry) || !entry.originalSource || LIBRARY_SOURCE.test(entry.originalSource)) return null;
  return `${entry.originalSource}:${entry.originalLine + 1}`;
}

export interface CompiledGenerator extends Generator {
  /** Whether it reaches code in a jar that would throw, for want of a part of the JDK. */
  readonly lacksParts: boolean;
}

/** Null after reported errors. */
export async function compileGenerator(
  rule: GeneratorRule,
  input: GenerationInput,
  { source }: CommonOptions,
  compilation: Compilation,
): Promise<CompiledGenerator | null> {
  const fail = (reason: string): null => {
    compilation.report(errorAt(rule.file, rule.offset, `the generator ${rule.className} ${reason}`));
    return null;
  };
  const sources = wholeClasspath(input.classpath);
  const settings = {
    source,
    draft: true,
    style: "pretty",
    sourceMaps: true,
    semantics: "jvm",
    isGenerator: true,
  } as const;
  const program = new JavaProgram(sources, settings, compilation);
  const symbol = findWrittenClass(rule.className, program.classes);
  if (symbol === null) return fail("is not declared in the file of that name");
  if (!program.isSound(symbol)) return null;
  if (!symbol.ancestors.some(({ name }) => name === "com.google.gwt.core.ext.Generator"))
    return fail("does not extend Generator");
  const obstacle = obstacleTo(symbol);
  if (obstacle !== null) return fail(obstacle);

  const binding = bindingWithoutRules(program, compilation.report);
  const names = await program.classesReachedFrom(generatorEntry(symbol, [], []), binding);
  const used = names.flatMap((name) => program.classes.find(name) ?? []).filter((type) => !hasFlag(type, HAS_NO_CLASS));
  const annotations = annotationClasses(sources.hasGwtUser ? used : []);
  for (const [name, text] of annotations) program.addGeneratedClass(name, text);
  const entry = generatorEntry(symbol, [...used.map(({ name }) => name), ...PRIMITIVE_ARRAYS], [...annotations.keys()]);
  const script = await program.generate(entry, "module", symbol.name, binding);
  if (script === null) return null;
  const bridge = bridgeTo(input, program.classes, (name, line) =>
    name === SCRIPT_NAME ? javaLineOf(script, line) : null,
  );
  try {
    new Function("$wnd", "$doc", "$moduleBase", `${script.code}\n//# sourceURL=${SCRIPT_NAME}`)(bridge, null, "");
  } catch (error) {
    return fail(`cannot be instantiated: ${error instanceof Error ? error.message.split("\n")[0] : String(error)}`);
  }
  return {
    lacksParts: program.lacksParts,
    generate(requested, context) {
      bridge.context = context;
      return bridge.generate?.(requested) ?? null;
    },
  };
}
