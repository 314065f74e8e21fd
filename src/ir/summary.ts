/** What a method needs from the rest of the program. The link stage reads this, and never a body. */

import type { Expression, Fault, IrMethod, IrType, Statement, StatementOf } from "./nodes.ts";
import { decidedValue, type Request, type Settings } from "./program.ts";
import { SKIP, walk } from "./search.ts";
import { isReference, leafOf, parameterTypesOf } from "./types.ts";

/** It leaves out the branches that the settings rule out. */
export interface Summary {
  /** The nodes that call, allocate, use a field, test a type or need the run time's support, in their order. */
  readonly uses: readonly (Expression | StatementOf<"try">)[];
  /** Every class that it mentions. */
  readonly classes: readonly string[];
  readonly requests: readonly Request[];
  readonly faults: readonly Fault[];
}

export function summarize({ parameters, returnType, body }: IrMethod, settings: Settings): Summary {
  const uses: Summary["uses"][number][] = [];
  const types = new Set<IrType>([returnType]);
  const requests: Request[] = [];
  const faults: Fault[] = [];
  for (const { type } of parameters) types.add(type);

  const expression = (node: Expression): unknown => {
    if (node.kind === "this" || node.kind === "getLocal") return types.add(node.type);
    types.add(node.type);
    switch (node.kind) {
      case "literal":
      case "unary":
      case "convert":
      case "concat":
      case "sequence":
      case "arrayLength":
      case "nullCheck":
        return null;
      case "setLocal":
        return types.add(node.local.type);
      case "conditional": {
        const test = decidedValue(node.test, settings);
        return test === undefined ? null : only(test ? node.consequent : node.alternative);
      }
      case "binary":
        if (node.zeroCheck) break;
        return node.type === "boolean" && decidedValue(node, settings) !== undefined ? SKIP : null;
      case "call":
      case "new":
        types.add(node.method.owner);
        // Any other argument brings the type of its parameter along, as a supertype.
        if (node.args.some(({ type }) => type === "null"))
          for (const type of parameterTypesOf(node.method.selector)) types.add(type);
        break;
      case "getField":
      case "setField":
      case "getStatic":
      case "setStatic":
        types.add(node.field.owner);
        break;
      case "instanceOf":
        types.add(node.tested);
        break;
      case "typeLiteral":
        types.add(node.of);
        break;
      case "initializeClass":
        types.add(node.name);
        break;
      case "jsni":
        for (const { owner } of node.references) types.add(owner);
        break;
      case "create":
        requests.push(node);
        break;
      default:
    }
    return uses.push(node);
  };
  const statement = (node: Statement): unknown => {
    if (node.kind === "throw" && node.fault !== undefined) faults.push(node.fault);
    if (node.kind === "try") {
      uses.push(node);
      for (const each of node.catches) for (const type of [each.local.type, ...each.types]) types.add(type);
    }
    const test = node.kind === "if" ? decidedValue(node.test, settings) : undefined;
    return node.kind === "if" && test !== undefined ? only(test ? node.consequent : node.alternative) : null;
  };
  const only = (part: Expression | readonly Statement[]) => {
    walk(part, expression, statement);
    return SKIP;
  };
  only(body ?? []);

  const classes: string[] = [];
  for (const type of types) if (type !== "null" && isReference(leafOf(type))) classes.push(leafOf(type));
  return { uses, classes, requests, faults };
}
