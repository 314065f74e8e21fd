/** The report that CI servers read, in the format of Ant's JUnit task. */

import { groupBy } from "../collections/group-by.ts";
import { element, type Markup, xmlDocument } from "../text/markup.ts";
import type { TestResult } from "./results.ts";

function totals(results: readonly TestResult[]): Record<string, number | string> {
  const count = (wanted: string): number => results.filter(({ status }) => status === wanted).length;
  const time = (results.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / 1000).toFixed(3);
  return { tests: results.length, failures: count("failed"), errors: count("error"), skipped: count("skipped"), time };
}

function testCase({ className, name, methodName, status, trace, milliseconds }: TestResult): Markup {
  const isOneOfMany = [" ", "["].some((next) => name.startsWith(`${methodName}${next}`));
  const attributes = {
    classname: className,
    name: isOneOfMany ? name : (methodName ?? name),
    time: (milliseconds / 1000).toFixed(3),
  };
  if (status === "passed") return element("testcase", attributes);
  const [, type = "", message = ""] = /^(?:([\w$]+(?:\.[\w$]+)+)(?:: |$))?(.*)/m.exec(trace) ?? [];
  const detail =
    status === "skipped"
      ? element("skipped", { message })
      : element(status === "failed" ? "failure" : "error", { type, message }, trace);
  return element("testcase", attributes, detail);
}

export function junitXml(results: readonly TestResult[]): string {
  const suites = groupBy(results, ({ className }) => className).map(([name, own]) =>
    element("testsuite", { name, ...totals(own) }, ...own.map(testCase)),
  );
  return xmlDocument(element("testsuites", totals(results), ...suites));
}
