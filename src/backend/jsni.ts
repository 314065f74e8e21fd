/**
 * Emits the bodies of native methods, and the adapters for the values that cross. A body is a sloppy-mode function of
 * the script, unless it is one short expression that can stand where it is called.
 */

import type * as es from "estree";
import { BOOLEAN, DOUBLE } from "../analysis/support.ts";
import type { ExpressionOf, Position } from "../ir/nodes.ts";
import { packageOfVariable } from "../ir/packages.ts";
import { isIntLike, isReference, STRING } from "../ir/types.ts";
import { narrow, toFloat } from "./arithmetic.ts";
import { enterAs } from "./calls.ts";
import {
  call,
  catching,
  comma,
  copyTree,
  functionDeclaration,
  identifier,
  type Js,
  literal,
  logical,
  member,
  throwing,
  toBoolean,
  unary,
  variables,
} from "./estree.ts";
import { leavingJsni } from "./exceptions.ts";
import type { Frame } from "./frame.ts";
import { longFromScript, longToScript } from "./longs.ts";
import type { Output } from "./output.ts";
import { type Step, stepsOf } from "./script-order.ts";
import { resultKindOf } from "./script-results.ts";
import { lastOutOfOrder } from "./scripts.ts";
import { parseSnippet, type Snippet, spellOutShorthand } from "./snippet.ts";

type Jsni = ExpressionOf<"jsni">;

const LONGEST_INLINE_BODY = 5;
const LINKER_VARIABLES = ["$wnd", "$doc", "$moduleBase"];

export function emitJsni(frame: Frame, node: Jsni): Js {
  const { out } = frame;
  const snippet = out.snippet(node.code);
  const source = snippet.tree as es.FunctionExpression;
  for (const name of LINKER_VARIABLES) if (snippet.free.has(name)) out.linkerVariables.add(name);
  for (const name of snippet.free.keys()) if (packageOfVariable(name) !== null) out.linkerVariables.add(name);
  for (const name of snippet.assigned) if (!LINKER_VARIABLES.includes(name)) out.declareForJsni(name);
  const operands = node.receiver === null ? node.args : [node.receiver, ...node.args];
  const isOpaque = snippet.free.has("eval") || snippet.free.has("arguments") || snippet.nodeTypes.has("WithStatement");
  // Inlined, a body has the line of its method's head, which would mislead someone who debugs it.
  const keepsLines = out.traits.isPiecewise && frame.method.owner.ir?.origin === "project" && node.code.includes("\n");
  const inline = isOpaque || keepsLines ? null : inlineForm(out, source, node);
  if (inline !== null) {
    const names = [...(node.receiver === null ? [] : ["this"]), ...inline.parameters];
    const indexOf = (name: string) => (names.includes(name) ? names.indexOf(name) : null);
    const { steps, values } = frame.settle(operands, lastOutOfOrder(frame, inline.steps, operands, indexOf, true));
    const keys = new Set<es.Node>();
    const replace = (part: es.Node) => {
      if (part.type === "ThisExpression") return values[0];
      if (part.type !== "Identifier" || keys.has(part)) return undefined;
      return values[names.indexOf(part.name)] ?? javaReference(out, node, part.name);
    };
    const noteKeys = (copy: es.Node) => {
      spellOutShorthand(copy);
      if (copy.type === "Property") keys.add(copy.key);
      if (copy.type === "MemberExpression" && !copy.computed) keys.add(copy.property);
    };
    return comma(steps, copyTree(inline.expression, replace, noteKeys));
  }
  const references = node.references.map(({ owner, selector }) => owner + selector);
  // In a debugger, each method shows its own body.
  const place = out.traits.isPiecewise ? `${frame.method} ${node.position.line}:${node.position.column}` : "";
  const key = `jsni ${place} ${node.receiver !== null} ${references} ${node.code}`;
  const hint = `${out.names.ofClass(frame.method.owner.name)}_${out.names.ofSelector(frame.method.selector)}`;
  const takesThis = node.receiver !== null && !isOpaque && !snippet.nodeTypes.has("ClassBody");
  const id = out.declaration(hint, (name) => declareBody(frame, node, name, takesThis), key);
  return call(node.receiver === null || takesThis ? id : member(id, "call"), ...frame.values(operands));
}

/** A `main` program has no linker to supply these. In Node it has no document either. */
export function declarePageVariables(out: Output): es.Statement[] {
  const global = () => identifier("globalThis");
  const values = { $wnd: global(), $doc: member(global(), "document"), $moduleBase: literal("") };
  return Object.entries(values)
    .filter(([name]) => out.linkerVariables.has(name))
    .map(([name, value]) => variables("var", [[identifier(name), value]]));
}

function javaReference(out: Output, { references }: Jsni, name: string): Js | undefined {
  const reference = name.startsWith("$java$") ? references[Number(name.slice("$java$".length))] : undefined;
  return reference && out.functionOf(out.program.method(reference));
}

function inlineForm(
  out: Output,
  source: es.FunctionExpression,
  node: Jsni,
): { expression: Js; steps: Step[]; parameters: string[] } | null {
  const [only, ...more] = source.body.body;
  const parameters = source.params.flatMap((each) => (each.type === "Identifier" ? [each.name] : []));
  if (only === undefined || more.length > 0 || parameters.length !== node.args.length) return null;
  const isReturn = only.type === "ReturnStatement";
  const result = isReturn ? only.argument : only.type === "ExpressionStatement" ? unary("void", only.expression) : null;
  const steps = result ? stepsOf(result) : null;
  if (!result || steps === null || (steps.length > LONGEST_INLINE_BODY && !out.traits.isOnlyUse(node.code)))
    return null;
  const variables = steps.flatMap((step) => (step.kind === "variable" ? [step.name] : []));
  if (node.receiver === null && variables.includes("this")) return null;
  const mayThrow = variables.length < steps.length || /\b(in|instanceof)\b|[-+*<>]|[^=!]==[^=]/.test(node.code);
  return out.traits.guardsJsni && mayThrow ? null : { expression: result, steps, parameters };
}

function declareBody(frame: Frame, node: Jsni, id: es.Identifier, takesThis: boolean): es.Statement {
  const { out } = frame;
  const snippet = out.tracksOrigins ? parseSnippet(node.code, true) : out.snippet(node.code);
  const source = snippet.tree as es.FunctionExpression;
  const self = unusedName(out, snippet, "self");
  const copy = <Node extends es.Node>(root: Node, isOwnThis: boolean): Node =>
    copyTree(
      root,
      (part) => {
        if (part.type === "ThisExpression") return isOwnThis ? self : undefined;
        if (part.type === "Identifier") return javaReference(out, node, part.name);
        const hasOtherThis = part.type === "FunctionExpression" || part.type === "FunctionDeclaration";
        return isOwnThis && hasOtherThis ? copy(part, false) : undefined;
      },
      (part) => part.loc && frame.at(positionWithin(node.position, part.loc.start), part),
    );
  let body = source.body.body.map((statement) => copy(statement, takesThis));
  if (out.traits.guardsJsni) {
    // In a block, a directive would lose its meaning, and a function could clash with a `var`.
    const staysOutside = (statement: es.Statement) =>
      statement.type === "FunctionDeclaration" || "directive" in statement;
    const hasBlockScope = body.some(
      (each) => each.type === "ClassDeclaration" || (each.type === "VariableDeclaration" && each.kind !== "var"),
    );
    const outside = body.filter((each) => staysOutside(each) && ("directive" in each || !hasBlockScope));
    const error = unusedName(out, snippet, "error");
    body = [
      ...outside,
      catching(
        body.filter((each) => !outside.includes(each)),
        error,
        [throwing(leavingJsni(out, error))],
      ),
    ];
  }
  const parameters = source.params.map((each) => copy(each, false));
  return frame.at(node.position, functionDeclaration(id, takesThis ? [self, ...parameters] : parameters, body));
}

function unusedName(out: Output, snippet: Snippet, hint: string): es.Identifier {
  let name = `${hint}$`;
  while (snippet.free.has(name) || snippet.bound.has(name)) name += "$";
  out.names.reserve({ free: [], bound: [name], properties: [] });
  return identifier(name);
}

function positionWithin(start: Position, { line, column }: es.Position): Position {
  return { file: start.file, line: start.line + line - 1, column: line === 1 ? start.column + column : column + 1 };
}

export function emitToScript(frame: Frame, { operand }: ExpressionOf<"toScript">): Js {
  const value = frame.value(operand);
  return operand.type === "long" ? longToScript(frame.out, value) : value;
}

/** `undefined` becomes null or zero, and wrapper objects become their primitives. GWT converts nothing. */
export function emitFromScript(frame: Frame, { operand, type, asIs }: ExpressionOf<"fromScript">): Js {
  const { out } = frame;
  const value = frame.value(operand);
  const viaHelper = (name: string, build: () => Js) => call(out.helper(name, build), value);
  const asNumber = () => viaHelper("toNumber", () => out.js`x => Number(x ?? 0)`);
  const kind = operand.kind === "jsni" ? resultKindOf(out.snippet(operand.code).tree as es.FunctionExpression) : null;
  if (type === "void" || kind === (type === STRING ? "string" : type)) return value;
  const isGwt = out.program.settings.semantics === "gwt";
  if (isGwt && (isIntLike(type) || type === "double"))
    return kind === "int" ? value : viaHelper("asNumber", () => out.js`x => x == null ? x : +x`);
  if (isReference(type) && (asIs || isGwt)) return isGwt ? value : enterAs(out, out.program.classOf(type), value);
  if (isGwt && type === "boolean") return toBoolean(value);
  if (isIntLike(type)) return narrow(type, value);
  if (type === "double") return asNumber();
  if (type === "float") return toFloat(out, asNumber());
  if (type === "long") return longFromScript(out, value);
  if (type === STRING) return viaHelper("toText", () => out.js`x => x == null ? null : String(x)`);
  if (!isReference(type)) return viaHelper("toBoolean", () => out.js`x => x instanceof Boolean ? x.valueOf() : !!x`);
  if (![STRING, DOUBLE, BOOLEAN].some((box) => out.program.isAssignable(box, type))) {
    return enterAs(out, out.program.classOf(type), kind === null ? logical("??", value, literal(null)) : value);
  }
  const unwrap = () =>
    out.js`x => x instanceof String || x instanceof Number || x instanceof Boolean ? x.valueOf() : x ?? null`;
  return viaHelper("unwrap", unwrap);
}
