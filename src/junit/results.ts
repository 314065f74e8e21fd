/** How a test has ended. The terminal, the exit status and the XML report are all made from the same list of these. */

export interface Trial {
  readonly milliseconds: number;
  /** Names and values in turn. */
  readonly variables: readonly string[];
}

export interface Outcome {
  /** The binary name. */
  readonly className: string;
  readonly name: string;
  readonly status: "passed" | "failed" | "error" | "skipped";
  /** The exception with its stack, or the reason. */
  readonly trace: string;
  readonly trials: readonly Trial[];
}

export interface TestResult extends Outcome {
  /** `name` may be a display name. */
  readonly methodName?: string | null;
  readonly milliseconds: number;
  readonly agent: string;
}

const LABELS = { passed: "ok  ", failed: "FAIL", error: "FAIL", skipped: "skip" } as const;

export function notRun(className: string, name: string, trace: string): TestResult {
  return { className, name, status: "error", trace, trials: [], milliseconds: 0, agent: "" };
}

export function writtenName(className: string): string {
  return className.replace(/(?<=[^.])\$(?=\p{L})/gu, ".");
}

export function verdictOf({ status, className, name, trace }: TestResult): string {
  const verdict = `${LABELS[status]} ${writtenName(className)}.${name}`;
  if (status === "passed" || trace === "") return verdict;
  const detail = status === "skipped" ? (trace.split("\n")[0] ?? "") : trace.trimEnd();
  return `${verdict}\n${detail.replace(/^/gm, "     ")}`;
}
