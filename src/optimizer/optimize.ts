/** Runs the passes of `pass-list.ts`, in a bounded number of rounds, and gives what is then reachable. */

import { narrowEffects } from "../analysis/effects.ts";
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
import type { Round } from "./pass-list.ts";
import { passesOf } from "./pass-list.ts";
import { type Candidate, describeCandidate } from "./passes/inline-calls.ts";
import { pruneVirtualMethods } from "./passes/prune-virtual-methods.ts";

export interface OptimizeOptions {
  /** Prune only. */
  readonly draft: boolean;
  /** Check the IR after every pass. */
  readonly verify?: boolean;
}

const METHOD_PASSES = passesOf("method");
const USUAL_PASSES = METHOD_PASSES.filter(({ afterDissolving }) => !afterDissolving);
const PRUNING_PASSES = METHOD_PASSES.filter(({ prunes }) => prunes);
const CALL_PASSES = passesOf("calls");

const MOST_ROUNDS = 12;
/** A second round saves some percent, and a third a tenth of that. So no third begins once they have seen this many expressions. */
const WORK_BUDGET = 120_000;
/**
 * Past this many, a round that finds the program less than a tenth smaller than the one before did is the last. Each
 * round saves about a tenth of what the one before it saved.
 */
const CHEAP_WORK = 20_000;
const MOST_REPEATS = 4;

/** `linked` is what the link stage has reached, which is all that a draft needs. */
export function optimize(program: Program, linked: Reach, { draft, verify = false }: OptimizeOptions): Reach {
  const optimizer = new Optimizer(program, verify);
  if (!draft) optimizer.run();
  else if (findGate(program, linked.methods)) nameSplitPoints(program, analyzeFlow(program));
  const reach = draft ? linked : findReachable(program);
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
    for (let round = 1, work = 0; round <= MOST_ROUNDS && (round <= 2 || work < WORK_BUDGET); round++) {
      this.#hasChanged = false;
      this.#tighten(round === 1);
      const size = this.#shrink();
      work += size;
      if (!this.#hasChanged || (work > CHEAP_WORK && size > 0.9 * sizeBefore)) return;
      sizeBefore = size;
    }
  }

  #tighten(isFirst: boolean): void {
    const { program } = this;
    const flow = analyzeFlow(program);
    const gate = findGate(program, flow.methods);
    if (isFirst && gate) nameSplitPoints(program, flow);
    for (const { name, run } of passesOf("flow")) {
      for (const [method, within] of flow.methods) {
        if (method === gate) continue;
        this.check(method, "linking");
        const tightened = workingAt(method.position, () => run(method, program, flow, within));
        if (!this.#apply(method, tightened, name)) continue;
        for (const pass of PRUNING_PASSES) this.#apply(method, pass.run(method, program), pass.name);
      }
    }
    pruneVirtualMethods(program, flow.dispatched);
  }

  /** Gives the size of the program. */
  #shrink(): number {
    const { program } = this;
    const reach = findReachable(program);
    const gate = findGate(program, reach.methods);
    const early = gate && findEarlyCode(program, reach, gate);
    const round = { program, reach, early };
    for (const { name, run } of passesOf("program")) {
      for (const method of early?.borders ?? []) if (reach.methods.has(method)) reach.pin(method);
      if (run(round)) this.#hasChanged = true;
      if (this.verify) for (const method of reach.methods.keys()) this.check(method, name);
    }
    const candidates = new Map<Method, Candidate>();
    const narrowed = new Set<Method>();
    for (const method of calleesFirst(reach)) {
      workingAt(method.position, () => this.#inline(method, round, candidates));
      if (reach.methods.get(method)?.callees.some((callee) => narrowed.has(callee))) this.#settled.delete(method);
      const isSettled = this.#settled.get(method)?.body === method.body;
      if (!isSettled) workingAt(method.position, () => this.#simplify(method));
      if (!isSettled && narrowEffects(method, program)) narrowed.add(method);
      if (method === gate || early?.borders.has(method)) continue;
      candidates.set(method, this.#settled.get(method)?.candidate ?? describeCandidate(method));
    }
    return reach.size;
  }

  /** What a dissolved object's methods call may not have been inlined into them yet. */
  #inline(method: Method, round: Round, candidates: ReadonlyMap<Method, Candidate>): void {
    const apply = ({ name, run }: (typeof CALL_PASSES)[number]) =>
      this.#apply(method, run(method, round, candidates), name);
    for (const [index, pass] of CALL_PASSES.entries()) {
      if (!apply(pass) || !pass.dissolves) continue;
      for (const earlier of CALL_PASSES.slice(0, index)) apply(earlier);
      this.#dissolved.add(method);
    }
  }

  #simplify(method: Method): void {
    this.#settled.delete(method);
    this.#hasChanged = true;
    const passes = this.#dissolved.has(method) ? METHOD_PASSES : USUAL_PASSES;
    // It stops when every pass has seen the body and left it alone.
    for (let step = 0, idle = 0; idle < passes.length; step++) {
      if (step === MOST_REPEATS * passes.length) {
        method.body = unnestSequences(method.body);
        return;
      }
      const pass = passes[step % passes.length] as (typeof passes)[number];
      idle = this.#apply(method, pass.run(method, this.program), pass.name) ? 0 : idle + 1;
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
