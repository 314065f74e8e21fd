/**
 * Links a development build. It guesses that the last one can be brought up to date, and asks the generators and the front
 * end on that guess. If it cannot, the build starts over with a new link, and nothing of the attempt counts.
 */

import { typeSetOf } from "../analysis/instances.ts";
import type { Linkage } from "../analysis/linkage.ts";
import type { ProgramClass } from "../analysis/members.ts";
import { revisionOf } from "../analysis/revision.ts";
import { SCRIPT_CLASSES } from "../analysis/support.ts";
import type { DevelopmentBuild } from "../backend/development-build.ts";
import type { GeneratedScript } from "../backend/generate.ts";
import type { MethodCache } from "../backend/method-cache.ts";
import { isSamePosition } from "../backend/print.ts";
import { WrongGuess } from "../generators/wrong-guess.ts";
import type { IrClass } from "../ir/nodes.ts";
import type { ProgramInput, Request } from "../ir/program.ts";
import { OBJECT } from "../ir/types.ts";
import { link, type Verdict } from "./stages.ts";
import { type Supplier, usesLinked } from "./supplier.ts";

/** A script has passed `accepts`. A linkage has not been shown to it yet. */
export async function linkInDevelopment(
  cache: MethodCache,
  supplier: Supplier,
  accepts: Verdict,
): Promise<GeneratedScript | Linkage> {
  const last = cache.begin(supplier.input.entry, supplier.input.settings);
  if (last === null || usesLinked(last.linkage) || leftoversWouldShow(last)) return link(supplier, cache);
  const guesses = new Guesses(supplier);
  // The classes cannot be compared without those that generators make.
  const isAnswered = await guesses.supply([...last.linkage.requests.values()]);
  const revised = isAnswered ? await revise(last, cache, supplier, guesses) : null;
  if (revised !== null) {
    cache.last = revised;
    if (!guesses.wereRight(revised.linkage)) throw new WrongGuess();
    await supplier.supply({ classes: namesIn(revised.linkage), requests: [] });
    if (accepts(revised.linkage)) return revised.script;
  }
  cache.skipsLast = true;
  throw new WrongGuess();
}

/**
 * A revision keeps what is no longer reached. A package that such code imports would still have to be there, and an overlay
 * would still lend its interfaces and methods to every JavaScript object. With GWT's semantics it does so anyway.
 */
function leftoversWouldShow({ script, linkage: { program, reach } }: DevelopmentBuild): boolean {
  const lends = (type: ProgramClass) =>
    type.ir?.origin !== "library" &&
    (reach.overridingOverlays.has(type) || [...type.supertypes].some(({ isInterface }) => isInterface));
  const overlays = reach.instances
    .specialMembersOf(typeSetOf(undefined, OBJECT))
    .filter(({ representation }) => representation === "foreign");
  return script.imports !== "" || (program.settings.semantics === "jvm" && overlays.some(lends));
}

/** Requests that are answered before it is known that the program makes them. */
class Guesses {
  readonly #requests: Request[] = [];
  /** Those at whose place something has been reported. */
  readonly #placed = new Set<Request>();

  constructor(private readonly supplier: Supplier) {}

  /** False after errors. */
  async supply(requests: readonly Request[]): Promise<boolean> {
    const placed = this.#placed;
    const watched = requests.map((request) => ({
      ...request,
      get position() {
        placed.add(request);
        return request.position;
      },
    }));
    this.#requests.push(...requests);
    await this.supplier.supply({ classes: new Set(), requests: watched });
    return requests.every(({ requested }) => this.supplier.input.answerTo(requested) !== null);
  }

  wereRight({ requests }: Linkage): boolean {
    return this.#requests.every((guess) => {
      const made = requests.get(guess.requested);
      return made !== undefined && (!this.#placed.has(guess) || isSamePosition(made.position, guess.position));
    });
  }
}

function namesIn({ program }: Linkage): Set<string> {
  const names = new Set<string>();
  for (const { ir } of program.classes) if (ir !== null) names.add(ir.name);
  return names;
}

/** It reports nothing of classes: code that is no longer reached stays in the program, so only a new link can tell if an error counts. */
async function revise(
  last: DevelopmentBuild,
  cache: MethodCache,
  supplier: Supplier,
  guesses: Guesses,
): Promise<DevelopmentBuild | null> {
  const { linkage } = last;
  const { program } = linkage;
  const peeked = new Map<string, IrClass | null>();
  const peek = (names: Iterable<string>) => {
    for (const name of names) peeked.set(name, supplier.peek(name));
  };
  const input: ProgramInput = {
    ...supplier.input,
    classNamed: (name) => (peeked.has(name) ? peeked.get(name) : supplier.input.classNamed(name)),
  };
  peek([...SCRIPT_CLASSES, ...namesIn(linkage)]);
  const revision = revisionOf(program, linkage.requests.keys(), input);
  if (revision === null) return null;
  cache.last = null;
  const facts = JSON.stringify(program.facts);
  const { renewed, growth } = linkage.revise(revision, input);
  const hasCome = ({ ir }: ProgramClass) => ir?.origin === "missing" && supplier.peek(ir.name)?.origin !== "missing";
  for (let missing = linkage.advance(); missing !== null; missing = linkage.advance()) {
    if (program.hasErrors || !(await guesses.supply(missing.requests))) return null;
    // A class that was not there may have come with these requests.
    if (missing.requests.length > 0 && [...program.classes].some(hasCome)) return null;
    peek(missing.classes);
  }
  const isSound = !program.hasErrors && linkage.faults.every(({ fault }) => fault.isTolerated);
  return isSound && !usesLinked(linkage) && facts === JSON.stringify(program.facts)
    ? last.after(renewed, growth)
    : null;
}
