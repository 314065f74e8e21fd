/**
 * Turns the problems that the checker has noted into the faults that lowering puts in the place of code. It decides
 * which errors are latent: those that follow from something absent, and all those of a jar.
 */

import { interned } from "../collections/interned.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { errorAt } from "../diagnostics/diagnostic.ts";
import type { Unit } from "./declare/environment.ts";
import type { Absence, Problem, Site } from "./declare/problems.ts";
import type { Explanation } from "./declare/suggestions.ts";
import type { Statement, TypedField } from "./typed/tree.ts";

export interface SourceFault {
  readonly diagnostic: Diagnostic;
  /** Null for an error that nothing absent explains. */
  readonly absence: Absence | null;
  readonly isIndirect: boolean;
}

export interface UnitFaults {
  /** For statements, and for the initializers of fields. */
  readonly ofCode: ReadonlyMap<Statement | TypedField, readonly SourceFault[]>;
  /** By the position of the declaration. */
  readonly ofMembers: ReadonlyMap<number, readonly SourceFault[]>;
  readonly ofClasses: ReadonlyMap<number, readonly SourceFault[]>;
}

type AbsenceProblem = Extract<Problem, { kind: "absence" }>;

/** It also marks the unit's diagnostics, and adds those of the absent classes that it names. */
export function settleFaults(unit: Unit): UnitFaults {
  const faults = {
    ofCode: new Map<Statement | TypedField, SourceFault[]>(),
    ofMembers: new Map<number, SourceFault[]>(),
    ofClasses: new Map<number, SourceFault[]>(),
  };
  const absencesByMember = new Map<string, AbsenceProblem[]>();
  for (const site of unit.sites) interned(absencesByMember, keyOf(site), () => []).push(...absencesAt(site));
  const explained = new Set<Diagnostic>();
  const named: Diagnostic[] = [];
  for (const site of unit.sites) {
    // What has no type may follow from what the code around it has met. So may any error of a jar, which has compiled.
    const isOwnError = unit.origin !== "jar" && site.problems?.some(({ kind }) => kind === "error");
    const around = isOwnError ? [] : outwardsFrom(site).filter((each) => each === site || each.kind === "member");
    const nearby = [...absencesAt(site), ...around.flatMap((each) => absencesByMember.get(keyOf(each)) ?? [])];
    const found = faultsAt(unit, site, nearby);
    if (nearby.length > 0)
      for (const problem of site.problems ?? []) if (problem.kind === "error") explained.add(problem.diagnostic);
    for (const { diagnostic, isIndirect } of found) if (!isIndirect && site.kind !== "imports") named.push(diagnostic);
    if (found.length === 0 || site.kind === "imports") continue;
    // An error may leave a member's tree in any shape, so none of that is lowered.
    const member = outwardsFrom(site).find(({ kind }) => kind !== "statement") ?? site;
    if (site.code !== null && found.every(({ absence }) => absence !== null)) faults.ofCode.set(site.code, found);
    else interned(member.kind === "class" ? faults.ofClasses : faults.ofMembers, member.pos, () => []).push(...found);
  }
  const all = [...new Set([...unit.diagnostics, ...named.filter((each) => each.isLatent)])];
  const isLatent = (each: Diagnostic) => each.severity === "error" && (explained.has(each) || unit.origin === "jar");
  unit.diagnostics.splice(0, Infinity, ...all.map((each) => (isLatent(each) ? { ...each, isLatent: true } : each)));
  return faults;
}

function outwardsFrom(site: Site): Site[] {
  return site.parent === null ? [site] : [site, ...outwardsFrom(site.parent)];
}

/** The same for all the sites of one member. */
function keyOf(site: Site): string {
  const { kind, pos } = outwardsFrom(site).find((each) => each.kind !== "statement") ?? site;
  return `${kind} ${pos}`;
}

function absencesAt({ problems }: Site): AbsenceProblem[] {
  return problems?.filter((problem) => problem.kind === "absence") ?? [];
}

/** `nearby` are the absences that may explain its problems, the nearest first. */
function faultsAt(unit: Unit, site: Site, nearby: readonly AbsenceProblem[]): SourceFault[] {
  const problems = site.problems ?? [];
  const at = (offset: number, ...explanation: Explanation): Diagnostic => ({
    ...errorAt(unit.syntax.file, offset, ...explanation),
    isLatent: true,
  });
  const hasFailed = problems.some(({ kind }) => kind !== "absence");
  // A jar's code may mention a missing class, as on a JVM, until it needs it.
  const stops = ({ how }: AbsenceProblem) =>
    how === "stopped" || (how === "written" && (hasFailed || unit.origin !== "jar"));
  const direct = absencesAt(site).filter(stops);
  if (direct.length > 0)
    return direct.map(({ offset, absence }) => ({
      diagnostic: at(offset, ...(absence.explanation ?? [absence.name])),
      absence,
      isIndirect: false,
    }));
  if (!hasFailed) return [];

  const errors = problems.flatMap((problem) => (problem.kind === "error" ? problem.diagnostic : []));
  const members = absencesAt(site).filter(({ absence }) => absence.kind !== "class");
  const [cause] = [...members, ...nearby];
  if (cause === undefined) {
    const diagnostics =
      errors.length > 0
        ? errors
        : [errorAt(unit.syntax.file, site.pos, "this code uses a declaration that has errors")];
    return diagnostics.map((diagnostic) => ({ diagnostic, absence: null, isIndirect: errors.length === 0 }));
  }
  const { absence } = cause;
  const offset = problems.includes(cause) ? cause.offset : site.pos;
  const [error] = errors;
  const isOwn = members.includes(cause);
  const diagnostic =
    absence.explanation && (isOwn || error === undefined || problems.includes(cause))
      ? at(offset, ...absence.explanation)
      : (error ?? at(offset, `${absence.name} is missing`));
  return [{ diagnostic, absence, isIndirect: !isOwn }];
}
