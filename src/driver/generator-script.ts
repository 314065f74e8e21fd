/** Compiles a user's generator to a script, and keeps that for as long as all that its compile has read stays the same. */

import type { GeneratedScript } from "../backend/generate.ts";
import { groupBy } from "../collections/group-by.ts";
import { interned } from "../collections/interned.ts";
import { once } from "../collections/once.ts";
import { type Answer, type Oracle, Questions, stillHold } from "../collections/questions.ts";
import { errorAt } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import { digestOf, digestOfText } from "../files/digests.ts";
import { type ClassTable, declaredNames } from "../frontend/declare/class-table.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import { outlineOf } from "../frontend/outline.ts";
import { Flag, hasFlag, PARTIAL_FLAGS } from "../frontend/syntax/flags.ts";
import { parse } from "../frontend/syntax/parse.ts";
import { annotationClasses } from "../generators/java-api/annotation-classes.ts";
import type { Classpath } from "../modules/classpath.ts";
import { digestOfResource, splitPath } from "../modules/classpath.ts";
import { bindingWithoutRules, obstacleTo } from "./binding.ts";
import { readCacheFile, writeCacheFile } from "./cache-files.ts";
import type { Compilation } from "./compilation.ts";
import { generatorEntry } from "./entry-points.ts";
import { JavaProgram } from "./java-program.ts";
import type { GeneratorRule } from "./module-generators.ts";
import type { ProgramOptions } from "./program-options.ts";
import { type Sources, wholeClasspath } from "./source-paths.ts";

const HAS_NO_CLASS = Flag.internal | PARTIAL_FLAGS;
const PRIMITIVE_ARRAYS = "boolean byte char short int long float double".split(" ").map((name) => `${name}[]`);
const SETTINGS = { draft: true, style: "pretty", sourceMaps: true, semantics: "jvm", isGenerator: true } as const;

/** What stands for the answer to each question that a compile puts to its sources. */
const ANSWERS = {
  filesIn: (sources, folder) => sources.filesIn(folder).join(),
  hasFolder: (sources, folder) => String(sources.hasFolder(folder)),
  read: (sources, path) => sources.packed(path)?.digest ?? digestOfText(sources.read(path)),
  declarations: (sources, path) =>
    interned(declarationDigests, sources.read(path), () => digestOfDeclarations(sources.read(path))),
  /** The argument is a path, and then simple names. */
  declaresAny: (sources, argument) => {
    const [path = "", ...sought] = argument.split("\n");
    return String(declaredNames(sources.read(path)).some((name) => sought.includes(name)));
  },
  isInJar: (sources, path) => String(sources.isInJar(path)),
  classFile: (sources, path) => {
    const file = sources.classpath.find(path);
    return file === null ? "" : digestOfResource(file);
  },
} satisfies Record<string, (sources: Sources, argument: string) => string>;

const declarationDigests = new WeakMap<SourceFile, string>();

/** Of a class that is never loaded, the methods cannot matter. */
function digestOfDeclarations(file: SourceFile): string {
  const syntax = parse(file, null, () => {});
  if (syntax === null) return digestOf(file.text);
  const { frame, members } = outlineOf(syntax);
  return digestOf(frame.text, ...[...members].flatMap(([key, { text }]) => (key.endsWith("()") ? [] : text)));
}

type Question = keyof typeof ANSWERS;

export interface GeneratorScript extends Pick<GeneratedScript, "code" | "map"> {
  /** Whether it reaches code in a jar that would throw, for want of a part of the JDK. */
  readonly lacksParts: boolean;
  readonly answers: readonly Answer<Question>[];
}

/** `classes` are those of the generator's own program. Null after reported errors. */
export async function scriptOfGenerator(
  rule: GeneratorRule,
  classpath: Classpath,
  { source, cacheDir, memory }: ProgramOptions,
  compilation: Compilation,
): Promise<{ readonly script: GeneratorScript; readonly classes: () => ClassTable } | null> {
  const sources = wholeClasspath(classpath, memory?.contents.decodeJava);
  const programOf = (from: Sources) => new JavaProgram(from, { ...SETTINGS, source }, compilation);
  const key = JSON.stringify(["generator", rule.className, source, sources.hasGwtUser]);
  const stored = () =>
    cacheDir === undefined ? null : readCacheFile(cacheDir, key, (text): GeneratorScript => JSON.parse(`${text}`));
  const kept = memory?.generators.get(key) ?? stored();
  const oracle = (question: Question, argument: string) => ANSWERS[question](sources, argument);
  if (kept && stillHold(kept.answers, oracle)) {
    memory?.generators.set(key, kept);
    return { script: kept, classes: once(() => programOf(sources).classes) };
  }
  const questions = new Questions(oracle);
  const program = programOf(noting(sources, questions));
  const made = await compile(rule, program, compilation);
  if (made === null) return null;
  const map = made.map && { ...made.map, sourcesContent: [] };
  const needed = narrowed(questions.answers, program, oracle);
  const script = { code: made.code, map, lacksParts: program.lacksParts, answers: needed };
  if (compilation.diagnostics.length === 0) {
    memory?.generators.set(key, script);
    if (cacheDir !== undefined) writeCacheFile(cacheDir, key, () => Buffer.from(JSON.stringify(script)));
  }
  return { script, classes: () => program.classes };
}

/** A generator often names the client's classes, whose code it does not run, and their neighbors are only searched for names. */
function narrowed(answers: Answer<Question>[], program: JavaProgram, oracle: Oracle<Question>): Answer<Question>[] {
  const { classes, sources, lacksParts } = program;
  const running = new Set([...program.loaded].map(({ position }) => position.file));
  const absent = new Map(
    groupBy(
      [...classes.absentNames].map((name) => splitPath(name.replaceAll(".", "/"))),
      ([folder]) => folder,
    ),
  );
  const answer = (question: Question, argument: string) => [question, argument, oracle(question, argument)] as const;
  return answers.map((each) => {
    const [question, path] = each;
    if (question !== "read" || running.has(path) || sources.isInJar(path)) return each;
    if (lacksParts || classes.hasParsed(path)) return answer("declarations", path);
    const sought = absent.get(splitPath(path)[0])?.map(([, name]) => name) ?? [];
    return answer("declaresAny", [path, ...sought].join("\n"));
  });
}

function noting(sources: Sources, questions: Questions<Question>): Sources {
  return {
    ...sources,
    filesIn: questions.noting("filesIn", sources.filesIn),
    hasFolder: questions.noting("hasFolder", sources.hasFolder),
    read: questions.noting("read", sources.read),
    isInJar: questions.noting("isInJar", sources.isInJar),
    classFile: questions.noting("classFile", sources.classFile),
  };
}

async function compile(
  rule: GeneratorRule,
  program: JavaProgram,
  { report }: Compilation,
): Promise<GeneratedScript | null> {
  const fail = (reason: string): null => {
    report(errorAt(rule.file, rule.offset, `the generator ${rule.className} ${reason}`));
    return null;
  };
  const symbol = findWrittenClass(rule.className, program.classes);
  if (symbol === null) return fail("is not declared in the file of that name");
  if (!program.isSound(symbol)) return null;
  if (!symbol.ancestors.some(({ name }) => name === "com.google.gwt.core.ext.Generator"))
    return fail("does not extend Generator");
  const obstacle = obstacleTo(symbol);
  if (obstacle !== null) return fail(obstacle);

  const binding = bindingWithoutRules(program, report);
  const names = await program.classesReachedFrom(generatorEntry(symbol, [], []), binding);
  const used = names.flatMap((name) => program.classes.find(name) ?? []).filter((type) => !hasFlag(type, HAS_NO_CLASS));
  const annotations = annotationClasses(program.sources.hasGwtUser ? used : []);
  for (const [name, text] of annotations) program.addGeneratedClass(name, text);
  const entry = generatorEntry(symbol, [...used.map(({ name }) => name), ...PRIMITIVE_ARRAYS], [...annotations.keys()]);
  return program.generate(entry, "module", symbol.name, binding);
}
