/**
 * Proves a method body well formed: jumps have a target, calls fit their methods, and each
 * operand has the primitive type, or is the reference, that its place wants.
 */
import type { Expression, ExpressionOf, Expressions, IrMethod, IrType, Label, MethodReference } from "./nodes.ts";
import { printExpression } from "./print.ts";
import { componentOf, isArray, isIntLike, isPrimitive, isReference, OBJECT, STRING } from "./types.ts";
import { type Block, mapOperands, mapParts } from "./walk.ts";

export type Signature = Pick<IrMethod, "kind" | "parameters" | "returnType">;

/** What is wrong with the method. `signatureOf` is asked about the targets of calls that are not virtual. */
export function checkMethod(
  method: Signature & Pick<IrMethod, "body">,
  signatureOf: (method: MethodReference) => Signature | null,
): string[] {
  const checker = new Checker(method, signatureOf);
  checker.block(method.body ?? []);
  return checker.problems;
}

function fits(actual: IrType, wanted: IrType): boolean {
  if (isReference(wanted)) return isReference(actual);
  return actual === wanted || (wanted === "int" && isIntLike(actual)) || (wanted === "short" && actual === "byte");
}

function hasReceiver({ kind }: Signature): boolean {
  return kind !== "static" && kind !== "initializer";
}

class Checker {
  readonly problems: string[] = [];
  /** The labels in scope, and whether each is a loop's. */
  #labels = new Map<Label, boolean>();
  #isInSequence = false;

  constructor(
    private readonly method: Signature,
    private readonly signatureOf: (method: MethodReference) => Signature | null,
  ) {}

  readonly block = (statements: Block): Block => {
    for (const node of statements) {
      let declared: Label | null = null;
      switch (node.kind) {
        case "if":
          this.#expect(node.test, "boolean");
          break;
        case "loop":
          this.#expect(node.test, "boolean");
          declared = node.label;
          break;
        case "switch":
          this.#expect(node.value, isReference(node.value.type) ? STRING : "int");
          declared = node.label;
          break;
        case "labeled":
          declared = node.label;
          break;
        case "break":
        case "continue": {
          const isLoop = this.#labels.get(node.label);
          if (!(isLoop || (isLoop === false && node.kind === "break"))) {
            this.problems.push(`${node.kind} ${node.label.name} has no target`);
          }
          break;
        }
        case "return":
          if (this.#isInSequence) this.problems.push("a return leaves a sequence");
          if (node.value !== null) this.#expect(node.value, this.method.returnType);
          else if (this.method.returnType !== "void") this.problems.push("a return has no value");
          break;
        case "throw":
          this.#expect(node.value, OBJECT);
          break;
        case "try":
        case "evaluate":
          break;
      }
      if (declared && this.#labels.has(declared)) this.problems.push(`label ${declared.name} is inside itself`);
      if (declared) this.#labels.set(declared, node.kind === "loop");
      mapParts(node, this.#expression, this.block);
      if (declared) this.#labels.delete(declared);
    }
    return statements;
  };

  readonly #expression = (node: Expression): Expression => {
    this.#node(node);
    if (node.kind !== "sequence") return mapOperands(node, this.#expression);
    const outer = { labels: this.#labels, isInSequence: this.#isInSequence };
    this.#labels = new Map();
    this.#isInSequence = true;
    mapOperands(node, this.#expression, this.block);
    this.#labels = outer.labels;
    this.#isInSequence = outer.isInSequence;
    return node;
  };

  #node(node: Expression): void {
    switch (node.kind) {
      case "literal":
        if (!isLiteralOfItsType(node)) this.#fail(node, `is no ${node.type}`);
        break;
      case "this":
        if (!hasReceiver(this.method)) this.#fail(node, "is in a static method");
        break;
      case "getLocal":
        if (!fits(node.local.type, node.type)) this.#fail(node, `is no ${node.type}`);
        break;
      case "setLocal":
        this.#expect(node.value, node.local.type);
        break;
      case "getField":
      case "setField":
        this.#expect(node.receiver, OBJECT);
        break;
      case "arrayLength":
        this.#expect(node.array, OBJECT);
        break;
      case "getElement":
      case "setElement":
        this.#expect(node.array, OBJECT);
        this.#expect(node.index, "int");
        if (node.kind === "setElement" && isArray(node.array.type)) {
          this.#expect(node.value, componentOf(node.array.type));
        }
        break;
      case "call":
        if ((node.dispatch === "static") !== (node.receiver === null)) this.#fail(node, "has the wrong receiver");
        if (node.receiver !== null) this.#expect(node.receiver, OBJECT);
        if (node.dispatch !== "virtual") this.#call(node, node.receiver !== null);
        break;
      case "new":
        this.#call(node, true);
        break;
      case "newArray":
        this.#expectAll(node.sizes, "int");
        break;
      case "arrayLiteral":
        this.#expectAll(node.elements, componentOf(node.type));
        break;
      case "unary":
        this.#expect(node.operand, node.type);
        break;
      case "binary": {
        const type = node.operandType === "reference" ? OBJECT : node.operandType;
        this.#expect(node.left, type);
        this.#expect(node.right, /^(<<|>>)/.test(node.operator) ? "int" : type);
        break;
      }
      case "convert":
        if (!isPrimitive(node.operand.type) || !isPrimitive(node.type)) this.#fail(node, "converts a reference");
        break;
      case "concat":
        if (node.parts.some(({ type }) => type === "float" || type === "double" || type === "void")) {
          this.#fail(node, "has a part that is not yet text");
        }
        break;
      case "conditional":
        this.#expect(node.test, "boolean");
        if (node.type !== "void") this.#expectAll([node.consequent, node.alternative], node.type);
        break;
      case "cast":
      case "instanceOf":
      case "nullCheck":
        this.#expect(node.operand, OBJECT);
        break;
      case "sequence":
        if (node.type !== "void") this.#expect(node.value, node.type);
        break;
      case "getStatic":
      case "setStatic":
      case "initializeClass":
      case "typeLiteral":
      case "create":
      case "script":
      case "jsni":
      case "toScript":
      case "fromScript":
      case "intrinsic":
        break;
    }
  }

  #call(node: ExpressionOf<"call" | "new">, isGivenReceiver: boolean): void {
    const target = this.signatureOf(node.method);
    if (target === null) this.#fail(node, "calls a method that does not exist");
    else if (hasReceiver(target) !== isGivenReceiver) this.#fail(node, "has the wrong receiver");
    else if (target.parameters.length !== node.args.length) this.#fail(node, "has the wrong number of arguments");
    else {
      for (const [index, arg] of node.args.entries()) this.#expect(arg, target.parameters[index]?.type ?? "void");
      if (node.kind === "call" && !fits(target.returnType, node.type)) this.#fail(node, `gives no ${node.type}`);
    }
  }

  #expectAll(nodes: Expressions, type: IrType): void {
    for (const node of nodes) this.#expect(node, type);
  }

  #expect(node: Expression, type: IrType): void {
    if (!fits(node.type, type)) this.#fail(node, `is ${node.type}, where ${type} is wanted`);
  }

  #fail(node: Expression, problem: string): void {
    this.problems.push(`${printExpression(node)} ${problem}`);
  }
}

function isLiteralOfItsType({ type, value }: ExpressionOf<"literal">): boolean {
  if (type === "boolean") return typeof value === "boolean";
  if (type === "long") return typeof value === "bigint" && value === BigInt.asIntN(64, value);
  if (!isPrimitive(type)) return value === null || typeof value === "string";
  if (typeof value !== "number") return false;
  return type === "double" || Object.is(value, type === "float" ? Math.fround(value) : value | 0);
}
