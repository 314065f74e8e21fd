/** The direct children of each node of the typed tree, in source order. */
import type { LocalSymbol } from "../types/symbols.ts";
import type { Expression, Pattern, Statement, Switch, TypedClass } from "./tree.ts";

export interface ChildVisitor {
  statement(statement: Statement): void;
  expression(expression: Expression): void;
  /** A local variable, parameter or pattern variable that the node itself declares. */
  declare(symbol: LocalSymbol): void;
}

export function visitStatementChildren(node: Statement, visitor: ChildVisitor): void {
  switch (node.kind) {
    case "block":
      for (const statement of node.statements) visitor.statement(statement);
      return;
    case "local":
      visitor.declare(node.symbol);
      if (node.init !== null) visitor.expression(node.init);
      return;
    case "class":
      visitMembers(node, visitor);
      return;
    case "constructorCall":
      visitExpressions([node.outer, ...node.args], visitor);
      return;
    case "if":
      visitor.expression(node.test);
      visitor.statement(node.consequent);
      if (node.alternative !== null) visitor.statement(node.alternative);
      return;
    case "loop":
      for (const statement of node.init) visitor.statement(statement);
      if (!node.testFirst) visitor.statement(node.body);
      visitExpressions([node.test, ...node.update], visitor);
      if (node.testFirst) visitor.statement(node.body);
      return;
    case "forEach":
      visitor.declare(node.variable);
      visitor.expression(node.iterable);
      visitor.statement(node.body);
      return;
    case "try":
      for (const resource of node.resources) {
        if (resource.symbol !== null) visitor.declare(resource.symbol);
        visitor.expression(resource.init);
      }
      visitor.statement(node.body);
      for (const clause of node.catches) {
        visitor.declare(clause.variable);
        visitor.statement(clause.body);
      }
      if (node.finalizer !== null) visitor.statement(node.finalizer);
      return;
    case "switch":
      visitSwitch(node, visitor);
      return;
    case "expression":
      visitor.expression(node.expression);
      return;
    case "labeled":
      visitor.statement(node.body);
      return;
    case "return":
    case "yield":
    case "throw":
      if (node.value !== null) visitor.expression(node.value);
      return;
    case "synchronized":
      visitor.expression(node.lock);
      visitor.statement(node.body);
      return;
    case "assert":
      visitExpressions([node.test, node.message], visitor);
      return;
    case "empty":
    case "break":
    case "continue":
      return;
    default:
      node satisfies never;
  }
}

export function visitExpressionChildren(node: Expression, visitor: ChildVisitor): void {
  switch (node.kind) {
    case "field":
      if (node.receiver !== null) visitor.expression(node.receiver);
      return;
    case "element":
      visitor.expression(node.array);
      visitor.expression(node.index);
      return;
    case "call":
      if (node.receiver !== null) visitor.expression(node.receiver);
      visitExpressions(node.args, visitor);
      return;
    case "new":
      if (node.outer !== null) visitor.expression(node.outer);
      visitExpressions(node.args, visitor);
      if (node.body !== null) visitor.statement(node.body);
      return;
    case "newArray":
      visitExpressions(node.elements ?? node.sizes, visitor);
      return;
    case "lambda":
      if (node.bound !== null) {
        visitor.declare(node.bound.symbol);
        visitor.expression(node.bound.value);
      }
      for (const parameter of node.parameters) visitor.declare(parameter);
      visitor.statement(node.body);
      return;
    case "unary":
    case "cast":
      visitor.expression(node.operand);
      return;
    case "binary":
      visitor.expression(node.left);
      visitor.expression(node.right);
      return;
    case "assign":
      visitor.expression(node.target);
      visitor.expression(node.value);
      return;
    case "update":
      visitor.expression(node.target);
      return;
    case "conditional":
      visitExpressions([node.test, node.consequent, node.alternative], visitor);
      return;
    case "instanceOf":
      visitor.expression(node.operand);
      if (node.pattern !== null) declarePattern(node.pattern, visitor);
      return;
    case "arrayLength":
    case "arrayClone":
      visitor.expression(node.array);
      return;
    case "switchExpression":
      visitSwitch(node, visitor);
      return;
    case "script":
      visitExpressions(node.args, visitor);
      return;
    case "local":
    case "literal":
    case "this":
    case "classLiteral":
    case "erroneous":
      return;
    default:
      node satisfies never;
  }
}

export function declarePattern(pattern: Pattern, visitor: Pick<ChildVisitor, "declare">): void {
  if (pattern.kind === "typePattern") visitor.declare(pattern.variable);
  else for (const component of pattern.components) declarePattern(component.pattern, visitor);
}

function visitExpressions(expressions: readonly (Expression | null)[], visitor: ChildVisitor): void {
  for (const expression of expressions) if (expression !== null) visitor.expression(expression);
}

function visitSwitch(node: Switch, visitor: ChildVisitor): void {
  visitor.expression(node.selector);
  for (const { labels, guard, body } of node.cases) {
    for (const label of labels) {
      if (label.kind === "typePattern" || label.kind === "recordPattern") declarePattern(label, visitor);
    }
    if (guard !== null) visitor.expression(guard);
    for (const statement of body) visitor.statement(statement);
  }
}

function visitMembers(node: TypedClass, visitor: ChildVisitor): void {
  for (const member of node.members) {
    switch (member.kind) {
      case "field":
        if (member.init !== null) visitor.expression(member.init);
        break;
      case "initializer":
        visitor.statement(member.body);
        break;
      case "method":
        for (const parameter of member.parameters) visitor.declare(parameter);
        if (member.body?.kind === "block") visitor.statement(member.body);
        break;
      case "class":
        visitor.statement(member);
        break;
    }
  }
}
