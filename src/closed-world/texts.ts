/**
 * Guesses the strings that an expression may have, by following locals, parameters, fields and results through the code
 * that is reached. It may miss some: what is left out for that reason throws at run time.
 */

import type { Method } from "../analysis/members.ts";
import { interned } from "../collections/interned.ts";
import { NULL } from "../ir/build.ts";
import type { Expression, ExpressionOf, FieldReference, IrType, Local } from "../ir/nodes.ts";
import { walk } from "../ir/search.ts";
import { operandsOf } from "../ir/walk.ts";

/** Stands in a text for a part that is not known. */
export const ANY = "\0";

const MOST_TEXTS = 64;
const DEEPEST = 24;
const MOST_STEPS = 20_000;

export interface Site {
  readonly node: Expression;
  readonly method: Method;
}

/** The class that an expression names, if it is a class literal. */
export function literalClassOf(node: Expression): IrType | null {
  const [descriptor] = node.kind === "call" && node.method.selector.startsWith("forType(") ? node.args : [];
  return descriptor?.kind === "typeLiteral" ? descriptor.of : null;
}

export class Texts {
  /** What is stored in each local and each field, and what each method returns. */
  readonly #stored = new Map<Local | string, Site[]>();
  readonly #calls = new Map<string, Site[]>();
  readonly #open = new Set<Expression>();
  #steps = 0;

  constructor(methods: readonly Method[]) {
    for (const method of methods) {
      const store = (key: Local | string, node: Expression) =>
        interned(this.#stored, key, () => []).push({ node, method });
      walk(
        method.ir.body ?? [],
        (node) => {
          if (node.kind === "setLocal") store(node.local, node.value);
          if (node.kind === "setField" || node.kind === "setStatic") store(fieldKey(node.field), node.value);
          if (node.kind === "call" || node.kind === "new")
            interned(this.#calls, callKey(node), () => []).push({ node, method });
        },
        (node) => {
          if (node.kind === "return" && node.value !== null) store(methodKey(method), node.value);
        },
      );
    }
  }

  /** A `Class` stands for its name, and an array for its elements. */
  of({ node, method }: Site): string[] {
    this.#steps = this.#open.size === 0 ? 0 : this.#steps + 1;
    if (this.#open.has(node) || this.#open.size > DEEPEST || this.#steps > MOST_STEPS) return [ANY];
    this.#open.add(node);
    const texts = [...new Set(this.#find(node, method))].slice(0, MOST_TEXTS);
    this.#open.delete(node);
    return texts;
  }

  #find(node: Expression, method: Method): string[] {
    const inner = (part: Expression) => this.of({ node: part, method });
    switch (node.kind) {
      case "literal":
        if (node.type === "char") return [String.fromCharCode(Number(node.value))];
        return node.value === null ? [] : [String(node.value)];
      case "typeLiteral":
        return [node.of];
      case "intrinsic":
        return node.name === "typeOf" && node.args[0] ? [node.args[0].type] : [ANY];
      case "concat":
        return joined(node.parts.map(inner));
      case "conditional":
        return [node.consequent, node.alternative].flatMap(inner);
      case "arrayLiteral":
        return node.elements.flatMap(inner);
      case "getElement":
        return inner(node.array);
      case "cast":
      case "nullCheck":
        return inner(node.operand);
      case "sequence":
      case "setLocal":
        return inner(node.value);
      case "getField":
      case "getStatic":
        return this.#ofAll(this.#stored.get(fieldKey(node.field)) ?? []);
      case "getLocal":
        return this.#ofAll([...(this.#stored.get(node.local) ?? []), ...this.#argumentsFor(node.local, method)]);
      case "call":
        return this.#ofCall(node, inner);
      default:
        return [ANY];
    }
  }

  #ofCall(node: ExpressionOf<"call">, inner: (part: Expression) => string[]): string[] {
    const operands = operandsOf(node);
    const [first = NULL] = operands;
    switch (`${node.method.owner}.${node.method.selector.replace(/\(.*/, "")}`) {
      case "java.lang.String.concat":
        return joined(operands.map(inner));
      case "java.lang.String.format":
      case "java.lang.String._formatWithoutTimes":
      case "java.lang.String.formatted":
      case "java.lang.String._formattedWithoutTimes":
        return inner(operands.at(-2) ?? NULL).map((text) => text.replace(/%[^a-z%]*[a-z%]/gi, ANY));
      case "java.lang.Class.forType":
      case "java.lang.Class.getName":
      case "java.util.Objects.requireNonNull":
        return inner(first);
      case "java.lang.Class.getSimpleName":
        return inner(first).map((name) => name.replace(/.*[.$]/, ""));
      default:
        return this.#ofAll(this.#stored.get(callKey(node)) ?? []);
    }
  }

  #argumentsFor(local: Local, method: Method): Site[] {
    const index = method.ir.parameters.indexOf(local);
    const calls = index < 0 ? [] : (this.#calls.get(methodKey(method)) ?? []);
    return calls.flatMap((site) => ("args" in site.node ? { ...site, node: site.node.args[index] ?? NULL } : []));
  }

  #ofAll(sites: readonly Site[]): string[] {
    return sites.length === 0 ? [ANY] : sites.slice(0, MOST_TEXTS).flatMap((site) => this.of(site));
  }
}

/** Where there would be too many, the part with more of them counts as not known. */
function joined(parts: readonly (readonly string[])[]): string[] {
  return parts.reduce<string[]>(
    (starts, ends) => {
      if (starts.length * ends.length <= MOST_TEXTS) return starts.flatMap((start) => ends.map((end) => start + end));
      return starts.length <= ends.length ? starts.map((start) => start + ANY) : ends.map((end) => ANY + end);
    },
    [""],
  );
}

function fieldKey({ owner, name }: FieldReference): string {
  return `${owner}#${name}`;
}

/** Virtual methods go by their selectors alone. */
function methodKey({ owner, ir }: Method): string {
  return ir.kind === "virtual" ? ir.selector : `${owner.name}.${ir.selector}`;
}

function callKey(node: ExpressionOf<"call" | "new">): string {
  const { owner, selector } = node.method;
  return node.kind === "call" && node.dispatch === "virtual" ? selector : `${owner}.${selector}`;
}

/** Tests for the names that a text may stand for. */
export function patternOf(text: string): RegExp {
  return new RegExp(`^${text.replace(/[^\w\0]/g, (each) => `\\${each}`).replaceAll(ANY, ".*")}$`);
}
