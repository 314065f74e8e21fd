/** The XML report of benchmarks, in GWT's format. */
import { hostname } from "node:os";
import type { DeclarationInfo } from "../generators/generator.ts";
import { groupBy } from "../group-by.ts";
import { installedVersion } from "../installation.ts";
import { element, type Markup, xmlDocument } from "../markup.ts";
import { timedMethod } from "./benchmark-harness.ts";
import type { Trial } from "./dispatcher.ts";
import type { TestResult } from "./test-group.ts";

function tag(declaration: DeclarationInfo | null | undefined, name: string): string | undefined {
  return declaration?.tags.find((candidate) => candidate.name === `gwt.benchmark.${name}`)?.words.join(" ");
}

function declarationOf({ test, method }: TestResult): DeclarationInfo {
  return method === null ? test.info : timedMethod(test, method);
}

function trialElement({ milliseconds, variables }: Trial): Markup {
  const pairs = variables.flatMap((name, index) =>
    index % 2 === 0 ? element("variable", { name, value: variables[index + 1] ?? "" }) : [],
  );
  return element("trial", { timing: milliseconds.toPrecision(6) }, element("variables", {}, ...pairs));
}

function benchmarkElement(result: TestResult): Markup {
  const { test, name, agent, trials } = result;
  const attributes = {
    class: test.info.canonicalName,
    name,
    description: tag(declarationOf(result), "description") ?? "",
  };
  return element("benchmark", attributes, element("result", { host: hostname(), agent }, ...trials.map(trialElement)));
}

export function benchmarkReport(results: readonly TestResult[], date: Date): string {
  const categoryOf = (result: TestResult): string =>
    tag(declarationOf(result), "category") ?? tag(result.test.info, "category") ?? "";
  const categories = groupBy(results, categoryOf).map(([className, own]) => {
    const test = own[0]?.test;
    const category = test?.findClass(className) ?? test?.findClass(`${test.info.packageName}.${className}`);
    const attributes = { name: tag(category, "name") ?? className, description: tag(category, "description") ?? "" };
    return element("category", attributes, ...own.map(benchmarkElement));
  });
  return xmlDocument(
    element(
      "gwt_benchmark_report",
      { date: date.toISOString(), gwt_version: `gwtc ${installedVersion()}` },
      ...categories,
    ),
  );
}
