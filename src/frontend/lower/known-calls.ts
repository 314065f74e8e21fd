/** The few calls of the JRE that cost a program less in another form. */

import { NULL, nullCheck, staticCall, stringLiteral } from "../../ir/build.ts";
import type { Expression, ExpressionOf, Expressions } from "../../ir/nodes.ts";
import { componentOf, isArray, isReference, OBJECT, STRING } from "../../ir/types.ts";
import { isOfJdk } from "../syntax/releases.ts";
import type { Call } from "../typed/tree.ts";
import type { MethodSymbol } from "../types/symbols.ts";
import { cast, instanceOf } from "./ir-builders.ts";
import { withModuleProperty } from "./system-properties.ts";

const TWINS = new Map([
  ["format", "_formatWithoutTimes"],
  ["formatted", "_formattedWithoutTimes"],
]);

/** A constant pattern without `%t` goes to a twin of `String.format` that reaches no code for dates. */
export function withLeanFormat(call: Call): Call {
  const { method, args, receiver } = call;
  const twinName = method.owner.name === "java.lang.String" ? TWINS.get(method.name) : undefined;
  if (twinName === undefined) return call;
  const pattern = (args.at(-2) ?? receiver)?.constant;
  if (typeof pattern !== "string" || /%[^a-z%]*t/i.test(pattern.replace(/%[^a-z%]*%/gi, ""))) return call;
  const twin = method.owner.methods.get(twinName)?.find(({ parameters }) => parameters.length === args.length);
  return twin === undefined ? call : { ...call, method: twin };
}

const COPIES = "gwtc.runtime.ArrayCopies";
const COPY_REFERENCES = { owner: COPIES, selector: `ofReferences(${OBJECT}[],int,${OBJECT}[],int,int)` };
const COPY_PRIMITIVES = { owner: COPIES, selector: `ofPrimitives(${OBJECT},int,${OBJECT},int,int,${STRING})` };

export function withKnownCall(node: ExpressionOf<"call">): Expression {
  const isNullCheck = node.method.owner === "java.util.Objects" && node.method.selector.startsWith("_dereference");
  return isNullCheck ? nullCheck(node.args[0] ?? NULL) : withModuleProperty(withKnownArrays(node));
}

/** `System.arraycopy` between arrays whose static types show that they fit needs no test of their kinds. */
function withKnownArrays(node: ExpressionOf<"call">): ExpressionOf<"call"> {
  if (node.method.owner !== "java.lang.System" || !node.method.selector.startsWith("arraycopy(")) return node;
  const [source = "", , target = ""] = node.args.map(({ type }) => type);
  if (!isArray(source) || !isArray(target)) return node;
  const element = componentOf(source);
  if (isReference(element)) return isReference(componentOf(target)) ? { ...node, method: COPY_REFERENCES } : node;
  return source === target ? { ...node, method: COPY_PRIMITIVES, args: [...node.args, stringLiteral(element)] } : node;
}

/** The dialect's intrinsics that stand for what Java has syntax for, but the JRE cannot write. */
export const PLAIN_INTRINSICS = ["isForeign", "storeElement"];

export function plainFormOf(intrinsic: string, args: Expressions): Expression | null {
  const [first = NULL, index = NULL, value = NULL] = args;
  if (intrinsic === "isForeign") return instanceOf(first, "com.google.gwt.core.client.JavaScriptObject");
  if (intrinsic !== "storeElement") return null;
  const checks = { nullCheck: true, boundsCheck: false, storeCheck: true };
  return { kind: "setElement", type: value.type, array: first, index, value, ...checks };
}

const ACCESS = "gwtc.reflect.Access";
const USES_MEMBER =
  /^java\.lang\.(?:reflect\.(?:Field\.[gs]et(?:Boolean|Byte|Char|Short|Int|Long|Float|Double)?|Method\.invoke|Constructor\.newInstance)|Class\.newInstance)$/;

/** The receiver of a call that uses a member by reflection, which is allowed or not by who calls. */
export function withAccessChecked(receiver: Expression, { owner, name }: MethodSymbol, caller: string): Expression {
  if (isOfJdk(owner) && name === "canAccess") {
    const type = "java.lang.reflect.AccessibleObject";
    return cast(
      staticCall({ owner: ACCESS, selector: `askedBy(${type},${STRING})` }, type, [receiver, stringLiteral(caller)]),
      owner.name,
      false,
    );
  }
  if (!isOfJdk(owner) || !USES_MEMBER.test(`${owner.name}.${name}`) || /^(?:java|gwtc)\./.test(caller)) return receiver;
  const [checker, type] =
    owner.simpleName === "Class" ? ["checkClass", owner.name] : ["check", "java.lang.reflect.AccessibleObject"];
  const method = { owner: ACCESS, selector: `${checker}(${type},${STRING})` };
  return cast(staticCall(method, type, [receiver, stringLiteral(caller)]), owner.name, false);
}
