/** The passes of one round, in their order. `optimize.ts` runs those of each scope together. */

import type { Flow, MethodFlow } from "../analysis/flow/analysis.ts";
import type { Method } from "../analysis/members.ts";
import type { Program } from "../analysis/program.ts";
import type { Reach } from "../analysis/reachability.ts";
import type { EarlyCode } from "../analysis/split-points.ts";
import { unnestSequences } from "../ir/unnest-sequences.ts";
import type { Block } from "../ir/walk.ts";
import { dissolveCells } from "./passes/dissolve-cells.ts";
import { dissolveObjects } from "./passes/dissolve-objects.ts";
import { foldConstants } from "./passes/fold-constants.ts";
import { hoistInitializers } from "./passes/hoist-initializers.ts";
import type { Candidate } from "./passes/inline-calls.ts";
import { inlineCalls } from "./passes/inline-calls.ts";
import { propagateLocals } from "./passes/propagate-locals.ts";
import { proveInitializersNothrow } from "./passes/prove-initializers-nothrow.ts";
import { pruneVirtualMethods } from "./passes/prune-virtual-methods.ts";
import { removeChecks } from "./passes/remove-checks.ts";
import { removeDeadCode } from "./passes/remove-dead-code.ts";
import { removeInitializerCalls } from "./passes/remove-initializer-calls.ts";
import { removeUnreadTables } from "./passes/remove-unread-tables.ts";
import { removeUnusedFields } from "./passes/remove-unused-fields.ts";
import { removeUnusedParameters } from "./passes/remove-unused-parameters.ts";
import { settleStaticFields } from "./passes/settle-static-fields.ts";
import { sinkAssignments } from "./passes/sink-assignments.ts";
import { tightenTypes } from "./passes/tighten-types.ts";
import { surveyOf } from "./survey.ts";

/** What a pass over the whole program works with. */
export interface Round {
  readonly program: Program;
  readonly reach: Reach;
  /** Null without split points. */
  readonly early: EarlyCode | null;
}

export type Pass = { readonly name: string } /** Each method that the flow analysis has reached. */ & (
  | { readonly scope: "flow"; run(method: Method, program: Program, flow: Flow, within: MethodFlow): Block }
  /** It says whether it has learned something that another round may use. The counts of calls must still hold after it. */
  | { readonly scope: "program"; run(round: Round): boolean }
  /** Each method, after those that it calls. If one that `dissolves` changes it, those before it run again. */
  | {
      readonly scope: "calls";
      readonly dissolves?: boolean;
      run(method: Method, round: Round, callees: ReadonlyMap<Method, Candidate>): Block;
    }
  /**
   * Each method that has changed, until they all leave it alone. Those that `prune` also follow the flow at once, so that
   * the calls in dead code are not counted.
   */
  | {
      readonly scope: "method";
      readonly prunes?: boolean;
      readonly afterDissolving?: boolean;
      run(method: Method, program: Program): Block;
    }
);

/** For a pass that only changes bodies. */
function inPlace(name: string, pass: (program: Program, reach: Reach, early?: ReadonlySet<Method>) => void): Pass {
  const run = ({ program, reach, early }: Round) => {
    pass(program, reach, early?.methods);
    return false;
  };
  return { name, scope: "program", run };
}

export const PASSES: readonly Pass[] = [
  {
    name: "tighten-types",
    scope: "flow",
    run: ({ body }, program, flow, within) => tightenTypes(body, program, flow, within),
  },
  inPlace("prune-virtual-methods", (program, reach) => pruneVirtualMethods(program, reach.virtualTargets)),
  inPlace("remove-unread-tables", removeUnreadTables),
  {
    name: "settle-static-fields",
    scope: "program",
    run: ({ program, reach }) => settleStaticFields(program, reach),
  },
  // It needs to know which static fields are written only once.
  inPlace("hoist-initializers", hoistInitializers),
  inPlace("prove-initializers-nothrow", proveInitializersNothrow),
  inPlace("remove-initializer-calls", removeInitializerCalls),
  inPlace("remove-unused-fields", removeUnusedFields),
  // A parameter that was only stored is unused now.
  inPlace("remove-unused-parameters", removeUnusedParameters),
  {
    name: "inline-calls",
    scope: "calls",
    run: (method, { program, reach }, callees) => inlineCalls(method, program, reach, callees),
  },
  {
    name: "dissolve-objects",
    scope: "calls",
    dissolves: true,
    run: (method, { program, reach }) => dissolveObjects(method, program, reach),
  },
  // The others work on statements.
  {
    name: "unnest-sequences",
    scope: "method",
    prunes: true,
    run: (method) => (surveyOf(method).hasSequence ? unnestSequences(method.body) : method.body),
  },
  { name: "propagate-locals", scope: "method", run: propagateLocals },
  { name: "fold-constants", scope: "method", prunes: true, run: foldConstants },
  { name: "remove-dead-code", scope: "method", prunes: true, run: removeDeadCode },
  // Checks go before sinking hides the locals that they name.
  { name: "remove-checks", scope: "method", run: removeChecks },
  { name: "sink-assignments", scope: "method", run: sinkAssignments },
  // A dissolved object may have been a lambda that changed a variable.
  { name: "dissolve-cells", scope: "method", afterDissolving: true, run: dissolveCells },
];

export function passesOf<Scope extends Pass["scope"]>(scope: Scope): (Pass & { readonly scope: Scope })[] {
  return PASSES.filter((pass): pass is Pass & { readonly scope: Scope } => pass.scope === scope);
}
