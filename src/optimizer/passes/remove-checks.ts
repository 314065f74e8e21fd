/**
 * Removes the null, bounds and cast checks that an earlier check or test on the same locals has already made, and
 * marks the steps of counters that cannot overflow. For bounds, a field that nothing has written is as good as a local.
 */

import type { Method } from "../../analysis/members.ts";
import type { Program } from "../../analysis/program.ts";
import { booleanLiteral } from "../../ir/build.ts";
import { canComplete } from "../../ir/completion.ts";
import { changed } from "../../ir/copy.ts";
import type { Expression, ExpressionOf, IrType, Local, Statement, StatementOf } from "../../ir/nodes.ts";
import { walk } from "../../ir/search.ts";
import { type Block, branches, isLeaf, mapBlock, mapList, mapOperands, mapParts, withOperands } from "../../ir/walk.ts";
import { type Place, Places } from "../places.ts";
import type { Survey } from "../survey.ts";
import { surveyOf } from "../survey.ts";
import { isNewOrChecked } from "./fold-constants.ts";

/** `indexes`: it is a valid index of the other. `below`: it is less than the other's length. `measures`: it is that. */
type Claim = "notNull" | "castable" | "notNegative" | "notLargest" | "notSmallest" | "indexes" | "below" | "measures";

type Subject = Local | Place;

/** How many assignments of locals, and writes of fields, have been passed. */
interface Moment {
  readonly time: number;
  readonly writes: number;
}

interface Knowledge {
  readonly claim: Claim;
  readonly local: Subject;
  readonly other: Subject | IrType | null;
  /** It holds until either local is assigned after this time. */
  readonly since: number;
}

/** Only the latest knowledge is searched, so that a long method takes linear time. */
const MEMORY = 64;

export function removeChecks(method: Method, program: Program): Block {
  const { hasBoundsCheck, stores } = surveyOf(method);
  const indexes = hasBoundsCheck ? neverNegative(stores, method.parameters) : null;
  return new CheckRemover(program, indexes).block(method.body);
}

function localOf(node: Expression | null): Local | null {
  if (node?.kind === "cast") return localOf(node.operand);
  return node?.kind === "getLocal" ? node.local : null;
}

/** The `int` locals that nothing negative is ever assigned to. */
function neverNegative(all: Survey["stores"], parameters: readonly Local[]): Set<Local> {
  const stores = all.filter(({ local }) => local.type === "int");
  const locals = new Set(stores.map(({ local }) => local).filter((local) => !parameters.includes(local)));
  const isSafe = (node: Expression): boolean => {
    if (node.kind === "literal") return Number(node.value) >= 0;
    if (node.kind === "getLocal") return locals.has(node.local);
    if (node.kind !== "binary") return node.kind === "arrayLength";
    if (node.operator === "&") return isSafe(node.left) || isSafe(node.right);
    return node.operator === "+" && node.isPlain === true && isSafe(node.left) && isSafe(node.right);
  };
  for (let size = -1; size !== locals.size; ) {
    size = locals.size;
    for (const { local, value } of stores) if (locals.has(local) && !isSafe(value)) locals.delete(local);
  }
  return locals;
}

class CheckRemover {
  readonly #known: Knowledge[] = [];
  readonly #assignedAt = new Map<Knowledge["other"], number>();
  /** Only bounds checks need them. */
  readonly #places: Places | null;
  /** Counts the assignments passed. */
  #time = 0;

  constructor(
    private readonly program: Program,
    /** Null if the body has no bounds check. */
    private readonly neverNegative: ReadonlySet<Subject> | null,
  ) {
    this.#places = neverNegative && new Places(program, (local) => this.#assignedAt.get(local) ?? 0);
  }

  get #writes(): number {
    return this.#places?.writes ?? 0;
  }

  #now(): Moment {
    return { time: this.#time, writes: this.#writes };
  }

  /** What stands for the value of an operand whose evaluation began after so many assignments and writes. */
  #subjectOf(node: Expression, time: number, writes: number): Subject | null {
    const isCurrent = time === this.#time && writes === this.#writes;
    return localOf(node) ?? (isCurrent ? this.#places?.of(node) : null) ?? null;
  }

  readonly block = (statements: Block): Block => mapBlock(statements, this.#statement);

  /** A part that may not run to its end, so that what it finds out is forgotten after it. */
  #apart<Result>(visit: () => Result): Result {
    const mark = this.#known.length;
    const result = visit();
    this.#known.length = mark;
    return result;
  }

  readonly #blockApart = (statements: Block): Block => this.#apart(() => this.block(statements));

  readonly #statement = (node: Statement): Statement => {
    const { kind } = node;
    if (kind === "if") return this.#if(node);
    if (kind === "loop") return this.#apart(() => this.#loop(node));
    if (kind === "try") for (const { local } of node.catches) this.#assign(local);
    return mapParts(node, this.#expression, this.#blockApart);
  };

  #if(node: StatementOf<"if">): Statement {
    const since = this.#now();
    const test = this.#expression(node.test);
    const arm = (statements: Block, outcome: boolean) => {
      const mark = this.#known.length;
      this.#assume(test, outcome, since);
      return { statements: this.block(statements), learned: this.#known.splice(mark).slice(-MEMORY) };
    };
    const consequent = arm(node.consequent, true);
    const alternative = arm(node.alternative, false);
    if (!canComplete(consequent.statements)) this.#known.push(...alternative.learned);
    else if (!canComplete(alternative.statements)) this.#known.push(...consequent.learned);
    const isSame =
      test === node.test && consequent.statements === node.consequent && alternative.statements === node.alternative;
    return isSame
      ? node
      : changed(node, { test, consequent: consequent.statements, alternative: alternative.statements });
  }

  #loop(node: StatementOf<"loop">): Statement {
    walk([node], (inner) => (inner.kind === "setLocal" ? this.#assign(inner.local) : this.#places?.pass(inner)));
    const since = this.#now();
    const firstTest = node.testFirst ? this.#expression(node.test) : null;
    if (firstTest !== null) this.#assume(firstTest, true, since);
    const body = this.#blockApart(node.body);
    const update = mapList(node.update, this.#expression);
    const test = firstTest ?? this.#expression(node.test);
    return test === node.test && body === node.body && update === node.update
      ? node
      : changed(node, { test, body, update });
  }

  readonly #expression = (original: Expression): Expression => {
    if (isLeaf(original)) return original;
    const { kind } = original;
    const since = this.#time;
    const writes = this.#writes;
    if ((kind === "binary" || kind === "conditional") && branches(original)) return this.#branch(original);
    const node = mapOperands(original, this.#expression, this.block);
    this.#places?.pass(node);
    return this.#operation(node, since, writes);
  };

  /** Its operands began after so many assignments and writes. */
  #operation(node: Expression, since: number, writes: number): Expression {
    const { kind } = node;
    if (kind === "setLocal") return this.#store(node, since, writes);
    // If an operand assigns a local, the values at hand may no longer be those that the locals hold.
    if (this.#time !== since) return node;
    switch (kind) {
      case "nullCheck":
        return this.#establish("notNull", localOf(node.operand)) ? node.operand : node;
      case "getField":
      case "setField":
      case "call":
        return node.nullCheck && this.#establish("notNull", localOf(node.receiver))
          ? changed(node, { nullCheck: false })
          : node;
      case "arrayLength":
        return node.nullCheck && this.#establish("notNull", localOf(node.array))
          ? changed(node, { nullCheck: false })
          : node;
      case "getElement":
      case "setElement":
        return this.#element(node, writes);
      case "cast": {
        const local = localOf(node.operand);
        if (!node.checked || local === null) return node;
        const fits = (type: Knowledge["other"]) =>
          typeof type === "string" && this.program.isAssignable(type, node.type);
        if (this.#find("castable", local, fits)) return changed(node, { checked: false });
        this.#learn("castable", local, node.type);
        return node;
      }
      case "binary":
        return this.#binary(node);
      default:
        return node;
    }
  }

  #branch(node: Expression): Expression {
    const since = this.#now();
    if (node.kind !== "binary" && node.kind !== "conditional") return node;
    const test = this.#expression(node.kind === "binary" ? node.left : node.test);
    const arm = (value: Expression, outcome: boolean) =>
      this.#apart(() => {
        this.#assume(test, outcome, since);
        return this.#expression(value);
      });
    const arms =
      node.kind === "binary"
        ? [arm(node.right, node.operator === "&&")]
        : [arm(node.consequent, true), arm(node.alternative, false)];
    return withOperands(node, [test, ...arms]);
  }

  #store(node: ExpressionOf<"setLocal">, time: number, writes: number): Expression {
    const { local, value } = node;
    const isNotNull = isNewOrChecked(value) || this.#knows("notNull", localOf(value));
    const measured = value.kind === "arrayLength" ? this.#subjectOf(value.array, time, writes) : null;
    const length = value.kind === "newArray" && value.sizes.length === 1 ? localOf(value.sizes[0] ?? null) : null;
    this.#assign(local);
    if (isNotNull) this.#learn("notNull", local);
    if (measured !== null) this.#learn("measures", local, measured);
    if (length !== null) this.#learn("measures", length, local);
    return node;
  }

  #element(node: ExpressionOf<"getElement" | "setElement">, writes: number): Expression {
    const nullCheck = node.nullCheck && !this.#establish("notNull", localOf(node.array));
    let { boundsCheck } = node;
    const array = boundsCheck ? this.#subjectOf(node.array, this.#time, writes) : null;
    const index = array && this.#subjectOf(node.index, this.#time, writes);
    if (array !== null && index !== null) {
      const isNotNegative = this.neverNegative?.has(index) || this.#knows("notNegative", index);
      boundsCheck = !(
        (isNotNegative && this.#knows("below", index, array)) ||
        this.#establish("indexes", index, array)
      );
    }
    return nullCheck === node.nullCheck && boundsCheck === node.boundsCheck
      ? node
      : changed(node, { nullCheck, boundsCheck });
  }

  #binary(node: ExpressionOf<"binary">): Expression {
    const { operator, operandType, right } = node;
    const local = node.left.kind === "getLocal" ? node.left.local : null;
    if (local === null || right.kind !== "literal") return node;
    if (right.value === null) return this.#knows("notNull", local) ? booleanLiteral(operator === "!=") : node;
    if (operandType !== "int" || right.value !== 1 || node.isPlain) return node;
    const isPlain =
      operator === "+" ? this.#knows("notLargest", local) : operator === "-" && this.#knows("notSmallest", local);
    return isPlain ? changed(node, { isPlain }) : node;
  }

  /** Learns what follows from the outcome of a test that began at the moment `since`. */
  #assume(test: Expression, outcome: boolean, since: Moment): void {
    const learn = (claim: Claim, local: Local | null, other: Knowledge["other"] = null) =>
      this.#learn(claim, local, other, since.time);
    if (test.kind === "unary") this.#assume(test.operand, !outcome, since);
    if (test.kind === "instanceOf" && outcome) {
      learn("notNull", localOf(test.operand));
      learn("castable", localOf(test.operand), test.tested);
    }
    if (test.kind !== "binary") return;
    const { operator, left, right } = test;
    if (operator === (outcome ? "&&" : "||")) for (const each of [left, right]) this.#assume(each, outcome, since);
    if (right.kind === "literal" && right.value === null && outcome === (operator === "!="))
      learn("notNull", localOf(left));
    if (test.operandType !== "int" || !/^[<>]=?$/.test(operator)) return;
    const [low, high] = operator.startsWith("<") === outcome ? [left, right] : [right, left];
    const isStrict = operator.length === 1 ? outcome : !outcome;
    if (low.kind === "literal" && Number(low.value) >= 0) {
      learn("notNegative", localOf(high));
      learn("notSmallest", localOf(high));
    }
    if (!isStrict) return;
    learn("notLargest", localOf(low));
    learn("notSmallest", localOf(high));
    const measured =
      high.kind === "arrayLength"
        ? this.#subjectOf(high.array, since.time, since.writes)
        : this.#find("measures", localOf(high), () => true)?.other;
    const isCurrent = high.kind === "arrayLength" || this.#time === since.time;
    if (measured && isCurrent) learn("below", localOf(low), measured);
  }

  #assign(local: Local): void {
    this.#assignedAt.set(local, ++this.#time);
  }

  #learn(claim: Claim, local: Subject | null, other: Knowledge["other"] = null, since = this.#time): void {
    if (local !== null) this.#known.push({ claim, local, other, since });
  }

  /** Whether a check is already made. If not, the caller makes it now. */
  #establish(claim: Claim, local: Subject | null, other: Subject | null = null): boolean {
    const isKnown = this.#knows(claim, local, other);
    if (!isKnown) this.#learn(claim, local, other);
    return isKnown;
  }

  #knows(claim: Claim, local: Subject | null, other: Subject | null = null): boolean {
    return this.#find(claim, local, (each) => each === other) !== undefined;
  }

  #find(claim: Claim, local: Subject | null, matches: (other: Knowledge["other"]) => boolean): Knowledge | undefined {
    if (local === null) return undefined;
    for (let index = this.#known.length - 1; index >= Math.max(this.#known.length - MEMORY, 0); index--) {
      const each = this.#known[index] as Knowledge;
      if (each.local !== local || each.claim !== claim || !matches(each.other)) continue;
      if (Math.max(this.#assignedAt.get(local) ?? 0, this.#assignedAt.get(each.other) ?? 0) <= each.since) return each;
    }
    return undefined;
  }
}
