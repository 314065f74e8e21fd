/** Counts the bytes of a script by class and method, and says why each is there. The counts add up to its size. */
import { Method, type ProgramClass } from "../analysis/members.ts";
import type { Reach } from "../analysis/reachability.ts";
import type { Owner } from "./output.ts";
import type { Printed } from "./print.ts";

export interface SizeReport {
  readonly bytes: number;
  /** Of the run-time helpers, which belong to no class. */
  readonly supportBytes: number;
  /** The largest first. */
  readonly classes: readonly ClassReport[];
  readonly missing?: readonly MissingPart[];
}

/** A statement of a library that throws if it runs, since it needs a class or a member that is missing. */
export interface MissingPart {
  readonly file: string;
  readonly line: number;
  readonly message: string;
  /** The calls that lead to it. */
  readonly chain: readonly string[];
}

export interface ClassReport {
  readonly name: string;
  /** With its methods. */
  readonly bytes: number;
  /** The method that first makes an instance, if there are any. */
  readonly createdBy: string | null;
  readonly methods: readonly MethodReport[];
}

export interface MethodReport {
  /** With its class: `java.util.ArrayList.get(int)`. */
  readonly name: string;
  /** With what is inlined into it. */
  readonly bytes: number;
  /** The name of the method that first uses it. Null for the start of the program. */
  readonly usedBy: string | null;
  /** For a virtual call, the class whose instances lead to it. */
  readonly receiver: string | null;
}

/** One for each file of a program. A method that has no code of its own in any is listed with the first. */
export function sizeReportsOf(files: readonly Printed[], reach: Reach): SizeReport[] {
  const owners = files.map(({ stretches }) => new Set(stretches.map(({ origin }) => origin?.owner)));
  return files.map((file, index) =>
    sizeReportOf(
      file,
      reach,
      (method) => owners[index]?.has(method) || (index === 0 && !owners.some((each) => each.has(method))),
    ),
  );
}

function sizeReportOf({ code, stretches }: Printed, reach: Reach, isListed: (method: Method) => boolean): SizeReport {
  const bytes = new Map<Owner, number>();
  let end = code.length;
  for (const { offset: start, origin } of stretches.toReversed()) {
    const owner = origin?.owner ?? null;
    bytes.set(owner, (bytes.get(owner) ?? 0) + end - start);
    end = start;
  }
  const methods = new Map<ProgramClass, MethodReport[]>();
  for (const owner of bytes.keys()) if (owner !== null && !(owner instanceof Method)) methods.set(owner, []);
  for (const [method, { caller, receiver }] of reach.methods) {
    if (!isListed(method)) continue;
    const reports = methods.get(method.owner) ?? [];
    const usedBy = caller && String(caller);
    reports.push({ name: String(method), bytes: bytes.get(method) ?? 0, usedBy, receiver: receiver?.name ?? null });
    methods.set(method.owner, reports);
  }
  const classes = [...methods].map(([type, reports]) => ({
    name: type.name,
    bytes: reports.reduce((sum, each) => sum + each.bytes, bytes.get(type) ?? 0),
    createdBy: reach.creators.get(type)?.toString() ?? null,
    methods: largestFirst(reports),
  }));
  return { bytes: code.length, supportBytes: (bytes.get(null) ?? 0) + end, classes: largestFirst(classes) };
}

export function largestFirst<Item extends { readonly bytes: number }>(items: readonly Item[]): Item[] {
  return items.toSorted((one, other) => other.bytes - one.bytes);
}
