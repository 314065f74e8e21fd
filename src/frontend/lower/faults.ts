/** Lowers what does not check into code that throws, and that carries its diagnostics to the link stage. */

import type * as ir from "../../ir/nodes.ts";
import type { SourceFault, UnitFaults } from "../faults.ts";
import type { Block, Statement, TypedClass, TypedField } from "../typed/tree.ts";
import type { UnitContext } from "./context.ts";
import { newError } from "./runtime-members.ts";

const ERRORS = {
  class: "java.lang.NoClassDefFoundError",
  method: "java.lang.NoSuchMethodError",
  field: "java.lang.NoSuchFieldError",
};

function isTolerated(unit: UnitContext, { absence }: SourceFault): boolean {
  return unit.input.origin === "jar" && absence?.isOptional === true;
}

export function lowerFaults(unit: UnitContext, faults: readonly SourceFault[] | undefined): ir.Fault[] | undefined {
  return faults?.map((fault) => ({
    message: fault.diagnostic.message,
    hints: fault.diagnostic.hints,
    position: unit.position(fault.diagnostic.offset),
    missing: fault.absence?.name ?? null,
    isIndirect: fault.isIndirect,
    isTolerated: isTolerated(unit, fault),
  }));
}

/** A statement for each fault. The first throws. */
export function throwing(unit: UnitContext, faults: readonly SourceFault[] | undefined): ir.Statement[] {
  return (faults ?? []).map((source): ir.Statement => {
    const [fault] = lowerFaults(unit, [source]) ?? [];
    const { absence, diagnostic } = source;
    const { file, line } = unit.position(diagnostic.offset);
    const value =
      absence !== null && isTolerated(unit, source)
        ? newError(ERRORS[absence.kind], absence.kind === "class" ? absence.name.replaceAll(".", "/") : absence.name)
        : newError("java.lang.Error", `it does not compile: ${diagnostic.message} (${file}:${line})`);
    return { kind: "throw", value, nullCheck: false, fault, position: fault?.position };
  });
}

/** Runs `lower`, unless the code is at fault. What lowering itself finds wrong is a fault too. */
export function lowerUnlessFaulty(
  unit: UnitContext,
  code: Statement | TypedField | null,
  lower: () => ir.Statement[],
): ir.Statement[] {
  const known = code === null ? undefined : unit.input.faults.ofCode.get(code);
  if (known !== undefined) return throwing(unit, known);
  const before = unit.faults.length;
  const statements = lower();
  return unit.faults.length === before ? statements : throwing(unit, unit.faults.splice(before));
}

/** Takes out the code of the members that have faults of their own, whose trees may have any shape. */
export function withoutBrokenMembers(typed: TypedClass, faults: UnitFaults): TypedClass {
  if (faults.ofMembers.size === 0) return typed;
  const members = typed.members.map((member): TypedClass["members"][number] => {
    if (member.kind === "class") return withoutBrokenMembers(member, faults);
    if (!faults.ofMembers.get(member.pos)?.some(({ absence }) => absence === null)) return member;
    const body: Block = { kind: "block", statements: [], pos: member.pos, end: member.pos };
    if (member.kind === "field") return { ...member, init: null };
    return member.body === null ? member : { ...member, body };
  });
  return { ...typed, members };
}
