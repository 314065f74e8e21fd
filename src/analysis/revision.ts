/** Compares a linked program with today's classes and answers, and says what must be done to bring it up to date. */

import { inspect } from "node:util";
import type { IrClass, IrField, IrMethod } from "../ir/nodes.ts";
import type { ProgramInput } from "../ir/program.ts";
import { leafOf } from "../ir/types.ts";
import type { ProgramClass } from "./members.ts";
import type { Program } from "./program.ts";
import { SCRIPT_CLASSES } from "./support.ts";

export interface Revision {
  /** New versions of classes, with other bodies and perhaps with more members. No other class's code changes for them. */
  readonly updated: readonly IrClass[];
  /** Those that have changed in any other way or have gone, with their subtypes and arrays. They are linked anew. */
  readonly retired: ReadonlySet<ProgramClass>;
  /** The requests that have another answer. */
  readonly rebound: ReadonlySet<string>;
}

/** Null if only a new link will do. `input` must have the classes that the program has loaded. */
export function revisionOf(program: Program, requests: Iterable<string>, input: ProgramInput): Revision | null {
  const updated = new Map<ProgramClass, IrClass>();
  const retired = new Set<ProgramClass>();
  // A class is loaded after its supertypes.
  for (const type of program.classes) {
    const { ir, superclass, interfaces } = type;
    const now = ir && input.classNamed(type.name);
    // Its file has errors, and this program may still serve when they are mended.
    if (ir?.nesting === "top" && !now) return null;
    if (retired.size > 0 && [superclass, ...interfaces].some((parent) => parent && retired.has(parent)))
      retired.add(type);
    else if (ir === null || now === ir) continue;
    else if (!now || !isExtension(type, ir, now, program)) retired.add(type);
    else if (ir.origin !== "missing") updated.set(type, now);
  }
  if (![...retired].every((type) => mayRetire(type, program))) return null;
  const names = new Set([...retired].map(({ name }) => name));
  for (const type of names.size > 0 ? program.classes : []) if (names.has(leafOf(type.name))) retired.add(type);
  const rebound = [...requests].filter((requested) => input.answerTo(requested) !== program.input.answerTo(requested));
  return { updated: [...updated.values()], retired, rebound: new Set(rebound) };
}

/** The others can matter to code that does not mention them. */
function mayRetire(type: ProgramClass, { start, facts }: Program): boolean {
  const { name, ir, representation } = type;
  return (
    representation === "object" &&
    (ir?.origin === "project" || ir?.origin === "missing") &&
    type !== start.owner &&
    !SCRIPT_CLASSES.includes(name) &&
    !facts.looseResults.some(({ owner }) => owner === name)
  );
}

function isExtension(type: ProgramClass, before: IrClass, now: IrClass, program: Program): boolean {
  if (headOf(before) !== headOf(now)) return false;
  const known = new Set(signaturesOf(before));
  const fields = now.fields.filter((field) => !known.delete(signatureOfField(field)));
  const methods = now.methods.filter((method) => !known.delete(signatureOfMethod(method)));
  if (known.size > 0) return false;
  if (fields.length + methods.length === 0) return true;
  // A lambda's fields decide how it is made, and an interface's methods when it is initialized.
  if (type.isInterface || now.nesting === "lambda" || methods.some(({ kind }) => kind === "initializer")) return false;
  const subtypes = [...program.classes].filter(({ supertypes }) => supertypes.has(type));
  const relatives = [...new Set(subtypes.flatMap(({ supertypes }) => [...supertypes]))];
  const virtual = new Set(methods.flatMap(({ kind, selector }) => (kind === "virtual" ? selector : [])));
  // A member that is hidden or overridden, or that hides or overrides, changes what others mean.
  return (
    !fields.some(({ name }) => subtypes.some((each) => each.fields.has(name))) &&
    !relatives.some(({ ir }) => virtual.size > 0 && ir?.methods.some(({ selector }) => virtual.has(selector)))
  );
}

function headOf(ir: IrClass): string {
  const loose = ir.looseResults?.map(({ owner, selector }) => owner + selector);
  return [ir.simpleName, ir.nesting, ir.superclass, ...ir.interfaces, loose, traitsOf(ir)].join();
}

function traitsOf({ form, origin, isOverlay, mayLeaveInstances, hasScriptFields }: IrClass): string {
  return [form, origin, isOverlay, mayLeaveInstances, hasScriptFields].join();
}

function signaturesOf({ fields, methods }: IrClass): string[] {
  return [...fields.map(signatureOfField), ...methods.map(signatureOfMethod)];
}

function signatureOfField({ name, type, isStatic, constant }: IrField): string {
  return `${name} ${type} ${isStatic} ${constant && inspect(constant.value, { maxStringLength: null })}`;
}

function signatureOfMethod({ selector, kind, body }: IrMethod): string {
  return `${selector} ${kind} ${kind === "initializer" ? !body?.length : body === null}`;
}

/** All that other code can tell of a class, but for its supertypes. */
export function membersOf(ir: IrClass): string {
  return [traitsOf(ir), ...signaturesOf(ir)].join();
}
