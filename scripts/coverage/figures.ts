/** Sums up the coverage of several fixtures. */
import type { JreMethod } from "./jre-methods.ts";
import type { Coverage } from "./trace.ts";

/** The percentage of the JRE's methods that the fixtures must reach, and must run. */
export const FLOOR = 95;

function namesIn(coverages: readonly Coverage[], measure: keyof Coverage): Set<string> {
  return new Set(coverages.flatMap((coverage) => coverage[measure]));
}

/** In percent. */
export function sharesOf(
  methods: readonly JreMethod[],
  coverages: readonly Coverage[],
): Record<keyof Coverage, number> {
  const share = (measure: keyof Coverage) => (100 * namesIn(coverages, measure).size) / methods.length;
  return { reached: share("reached"), executed: share("executed") };
}

export function describeCoverage(methods: readonly JreMethod[], coverages: readonly Coverage[]): string {
  const shares = sharesOf(methods, coverages);
  const figure = (measure: keyof Coverage) =>
    `${namesIn(coverages, measure).size} (${(Math.floor(shares[measure] * 10) / 10).toFixed(1)}%)`;
  return `Of the JRE's ${methods.length} methods, the fixtures reach ${figure("reached")} and run ${figure("executed")}.`;
}

/** The methods that no fixture runs, by class. */
export function describeGaps(methods: readonly JreMethod[], coverages: readonly Coverage[]): string {
  const [reached, executed] = [namesIn(coverages, "reached"), namesIn(coverages, "executed")];
  const gaps = methods.filter(({ name }) => !executed.has(name));
  const lines = gaps.flatMap(({ name, owner, selector }, index) => [
    ...(gaps[index - 1]?.owner === owner ? [] : [owner]),
    `  ${reached.has(name) ? "not run    " : "not reached"}  ${selector}`,
  ]);
  return lines.join("\n");
}
