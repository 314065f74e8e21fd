/** Answers each `GWT.create` by a module's rules, with a class that can be instantiated or with an error. */
import { errorAt, type Report } from "../diagnostics/diagnostic.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import type { ClassFinder, ClassSymbol } from "../frontend/types/symbols.ts";
import type { Rule } from "../modules/module.ts";
import { findRule } from "../modules/rules.ts";
import type { Place } from "../modules/xml.ts";

/** By the name that a module file or the command line writes, with `.` or `$` before a nested class. */
export function findWrittenClass(name: string, classes: ClassFinder): ClassSymbol | null {
  const dot = name.lastIndexOf(".");
  const found = classes.find(name);
  if (found !== null || dot < 0) return found;
  return findWrittenClass(name.slice(0, dot), classes)?.memberClasses.get(name.slice(dot + 1)) ?? null;
}

export class Binder {
  constructor(
    private readonly rules: readonly Rule[],
    private readonly classes: ClassFinder,
    private readonly report: Report,
  ) {}

  ruleFor(requested: string, propertyValue: (name: string) => string): Rule | null {
    const ancestors = this.classes.find(requested)?.ancestors ?? [];
    const isNamed = (name: string, written: string) => name.replaceAll("$", ".") === written.replaceAll("$", ".");
    return findRule(this.rules, {
      isType: (written) => isNamed(requested, written),
      isAssignableTo: (written) => ancestors.some(({ name }) => isNamed(name, written)),
      propertyValue,
    });
  }

  /** Null after an error, which is reported at the rule if that is at fault, and else at the request. */
  answer(requested: string, rule: Rule | null, request: () => Place): string | null {
    const fail = (place: Place, message: string, ...hints: string[]) => {
      this.report(errorAt(place.file, place.offset, message, ...hints));
      return null;
    };
    if (rule?.kind === "fail")
      return fail(request(), `a <fail> rule forbids creating ${requested}`, `the rule is at ${describe(rule)}`);
    if (rule?.kind === "generate-with") {
      const message = `${requested} needs the generator ${rule.className}, and gwtc cannot run generators yet`;
      return fail(request(), message, `the rule is at ${describe(rule)}`);
    }
    const name = rule?.className ?? requested;
    const symbol = findWrittenClass(name, this.classes);
    const obstacle = symbol === null ? "is not on the source path" : obstacleTo(symbol);
    if (obstacle === null) return symbol?.name ?? null;
    if (rule !== null)
      return fail(
        rule,
        `${name} cannot stand for ${requested}: it ${obstacle}`,
        `it is requested at ${describe(request())}`,
      );
    return fail(request(), `cannot create ${name}: it ${obstacle}`, "no rule of the module replaces it");
  }
}

function describe({ file, offset }: Place): string {
  return `${file.path}:${file.locate(offset).line}`;
}

/** GWT does not require an answer to be a subtype of the request: that of a remote service is not. */
function obstacleTo(symbol: ClassSymbol): string | null {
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
