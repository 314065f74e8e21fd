/** One JavaScript function under construction: its variables, and the temporaries that keep operands in order. */
import type * as es from "estree";
import { type Effects, effectsOf } from "../analysis/effects.ts";
import type { Method } from "../analysis/members.ts";
import type { Expression, Expressions, Label, Local, Position } from "../ir/nodes.ts";
import { containsExpression } from "../ir/search.ts";
import { assign, identifier, type Js, THIS, variables } from "./estree.ts";
import type { LocalNames } from "./names.ts";
import type { Output } from "./output.ts";
import { shareLocals } from "./shared-locals.ts";

export interface Translator {
  value(frame: Frame, node: Expression): Js;
  test(frame: Frame, node: Expression): Js;
}

/** Operands as JavaScript: the steps that must run first, and then a value for each. */
export interface Settled {
  readonly steps: Js[];
  readonly values: Js[];
}

export class Frame {
  readonly self: Js;
  readonly parameters: es.Identifier[] = [];
  /** What the method's calls of itself go to, if that is not its own function. */
  recursion: es.Identifier | null = null;
  readonly #names: LocalNames;
  readonly #locals = new Map<Local | Label, es.Identifier>();
  readonly #undeclared = new Set<es.Identifier>();
  readonly #temporaries: es.Identifier[] = [];
  readonly #shared: ReadonlyMap<Local, Local> | null;
  #temporariesInUse = 0;

  constructor(
    readonly out: Output,
    readonly method: Method,
    receiver: "this" | "parameter",
    private readonly translator: Translator,
  ) {
    this.#names = out.names.newFunction();
    this.#shared = out.names.style === "obf" ? shareLocals(method) : null;
    this.self = method.hasReceiver && receiver === "parameter" ? this.#parameter(this.fresh("self")) : THIS;
    for (const local of method.parameters) this.#locals.set(local, this.#parameter(this.fresh(local.name)));
  }

  #parameter(id: es.Identifier): es.Identifier {
    this.parameters.push(id);
    return id;
  }

  functionOf(callee: Method): es.Identifier {
    return (callee === this.method && this.recursion) || this.out.functionOf(callee);
  }

  value(node: Expression): Js {
    return this.translator.value(this, node);
  }

  values(nodes: Expressions): Js[] {
    return nodes.map((node) => this.value(node));
  }

  /** A value that is truthy just when the boolean is true. */
  test(node: Expression): Js {
    return this.translator.test(this, node);
  }

  at<Node extends es.Node>(position: Position | undefined, node: Node): Node {
    return this.out.locate(node, this.method, position);
  }

  /** A name that the caller declares. */
  fresh(hint: string): es.Identifier {
    const id = identifier(hint);
    this.#names.push(id);
    return id;
  }

  local(original: Local): es.Identifier {
    const local = this.#shared?.get(original) ?? original;
    if (!this.#locals.has(local)) this.#undeclared.add(this.label(local));
    return this.label(local);
  }

  isOneVariable(one: Local, other: Local): boolean {
    return this.#shared !== null && this.#shared.get(one) === this.#shared.get(other);
  }

  label(label: Label): es.Identifier {
    const id = this.#locals.get(label) ?? this.fresh(label.name);
    this.#locals.set(label, id);
    return id;
  }

  /** Whether the local still needs its `var`, which the caller then writes. One `var` for them all minifies better. */
  declares(local: Local): boolean {
    return this.out.names.style !== "obf" && this.#undeclared.delete(this.local(local));
  }

  /** The `var` for everything that has none yet. */
  declarations(): es.Statement[] {
    const bindings = [...this.#undeclared].map((id) => [id, null] as const);
    return bindings.length === 0 ? [] : [variables("var", bindings)];
  }

  /** A variable that is free until the next statement begins. */
  temporary(): es.Identifier {
    const id = this.#temporaries[this.#temporariesInUse] ?? this.fresh("t");
    this.#temporaries[this.#temporariesInUse++] = id;
    this.#undeclared.add(id);
    return id;
  }

  beginStatement(): void {
    this.#temporariesInUse = 0;
  }

  has(node: Expression, effects: Effects): boolean {
    return (effectsOf(node, this.out.program) & effects) !== 0;
  }

  /** Evaluates the operands up to the one at `last` in advance. Their values may be used any number of times. */
  settle(operands: Expressions, last: number): Settled {
    const steps: Js[] = [];
    const values = operands.map((operand, index) => {
      const value = this.value(operand);
      if (index > last || isStable(operand, operands.slice(index + 1))) return value;
      const temporary = this.temporary();
      steps.push(assign(temporary, value));
      return temporary;
    });
    return { steps, values };
  }

  /** An operand that is needed twice, with `between` evaluated meanwhile: its first use and its later ones. */
  twice(operand: Expression, between: Expressions): [first: Js, again: Js] {
    const value = this.value(operand);
    if (isStable(operand, between)) return [value, value];
    const temporary = this.temporary();
    return [assign(temporary, value), temporary];
  }
}

/** The expression without the casts that produce no code. */
export function bare(node: Expression): Expression {
  return node.kind === "cast" && !node.checked ? bare(node.operand) : node;
}

/** Whether evaluating it does nothing, and gives the same value before and after the later operands. */
export function isStable(operand: Expression, later: Expressions): boolean {
  const node = bare(operand);
  if (node.kind !== "getLocal") return node.kind === "literal" || node.kind === "this";
  return !later.some((each) =>
    containsExpression(each, (inner) => inner.kind === "setLocal" && inner.local === node.local),
  );
}
