/** Follows every path through a class's code, to know where each variable is definitely (un)assigned (JLS 16). */
import { Flag, hasFlag } from "../syntax/flags.ts";
import {
  type ChildVisitor,
  declarePattern,
  visitExpressionChildren,
  visitStatementChildren,
} from "../typed/children.ts";
import { canCompleteNormally } from "../typed/completion.ts";
import type * as tree from "../typed/tree.ts";
import type { FieldSymbol, LocalSymbol } from "../types/symbols.ts";
import { BOOLEAN } from "../types/types.ts";
import {
  type Branches,
  firstVariables,
  join,
  joinBranches,
  type State,
  throughFinalizer,
  UNREACHABLE,
  undivided,
  withAssigned,
  withUnassigned,
} from "./assignment-state.ts";
import type { ReportFlowError } from "./flow-error.ts";
import { type BlankFinals, type Boundary, VariableTracker } from "./variable-tracker.ts";

/** A jump on its way to its target. Only the two states of a boolean `yield` differ. */
interface Exit extends Branches {
  readonly kind: "break" | "continue" | "yield" | "return";
  readonly target: tree.JumpTarget | null;
  readonly pos: number;
}

export function checkAssignments(typed: tree.TypedClass, error: ReportFlowError): void {
  const variables = new VariableTracker(error);
  new AssignmentWalk(variables, error).statement(typed);
  variables.reportCaptures();
}

function hasPrologue(member: tree.TypedClass["members"][number]): boolean {
  const statements = member.kind === "method" && member.body?.kind === "block" ? member.body.statements : [];
  return statements.findIndex(({ kind }) => kind === "constructorCall") > 0;
}

class AssignmentWalk implements ChildVisitor {
  #exits: Exit[] = [];
  /** Analyzes the instance initializers, in a class where code before `super(...)` may assign what they use. */
  #afterSuper: (() => void) | null = null;
  /** What each loop is known to assign. Without it, nested loops would take exponential time. */
  readonly #assignedByLoop = new Map<tree.JumpTarget, bigint>();

  constructor(
    private readonly variables: VariableTracker,
    private readonly error: ReportFlowError,
  ) {}

  declare(symbol: LocalSymbol): void {
    this.variables.declare(symbol, "bound");
  }

  // Classes

  #class(node: tree.TypedClass): void {
    this.#apart("an inner class", null, () => {
      this.#initialization(node, true, (fields) => {
        for (const [field, bit] of fields) {
          if ((this.variables.state.assigned & bit) !== 0n) continue;
          this.error(field.pos, `the static final field ${field.symbol.name} might never be assigned`);
        }
      });
      this.#initialization(node, false, (fields) => {
        for (const member of node.members) {
          if (member.kind === "method" && member.symbol.name === "<init>") this.#constructorBody(node, member, fields);
        }
      });
      for (const member of node.members) {
        if (member.kind === "class") this.#class(member);
        else if (member.kind === "method" && member.symbol.name !== "<init>") {
          this.#apart(null, null, () => this.#body(member.parameters, member.body));
        }
      }
    });
  }

  /** Analyzes the static or the instance initializers, then calls `after` in the state that they leave. */
  #initialization(
    node: tree.TypedClass,
    isStatic: boolean,
    after: (fields: Map<tree.TypedField, bigint>) => void,
  ): void {
    const slots = new Map<FieldSymbol, bigint>();
    this.#apart(null, { slots, assignable: true }, () => {
      const fields = node.members
        .filter((member) => member.kind === "field")
        .filter(({ symbol }) => hasFlag(symbol, Flag.static) === isStatic);
      const blank = new Map<tree.TypedField, bigint>();
      for (const field of fields) {
        if (field.init === null && hasFlag(field.symbol, Flag.final)) blank.set(field, this.variables.allocate());
      }
      for (const [{ symbol }, bit] of blank) slots.set(symbol, bit);
      const initialize = (): void => {
        for (const member of node.members) {
          if (member.kind === "initializer" && member.isStatic === isStatic) this.statement(member.body);
          if (member.kind === "field" && member.init !== null && hasFlag(member.symbol, Flag.static) === isStatic) {
            this.expression(member.init);
          }
        }
      };
      const outer = this.#afterSuper;
      this.#afterSuper = !isStatic && node.members.some(hasPrologue) ? initialize : null;
      if (this.#afterSuper === null) initialize();
      after(blank);
      this.#afterSuper = outer;
    });
  }

  #constructorBody(owner: tree.TypedClass, method: tree.TypedMethod, fields: Map<tree.TypedField, bigint>): void {
    const { body, storesComponents } = method;
    if (body?.kind !== "block") return;
    const slots = this.variables.blankFinals?.slots ?? new Map();
    this.#apart(null, { slots, assignable: !storesComponents }, () => {
      this.#body(method.parameters, body);
      if (storesComponents) return;
      const isImplicit = method.pos === owner.pos || owner.symbol.nesting === "anonymous";
      const ends = [...this.#exits, { pos: body.end, whenTrue: this.variables.state }];
      for (const [field, bit] of fields) {
        const { name } = field.symbol;
        for (const end of ends.filter(({ whenTrue }) => (whenTrue.assigned & bit) === 0n)) {
          if (isImplicit)
            this.error(field.pos, `the final field ${name} is not assigned, and the class has no constructor`);
          else this.error(end.pos, `this constructor might not have assigned the final field ${name}`);
        }
      }
    });
  }

  #body(parameters: readonly LocalSymbol[], body: tree.TypedMethod["body"]): void {
    for (const parameter of parameters) this.declare(parameter);
    if (body?.kind === "block") this.statement(body);
  }

  /** Analyzes code that runs at another time, so that nothing it does counts where it is written. */
  #apart(what: Boundary["what"] | null, blankFinals: BlankFinals | null, analyze: () => void): void {
    const { variables } = this;
    const { state, count, boundary, assignedInTry, isRepeating, blankFinals: outerFinals } = variables;
    const exits = this.#exits;
    this.#exits = [];
    variables.blankFinals = blankFinals;
    variables.isRepeating = false;
    if (what !== null) variables.boundary = { what, firstVariable: count };
    analyze();
    Object.assign(variables, { state, count, boundary, assignedInTry, isRepeating, blankFinals: outerFinals });
    this.#exits = exits;
  }

  // Statements

  statement(node: tree.Statement): void {
    const { variables } = this;
    switch (node.kind) {
      case "block": {
        const { count } = variables;
        for (const statement of node.statements) this.statement(statement);
        variables.count = count;
        return;
      }
      case "local": {
        const bit = variables.declare(node.symbol, node.init === null ? "blank" : "initialized");
        if (node.init === null) return;
        this.expression(node.init);
        variables.markAssigned(bit);
        return;
      }
      case "class":
        this.#class(node);
        return;
      case "constructorCall":
        visitStatementChildren(node, this);
        if (node.target === "this")
          for (const bit of variables.blankFinals?.slots.values() ?? []) variables.markAssigned(bit);
        else this.#afterSuper?.();
        return;
      case "if":
        this.#if(node);
        return;
      case "loop":
        this.#loop(node);
        return;
      case "forEach":
        this.#forEach(node);
        return;
      case "labeled": {
        const since = this.#exits.length;
        this.statement(node.body);
        variables.state = join(variables.state, this.#arrive("break", node.target, since).whenTrue);
        return;
      }
      case "switch":
        this.#switch(node, node.exhaustive);
        return;
      case "try":
        this.#try(node);
        return;
      case "break":
      case "continue":
        this.#leave(node.kind, node.target, node.pos, undivided(variables.state));
        return;
      case "yield":
        this.#leave("yield", node.target, node.pos, this.#condition(node.value));
        return;
      case "return":
        visitStatementChildren(node, this);
        this.#leave("return", null, node.pos, undivided(variables.state));
        return;
      case "throw":
        this.expression(node.value);
        variables.state = UNREACHABLE;
        return;
      case "assert": {
        const before = variables.state;
        const { whenTrue, whenFalse } = this.#condition(node.test);
        variables.state = whenFalse;
        if (node.message !== null) this.expression(node.message);
        variables.state = { assigned: before.assigned, unassigned: before.unassigned & whenTrue.unassigned };
        return;
      }
      case "empty":
      case "expression":
      case "synchronized":
        visitStatementChildren(node, this);
        return;
    }
  }

  #leave(kind: Exit["kind"], target: Exit["target"], pos: number, branches: Branches): void {
    this.#exits.push({ kind, target, pos, ...branches });
    this.variables.state = UNREACHABLE;
  }

  /** Takes the jumps to a target from those that are pending after the first `since`, and joins their states. */
  #arrive(kind: Exit["kind"], target: tree.JumpTarget, since: number): Branches {
    let arrived = undivided(UNREACHABLE);
    for (const exit of this.#exits.splice(since)) {
      if (exit.kind === kind && exit.target === target) arrived = joinBranches(arrived, exit);
      else this.#exits.push(exit);
    }
    return arrived;
  }

  #if(node: tree.If): void {
    let after = UNREACHABLE;
    let rest: tree.Statement | null = node;
    for (; rest?.kind === "if"; rest = rest.alternative) {
      const { whenTrue, whenFalse } = this.#condition(rest.test);
      this.variables.state = whenTrue;
      this.statement(rest.consequent);
      after = join(after, this.variables.state);
      this.variables.state = whenFalse;
    }
    if (rest !== null) this.statement(rest);
    this.variables.state = join(after, this.variables.state);
  }

  #loop(node: tree.Loop): void {
    const { variables } = this;
    for (const statement of node.init) this.statement(statement);
    const test = (): State => {
      if (node.test === null) return UNREACHABLE;
      const { whenTrue, whenFalse } = this.#condition(node.test);
      variables.state = whenTrue;
      return whenFalse;
    };
    this.#iterate(node.target, (runBody) => {
      const skipped = node.testFirst ? test() : null;
      runBody(node.body);
      for (const update of node.update) this.expression(update);
      return skipped ?? test();
    });
  }

  #forEach(node: tree.ForEach): void {
    this.expression(node.iterable);
    this.declare(node.variable);
    this.#iterate(node.target, (runBody) => {
      const skipped = this.variables.state;
      runBody(node.body);
      return skipped;
    });
  }

  /**
   * `iteration` goes once around a loop and gives the state in which the loop ends by its test. If it has assigned a
   * variable that was unassigned, it runs again as a later iteration would.
   */
  #iterate(target: tree.JumpTarget, iteration: (runBody: (body: tree.Statement) => void) => State): void {
    const { variables } = this;
    const { count, isRepeating } = variables;
    const known = this.#assignedByLoop.get(target) ?? 0n;
    const entry = { ...variables.state, unassigned: variables.state.unassigned & ~known };
    variables.state = entry;
    const since = this.#exits.length;
    const runBody = (body: tree.Statement) => {
      this.statement(body);
      variables.state = join(variables.state, this.#arrive("continue", target, since).whenTrue);
    };
    let after = iteration(runBody);
    const changed = entry.unassigned & ~variables.state.unassigned & firstVariables(count);
    if (changed !== 0n) {
      this.#assignedByLoop.set(target, known | changed);
      variables.state = { assigned: entry.assigned, unassigned: entry.unassigned & ~changed };
      variables.count = count;
      variables.isRepeating = true;
      after = iteration(runBody);
      variables.isRepeating = isRepeating;
    }
    variables.state = join(after, this.#arrive("break", target, since).whenTrue);
  }

  #switch(node: tree.Switch, exhaustive: boolean): Branches {
    const { variables } = this;
    this.expression(node.selector);
    const { count } = variables;
    const since = this.#exits.length;
    // A case may be entered past the declarations of earlier cases.
    const selected = withUnassigned(variables.state, ~firstVariables(count));
    variables.state = UNREACHABLE;
    for (const { labels, guard, body } of node.cases) {
      const fallen = variables.state;
      variables.state = selected;
      for (const label of labels) {
        if (label.kind === "typePattern" || label.kind === "recordPattern") declarePattern(label, this);
      }
      if (guard !== null) this.#guard(guard);
      variables.state = join(fallen, variables.state);
      for (const statement of body) this.statement(statement);
    }
    const hasDefault = node.cases.some(({ labels }) => labels.some((label) => label.kind === "default"));
    if (!hasDefault && !exhaustive) variables.state = join(variables.state, selected);
    variables.state = join(variables.state, this.#arrive("break", node.target, since).whenTrue);
    variables.count = count;
    return this.#arrive("yield", node.target, since);
  }

  #guard(guard: tree.Expression): void {
    const { variables } = this;
    const { boundary } = variables;
    variables.boundary = { what: "a guard", firstVariable: variables.count };
    variables.state = this.#condition(guard).whenTrue;
    variables.boundary = boundary;
  }

  #try(node: tree.Try): void {
    const { variables } = this;
    const { state: before, count, assignedInTry } = variables;
    const since = this.#exits.length;
    // An exception may come after any of the assignments made so far, or before all of them.
    const interrupted = (): State => ({ ...before, unassigned: before.unassigned & ~variables.assignedInTry });
    variables.assignedInTry = 0n;
    for (const resource of node.resources) this.#resource(resource);
    this.statement(node.body);
    let after = variables.state;
    // An assignment under `if (false)` counts too, where it shows at the end of the block.
    variables.assignedInTry |= ~after.unassigned;
    const caught = interrupted();
    for (const { variable, types, body } of node.catches) {
      variables.state = caught;
      variables.declare(variable, "bound", types.length > 1 || hasFlag(variable, Flag.final));
      this.statement(body);
      after = join(after, variables.state);
    }
    if (node.finalizer !== null) {
      const exits = this.#exits.splice(since);
      variables.state = interrupted();
      this.statement(node.finalizer);
      const through = (state: State) => throughFinalizer(state, variables.state);
      const completes = canCompleteNormally(node.finalizer);
      for (const exit of completes ? exits : []) {
        this.#exits.push({ ...exit, whenTrue: through(exit.whenTrue), whenFalse: through(exit.whenFalse) });
      }
      after = completes ? through(after) : UNREACHABLE;
    }
    variables.state = after;
    variables.count = count;
    variables.assignedInTry = assignedInTry | ((variables.assignedInTry | ~after.unassigned) & firstVariables(count));
  }

  #resource({ symbol, init, pos }: tree.Resource): void {
    const { variables } = this;
    const bit = symbol === null ? 0n : variables.declare(symbol, "initialized", true);
    this.expression(init);
    variables.state = withAssigned(variables.state, bit);
    if (symbol !== null) return;
    if (init.kind === "local") variables.requireEffectivelyFinal(init.symbol, pos, "a resource");
    if (init.kind === "field" && !hasFlag(init.symbol, Flag.final)) {
      this.error(pos, `the field ${init.symbol.name} is a resource, so it must be final`);
    }
  }

  // Expressions

  expression(node: tree.Expression): void {
    const { variables } = this;
    switch (node.kind) {
      case "local":
        variables.readLocal(node.symbol, node.pos);
        return;
      case "field":
        if (node.receiver !== null) this.expression(node.receiver);
        variables.readField(node);
        return;
      case "assign":
        if (node.compound === null) visitExpressionChildren(node.target, this);
        else this.expression(node.target);
        this.expression(node.value);
        variables.write(node.target);
        return;
      case "update":
        this.expression(node.target);
        variables.write(node.target);
        return;
      case "lambda":
        this.#lambda(node);
        return;
      default: {
        const branches = this.#branches(node);
        if (branches === null) visitExpressionChildren(node, this);
        else variables.state = join(branches.whenTrue, branches.whenFalse);
      }
    }
  }

  #lambda(node: tree.Lambda): void {
    if (node.bound !== null) {
      this.expression(node.bound.value);
      this.declare(node.bound.symbol);
    }
    const { blankFinals } = this.variables;
    const readOnly = blankFinals === null ? null : { ...blankFinals, assignable: false };
    this.#apart("a lambda", readOnly, () => this.#body(node.parameters, node.body));
  }

  #condition(node: tree.Expression): Branches {
    if (node.constant === true) return { whenTrue: this.variables.state, whenFalse: UNREACHABLE };
    if (node.constant === false) return { whenTrue: UNREACHABLE, whenFalse: this.variables.state };
    const branches = this.#branches(node);
    if (branches !== null && node.type === BOOLEAN) return branches;
    if (branches !== null) return undivided(join(branches.whenTrue, branches.whenFalse));
    this.expression(node);
    return undivided(this.variables.state);
  }

  /** Analyzes an expression that chooses between paths. Any other it leaves alone, and gives null. */
  #branches(node: tree.Expression): Branches | null {
    const { variables } = this;
    if (node.kind === "switchExpression") return this.#switch(node, true);
    if (node.kind === "unary" && node.operator === "!") {
      const { whenTrue, whenFalse } = this.#condition(node.operand);
      return { whenTrue: whenFalse, whenFalse: whenTrue };
    }
    if (node.kind === "conditional") {
      const test = this.#condition(node.test);
      variables.state = test.whenTrue;
      const consequent = this.#condition(node.consequent);
      variables.state = test.whenFalse;
      return joinBranches(consequent, this.#condition(node.alternative));
    }
    if (node.kind !== "binary" || (node.operator !== "&&" && node.operator !== "||")) return null;
    const left = this.#condition(node.left);
    const isAnd = node.operator === "&&";
    variables.state = isAnd ? left.whenTrue : left.whenFalse;
    const skipped = isAnd ? { ...left, whenTrue: UNREACHABLE } : { ...left, whenFalse: UNREACHABLE };
    return joinBranches(skipped, this.#condition(node.right));
  }
}
