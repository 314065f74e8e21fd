/** Finds the `return` statements of a body that has not been checked yet. */
import type { Statement } from "../syntax/ast.ts";

type Return = Extract<Statement, { kind: "return" }>;

export function returnsIn(statement: Statement | null): Return[] {
  if (statement === null) return [];
  switch (statement.kind) {
    case "return":
      return [statement];
    case "block":
      return statement.statements.flatMap(returnsIn);
    case "if":
      return [statement.consequent, statement.alternative].flatMap(returnsIn);
    case "labeled":
    case "while":
    case "do":
    case "for":
    case "forEach":
    case "synchronized":
      return returnsIn(statement.body);
    case "switch":
      return statement.cases.flatMap(({ body }) => body.flatMap(returnsIn));
    case "try":
      return [statement.body, ...statement.catches.map(({ body }) => body), statement.finalizer].flatMap(returnsIn);
    case "local":
    case "class":
    case "constructorCall":
    case "empty":
    case "expression":
    case "break":
    case "continue":
    case "yield":
    case "throw":
    case "assert":
      return [];
  }
}
