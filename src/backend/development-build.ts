/**
 * A finished development build that can take an edit in place. That works if only bodies have changed, and they need
 * nothing that the script lacks. What they no longer need stays in the script, unused, until the next whole build.
 */

import type { Reach } from "../analysis/reachability.ts";
import type { IrClass } from "../ir/nodes.ts";
import type { ProgramInput } from "../ir/program.ts";
import { membersOf } from "./method-cache.ts";
import type { PiecewiseOutput } from "./piecewise-output.ts";
import type { Printed } from "./print.ts";

export class DevelopmentBuild {
  constructor(
    private readonly out: PiecewiseOutput,
    private parts: readonly Printed[],
  ) {}

  /** Whether the input gives the same answers to `GWT.create`. */
  switchTo(input: ProgramInput): boolean {
    return this.out.tracker.switchTo(input);
  }

  /** The script for the input that it has switched to. After null, this build is spoiled. */
  patch(): readonly Printed[] | null {
    const { out } = this;
    const { program, reach, tracker } = out;
    const { input } = tracker;
    const changed: IrClass[] = [];
    for (const { name, ir } of program.classes) {
      const now = ir && input.classes.peek?.(name);
      if (now === ir) continue;
      if (!now || !ir || headOf(now) !== headOf(ir)) return null;
      changed.push(now);
    }
    const before = censusOf(reach) + out.census();
    const methods = changed.flatMap((ir) => program.update(ir)).filter((method) => reach.methods.has(method));
    for (const method of methods) reach.revisit(method);
    if (program.hasErrors || censusOf(reach) + out.census() !== before) return null;
    const replacements = out.emitAgain(methods);
    if (program.hasErrors || censusOf(reach) + out.census() !== before) return null;
    for (const { name, ir } of program.classes) if (ir !== null) input.classes.load(name);
    this.parts = this.parts.map((part) => replacements.get(part) ?? part);
    return this.parts;
  }
}

function headOf(ir: IrClass): string {
  return [ir.simpleName, ir.nesting, ir.superclass, ...ir.interfaces, membersOf(ir)].join();
}

/** All that it counts can only grow, so the same counts mean the same facts. */
function censusOf(reach: Reach): number {
  const { methods, instances, dispatched, readFields, writtenFields, askedForClass, features } = reach;
  let count = methods.size + instances.all.size + reach.overridingOverlays.size;
  for (const { calls, creations, isPinned } of methods.values())
    count += Number(calls > 0) + Number(creations > 0) + Number(isPinned);
  for (const { size } of dispatched.values()) count += size;
  count += new Set([...readFields.keys(), ...writtenFields.keys()]).size;
  count += new Set(askedForClass.flatMap(({ exactly, subtypesOf }) => [...exactly, ...subtypesOf])).size;
  count += features.intrinsics.size + features.jsniTargets.size;
  return count + Object.values(features).filter((value) => value === true).length;
}
