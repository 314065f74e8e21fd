/**
 * Replaces a call by the method's body where that makes the output no larger: the body is tiny, or this is its only
 * call, or a lambda that it takes can then be dissolved. Loops called from loops and rarely run code stay in their own functions, which engines optimize better.
 */

import { isBoxing } from "../../analysis/boxing.ts";
import type { Method } from "../../analysis/members.ts";
import type { Program } from "../../analysis/program.ts";
import type { Reach, Usage } from "../../analysis/reachability.ts";
import { inPlaceOf } from "../../ir/build.ts";
import type { Expression, ExpressionOf, Statement } from "../../ir/nodes.ts";
import { sizeOf } from "../../ir/size.ts";
import { type Block, branches, isLeaf, mapBlock, mapOperands, mapParts } from "../../ir/walk.ts";
import { inlineBody } from "../inlining.ts";
import { surveyOf } from "../survey.ts";
import { dissolvesArgument } from "./dissolve-objects.ts";

const CALL_SIZE = 5;
const LARGEST_CHAINED_CONSTRUCTOR = 24;
const LARGEST_TAKING_LAMBDA = 40;
const LARGEST_RARE_BODY = 40;
const LARGEST_LOOPING_RESULT = 150;
const LARGEST_RESULT = 600;

/** What deciding needs to know of a finished method. */
export interface Candidate {
  readonly size: number;
  readonly hasLoop: boolean;
  /** Its body fits between JavaScript's commas. */
  readonly isExpression: boolean;
}

export function describeCandidate(method: Method): Candidate {
  const { body } = method;
  return {
    size: sizeOf(body),
    hasLoop: surveyOf(method).hasLoop,
    isExpression: body.every(({ kind }) => kind === "evaluate" || kind === "return"),
  };
}

/** `candidates` holds the methods that are done for this round, which keeps recursion from being unrolled. */
export function inlineCalls(
  method: Method,
  program: Program,
  reach: Reach,
  candidates: ReadonlyMap<Method, Candidate>,
): Block {
  const callees = reach.methods.get(method)?.callees ?? [];
  const makesSoleInstance = callees.some((callee) => reach.methods.get(callee)?.creations === 1);
  const mayBeInlined = (callee: Method) => {
    const size = candidates.get(callee)?.size;
    const usage = reach.methods.get(callee);
    if (size === undefined || usage === undefined) return false;
    if (makesSoleInstance && size <= LARGEST_TAKING_LAMBDA) return true;
    return usage.calls > 0 && (isTiny(callee, size) || isShortConstructor(callee, size) || hasOneCall(usage));
  };
  if (!callees.some(mayBeInlined)) return method.body;
  return new Inliner(method, program, reach, candidates).block(method.body);
}

function isTiny({ parameters }: Method, size: number): boolean {
  return size <= CALL_SIZE + parameters.length;
}

function isShortConstructor({ kind }: Method, size: number): boolean {
  return kind === "constructor" && size <= LARGEST_CHAINED_CONSTRUCTOR;
}

function hasOneCall({ calls, creations, isDispatched, isPinned }: Usage): boolean {
  return calls <= 1 && creations === 0 && !isDispatched && !isPinned;
}

class Inliner {
  /** Worked out when it is first needed. */
  #size: number | null = null;
  /** Statements here would break up a loop's head or a conditional. */
  #needsExpression = false;
  #isRare = false;
  #loops = 0;

  constructor(
    private readonly method: Method,
    private readonly program: Program,
    private readonly reach: Reach,
    private readonly candidates: ReadonlyMap<Method, Candidate>,
  ) {}

  readonly block = (statements: Block): Block => mapBlock(statements, this.#statement);

  readonly #statement = (node: Statement): Statement => {
    if (node.kind === "evaluate" || node.kind === "return") return mapParts(node, this.#expression, this.block);
    const isBranch = node.kind === "if" || node.kind === "switch";
    if (node.kind === "loop") this.#loops++;
    const result = mapParts(
      node,
      (value) => this.#within(node.kind === "loop", node.kind === "throw", () => this.#expression(value)),
      (inner) => this.#within(false, isBranch, () => this.block(inner)),
    );
    if (node.kind === "loop") this.#loops--;
    return result;
  };

  #within<Result>(needsExpression: boolean, isRare: boolean, visit: () => Result): Result {
    const neededExpression = this.#needsExpression;
    const wasRare = this.#isRare;
    this.#needsExpression ||= needsExpression;
    this.#isRare ||= isRare;
    const result = visit();
    this.#needsExpression = neededExpression;
    this.#isRare = wasRare;
    return result;
  }

  readonly #expression = (original: Expression): Expression => {
    if (isLeaf(original)) return original;
    const node = branches(original) ? this.#branching(original) : mapOperands(original, this.#expression, this.block);
    if (node.kind !== "call" || node.dispatch === "virtual") return node;
    const target = this.program.method(node.method);
    return this.#isWorthIt(node, target) ? inPlaceOf(node.type, inlineBody(node, target, this.program)) : node;
  };

  #branching(node: Expression): Expression {
    let index = 0;
    return mapOperands(node, (each) =>
      index++ === 0 ? this.#expression(each) : this.#within(true, true, () => this.#expression(each)),
    );
  }

  #isWorthIt(call: ExpressionOf<"call">, target: Method): boolean {
    const candidate = this.candidates.get(target);
    const usage = candidate && this.reach.methods.get(target);
    if (candidate === undefined || usage === undefined || usage.callees.includes(target)) return false;
    const { size, hasLoop, isExpression } = candidate;
    if (isBoxing(target.reference)) return false;
    if (this.#needsExpression && !isExpression) return false;
    if (isTiny(target, size) && !hasLoop) return true;
    if (size <= LARGEST_TAKING_LAMBDA && dissolvesArgument(call, target, this.method, this.program, this.reach))
      return this.#grow(size, LARGEST_RESULT);
    if (isShortConstructor(target, size)) return true;
    if (!hasOneCall(usage)) return false;
    if (this.#isRare && size > LARGEST_RARE_BODY) return false;
    const limit =
      this.method === this.program.setup
        ? Number.POSITIVE_INFINITY
        : hasLoop && this.#loops > 0
          ? LARGEST_LOOPING_RESULT
          : LARGEST_RESULT;
    return this.#grow(size, limit);
  }

  /** Whether the method has room for so much more. */
  #grow(size: number, limit: number): boolean {
    this.#size ??= sizeOf(this.method.body);
    if (this.#size + size > limit) return false;
    this.#size += size;
    return true;
  }
}
