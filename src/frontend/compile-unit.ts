/** Takes one source file through the front end. Its errors go to its entry. */

import { atOffset } from "../diagnostics/bug-position.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { IrClass } from "../ir/nodes.ts";
import { checkUnit } from "./check/classes.ts";
import type { ClassTable, SourceEntry } from "./declare/class-table.ts";
import type { Unit } from "./declare/environment.ts";
import { report } from "./declare/environment.ts";
import type { Site } from "./declare/problems.ts";
import { newSite } from "./declare/problems.ts";
import type { SourceFault, UnitFaults } from "./faults.ts";
import { settleFaults } from "./faults.ts";
import { analyzeFlow } from "./flow/analyze-flow.ts";
import { checkJsni } from "./jsni/check-jsni.ts";
import { withoutBrokenMembers } from "./lower/faults.ts";
import { lowerTopLevelClass } from "./lower/lower-class.ts";
import type { TypedClass, TypedUnit } from "./typed/tree.ts";

/** Without the latent ones. */
export function errorsOf({ diagnostics }: SourceEntry): Diagnostic[] {
  return diagnostics.filter(({ severity, isLatent }) => severity === "error" && !isLatent);
}

function inFile<T>(entry: SourceEntry, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw atOffset(error, entry.file, entry.syntax?.classes[0]?.pos ?? 0);
  }
}

export interface CheckedUnit extends TypedUnit {
  readonly faults: UnitFaults;
}

/** Null when the file does not parse. */
export function checkEntry(entry: SourceEntry): CheckedUnit | null {
  const { unit } = entry;
  if (unit === null) return null;
  return inFile(entry, () => {
    const typed = checkUnit(unit);
    if (unit.rules.analyzesFlow) analyzeFlowByMember(unit, typed);
    return { ...typed, faults: settleFaults(unit) };
  });
}

/** The flow of a member that has other problems cannot be told, so what is found there is dropped. */
function analyzeFlowByMember(unit: Unit, typed: TypedUnit): void {
  if (unit.sites.some(({ kind, problems }) => kind === "class" && problems?.some((each) => each.kind !== "absence")))
    return;
  const troubled = new Set<number>();
  for (const first of unit.sites)
    for (let site: Site | null = first; site !== null; site = site.parent)
      if (site.kind === "member") troubled.add(site.pos);
  const membersOf = ({ members, pos }: TypedClass): number[] => [
    pos,
    ...members.flatMap((member) => (member.kind === "class" ? membersOf(member) : member.pos)),
  ];
  analyzeFlow(typed, unit.table, ({ offset, message, hints }) => {
    const pos = Math.max(0, ...typed.classes.flatMap(membersOf).filter((start) => start <= offset));
    if (!troubled.has(pos))
      report({ unit, silent: false, site: newSite("member", pos, null) }, offset, message, ...hints);
  });
}

/** The faults that nothing absent explains. */
export function errorsIn({ faults }: CheckedUnit, where?: "ofClasses"): SourceFault[] {
  const all = [...faults.ofClasses.values(), ...(where === undefined ? faults.ofMembers.values() : [])];
  return all.flat().filter(({ absence }) => absence === null);
}

/** For a file that is not lowered, which would find the same faults. */
export function checkNativeMethods(entry: SourceEntry, typed: TypedUnit, classes: ClassTable): void {
  inFile(entry, () => checkJsni(typed, classes, (diagnostic) => entry.diagnostics.push(diagnostic)));
}

export function lowerEntry(entry: SourceEntry, unit: CheckedUnit, classes: ClassTable): IrClass[] {
  const input = {
    unit,
    faults: unit.faults,
    sourcePath: entry.path,
    origin: entry.origin,
    classes,
    report: (diagnostic: Diagnostic) => void entry.diagnostics.push(diagnostic),
  };
  return inFile(entry, () =>
    unit.classes.flatMap((typed) => lowerTopLevelClass(withoutBrokenMembers(typed, unit.faults), input)),
  );
}
