/** Whether a statement, taken to be reachable, can complete normally (JLS 14.22). */
import type { JumpTarget, Loop, Statement, Switch, Try } from "./tree.ts";

/** The jumps that leave a statement. One that an abrupt `finally` discards is not among them. */
interface Jumps {
  readonly breaks: Set<JumpTarget>;
  readonly continues: Set<JumpTarget>;
}

function noJumps(): Jumps {
  return { breaks: new Set(), continues: new Set() };
}

export function canCompleteNormally(statement: Statement): boolean {
  return completes(statement, noJumps());
}

/** Whether a reachable `break` inside the statement goes to that target around it. */
export function breaksTo(statement: Statement, target: JumpTarget): boolean {
  const jumps = noJumps();
  completes(statement, jumps);
  return jumps.breaks.has(target);
}

function completesAll(statements: readonly Statement[], jumps: Jumps): boolean {
  return statements.every((statement) => completes(statement, jumps));
}

function completes(statement: Statement, jumps: Jumps): boolean {
  switch (statement.kind) {
    case "block":
      return completesAll(statement.statements, jumps);
    case "synchronized":
      return completes(statement.body, jumps);
    case "labeled": {
      const body = completes(statement.body, jumps);
      return jumps.breaks.delete(statement.target) || body;
    }
    case "if": {
      const consequent = completes(statement.consequent, jumps);
      return statement.alternative === null || completes(statement.alternative, jumps) || consequent;
    }
    case "loop":
      return loopCompletes(statement, jumps);
    case "forEach":
      completes(statement.body, jumps);
      jumps.breaks.delete(statement.target);
      return true;
    case "switch":
      return switchCompletes(statement, jumps);
    case "try":
      return tryCompletes(statement, jumps);
    case "break":
      jumps.breaks.add(statement.target);
      return false;
    case "continue":
      jumps.continues.add(statement.target);
      return false;
    case "return":
    case "yield":
    case "throw":
      return false;
    case "local":
    case "class":
    case "constructorCall":
    case "empty":
    case "expression":
    case "assert":
      return true;
  }
}

function loopCompletes(loop: Loop, jumps: Jumps): boolean {
  const body = completes(loop.body, jumps);
  const reachesTest = loop.testFirst || body || jumps.continues.has(loop.target);
  const endless = loop.test === null || loop.test.constant === true;
  return jumps.breaks.delete(loop.target) || (reachesTest && !endless);
}

function switchCompletes(statement: Switch, jumps: Jumps): boolean {
  let last = true;
  for (const { body } of statement.cases) last = completesAll(body, jumps);
  const hasDefault = statement.cases.some(({ labels }) => labels.some((label) => label.kind === "default"));
  return jumps.breaks.delete(statement.target) || last || !(hasDefault || statement.exhaustive);
}

function tryCompletes(statement: Try, jumps: Jumps): boolean {
  const finishes = statement.finalizer === null || completes(statement.finalizer, jumps);
  if (!finishes) return false;
  const blocks = [statement.body, ...statement.catches.map(({ body }) => body)];
  return blocks.map((block) => completes(block, jumps)).includes(true);
}
