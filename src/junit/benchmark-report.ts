/** The XML report of benchmarks, in GWT's format. */
import { hostname } from "node:os";
import { groupBy } from "../collections/group-by.ts";
import type { DeclarationView, ProgramView } from "../frontend/reflection/views.ts";
import { installedVersion } from "../installation/installation.ts";
import { element, type Markup, xmlDocument } from "../text/markup.ts";
import { timedMethod } from "./benchmark-harness.ts";
import type { TestResult, Trial } from "./results.ts";

function tag(declaration: DeclarationView | null | undefined, name: string): string | undefined {
  return declaration?.tags.find((candidate) => candidate.name === `gwt.benchmark.${name}`)?.words.join(" ");
}

function declarationOf({ className, name }: TestResult, program: ProgramView): DeclarationView | null {
  const type = program.findClass(className);
  const method = type?.ancestors.flatMap(({ methods }) => methods).find((one) => one.name === name);
  return type && method ? timedMethod(type, method) : type;
}

function trialElement({ milliseconds, variables }: Trial): Markup {
  const pairs = variables.flatMap((name, index) =>
    index % 2 === 0 ? element("variable", { name, value: variables[index + 1] ?? "" }) : [],
  );
  return element("trial", { timing: milliseconds.toPrecision(6) }, element("variables", {}, ...pairs));
}

function benchmarkElement(result: TestResult, program: ProgramView): Markup {
  const { className, name, agent, trials } = result;
  const attributes = {
    class: program.findClass(className)?.canonicalName ?? className,
    name,
    description: tag(declarationOf(result, program), "description") ?? "",
  };
  return element("benchmark", attributes, element("result", { host: hostname(), agent }, ...trials.map(trialElement)));
}

export function benchmarkReport(results: readonly TestResult[], program: ProgramView, date: Date): string {
  const categoryOf = (result: TestResult): string =>
    tag(declarationOf(result, program), "category") ?? tag(program.findClass(result.className), "category") ?? "";
  const categories = groupBy(results, categoryOf).map(([className, own]) => {
    const home = program.findClass(own[0]?.className ?? "")?.packageName;
    const category = program.findClass(className) ?? program.findClass(`${home}.${className}`);
    const attributes = { name: tag(category, "name") ?? className, description: tag(category, "description") ?? "" };
    return element("category", attributes, ...own.map((result) => benchmarkElement(result, program)));
  });
  return xmlDocument(
    element(
      "gwt_benchmark_report",
      { date: date.toISOString(), gwt_version: `gwtc ${installedVersion()}` },
      ...categories,
    ),
  );
}
