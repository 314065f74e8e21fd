/** Emits the statements of one function. A label is written only where a plain `break` or `continue` would miss it. */

import type * as es from "estree";
import { NOTICEABLE } from "../analysis/effects.ts";
import { catchesScriptErrors, THROWABLE } from "../analysis/support.ts";
import type { Catch, Expression, Label, Statement, StatementOf } from "../ir/nodes.ts";
import type { Block } from "../ir/walk.ts";
import { asTypedStore } from "./arithmetic.ts";
import { hasTypedArrays } from "./array-types.ts";
import { anyOf, assign, block, comma, type Js, literal, returning, statement, throwing, variables } from "./estree.ts";
import { namedAsInJava, toThrowable } from "./exceptions.ts";
import type { Frame } from "./frame.ts";
import { checkNull, failsOnNull } from "./null-checks.ts";
import { copyOf } from "./shared-locals.ts";
import { testInstance } from "./type-tests.ts";

/** How far ahead to look for an access that makes a null check needless. */
const LOOKAHEAD = 4;

export class StatementEmitter {
  /** The enclosing loops and switches, innermost last. */
  readonly #breakable: StatementOf<"loop" | "switch">[] = [];
  readonly #usedLabels = new Set<Label>();

  constructor(
    private readonly frame: Frame,
    /** What a `return` without a value gives. */
    private readonly plainResult: Js | null,
  ) {}

  block(statements: Block): es.Statement[] {
    const { out } = this.frame;
    out.longestChain = Math.max(out.longestChain, statements.filter(({ kind }) => kind === "if").length);
    const emitted: es.Statement[] = [];
    for (const [index, node] of statements.entries()) {
      if (this.#isLeftToEngine(node, statements, index) || this.#isIdleCopy(node)) continue;
      this.frame.beginStatement();
      const result = this.frame.at(node.position, this.#statement(node));
      const previous = emitted.at(-1);
      if (result.type === "ForStatement" && previous?.type === "VariableDeclaration" && previous.kind === "var") {
        result.init = previous;
        emitted.pop();
      }
      emitted.push(result);
    }
    return emitted;
  }

  #isIdleCopy(node: Statement): boolean {
    const copy = copyOf(node);
    return copy !== null && this.frame.isOneVariable(copy.from, copy.to);
  }

  #isLeftToEngine(node: Statement, statements: Block, index: number): boolean {
    if (node.kind !== "evaluate" || node.value.kind !== "nullCheck") return false;
    return failsOnNull(
      this.frame.out,
      statements.slice(index + 1, index + 1 + LOOKAHEAD),
      node.value.operand,
      NOTICEABLE,
    );
  }

  #statement(node: Statement): es.Statement {
    const { frame } = this;
    switch (node.kind) {
      case "evaluate":
        return this.#evaluate(node.value);
      case "return":
        return returning(node.value === null ? this.plainResult : frame.value(node.value));
      case "throw":
        return throwing(node.nullCheck ? checkNull(frame.out, frame.value(node.value)) : frame.value(node.value));
      case "break":
      case "continue": {
        const innermost = this.#breakable.findLast(({ kind }) => node.kind === "break" || kind === "loop");
        const label = innermost?.label === node.label ? null : frame.label(node.label);
        if (label !== null) this.#usedLabels.add(node.label);
        return { type: node.kind === "break" ? "BreakStatement" : "ContinueStatement", label };
      }
      case "if":
        return ifStatement(frame.test(node.test), this.block(node.consequent), this.block(node.alternative));
      case "labeled":
        return this.#labeled(node.label, block(this.block(node.body)));
      case "loop":
      case "switch": {
        this.#breakable.push(node);
        const result = node.kind === "loop" ? this.#loop(node) : this.#switch(node);
        this.#breakable.pop();
        return this.#labeled(node.label, result);
      }
      case "try":
        return this.#try(node);
    }
  }

  #evaluate(value: Expression): es.Statement {
    const { frame } = this;
    if (value.kind === "setStatic" && frame.out.traits.constantFields.has(frame.out.program.field(value.field))) {
      return variables("const", [
        [frame.out.staticField(frame.out.program.field(value.field)), frame.value(value.value)],
      ]);
    }
    if (value.kind !== "setLocal" || !frame.declares(value.local)) return statement(this.#effect(value));
    return variables("var", [[frame.local(value.local), frame.value(value.value)]]);
  }

  #effect(node: Expression): Js {
    const value = this.frame.value(hasTypedArrays(this.frame.out) ? asTypedStore(node) : node);
    if (value.type !== "AssignmentExpression" || (value.operator !== "+=" && value.operator !== "-=")) return value;
    if (node.type !== "int" || value.right.type !== "Literal" || value.right.value !== 1) return value;
    return {
      type: "UpdateExpression",
      operator: value.operator === "+=" ? "++" : "--",
      argument: value.left as Js,
      prefix: false,
    };
  }

  #labeled(label: Label, body: es.Statement): es.Statement {
    return this.#usedLabels.delete(label) ? { type: "LabeledStatement", label: this.frame.label(label), body } : body;
  }

  #loop(node: StatementOf<"loop">): es.Statement {
    const test = this.frame.test(node.test);
    const updates = node.update.map((each) => this.#effect(each));
    const body = block(this.block(node.body));
    const isEndless = node.test.kind === "literal" && node.test.value === true;
    if (!node.testFirst && !isEndless) return { type: "DoWhileStatement", body, test: comma(updates, test) };
    const last = updates.pop();
    if (last === undefined && !isEndless) return { type: "WhileStatement", test, body };
    return {
      type: "ForStatement",
      init: null,
      test: isEndless ? null : test,
      update: last && comma(updates, last),
      body,
    };
  }

  #switch(node: StatementOf<"switch">): es.Statement {
    const discriminant = this.frame.value(node.value);
    const cases: es.SwitchCase[] = [];
    for (const { values, isDefault, body } of node.cases) {
      for (const test of isDefault ? [null] : values.map(literal))
        cases.push({ type: "SwitchCase", test, consequent: [] });
      // A case without a label can only be fallen into.
      const last = cases.at(-1);
      if (last !== undefined) last.consequent = [...last.consequent, ...this.block(body)];
    }
    return { type: "SwitchStatement", discriminant, cases };
  }

  #try(node: StatementOf<"try">): es.Statement {
    const body = block(this.block(node.body));
    const handler = node.catches.length === 0 ? null : this.#handler(node);
    const finalizer = node.finalizer.length === 0 ? null : block(this.block(node.finalizer));
    return handler === null && finalizer === null ? body : { type: "TryStatement", block: body, handler, finalizer };
  }

  #handler(node: StatementOf<"try">): es.CatchClause {
    const { frame } = this;
    const thrown = frame.fresh("thrown");
    const [first] = node.catches;
    const converts = catchesScriptErrors(node);
    const caught = converts && first !== undefined ? frame.local(first.local) : thrown;
    const clauses = (rest: readonly Catch[]): es.Statement[] => {
      const [clause, ...later] = rest;
      if (clause === undefined) return [throwing(node.isLastResort ? namedAsInJava(frame.out, thrown) : thrown)];
      const local = frame.local(clause.local);
      const body = [...(local === caught ? [] : [statement(assign(local, caught))]), ...this.block(clause.body)];
      if (converts && clause.types.includes(THROWABLE)) return body;
      return [
        ifStatement(anyOf(clause.types.map((type) => testInstance(frame.out, type, caught))), body, clauses(later)),
      ];
    };
    const conversion = converts ? [statement(assign(caught, toThrowable(frame.out, thrown)))] : [];
    return { type: "CatchClause", param: thrown, body: block([...conversion, ...clauses(node.catches)]) };
  }
}

function ifStatement(test: Js, consequent: es.Statement[], alternative: es.Statement[]): es.Statement {
  const [only, ...more] = alternative;
  const alternate =
    only === undefined ? null : only.type === "IfStatement" && more.length === 0 ? only : block(alternative);
  return { type: "IfStatement", test, consequent: block(consequent), alternate };
}
