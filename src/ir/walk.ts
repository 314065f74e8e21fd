/** Rebuilds IR trees, always in the order of evaluation. What does not change keeps its identity. */
import { changed, copyNode } from "./copy.ts";
import type { Expression, Expressions, Statement } from "./nodes.ts";

export type Block = readonly Statement[];

export function isBlock(tree: Block | Statement | Expression): tree is Block {
  return Array.isArray(tree);
}

/** Whether it only names a value that is at hand. */
export function isLeaf({ kind }: Expression): boolean {
  return kind === "getLocal" || kind === "literal" || kind === "this";
}

const NO_OPERANDS: Expressions = [];

/** The direct operands. Those of a `sequence` do not include its statements. */
export function operandsOf(node: Expression): Expressions {
  switch (node.kind) {
    case "literal":
    case "this":
    case "getLocal":
    case "getStatic":
    case "initializeClass":
    case "typeLiteral":
    case "create":
      return NO_OPERANDS;
    case "setLocal":
    case "setStatic":
    case "sequence":
      return [node.value];
    case "getField":
      return [node.receiver];
    case "setField":
      return [node.receiver, node.value];
    case "arrayLength":
      return [node.array];
    case "getElement":
      return [node.array, node.index];
    case "setElement":
      return [node.array, node.index, node.value];
    case "call":
    case "jsni":
      return node.receiver === null ? node.args : [node.receiver, ...node.args];
    case "new":
    case "script":
    case "intrinsic":
      return node.args;
    case "newArray":
      return node.sizes;
    case "arrayLiteral":
      return node.elements;
    case "concat":
      return node.parts;
    case "unary":
    case "convert":
    case "cast":
    case "instanceOf":
    case "nullCheck":
    case "toScript":
    case "fromScript":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "conditional":
      return [node.test, node.consequent, node.alternative];
  }
}

/** Whether only the first operand is sure to be evaluated. */
export function branches(node: Expression): boolean {
  const { kind } = node;
  return kind === "conditional" || (kind === "binary" && (node.operator === "&&" || node.operator === "||"));
}

/** For the parts that a mapping leaves alone. */
export function unchanged<T>(tree: T): T {
  return tree;
}

/** Like `map`, but gives the same list if no item changed. */
export function mapList<T>(items: readonly T[], map: (item: T) => T): readonly T[] {
  let copy: T[] | null = null;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as T;
    const mapped = map(item);
    if (mapped === item) continue;
    copy ??= items.slice();
    copy[index] = mapped;
  }
  return copy ?? items;
}

/** Like `flatMap`, but gives the same block if no statement changed. */
export function mapBlock(block: Block, map: (statement: Statement) => Statement | Block): Block {
  let copy: Statement[] | null = null;
  for (let index = 0; index < block.length; index++) {
    const statement = block[index] as Statement;
    const mapped = map(statement);
    if (mapped !== statement) copy ??= block.slice(0, index);
    if (copy === null) continue;
    if (isBlock(mapped)) for (const each of mapped) copy.push(each);
    else copy.push(mapped);
  }
  // A list that has grown has spare room, which would stay for as long as the body.
  return copy?.slice() ?? block;
}

/** Rebuilds a node from its mapped operands. The statements of a `sequence` go through `block`, if that is given. */
export function mapOperands(
  node: Expression,
  map: (operand: Expression) => Expression,
  block?: (statements: Block) => Block,
): Expression {
  switch (node.kind) {
    case "literal":
    case "this":
    case "getLocal":
    case "getStatic":
    case "initializeClass":
    case "typeLiteral":
    case "create":
      return node;
    case "setLocal":
    case "setStatic": {
      const value = map(node.value);
      return value === node.value ? node : changed(node, { value });
    }
    case "sequence": {
      const statements = block ? block(node.statements) : node.statements;
      const value = map(node.value);
      return statements === node.statements && value === node.value ? node : changed(node, { statements, value });
    }
    case "getField": {
      const receiver = map(node.receiver);
      return receiver === node.receiver ? node : changed(node, { receiver });
    }
    case "setField": {
      const receiver = map(node.receiver);
      const value = map(node.value);
      return receiver === node.receiver && value === node.value ? node : changed(node, { receiver, value });
    }
    case "arrayLength": {
      const array = map(node.array);
      return array === node.array ? node : changed(node, { array });
    }
    case "getElement": {
      const array = map(node.array);
      const index = map(node.index);
      return array === node.array && index === node.index ? node : changed(node, { array, index });
    }
    case "setElement": {
      const array = map(node.array);
      const index = map(node.index);
      const value = map(node.value);
      const isSame = array === node.array && index === node.index && value === node.value;
      return isSame ? node : changed(node, { array, index, value });
    }
    case "call":
    case "jsni": {
      const receiver = node.receiver && map(node.receiver);
      const args = mapList(node.args, map);
      return receiver === node.receiver && args === node.args ? node : changed(node, { receiver, args });
    }
    case "new":
    case "script":
    case "intrinsic": {
      const args = mapList(node.args, map);
      return args === node.args ? node : changed(node, { args });
    }
    case "newArray": {
      const sizes = mapList(node.sizes, map);
      return sizes === node.sizes ? node : changed(node, { sizes });
    }
    case "arrayLiteral": {
      const elements = mapList(node.elements, map);
      return elements === node.elements ? node : changed(node, { elements });
    }
    case "concat": {
      const parts = mapList(node.parts, map);
      return parts === node.parts ? node : changed(node, { parts });
    }
    case "unary":
    case "convert":
    case "cast":
    case "instanceOf":
    case "nullCheck":
    case "toScript":
    case "fromScript": {
      const operand = map(node.operand);
      return operand === node.operand ? node : changed(node, { operand });
    }
    case "binary": {
      const left = map(node.left);
      const right = map(node.right);
      return left === node.left && right === node.right ? node : changed(node, { left, right });
    }
    case "conditional": {
      const test = map(node.test);
      const consequent = map(node.consequent);
      const alternative = map(node.alternative);
      const isSame = test === node.test && consequent === node.consequent && alternative === node.alternative;
      return isSame ? node : changed(node, { test, consequent, alternative });
    }
  }
}

/** The node with other operands, given as `operandsOf` lists them. */
export function withOperands(node: Expression, operands: Expressions): Expression {
  let index = 0;
  return mapOperands(node, (operand) => operands[index++] ?? operand);
}

/** Rebuilds a statement from its mapped expressions and blocks. */
export function mapParts(
  node: Statement,
  map: (expression: Expression) => Expression,
  block: (statements: Block) => Block,
): Statement {
  switch (node.kind) {
    case "break":
    case "continue":
      return node;
    case "evaluate":
    case "throw": {
      const value = map(node.value);
      return value === node.value ? node : changed(node, { value });
    }
    case "return": {
      const value = node.value && map(node.value);
      return value === node.value ? node : changed(node, { value });
    }
    case "labeled": {
      const body = block(node.body);
      return body === node.body ? node : changed(node, { body });
    }
    case "if": {
      const test = map(node.test);
      const consequent = block(node.consequent);
      const alternative = block(node.alternative);
      const isSame = test === node.test && consequent === node.consequent && alternative === node.alternative;
      return isSame ? node : changed(node, { test, consequent, alternative });
    }
    case "loop": {
      const firstTest = node.testFirst ? map(node.test) : null;
      const body = block(node.body);
      const update = mapList(node.update, map);
      const test = firstTest ?? map(node.test);
      return test === node.test && body === node.body && update === node.update
        ? node
        : changed(node, { test, body, update });
    }
    case "switch": {
      const value = map(node.value);
      const cases = mapBodies(node.cases, block);
      return value === node.value && cases === node.cases ? node : changed(node, { value, cases });
    }
    case "try": {
      const body = block(node.body);
      const catches = mapBodies(node.catches, block);
      const finalizer = block(node.finalizer);
      const isSame = body === node.body && catches === node.catches && finalizer === node.finalizer;
      return isSame ? node : changed(node, { body, catches, finalizer });
    }
  }
}

function mapBodies<T extends { readonly body: Block }>(clauses: readonly T[], block: (statements: Block) => Block) {
  return mapList(clauses, (clause) => {
    const body = block(clause.body);
    return body === clause.body ? clause : { ...clause, body };
  });
}

export interface Rewriter {
  expression(node: Expression): Expression;
  block(statements: Block): Block;
}

/** Replaces each node, after its parts, by what the rules make of it. */
export function rewriter(rules: {
  expression?(node: Expression): Expression;
  statement?(node: Statement): Statement | Block;
}): Rewriter {
  const expression = (node: Expression): Expression => {
    const mapped = mapOperands(node, expression, block);
    return rules.expression ? rules.expression(mapped) : mapped;
  };
  const statement = (node: Statement): Statement | Block => {
    const mapped = mapParts(node, expression, block);
    return rules.statement ? rules.statement(mapped) : mapped;
  };
  const block = (statements: Block): Block => mapBlock(statements, statement);
  return { expression, block };
}

/** A copy of a tree, as `copy.ts` makes its nodes. */
export function copyBlock(statements: Block): Block {
  return statements.map((node) => mapParts(copyNode(node), copyTree, copyBlock));
}

function copyTree(node: Expression): Expression {
  return mapOperands(copyNode(node), copyTree, copyBlock);
}

/** The length of the longest path from a node down to a leaf. */
export function heightOf(node: Expression): number {
  let tallest = 0;
  const measure = (inner: Expression): Expression => {
    tallest = Math.max(tallest, heightOf(inner));
    return inner;
  };
  const block = (statements: Block): Block => mapList(statements, (each) => mapParts(each, measure, block));
  mapOperands(node, measure, block);
  return tallest + 1;
}
