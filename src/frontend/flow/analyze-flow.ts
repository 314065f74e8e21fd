/** The checks of a well-typed unit that follow its flow of control. At most one error is reported for each place. */
import { errorAt, type Report } from "../../diagnostics/diagnostic.ts";
import type { TypedUnit } from "../typed/tree.ts";
import type { ClassFinder } from "../types/symbols.ts";
import { checkAssignments } from "./definite-assignment.ts";
import { checkExceptions } from "./exceptions.ts";
import type { ReportFlowError } from "./flow-error.ts";
import { checkReachability } from "./reachability.ts";

export function analyzeFlow(unit: TypedUnit, classes: ClassFinder, report: Report): void {
  const reported = new Set<number>();
  const error: ReportFlowError = (offset, message, ...hints) => {
    if (reported.has(offset)) return;
    reported.add(offset);
    report(errorAt(unit.file, offset, message, ...hints));
  };
  for (const typed of unit.classes) {
    checkReachability(typed, error);
    checkAssignments(typed, error);
    checkExceptions(typed, classes, error);
  }
}
