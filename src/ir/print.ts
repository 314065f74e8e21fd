/**
 * The IR as text, for tests and for debugging. It looks like Java; a check that is still to be made shows as a mark:
 * `a!.f` null, `a[?i]` bounds, `a[i] ?= v` store, `(T?) x` cast, `a /? b` zero, `new int[?n]` size.
 */
import type { Expression, Expressions, IrMethod, Label, Literal, Local, MethodReference, Statement } from "./nodes.ts";
import type { Block } from "./walk.ts";

export function printMethod(method: Pick<IrMethod, "selector" | "parameters" | "returnType" | "body">): string {
  const printer = new Printer();
  const parameters = method.parameters.map((local) => `${simpleName(local.type)} ${printer.name(local)}`);
  const head = `${simpleName(method.returnType)} ${nameOf(method.selector)}(${parameters.join(", ")})`;
  return method.body === null ? `${head};` : `${head} ${printer.block(method.body, "")}`;
}

export function printExpression(node: Expression): string {
  return new Printer().expression(node, "");
}

function simpleName(type: string): string {
  return type.slice(type.lastIndexOf(".") + 1);
}

function nameOf(selector: string): string {
  return selector.slice(0, selector.indexOf("("));
}

function qualified(method: MethodReference): string {
  return `${simpleName(method.owner)}.${nameOf(method.selector)}`;
}

function printLiteral({ type, value }: Literal): string {
  if (type === "void") return "nothing";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}L`;
  if (typeof value !== "number") return String(value);
  const digits = Object.is(value, -0) ? "-0" : String(value);
  return type === "int" ? digits : `${digits}${type.charAt(0)}`;
}

class Printer {
  readonly #names = new Map<Local | Label, string>();
  readonly #uses = new Map<string, number>();

  name(item: Local | Label): string {
    let name = this.#names.get(item);
    if (name === undefined) {
      const count = (this.#uses.get(item.name) ?? 0) + 1;
      this.#uses.set(item.name, count);
      name = count === 1 ? item.name : `${item.name}#${count}`;
      this.#names.set(item, name);
    }
    return name;
  }

  block(statements: Block, indent: string): string {
    return statements.length === 0 ? "{}" : `{\n${this.#lines(statements, `${indent}  `)}${indent}}`;
  }

  #lines(statements: Block, indent: string): string {
    return statements.map((node) => `${indent}${this.#statement(node, indent)}\n`).join("");
  }

  #statement(node: Statement, indent: string): string {
    const print = (value: Expression) => this.expression(value, indent);
    const block = (statements: Block) => this.block(statements, indent);
    switch (node.kind) {
      case "evaluate":
        return `${print(node.value)};`;
      case "return":
        return node.value === null ? "return;" : `return ${print(node.value)};`;
      case "throw":
        return `throw ${print(node.value)}${node.nullCheck ? "!" : ""};`;
      case "break":
      case "continue":
        return `${node.kind} ${this.name(node.label)};`;
      case "labeled":
        return `${this.name(node.label)}: ${block(node.body)}`;
      case "if": {
        const start = `if (${print(node.test)}) ${block(node.consequent)}`;
        return node.alternative.length === 0 ? start : `${start} else ${block(node.alternative)}`;
      }
      case "loop": {
        const head = `while (${[node.test, ...node.update].map(print).join("; ")})`;
        const label = this.name(node.label);
        return node.testFirst ? `${label}: ${head} ${block(node.body)}` : `${label}: do ${block(node.body)} ${head};`;
      }
      case "switch": {
        const head = `${this.name(node.label)}: switch (${print(node.value)})`;
        const cases = node.cases.map(({ values, isDefault, body }) => {
          const labels = [...values.map((value) => JSON.stringify(value)), ...(isDefault ? ["default"] : [])];
          return `${indent}case ${labels.join(", ")}:\n${this.#lines(body, `${indent}  `)}`;
        });
        return `${head} {\n${cases.join("")}${indent}}`;
      }
      case "try": {
        const catches = node.catches.map(
          ({ types, local, body }) =>
            ` catch (${types.map(simpleName).join(" | ")} ${this.name(local)}) ${block(body)}`,
        );
        const finalizer = node.finalizer.length === 0 ? "" : ` finally ${block(node.finalizer)}`;
        return `try ${block(node.body)}${catches.join("")}${finalizer}`;
      }
    }
  }

  expression(node: Expression, indent: string): string {
    const print = (value: Expression) => this.expression(value, indent);
    const list = (values: Expressions) => values.map(print).join(", ");
    const operand = (value: Expression, nullCheck = false) => {
      const isLoose = /^(set|binary|conditional|cast|convert|instanceOf)/.test(value.kind);
      return `${isLoose ? `(${print(value)})` : print(value)}${nullCheck ? "!" : ""}`;
    };
    switch (node.kind) {
      case "literal":
        return printLiteral(node);
      case "this":
        return "this";
      case "getLocal":
        return this.name(node.local);
      case "setLocal":
        return `${this.name(node.local)} = ${print(node.value)}`;
      case "getStatic":
      case "setStatic": {
        const target = `${simpleName(node.field.owner)}.${node.field.name}`;
        return node.kind === "getStatic" ? target : `${target} = ${print(node.value)}`;
      }
      case "getField":
      case "setField": {
        const target = `${operand(node.receiver, node.nullCheck)}.${node.field.name}`;
        return node.kind === "getField" ? target : `${target} = ${print(node.value)}`;
      }
      case "arrayLength":
        return `${operand(node.array, node.nullCheck)}.length`;
      case "getElement":
      case "setElement": {
        const target = `${operand(node.array, node.nullCheck)}[${node.boundsCheck ? "?" : ""}${print(node.index)}]`;
        return node.kind === "getElement" ? target : `${target} ${node.storeCheck ? "?" : ""}= ${print(node.value)}`;
      }
      case "call": {
        if (node.receiver === null) return `${qualified(node.method)}(${list(node.args)})`;
        const name = node.dispatch === "virtual" ? nameOf(node.method.selector) : `{${qualified(node.method)}}`;
        return `${operand(node.receiver, node.nullCheck)}.${name}(${list(node.args)})`;
      }
      case "new":
        return `new ${simpleName(node.method.owner)}(${list(node.args)})`;
      case "newArray":
        return `new ${simpleName(node.type).slice(0, -2)}[${node.sizeCheck ? "?" : ""}${list(node.sizes)}]`;
      case "arrayLiteral":
        return `new ${simpleName(node.type)} {${list(node.elements)}}`;
      case "unary":
        return `${node.operator}${operand(node.operand)}`;
      case "binary":
        return `${operand(node.left)} ${node.operator}${node.zeroCheck ? "?" : ""} ${operand(node.right)}`;
      case "convert":
        return `(${node.type}) ${operand(node.operand)}`;
      case "concat":
        return `concat(${list(node.parts)})`;
      case "conditional":
        return `${operand(node.test)} ? ${operand(node.consequent)} : ${operand(node.alternative)}`;
      case "cast":
        return `(${simpleName(node.type)}${node.checked ? "?" : ""}) ${operand(node.operand)}`;
      case "instanceOf":
        return `${operand(node.operand)} instanceof ${simpleName(node.tested)}`;
      case "nullCheck":
        return operand(node.operand, true);
      case "initializeClass":
        return `initialize(${simpleName(node.name)})`;
      case "sequence":
        return `(${this.block(node.statements, indent)} ${print(node.value)})`;
      case "typeLiteral":
        return `type(${simpleName(node.of)})`;
      case "create":
        return `create(${simpleName(node.requested)})`;
      case "script":
        return `${node.effect}\`${node.code}\`(${list(node.args)})`;
      case "jsni":
        return `${node.receiver === null ? "" : `${operand(node.receiver)}.`}jsni(${list(node.args)})`;
      case "toScript":
      case "fromScript":
        return `${node.kind}(${print(node.operand)})`;
      case "intrinsic":
        return `${node.name}(${list(node.args)})`;
    }
  }
}
