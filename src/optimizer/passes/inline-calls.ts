/**
 * Replaces a call by the method's body where that makes the output no larger: the body is tiny, or this is its only
 * call. Loops and rarely run code stay in their own functions, which engines optimize better.
 */
import { assign, evaluate, getLocal, inPlaceOf, movedFrom, nullCheck, sequence, zeroOf } from "../../ir/build.ts";
import { canComplete } from "../../ir/completion.ts";
import type { Expression, ExpressionOf, Label, Local, Statement } from "../../ir/nodes.ts";
import { containsExpression, containsStatement, walk } from "../../ir/search.ts";
import { type Block, branches, mapBlock, mapOperands, mapParts, operandsOf, rewriter } from "../../ir/walk.ts";
import { effectsOf, NOTICEABLE } from "../effects.ts";
import type { Method } from "../members.ts";
import type { Program } from "../program.ts";
import type { Reach } from "../reachability.ts";
import { withoutFinalJump } from "./remove-dead-code.ts";

// Sizes are in nodes, each about three bytes of output.
const CALL_SIZE = 5;
const LARGEST_CHAINED_CONSTRUCTOR = 24;
const LARGEST_RARE_BODY = 40;
const LARGEST_LOOPING_RESULT = 150;
const LARGEST_RESULT = 600;
/** Beyond this, the `if`s around early returns are not nested any deeper. */
const DEEPEST_RETURN = 8;

/** What deciding needs to know of a finished method. */
export interface Candidate {
  readonly size: number;
  readonly hasLoop: boolean;
  /** Its body fits between JavaScript's commas. */
  readonly isExpression: boolean;
}

export function describeCandidate({ body }: Method): Candidate {
  return {
    size: sizeOf(body),
    hasLoop: containsStatement(body, ({ kind }) => kind === "loop"),
    isExpression: body.every(({ kind }) => kind === "evaluate" || kind === "return"),
  };
}

function sizeOf(body: Block): number {
  let size = 0;
  const expression = (node: Expression) => {
    if (node.kind === "script") size += Math.min(node.code.length, 48) / 6;
    else if (node.kind === "literal" && typeof node.value === "string") size += 1 + node.value.length / 4;
    else if (node.kind === "getElement" || node.kind === "setElement") size += node.boundsCheck ? 4 : 1;
    else if (node.kind === "new" || node.kind === "newArray") size += 3;
    else if (node.kind !== "toScript" && (node.kind !== "cast" || node.checked)) size++;
  };
  walk(body, expression, ({ kind }) => {
    size += kind === "evaluate" || kind === "return" ? 0 : 2;
  });
  return size;
}

/** `candidates` holds the methods that are done for this round, which keeps recursion from being unrolled. */
export function inlineCalls(
  method: Method,
  program: Program,
  reach: Reach,
  candidates: ReadonlyMap<Method, Candidate>,
): Block {
  const mayBeInlined = (callee: Method) =>
    (candidates.get(callee)?.size ?? Number.POSITIVE_INFINITY) <= LARGEST_CHAINED_CONSTRUCTOR ||
    reach.methods.get(callee)?.calls === 1;
  if (!reach.methods.get(method)?.callees.some(mayBeInlined)) return method.body;
  return new Inliner(method, program, reach, candidates).block(method.body);
}

class Inliner {
  /** Worked out when it is first needed. */
  #size: number | null = null;
  /** Statements here would break up a loop's head or a conditional. */
  #needsExpression = false;
  #isRare = false;

  constructor(
    private readonly method: Method,
    private readonly program: Program,
    private readonly reach: Reach,
    private readonly candidates: ReadonlyMap<Method, Candidate>,
  ) {}

  readonly block = (statements: Block): Block => mapBlock(statements, this.#statement);

  readonly #statement = (node: Statement): Statement => {
    const isBranch = node.kind === "if" || node.kind === "switch";
    return mapParts(
      node,
      (value) => this.#within(node.kind === "loop", node.kind === "throw", () => this.#expression(value)),
      (inner) => this.#within(false, isBranch, () => this.block(inner)),
    );
  };

  #within<Result>(needsExpression: boolean, isRare: boolean, visit: () => Result): Result {
    const outer = [this.#needsExpression, this.#isRare] as const;
    this.#needsExpression ||= needsExpression;
    this.#isRare ||= isRare;
    const result = visit();
    [this.#needsExpression, this.#isRare] = outer;
    return result;
  }

  readonly #expression = (original: Expression): Expression => {
    let index = 0;
    const operand = (each: Expression) =>
      index++ === 0 ? this.#expression(each) : this.#within(true, true, () => this.#expression(each));
    const node = mapOperands(original, branches(original) ? operand : this.#expression, this.block);
    if (node.kind !== "call" || node.dispatch === "virtual") return node;
    const target = this.program.method(node.method);
    return this.#isWorthIt(target) ? inPlaceOf(node.type, this.#inline(node, target)) : node;
  };

  #isWorthIt(target: Method): boolean {
    const candidate = this.candidates.get(target);
    const usage = this.reach.methods.get(target);
    if (candidate === undefined || usage === undefined || usage.callees.includes(target)) return false;
    const { size, hasLoop, isExpression } = candidate;
    if (this.#needsExpression && !isExpression) return false;
    if (size <= CALL_SIZE + target.parameters.length) return !hasLoop;
    if (target.kind === "constructor" && size <= LARGEST_CHAINED_CONSTRUCTOR) return true;
    if (usage.calls > 1 || usage.creations > 0 || usage.isDispatched || usage.isPinned) return false;
    if (this.#isRare && size > LARGEST_RARE_BODY) return false;
    const limit =
      this.method === this.program.setup ? Number.POSITIVE_INFINITY : hasLoop ? LARGEST_LOOPING_RESULT : LARGEST_RESULT;
    this.#size ??= sizeOf(this.method.body);
    if (this.#size + size > limit) return false;
    this.#size += size;
    return true;
  }

  #inline(call: ExpressionOf<"call">, target: Method): Expression {
    const steps: Statement[] = [];
    const locals = new Map<Local, Expression>();
    const operands = operandsOf(call);
    const bind = (
      index: number,
      local: Local,
      isReassigned: boolean,
      value = operands[index] as Expression,
    ): Expression => {
      const isAssigned = (node: Expression) =>
        node.kind === "setLocal" && value.kind === "getLocal" && node.local === value.local;
      const isStable =
        value.kind === "this" ||
        (value.kind === "getLocal" && !operands.slice(index + 1).some((each) => containsExpression(each, isAssigned)));
      if (isStable && !isReassigned) return inPlaceOf(local.type, value);
      const copy = { ...local };
      steps.push(assign(copy, value, call.position));
      return getLocal(copy);
    };
    const { receiver } = call;
    const checksAtOnce =
      call.nullCheck &&
      receiver?.kind !== "getLocal" &&
      call.args.every((arg) => (effectsOf(arg, this.program) & NOTICEABLE) === 0);
    const self =
      receiver && bind(0, { name: "self", type: receiver.type }, false, checksAtOnce ? nullCheck(receiver) : receiver);
    for (const [index, parameter] of target.parameters.entries()) {
      const isReassigned = containsExpression(
        target.body,
        (node) => node.kind === "setLocal" && node.local === parameter,
      );
      locals.set(parameter, bind(index + (receiver === null ? 0 : 1), parameter, isReassigned));
    }
    if (self !== null && call.nullCheck && !checksAtOnce) steps.push(evaluate(nullCheck(self), call.position));
    const body = copyBody(target.body, locals, self);
    const last = body.at(-1);
    if (!containsStatement(last?.kind === "return" ? body.slice(0, -1) : body, ({ kind }) => kind === "return")) {
      if (last?.kind !== "return") return sequence([...steps, ...body], zeroOf(call.type));
      return sequence([...steps, ...body.slice(0, -1)], last.value ? movedFrom(last, last.value) : zeroOf(call.type));
    }
    const result = call.type === "void" ? null : { name: "result", type: call.type };
    const label = { name: "inlined" };
    const block: Statement = { kind: "labeled", label, body: withoutReturns(nestAfterReturns(body, 0), result, label) };
    return sequence([...steps, block], result === null ? zeroOf(call.type) : getLocal(result));
  }
}

/** The body with locals and labels of its own. `values` gives what stands for each parameter. */
function copyBody(body: Block, values: Map<Local, Expression>, self: Expression | null): Block {
  const labels = new Map<Label, Label>();
  const valueFor = (local: Local) => {
    const value = values.get(local) ?? getLocal({ ...local });
    values.set(local, value);
    return value;
  };
  const variableFor = (local: Local) => (valueFor(local) as ExpressionOf<"getLocal">).local;
  return rewriter({
    expression(node) {
      if (node.kind === "this") return self ?? node;
      if (node.kind === "getLocal") return inPlaceOf(node.type, valueFor(node.local));
      return node.kind === "setLocal" ? { ...node, local: variableFor(node.local) } : node;
    },
    statement(node) {
      if (node.kind === "try")
        return { ...node, catches: node.catches.map((each) => ({ ...each, local: variableFor(each.local) })) };
      if (!("label" in node)) return node;
      const label = labels.get(node.label) ?? { ...node.label };
      labels.set(node.label, label);
      return { ...node, label };
    },
  }).block(body);
}

/** What follows `if (test) return;` becomes its `else`, so that the return is the last thing done and needs no jump. */
function nestAfterReturns(body: Block, depth: number): Block {
  const index = body.findIndex((node) => containsStatement([node], ({ kind }) => kind === "return"));
  const guard = body[index];
  if (guard?.kind !== "if" || canComplete(guard.consequent) || depth > DEEPEST_RETURN) return body;
  const consequent = nestAfterReturns(guard.consequent, depth + 1);
  const alternative = nestAfterReturns([...guard.alternative, ...body.slice(index + 1)], depth + 1);
  return [...body.slice(0, index), { ...guard, consequent, alternative }];
}

function withoutReturns(body: Block, result: Local | null, label: Label): Block {
  const replaced = rewriter({
    statement(node) {
      if (node.kind !== "return") return node;
      const value =
        node.value === null ? [] : [result ? assign(result, node.value, node.position) : evaluate(node.value)];
      return [...value, { kind: "break", label }];
    },
  }).block(body);
  return withoutFinalJump(replaced, (jump) => jump.kind === "break" && jump.label === label);
}
