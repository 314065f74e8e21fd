/**
 * Lets locals that are never needed at the same time be one variable. Similar code then has the same names, and
 * compresses better. Emission reorders within a statement, so all its locals count as needed together, apart from the
 * one that it finally assigns.
 */

import type { Method } from "../analysis/members.ts";
import type { Expression, Local, Statement } from "../ir/nodes.ts";
import { walk } from "../ir/search.ts";
import { type Block, mapParts } from "../ir/walk.ts";

/** Times count statements, in the order of the text. */
interface Span {
  start: number;
  end: number;
}

interface LoopSpan extends Span {
  readonly outer: LoopSpan | null;
}

interface Life extends Span {
  /** The innermost loops around its first and its last use. */
  readonly firstLoop: LoopSpan | null;
  lastLoop: LoopSpan | null;
  /** It begins as a copy of this local. If they share a variable, the copy needs no code. */
  readonly source: Local | null;
}

/** Only the first variables are tried, so that a huge method takes linear time. */
const MOST_TRIED = 64;

/** For each local, the one whose variable it uses. */
export function shareLocals(method: Method): Map<Local, Local> {
  const variables: { readonly local: Local; end: number }[] = [];
  const owners = new Map<Local, Local>();
  for (const [local, { start, end, source }] of [...livesIn(method)].sort(
    ([, one], [, other]) => one.start - other.start,
  )) {
    const original = source && owners.get(source);
    const free =
      variables.find((each) => each.local === original && each.end < start) ??
      variables.find((each) => each.end < start);
    if (free !== undefined) free.end = end;
    else if (variables.length < MOST_TRIED) variables.push({ local, end });
    owners.set(local, free?.local ?? local);
  }
  return owners;
}

export function copyOf(node: Statement): { readonly from: Local; readonly to: Local } | null {
  if (node.kind !== "evaluate" || node.value.kind !== "setLocal") return null;
  const { local, value } = node.value;
  const source = value.kind === "cast" && !value.checked ? value.operand : value;
  return source.kind === "getLocal" ? { from: source.local, to: local } : null;
}

function livesIn({ parameters, body }: Method): Map<Local, Life> {
  const lives = new Map<Local, Life>();
  let time = 0;
  let loop: LoopSpan | null = null;
  const use = (local: Local, source: Local | null = null) => {
    const life = lives.get(local) ?? { start: time, end: time, firstLoop: loop, lastLoop: loop, source };
    life.end = time;
    life.lastLoop = loop;
    lives.set(local, life);
  };
  const onNode = (node: Expression) => (node.kind === "getLocal" || node.kind === "setLocal") && use(node.local);
  const expression = (node: Expression): Expression => {
    walk(node, onNode);
    return node;
  };
  const statement = (node: Statement): void => {
    time++;
    if (node.kind === "evaluate" && node.value.kind === "setLocal") {
      expression(node.value.value);
      time++;
      use(node.value.local, copyOf(node)?.from);
    } else if (node.kind === "try") {
      block(node.body);
      for (const clause of node.catches) {
        use(clause.local);
        block(clause.body);
      }
      block(node.finalizer);
    } else if (node.kind === "loop") {
      const span: LoopSpan = { start: time, end: time, outer: loop };
      loop = span;
      mapParts(node, expression, block);
      span.end = time;
      loop = span.outer;
    } else mapParts(node, expression, block);
  };
  const block = (statements: Block): Block => {
    statements.forEach(statement);
    time++;
    return statements;
  };
  for (const parameter of parameters) use(parameter);
  block(body);
  for (const life of lives.values()) coverLoops(life);
  return lives;
}

/** A local that is needed both inside and outside a loop is needed throughout it. */
function coverLoops(life: Life): void {
  const { start, end } = life;
  for (let loop = life.firstLoop; loop !== null && loop.end < end; loop = loop.outer) life.start = loop.start;
  for (let loop = life.lastLoop; loop !== null && loop.start > start; loop = loop.outer) life.end = loop.end;
}
