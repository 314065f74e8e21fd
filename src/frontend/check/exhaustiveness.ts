/** Whether the labels of a switch cover its selector's type (JLS 14.11.1.1), and which label hides which (14.11.1). */
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { CaseLabel, Pattern } from "../typed/tree.ts";
import { isCastable } from "../types/conversions.ts";
import { isErasedSubtype } from "../types/hierarchy.ts";
import type { KnownTypes } from "../types/known-types.ts";
import { classesOf } from "../types/subtyping.ts";
import type { ClassType, Type } from "../types/types.ts";
import { coversType, inferArguments, patternType } from "./patterns.ts";

/** One label for each of the values that are matched together; null matches any value. */
type Row = readonly (CaseLabel | null)[];

export function isExhaustive(known: KnownTypes, selector: Type, labels: readonly CaseLabel[]): boolean {
  return covers(
    known,
    [selector],
    labels.map((label) => [label]),
  );
}

function matchesAll(label: CaseLabel | null | undefined, type: Type): boolean {
  return label === null || (label?.kind === "typePattern" && coversType(label.variable.type, type));
}

function covers(known: KnownTypes, types: readonly Type[], rows: readonly Row[]): boolean {
  const [type, ...rest] = types;
  if (type === undefined || rows.length === 0) return rows.length > 0;
  const total = rows.filter(([label]) => matchesAll(label, type));
  if (
    covers(
      known,
      rest,
      total.map((row) => row.slice(1)),
    )
  )
    return true;
  return total.length < rows.length && classesOf(type).some((part) => coversClass(known, part, rest, rows));
}

function coversClass(known: KnownTypes, type: ClassType, rest: readonly Type[], rows: readonly Row[]): boolean {
  const { symbol } = type;
  if (symbol.form === "enum") {
    return symbol.enumConstants.every((field) => {
      const matching = rows.filter(
        ([label]) => matchesAll(label, type) || (label?.kind === "enumConstant" && label.field === field),
      );
      return covers(
        known,
        rest,
        matching.map((row) => row.slice(1)),
      );
    });
  }
  if (symbol.form === "record") {
    const model = rows
      .map(([label]) => label)
      .find((label) => label?.kind === "recordPattern" && label.type.symbol === symbol);
    if (model?.kind !== "recordPattern") return false;
    const expanded = rows.flatMap(([label, ...others]): Row[] => {
      if (matchesAll(label, type)) return [[...model.components.map(() => null), ...others]];
      return label?.kind === "recordPattern" && label.type.symbol === symbol
        ? [[...label.components.map(({ pattern }) => pattern), ...others]]
        : [];
    });
    return covers(known, [...model.components.map((component) => component.type), ...rest], expanded);
  }
  if (!hasFlag(symbol, Flag.sealed) || !hasFlag(symbol, Flag.abstract)) return false;
  const subtypes = symbol.permitted.map(({ raw }) => inferArguments(raw, type));
  return subtypes.every((subtype) => !isCastable(known, type, subtype) || covers(known, [subtype, ...rest], rows));
}

export function dominates(earlier: Pattern, later: Pattern): boolean {
  if (!isErasedSubtype(patternType(later), patternType(earlier))) return false;
  if (earlier.kind === "typePattern") return true;
  return (
    later.kind === "recordPattern" &&
    later.components.every(({ pattern }, index) => dominates(earlier.components[index]?.pattern ?? pattern, pattern))
  );
}
