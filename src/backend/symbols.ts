/** Says which Java method each function of a finished script stands for. */
import { Method } from "../analysis/members.ts";
import { stretchAt } from "./minify.ts";
import type { Printed } from "./print.ts";

export interface FunctionSymbol {
  /** As a stack trace shows it. */
  readonly name: string;
  readonly className: string;
  readonly selector: string;
  readonly returnType: string;
  readonly file: string;
  readonly line: number;
}

/** The minifier has chosen the names, so they are read from its text. */
export async function symbolsOf({ code, stretches }: Printed): Promise<FunctionSymbol[]> {
  const [{ parse }, { simple }] = await Promise.all([import("acorn"), import("acorn-walk")]);
  const symbols: FunctionSymbol[] = [];
  type Node = import("acorn").AnyNode | null | undefined;
  const note = (id: Node, value: Node) => {
    const isFunction =
      value?.type === "FunctionDeclaration" ||
      value?.type === "FunctionExpression" ||
      value?.type === "ArrowFunctionExpression";
    if (id?.type !== "Identifier" || !isFunction) return;
    const method = stretchAt(stretches, value.body.start)?.origin?.owner;
    if (!(method instanceof Method)) return;
    const { selector, ir, owner, position } = method;
    symbols.push({
      name: id.name,
      className: owner.name,
      selector,
      returnType: ir.returnType,
      file: position.file,
      line: position.line,
    });
  };
  simple(parse(code, { ecmaVersion: "latest" }), {
    FunctionDeclaration: (node) => note(node.id, node),
    VariableDeclarator: (node) => note(node.id, node.init),
    Property: (node) => note(node.key, node.value),
    MethodDefinition: (node) => note(node.key, node.value),
  });
  return symbols;
}
