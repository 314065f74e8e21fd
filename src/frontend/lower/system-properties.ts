/** Lets `System.getProperty` with a constant name see the properties of the module. */

import { assign, getLocal, logical, NULL, sequence } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { propertyRequest } from "../../ir/program.ts";
import { STRING } from "../../ir/types.ts";
import { binary, conditional, intrinsic } from "./ir-builders.ts";

const GET_PROPERTY = { owner: "java.lang.System", selector: `getProperty(${STRING},${STRING})` };

/** What `System.setProperty` has stored comes first. GWT has no such method, so there the value is a constant. */
export function withModuleProperty(node: ir.ExpressionOf<"call">): ir.Expression {
  const { method, args, position } = node;
  const [key, written = NULL] = args;
  if (method.owner !== GET_PROPERTY.owner || !method.selector.startsWith("getProperty(")) return node;
  if (key?.kind !== "literal" || typeof key.value !== "string" || position === undefined) return node;
  const [value, fallback] = [
    { name: "value", type: STRING },
    { name: "fallback", type: STRING },
  ];
  const request: ir.Expression = { kind: "create", type: STRING, requested: propertyRequest(key.value), position };
  const isSet = () => binary("!=", "reference", getLocal(value), NULL);
  const orElse = conditional(STRING, isSet(), getLocal(value), getLocal(fallback));
  const isConstant = logical("&&", intrinsic("gwtSemantics", "boolean", []), isSet());
  return sequence(
    [assign(fallback, written), assign(value, request)],
    conditional(STRING, isConstant, getLocal(value), { ...node, method: GET_PROPERTY, args: [key, orElse] }),
  );
}
