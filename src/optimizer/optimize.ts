/** Runs the passes in their order, in a bounded number of rounds, and gives what is then reachable. */
import { checkMethod } from "../ir/check.ts";
import { printMethod } from "../ir/print.ts";
import type { Block } from "../ir/walk.ts";
import { summarize } from "./effects.ts";
import { examinesFailures } from "./failure-messages.ts";
import { analyzeFlow } from "./flow/analysis.ts";
import type { Method } from "./members.ts";
import { foldConstants } from "./passes/fold-constants.ts";
import { hoistInitializers } from "./passes/hoist-initializers.ts";
import { type Candidate, describeCandidate, inlineCalls } from "./passes/inline-calls.ts";
import { propagateLocals } from "./passes/propagate-locals.ts";
import { removeChecks } from "./passes/remove-checks.ts";
import { removeDeadCode } from "./passes/remove-dead-code.ts";
import { removeInitializerCalls } from "./passes/remove-initializer-calls.ts";
import { removeUnusedFields } from "./passes/remove-unused-fields.ts";
import { removeUnusedParameters } from "./passes/remove-unused-parameters.ts";
import { settleStaticFields } from "./passes/settle-static-fields.ts";
import { sinkAssignments } from "./passes/sink-assignments.ts";
import { tightenTypes } from "./passes/tighten-types.ts";
import { unnestSequences } from "./passes/unnest-sequences.ts";
import type { Program } from "./program.ts";
import { calleesFirst, findReachable, type Reach } from "./reachability.ts";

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

/** Enough to drop the code that the flow has shown dead, so that its calls are not counted. */
const PRUNING_PASSES: readonly MethodPass[] = [unnest, foldConstants, removeDeadCode];

/** None of these adds or removes a call, so one count of the calls serves them all, and inlining after them. */
const PROGRAM_PASSES = [removeInitializerCalls, removeUnusedFields, removeUnusedParameters];

const MOST_ROUNDS = 12;
/** Later rounds gain little, so a large program gets fewer: none begins once they have seen this many expressions. */
const WORK_BUDGET = 120_000;
const MOST_REPEATS = 4;

/** Null if a class or a binding had errors. */
export function optimize(program: Program, { draft, verify = false }: OptimizeOptions): Reach | null {
  const optimizer = new Optimizer(program, verify);
  if (!draft) optimizer.run();
  const reach = program.hasErrors ? null : findReachable(program);
  if (reach === null || program.hasErrors) return null;
  for (const method of reach.methods.keys()) optimizer.check(method, "linking");
  return reach;
}

class Optimizer {
  /** The bodies that the method passes have nothing more to do on. */
  readonly #settled = new Map<Method, { body: Block; candidate: Candidate }>();
  #hasChanged = false;

  constructor(
    private readonly program: Program,
    private readonly verify: boolean,
  ) {}

  run(): void {
    for (let round = 1, work = 0; round <= MOST_ROUNDS && work < WORK_BUDGET; round++) {
      this.#hasChanged = false;
      if (!this.#tighten(round === 1)) return;
      work += this.#shrink();
      if (!this.#hasChanged) return;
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
    for (const [method, within] of flow.methods) {
      this.check(method, "linking");
      if (!this.#apply(method, tightenTypes(method.body, program, flow, within), "tightenTypes")) continue;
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
    if (hoistInitializers(program, reach)) reach = findReachable(program);
    for (const pass of PROGRAM_PASSES) {
      pass(program, reach);
      for (const method of reach.methods.keys()) this.check(method, pass.name);
    }
    const candidates = new Map<Method, Candidate>();
    const narrowed = new Set<Method>();
    for (const method of calleesFirst(reach)) {
      this.#apply(method, inlineCalls(method, program, reach, candidates), "inlineCalls");
      if (reach.methods.get(method)?.callees.some((callee) => narrowed.has(callee))) this.#settled.delete(method);
      const isSettled = this.#settled.get(method)?.body === method.body;
      if (!isSettled) this.#simplify(method);
      if (!isSettled && summarize(method, program)) narrowed.add(method);
      candidates.set(method, this.#settled.get(method)?.candidate ?? describeCandidate(method));
    }
    return reach.size;
  }

  #simplify(method: Method): void {
    this.#settled.delete(method);
    this.#hasChanged = true;
    // It stops when every pass has seen the body and left it alone.
    for (let step = 0, idle = 0; idle < METHOD_PASSES.length; step++) {
      if (step === MOST_REPEATS * METHOD_PASSES.length) {
        method.body = unnestSequences(method.body);
        return;
      }
      const pass = METHOD_PASSES[step % METHOD_PASSES.length] as MethodPass;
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
