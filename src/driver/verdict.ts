/** Reports the faults that the link stage has reached, each with the calls that lead to it. */

import type { Linkage, ReachedFault } from "../analysis/linkage.ts";
import type { Method } from "../analysis/members.ts";
import type { Reach } from "../analysis/reachability.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { errorAt, warningAt } from "../diagnostics/diagnostic.ts";
import type { Position } from "../ir/nodes.ts";
import type { Place } from "../modules/xml.ts";
import { asksForSourcesJar } from "./source-paths.ts";

const LONGEST_CHAIN = 12;

/** Gives those that are no errors. One missing class gives one error for each file that names it. */
export function reportFaults(linkage: Linkage, placeOf: (position: Position) => Place, report: Report): ReachedFault[] {
  const reached = linkage.faults;
  const errors = reached.filter(({ fault }) => !fault.isTolerated);
  const named = new Set(errors.flatMap(({ fault }) => (fault.isIndirect ? [] : [fault.missing])));
  const seen = new Set<string>();
  for (const { fault, method } of errors) {
    const { missing, position, isIndirect } = fault;
    // The front end reports every other error of the project.
    if (missing === null && !placeOf(position).file.isInJar) continue;
    const key = missing === null ? null : isIndirect ? missing : `${missing} ${position.file}`;
    if (key !== null && (seen.has(key) || (isIndirect && named.has(missing)))) continue;
    if (key !== null) seen.add(key);
    const { file, offset } = placeOf(position);
    const error = errorAt(file, offset, fault.message, ...fault.hints, ...chainTo(method, linkage.reach));
    report({ ...error, isLack: missing !== null, topic: fault.hints.find(asksForSourcesJar) });
  }
  return reached.filter(({ fault }) => fault.isTolerated);
}

export function reportTolerated(faults: readonly ReachedFault[], report: Report): void {
  const names = [...new Set(faults.map(({ fault }) => fault.missing))];
  if (names.length === 0) return;
  const count =
    faults.length === 1 ? "1 statement in a library needs" : `${faults.length} statements in libraries need`;
  const listed = names.slice(0, 4).join(", ") + (names.length > 4 ? ` and ${names.length - 4} more` : "");
  report(
    warningAt(
      null,
      0,
      `${count} what is missing: ${listed}`,
      "each throws a LinkageError if it runs; compile --report lists them",
    ),
  );
}

/** From the method outwards. gwtc's own methods at the start of the program are left out. */
export function chainTo(method: Method, { methods, creators }: Reach): string[] {
  const lines = [`in ${nameOf(method)}`];
  const seen = new Set([method]);
  for (let usage = methods.get(method); usage?.caller && !seen.has(usage.caller); usage = methods.get(usage.caller)) {
    const { caller, receiver } = usage;
    seen.add(caller);
    if (caller.position.file === "") break;
    const maker = receiver && creators.get(receiver);
    const isNamed = maker && receiver.ir?.nesting !== "lambda" && maker.position.file !== "";
    lines.push(`called from ${nameOf(caller)}${isNamed ? `, on a ${receiver.name} that ${nameOf(maker)} makes` : ""}`);
  }
  if (lines.length <= LONGEST_CHAIN) return lines;
  const half = LONGEST_CHAIN / 2;
  return [...lines.slice(0, half), `... through ${lines.length - LONGEST_CHAIN} more`, ...lines.slice(-half)];
}

function nameOf({ owner, selector, position }: Method): string {
  const name = selector.slice(0, selector.indexOf("("));
  const member = {
    "<init>": `new ${owner.name}`,
    "<fields>": `new ${owner.name}`,
    "<clinit>": `the initializer of ${owner.name}`,
  }[name.startsWith("<") ? name : ""];
  const what =
    owner.ir?.nesting === "lambda" ? `a lambda in ${owner.ir.enclosing}` : (member ?? `${owner.name}.${name}`);
  return owner.ir?.origin === "jre" ? what : `${what} (${position.file.replace(/.*\//, "")}:${position.line})`;
}
