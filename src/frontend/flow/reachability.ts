/** Reports statements that cannot be reached, and bodies that must not, or must, complete normally (JLS 14.22). */
import { type ChildVisitor, visitExpressionChildren, visitStatementChildren } from "../typed/children.ts";
import type { Block, Expression, JumpTarget, Loop, Statement, Switch, Try, TypedClass } from "../typed/tree.ts";
import { VOID } from "../types/types.ts";
import type { ReportFlowError } from "./flow-error.ts";

/** After an unreachable statement is reported, what follows is `excused`: no error comes of it either way. */
type Liveness = "alive" | "excused" | "dead";

interface Jump {
  readonly kind: "break" | "continue" | "yield";
  readonly target: JumpTarget;
  readonly pos: number;
}

function either(a: Liveness, b: Liveness): Liveness {
  return a === "alive" || b === "dead" ? a : b;
}

export function checkReachability(typed: TypedClass, error: ReportFlowError): void {
  new Reachability(error).statement(typed);
}

class Reachability implements ChildVisitor {
  #state: Liveness = "alive";
  #jumps: Jump[] = [];

  constructor(private readonly error: ReportFlowError) {}

  declare(): void {}

  statement(node: Statement): void {
    if (this.#state === "dead") {
      this.error(node.pos, "this statement can never be reached");
      this.#state = "excused";
    }
    switch (node.kind) {
      case "class":
        this.#class(node);
        return;
      case "if": {
        const before = this.#state;
        this.expression(node.test);
        this.statement(node.consequent);
        const afterConsequent = this.#state;
        this.#state = before;
        if (node.alternative !== null) this.statement(node.alternative);
        this.#state = either(afterConsequent, this.#state);
        return;
      }
      case "loop":
        this.#loop(node);
        return;
      case "forEach":
        visitStatementChildren(node, this);
        this.#arrive("continue", node.target);
        this.#arrive("break", node.target);
        this.#state = "alive";
        return;
      case "labeled":
        this.statement(node.body);
        this.#arrive("break", node.target);
        return;
      case "switch": {
        this.#cases(node);
        const hasDefault = node.cases.some(({ labels }) => labels.some((label) => label.kind === "default"));
        if (!hasDefault && !node.exhaustive) this.#state = "alive";
        this.#arrive("break", node.target);
        return;
      }
      case "try":
        this.#try(node);
        return;
      case "break":
      case "continue":
      case "yield":
        visitStatementChildren(node, this);
        this.#jumps.push(node);
        this.#state = "dead";
        return;
      case "return":
      case "throw":
        visitStatementChildren(node, this);
        this.#state = "dead";
        return;
      case "block":
      case "local":
      case "constructorCall":
      case "empty":
      case "expression":
      case "synchronized":
      case "assert":
        visitStatementChildren(node, this);
        return;
    }
  }

  expression(node: Expression): void {
    if (node.kind === "lambda") {
      if (node.bound !== null) this.expression(node.bound.value);
      if (this.#body(node.body) === "alive" && node.returnType !== VOID) {
        this.error(node.pos, "this lambda must return a value, but can reach the end of its body");
      }
    } else if (node.kind === "switchExpression") {
      this.#switchExpression(node);
    } else if (node.constant === undefined) {
      visitExpressionChildren(node, this);
    }
  }

  #class(node: TypedClass): void {
    for (const member of node.members) {
      if (member.kind === "class") this.#class(member);
      else if (member.kind === "field") {
        if (member.init !== null) this.expression(member.init);
      } else if (member.kind === "initializer") {
        if (this.#body(member.body) === "dead")
          this.error(member.pos, "an initializer must be able to complete normally");
      } else if (member.body?.kind === "block") {
        const returnsValue = member.symbol.returnType !== VOID && member.symbol.name !== "<init>";
        if (this.#body(member.body) === "alive" && returnsValue) {
          this.error(
            member.body.end,
            `missing return: ${member.symbol.name} can reach its end without returning a value`,
          );
        }
      }
    }
  }

  /** Analyzes a body that is entered by itself, and gives the state at its end. */
  #body(body: Block): Liveness {
    const state = this.#state;
    const jumps = this.#jumps;
    this.#state = "alive";
    this.#jumps = [];
    this.statement(body);
    const atEnd: Liveness = this.#state;
    this.#state = state;
    this.#jumps = jumps;
    return atEnd;
  }

  /** Takes the jumps that come to this place, which they make reachable. */
  #arrive(kind: Jump["kind"], target: JumpTarget): Jump[] {
    const arrives = (jump: Jump) => jump.kind === kind && jump.target === target;
    const arrived = this.#jumps.filter(arrives);
    if (arrived.length > 0) {
      this.#jumps = this.#jumps.filter((jump) => !arrives(jump));
      this.#state = "alive";
    }
    return arrived;
  }

  #loop(node: Loop): void {
    for (const statement of node.init) this.statement(statement);
    const constant = node.test === null ? true : node.test.constant;
    if (node.testFirst && constant === false) this.#state = "dead";
    this.statement(node.body);
    this.#arrive("continue", node.target);
    if (constant === true) this.#state = "dead";
    else if (node.testFirst) this.#state = "alive";
    this.#arrive("break", node.target);
    if (node.test !== null) this.expression(node.test);
    for (const update of node.update) this.expression(update);
  }

  #cases(node: Switch): void {
    this.expression(node.selector);
    for (const { guard, body } of node.cases) {
      this.#state = "alive";
      if (guard !== null) this.expression(guard);
      for (const statement of body) this.statement(statement);
    }
  }

  #switchExpression(node: Switch): void {
    const before = this.#state;
    this.#cases(node);
    if (this.#state === "alive")
      this.error(node.end, "this switch expression can reach its end without yielding a value");
    // The only `break` that can leave a switch expression is the one that ends an arrow's block.
    for (const { pos } of this.#arrive("break", node.target)) {
      this.error(pos, "this case can reach its end without yielding a value");
    }
    this.#arrive("yield", node.target);
    this.#state = before;
  }

  #try(node: Try): void {
    const outerJumps = this.#jumps.length;
    for (const { init } of node.resources) this.expression(init);
    this.statement(node.body);
    let atEnd = this.#state;
    for (const { body } of node.catches) {
      this.#state = "alive";
      this.statement(body);
      atEnd = either(atEnd, this.#state);
    }
    if (node.finalizer !== null) {
      const innerJumps = this.#jumps.length - outerJumps;
      this.#state = "alive";
      this.statement(node.finalizer);
      if ((this.#state as Liveness) === "dead") {
        this.#jumps.splice(outerJumps, innerJumps);
        return;
      }
    }
    this.#state = atEnd;
  }
}
