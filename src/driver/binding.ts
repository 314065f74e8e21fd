/** Answers each `GWT.create` by a module's rules, with a class that can be instantiated or with an error. */

import { interned } from "../collections/interned.ts";
import { errorAt, type Report } from "../diagnostics/diagnostic.ts";
import { Flag, hasFlag, PARTIAL_FLAGS } from "../frontend/syntax/flags.ts";
import type { ClassSymbol } from "../frontend/types/symbols.ts";
import { ClassFacts } from "../generators/class-facts.ts";
import { requestedProperty } from "../ir/program.ts";
import type { Module, Rule } from "../modules/module.ts";
import { findRule, rulesForType } from "../modules/rules.ts";
import type { Place } from "../modules/xml.ts";
import type { JavaProgram } from "./java-program.ts";
import type { GeneratorRule, ModuleGenerators } from "./module-generators.ts";
import type { Rebind } from "./supplier.ts";

/** Of a module's rules, those that a type does not rule out. Every permutation and every development build asks again. */
const candidates = new WeakMap<readonly Rule[], Map<string, Rule[]>>();

function namesOfAncestors(symbol: ClassSymbol | null): string[] {
  return symbol?.ancestors.map(({ name }) => name) ?? [];
}

function isWhole(symbol: ClassSymbol | null): boolean {
  return symbol?.ancestors.every((ancestor) => !hasFlag(ancestor, PARTIAL_FLAGS)) ?? false;
}

function asAnswer(symbol: ClassSymbol | null) {
  return { binaryName: symbol?.name ?? null, obstacle: symbol ? obstacleTo(symbol) : "is not on the source path" };
}

export class Binder {
  constructor(
    private readonly module: Pick<Module, "rules" | "properties" | "configuration">,
    private readonly facts: ClassFacts,
    private readonly generators: ModuleGenerators | null,
    private readonly report: Report,
  ) {}

  ruleFor(requested: string, propertyValue: (name: string) => string): Rule | null {
    if (requestedProperty(requested) !== null) return null;
    const ancestors = this.facts.about(requested, namesOfAncestors);
    const isNamed = (name: string, written: string) => name.replaceAll("$", ".") === written.replaceAll("$", ".");
    const type = {
      isType: (written: string) => isNamed(requested, written),
      isAssignableTo: (written: string) => ancestors.some((name) => isNamed(name, written)),
    };
    const { rules, properties } = this.module;
    const byType = interned(candidates, rules, () => new Map<string, Rule[]>());
    const possible = interned(byType, `${requested} ${ancestors}`, () => rulesForType(rules, type));
    return findRule(possible, { ...type, propertyValue }, properties);
  }

  /** Null after an error, which is reported at the rule if that is at fault, and else at the request. */
  async answer(requested: string, read: (property: string) => string, request: () => Place): Promise<string | null> {
    const property = requestedProperty(requested);
    if (property !== null) return JSON.stringify(this.#valueOf(property, read));
    const rule = this.ruleFor(requested, read);
    const fail = (place: Place, message: string, ...hints: string[]) => {
      this.report(errorAt(place.file, place.offset, message, ...hints));
      return null;
    };
    if (rule?.kind === "fail")
      return fail(request(), `a <fail> rule forbids creating ${requested}`, `the rule is at ${describe(rule)}`);
    const name =
      rule?.kind === "generate-with"
        ? await this.#generate(rule, requested, read, request)
        : (rule?.className ?? requested);
    if (name === null) return null;
    const { binaryName, obstacle } = this.facts.about(name, asAnswer);
    if (obstacle === null) return binaryName;
    if (rule !== null)
      return fail(
        rule,
        `${name} cannot stand for ${requested}: it ${obstacle}`,
        `it is requested at ${describe(request())}`,
      );
    return fail(request(), `cannot create ${name}: it ${obstacle}`, "no rule of the module replaces it");
  }

  #valueOf(name: string, read: (property: string) => string): string | null {
    if (this.module.properties.has(name)) return read(name);
    const values = this.module.configuration.get(name)?.values ?? [];
    return values.length === 0 ? null : values.join(",");
  }

  async #generate(
    rule: GeneratorRule,
    requested: string,
    read: (property: string) => string,
    request: () => Place,
  ): Promise<string | null> {
    // The errors of a class that is not whole are reported when it is loaded.
    if (!this.facts.about(requested, isWhole)) return requested;
    return this.generators?.answer(rule, requested, read, request) ?? null;
  }
}

/** For a program without a module, in which each request is answered by its own class. */
export function bindingWithoutRules(program: JavaProgram, report: Report): Rebind {
  const binder = new Binder(
    { rules: [], properties: new Map(), configuration: new Map() },
    new ClassFacts(program.classes),
    null,
    report,
  );
  const noProperties = () => "";
  return ({ requested, position }) => binder.answer(requested, noProperties, () => program.placeOf(position));
}

function describe({ file, offset }: Place): string {
  return `${file.path}:${file.locate(offset).line}`;
}

/** GWT does not require an answer to be a subtype of the request: that of a remote service is not. */
export function obstacleTo(symbol: ClassSymbol): string | null {
  // Its file does not parse, which loading it will report.
  if (hasFlag(symbol, Flag.incomplete)) return null;
  if (symbol.isInterface) return "is an interface";
  if (symbol.form === "enum") return "is an enum";
  if (hasFlag(symbol, Flag.abstract)) return "is abstract";
  if (hasFlag(symbol, Flag.overlay)) return "is a JavaScriptObject";
  if (symbol.isInner || symbol.nesting === "local") return "is an inner class";
  const isPlain = symbol.methods
    .get("<init>")
    ?.some((method) => method.parameters.length === 0 && !hasFlag(method, Flag.factory));
  return isPlain ? null : "has no constructor without parameters";
}
