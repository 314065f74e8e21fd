/**
 * A finished development build that can take an edit in place. That works if only bodies have changed, and they need
 * nothing that the script lacks. What they no longer need stays in the script, unused, until the next whole build.
 */

import type { Linkage } from "../analysis/linkage.ts";
import type { IrClass } from "../ir/nodes.ts";
import type { ProgramInput } from "../ir/program.ts";
import { membersOf } from "./method-cache.ts";
import type { PiecewiseOutput } from "./piecewise-output.ts";
import type { Printed } from "./print.ts";

export class DevelopmentBuild {
  constructor(
    readonly out: PiecewiseOutput,
    private parts: readonly Printed[],
  ) {}

  get linkage(): Linkage {
    return this.out.tracker.linkage;
  }

  /** The script for an input that has today's version of each class and answer. After null, this build is spoiled. */
  patch(input: ProgramInput): readonly Printed[] | null {
    const { out, linkage } = this;
    const { program, reach } = out;
    for (const requested of linkage.requests.keys())
      if (input.answerTo(requested) !== program.answerTo(requested)) return null;
    const changed: IrClass[] = [];
    for (const { name, ir } of program.classes) {
      const now = ir && input.classNamed(name);
      if (now === ir || (now?.origin === "missing" && ir?.origin === "missing" && headOf(now) === headOf(ir))) continue;
      if (!now || !ir || headOf(now) !== headOf(ir)) return null;
      changed.push(now);
    }
    program.input = input;
    const methods = changed.flatMap((ir) => program.update(ir)).filter((method) => reach.methods.has(method));
    const replacements = linkage.relink(methods) && !program.hasErrors ? out.emitAgain(methods) : null;
    if (replacements === null) return null;
    this.parts = this.parts.map((part) => replacements.get(part) ?? part);
    return this.parts;
  }
}

function headOf(ir: IrClass): string {
  const loose = ir.looseResults?.map(({ owner, selector }) => owner + selector);
  return [ir.simpleName, ir.nesting, ir.superclass, ...ir.interfaces, loose, membersOf(ir)].join();
}
