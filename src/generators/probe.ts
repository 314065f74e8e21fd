/** Short forms of one development build's answers to generators, which are equal only if the answers are. */

import { digestOfText } from "../files/digests.ts";
import type { UnitCache } from "../frontend/unit-cache.ts";
import type { Resource } from "../modules/classpath.ts";
import type { KeptContents } from "../modules/kept-contents.ts";
import type { Module } from "../modules/module.ts";
import type { ClassQuestion } from "./class-facts.ts";
import type { Generation, GenerationInput } from "./generation.ts";

export type Probe = ReturnType<typeof probeOf>;

/** A module stays the same object while its XML and the listings of the classpath stay the same. */
const moduleNumbers = new WeakMap<Module, number>();
let moduleCount = 0;

const stampsOf: ClassQuestion<string> = (symbol, { classes, units }) => {
  const stamps = symbol?.ancestors.map((each) => {
    const home = classes.homeOf(each);
    return home ? units?.stampOf(home.path) : classes.compiled.has(each) ? units?.headsStamp : "";
  });
  return symbol === null ? "" : `${symbol.name} ${stamps}`;
};

const homesOf: ClassQuestion<string[]> = (symbol, { classes }) =>
  symbol?.ancestors.flatMap((each) => classes.homeOf(each)?.path ?? []) ?? [];

export function probeOf(generation: Generation, input: GenerationInput, units: UnitCache, contents: KeptContents) {
  const { classes, classpath, module, facts } = input;
  if (!moduleNumbers.has(module)) moduleNumbers.set(module, ++moduleCount);
  const describe = (file: Resource | null) => (file === null ? "" : `${file.displayPath} ${contents.digestOf(file)}`);
  const sourceText = (path: string) => digestOfText(classes.sourceFile(path));
  return {
    /** The declarations of a class and of its supertypes. Empty if there is no such class. */
    findClass: (name: string) => facts.about(name, stampsOf),
    /** Their whole text, and so their places. */
    classText: (name: string) => facts.about(name, homesOf).map(sourceText).join(),
    /** Those of one file of the source path. */
    declarations: (path: string) => String(units.stampOf(path)),
    sourceText,
    allClasses: () => String(units.declarationsStamp),
    /** The module, which files there are, and all of the source path's classes but their fields and methods. */
    heads: () => `${moduleNumbers.get(module)} ${units.headsStamp}`,
    classesNamed: (name: string) =>
      generation
        .namesOfClassesNamed(name)
        .map((each) => facts.about(each, stampsOf))
        .join(),
    /** Empty if there is neither the file, nor one to warn of. */
    readResource: (path: string) =>
      describe(generation.findResource(path)) || (generation.findMiscased(path)?.displayPath ?? ""),
    classpathFile: (path: string) => describe(classpath.find(path)),
    addClass: (name: string) => String(generation.isTaken(name)),
    defineConstant: () => generation.constants.next,
  };
}
