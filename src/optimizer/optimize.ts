/** Runs the passes in their order, in a bounded number of rounds, and gives what is then reachable. */

import { summarize } from "../analysis/effects.ts";
import { examinesFailures } from "../analysis/failure-messages.ts";
import { analyzeFlow } from "../analysis/flow/analysis.ts";
import type { Method } from "../analysis/members.ts";
import type { Program } from "../analysis/program.ts";
import { calleesFirst, findReachable, type Reach } from "../analysis/reachability.ts";
import { findEarlyCode, findGate, nameSplitPoints } from "../analysis/split-points.ts";
import { workingAt } from "../diagnostics/bug-position.ts";
import { checkMethod } from "../ir/check.ts";
import { printMethod } from "../ir/print.ts";
import { unnestSequences } from "../ir/unnest-sequences.ts";
import type { Block } from "../ir/walk.ts";
import { dissolveCells } from "./passes/dissolve-cells.ts";
import { dissolveObjects } from "./passes/dissolve-objects.ts";
import { foldConstants } from "./passes/fold-constants.ts";
import { hoistInitializers } from "./passes/hoist-initializers.ts";
import { type Candidate, describeCandidate, inlineCalls } from "./passes/inline-calls.ts";
import { propagateLocals } from "./passes/propagate-locals.ts";
import { proveInitializersNothrow } from "./passes/prove-initializers-nothrow.ts";
import { removeChecks } from "./passes/remove-checks.ts";
import { removeDeadCode } from "./passes/remove-dead-code.ts";
import { removeInitializerCalls } from "./passes/remove-initializer-calls.ts";
import { removeUnusedFields } from "./passes/remove-unused-fields.ts";
import { removeUnusedParameters } from "./passes/remove-unused-parameters.ts";
import { settleStaticFields } from "./passes/settle-static-fields.ts";
import { sinkAssignments } from "./passes/sink-assignments.ts";
import { tightenTypes } from "./passes/tighten-types.ts";

export interface OptimizeOptions {
  /** Prune only. */
  readonly draft: boolean;
  /** Check the IR after every pass. */
  readonly verify?: boolean;
}

type MethodPass = (method: Method, program: Program) => Block;

const unnest: MethodPass = ({ body }) => unnestSequences(body);

/** Unnesting comes first, since the others work on statements. Checks go before sinking hides the locals they name. */
const METHOD_PASSES: readonly MethodPass[] = [
  unnest,
  propagateLocals,
  foldConstants,
  removeDeadCode,
  removeChecks,
  sinkAssignments,
];

/** For a method in which an object has been dissolved: it may have been a lambda that changed a variable. */
const PASSES_AFTER_DISSOLVING: readonly MethodPass[] = [...METHOD_PASSES, dissolveCells];

/** Enough to drop the code that the flow has shown dead, so that its calls are not counted. */
const PRUNING_PASSES: readonly MethodPass[] = [unnest, foldConstants, removeDeadCode];

/** None of these adds or removes a call, so one count of the calls serves them all, and inlining after them. */
const PROGRAM_PASSES = [proveInitializersNothrow, removeInitializerCalls, removeUnusedFields, removeUnusedParameters];

const MOST_ROUNDS = 12;
/** Later rounds gain little, so a large program gets fewer: none begins once they have seen this many expressions. */
const WORK_BUDGET = 120_000;
/**
 * Past this many, a round that finds the program less than a tenth smaller than the one before did is the last. Each
 * round saves about a tenth of what the one before it saved.
 */
const CHEAP_WORK = 20_000;
const MOST_REPEATS = 4;

/** Null if a class or a binding had errors. */
export function optimize(program: Program, { draft, verify = false }: OptimizeOptions): Reach | null {
  const optimizer = new Optimizer(program, verify);
  if (!draft) optimizer.run();
  const reach = program.hasErrors ? null : findReachable(program);
  if (reach === null || program.hasErrors) return null;
  if (draft && findGate(program, reach.methods)) nameSplitPoints(program, analyzeFlow(program));
  for (const method of reach.methods.keys()) optimizer.check(method, "linking");
  return reach;
}

class Optimizer {
  /** The bodies that the method passes have nothing more to do on. */
  readonly #settled = new Map<Method, { body: Block; candidate: Candidate }>();
  readonly #dissolved = new Set<Method>();
  #hasChanged = false;

  constructor(
    private readonly program: Program,
    private readonly verify: boolean,
  ) {}

  run(): void {
    let sizeBefore = Infinity;
    for (let round = 1, work = 0; round <= MOST_ROUNDS && work < WORK_BUDGET; round++) {
      this.#hasChanged = false;
      if (!this.#tighten(round === 1)) return;
      const size = this.#shrink();
      work += size;
      if (!this.#hasChanged || (work > CHEAP_WORK && size > 0.9 * sizeBefore)) return;
      sizeBefore = size;
    }
  }

  #tighten(isFirst: boolean): boolean {
    const { program } = this;
    let flow = analyzeFlow(program);
    if (isFirst && !program.describesFailures && [...flow.methods.keys()].some(examinesFailures)) {
      program.describesFailures = true;
      flow = analyzeFlow(program);
    }
    if (program.hasErrors) return false;
    const gate = findGate(program, flow.methods);
    if (isFirst && gate) nameSplitPoints(program, flow);
    for (const [method, within] of flow.methods) {
      if (method === gate) continue;
      this.check(method, "linking");
      const tightened = workingAt(method.position, () => tightenTypes(method.body, program, flow, within));
      if (!this.#apply(method, tightened, "tightenTypes")) continue;
      for (const pass of PRUNING_PASSES) this.#apply(method, pass(method, program), pass.name);
    }
    program.restrictDispatch(flow.dispatched);
    return true;
  }

  /** Gives the size of the program. */
  #shrink(): number {
    const { program } = this;
    let reach = findReachable(program);
    program.restrictDispatch(reach.virtualTargets);
    if (settleStaticFields(program, reach)) this.#hasChanged = true;
    const gate = findGate(program, reach.methods);
    const early = gate && findEarlyCode(program, reach, gate);
    if (hoistInitializers(program, reach, early?.methods)) reach = findReachable(program);
    for (const method of early?.borders ?? []) if (reach.methods.has(method)) reach.pin(method);
    for (const pass of PROGRAM_PASSES) {
      pass(program, reach);
      for (const method of reach.methods.keys()) this.check(method, pass.name);
    }
    const candidates = new Map<Method, Candidate>();
    const narrowed = new Set<Method>();
    for (const method of calleesFirst(reach)) {
      workingAt(method.position, () => this.#inline(method, reach, candidates));
      if (reach.methods.get(method)?.callees.some((callee) => narrowed.has(callee))) this.#settled.delete(method);
      const isSettled = this.#settled.get(method)?.body === method.body;
      if (!isSettled) workingAt(method.position, () => this.#simplify(method));
      if (!isSettled && summarize(method, program)) narrowed.add(method);
      if (method === gate || early?.borders.has(method)) continue;
      candidates.set(method, this.#settled.get(method)?.candidate ?? describeCandidate(method));
    }
    return reach.size;
  }

  /** What a dissolved object's methods call may not have been inlined into them yet. */
  #inline(method: Method, reach: Reach, candidates: ReadonlyMap<Method, Candidate>): void {
    const inline = () => this.#apply(method, inlineCalls(method, this.program, reach, candidates), "inlineCalls");
    inline();
    if (!this.#apply(method, dissolveObjects(method, this.program, reach), "dissolveObjects")) return;
    inline();
    this.#dissolved.add(method);
  }

  #simplify(method: Method): void {
    this.#settled.delete(method);
    this.#hasChanged = true;
    const passes = this.#dissolved.has(method) ? PASSES_AFTER_DISSOLVING : METHOD_PASSES;
    // It stops when every pass has seen the body and left it alone.
    for (let step = 0, idle = 0; idle < passes.length; step++) {
      if (step === MOST_REPEATS * passes.length) {
        method.body = unnestSequences(method.body);
        return;
      }
      const pass = passes[step % passes.length] as MethodPass;
      idle = this.#apply(method, pass(method, this.program), pass.name) ? 0 : idle + 1;
    }
    this.#settled.set(method, { body: method.body, candidate: describeCandidate(method) });
  }

  #apply(method: Method, body: Block, pass: string): boolean {
    if (body === method.body) return false;
    method.body = body;
    this.check(method, pass);
    return true;
  }

  check(method: Method, pass: string): void {
    if (!this.verify) return;
    const problems = checkMethod(method, (reference) => this.program.method(reference));
    if (problems.length > 0)
      throw new Error(`after ${pass}, ${method}: ${problems.join("; ")}\n${printMethod(method)}`);
  }
}
