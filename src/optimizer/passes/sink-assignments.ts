/**
 * Moves the value of a local that is assigned once and read once to where it is read, and a null check of a local to
 * the local's next use, if nothing in between could tell. It undoes the temporaries of inlining and unnesting.
 */

import {
  commute,
  type Effects,
  effectsOf,
  OBSERVABLE,
  ownEffects,
  READS_LOCAL,
  THROWS_NULL,
} from "../../analysis/effects.ts";
import type { Method } from "../../analysis/members.ts";
import type { Program } from "../../analysis/program.ts";
import { MAX_DEPTH } from "../../analysis/specialize.ts";
import { inPlaceOf, movedFrom, nullCheck, sequence } from "../../ir/build.ts";
import type { Expression, Local, Statement } from "../../ir/nodes.ts";
import { type Block, branches, heightOf, mapList, mapOperands, mapParts, unchanged } from "../../ir/walk.ts";
import type { Survey } from "../survey.ts";
import { surveyOf } from "../survey.ts";

/** How many statements a value may pass on its way. */
const REACH = 4;

/** A statement that could become part of the next read of a local. */
interface Movable {
  readonly local: Local;
  readonly value: Expression;
  readonly isCheck: boolean;
}

export function sinkAssignments(method: Method, program: Program): Block {
  return new Sinker(program, surveyOf(method)).block(method.body);
}

class Sinker {
  constructor(
    private readonly program: Program,
    private readonly survey: Survey,
  ) {}

  readonly block = (statements: Block): Block => {
    const done: Statement[] = [];
    let isSame = true;
    /** How many statements have come since the last that could move. */
    let distance = REACH;
    for (const original of statements) {
      let node = mapParts(original, this.survey.mayHaveSequence(original) ? this.#expression : unchanged, this.block);
      if (distance < REACH && node.kind !== "loop" && node.kind !== "try" && node.kind !== "labeled") {
        const before = node;
        node = mapParts(node, (value) => this.#absorb(done, value), unchanged);
        if (node !== before) distance = 0;
      }
      done.push(node);
      isSame &&= node === original;
      distance = this.#movable(node) === null ? distance + 1 : 0;
    }
    return isSame ? statements : done;
  };

  readonly #expression = (original: Expression): Expression => {
    const node = mapOperands(original, this.#expression, this.block);
    if (node.kind !== "sequence") return node;
    const statements = [...node.statements];
    const value = this.#absorb(statements, node.value);
    return value === node.value ? node : inPlaceOf(node.type, sequence(statements, value));
  };

  /** Takes from the end of `earlier` what can move into the expression. */
  #absorb(earlier: Statement[], expression: Expression): Expression {
    let result = expression;
    const passed: Statement[] = [];
    while (passed.length < REACH && earlier.at(-1)?.kind === "evaluate") {
      const candidate = earlier.pop() as Statement;
      const movable = this.#movable(candidate);
      const moved = movable && this.#move(movable, candidate, passed, result);
      if (moved) result = moved;
      else passed.unshift(candidate);
    }
    earlier.push(...passed);
    return result;
  }

  #movable(statement: Statement): Movable | null {
    if (statement.kind !== "evaluate") return null;
    const node = statement.value;
    const { kind } = node;
    if (kind === "nullCheck" && node.operand.kind === "getLocal")
      return { local: node.operand.local, value: node, isCheck: true };
    if (kind !== "setLocal") return null;
    const uses = this.survey.locals.get(node.local);
    return uses?.reads === 1 && uses.writes === 1 ? { local: node.local, value: node.value, isCheck: false } : null;
  }

  #move({ local, value, isCheck }: Movable, from: Statement, passed: Block, target: Expression): Expression | null {
    const { program } = this;
    const effects: Effects = isCheck ? THROWS_NULL | READS_LOCAL : effectsOf(value, program);
    if (passed.length > 0 && (isCheck || !commute(effects, effectsOf(passed, program)))) return null;
    let state: "searching" | "moved" | "blocked" = "searching";
    const visit = (node: Expression, depth: number, isCertain: boolean): Expression => {
      if (state !== "searching") return node;
      if (node.kind === "getLocal" && node.local === local) {
        const fits = (isCertain || (effects & OBSERVABLE) === 0) && depth + heightOf(value) <= MAX_DEPTH;
        state = fits ? "moved" : "blocked";
        return isCheck ? nullCheck(node) : inPlaceOf(node.type, movedFrom(from, value));
      }
      let index = 0;
      const operand = (each: Expression) => visit(each, depth + 1, isCertain && (index++ === 0 || !branches(node)));
      const steps = (statements: Block) =>
        mapList(statements, (each) => {
          if (each.kind !== "evaluate" && state === "searching") state = "blocked";
          return mapParts(each, operand, unchanged);
        });
      const result = mapOperands(node, operand, steps);
      if (state === "searching" && !commute(effects, ownEffects(node, program))) state = "blocked";
      return result;
    };
    const result = visit(target, 0, true);
    return (state as string) === "moved" ? result : null;
  }
}
