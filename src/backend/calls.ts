/**
 * Emits calls and `new`. Java evaluates the arguments before it fails on a null receiver. A virtual call goes through
 * a trampoline only if its receiver can be a value without our prototypes.
 */
import type * as es from "estree";
import { NOTICEABLE, WRITES_LOCAL } from "../analysis/effects.ts";
import { typeSetOf } from "../analysis/instances.ts";
import { byName, isUnboxed, type Method, type ProgramClass } from "../analysis/members.ts";
import { JAVASCRIPT_OBJECT } from "../analysis/support.ts";
import type { Expression, ExpressionOf, TypeSet } from "../ir/nodes.ts";
import { testAnyArray } from "./array-types.ts";
import { arrow, binary, call, comma, conditional, construct, identifier, type Js, literal, member } from "./estree.ts";
import type { Frame } from "./frame.ts";
import { checkNull, failsOnNull } from "./null-checks.ts";
import type { Output } from "./output.ts";
import { testOurs, testUnboxed } from "./type-tests.ts";

const NO_CLASSES: TypeSet = { exactly: [], subtypesOf: [] };

export function emitCall(frame: Frame, node: ExpressionOf<"call">): Js {
  const { out } = frame;
  if (node.receiver === null)
    return call(frame.functionOf(out.program.method(node.method)), ...frame.values(node.args));
  const operands = [node.receiver, ...node.args];
  const settleArguments = () => {
    const last = node.nullCheck ? node.args.findLastIndex((arg) => frame.has(arg, NOTICEABLE)) : -1;
    const { steps, values } = frame.settle(operands, last < 0 ? -1 : last + 1);
    return { steps, receiver: values[0] as Js, args: values.slice(1) };
  };
  if (node.dispatch === "direct") {
    const target = out.program.method(node.method);
    if (!node.nullCheck || checksItsReceiver(out, target))
      return call(frame.functionOf(target), ...frame.values(operands));
    const { steps, receiver, args } = settleArguments();
    return comma(steps, call(frame.functionOf(target), checkNull(out, receiver), ...args));
  }
  const owner = out.program.classOf(node.method.owner);
  const special = out.reach.instances
    .specialMembersOf(typeSetOf(node.classes, node.method.owner))
    .filter((each) => each.representation !== "foreign" || !owner.isInterface || each.supertypes.has(owner));
  if (special.length > 0) {
    return call(trampoline(out, node.method.selector, node.args.length, special), ...frame.values(operands));
  }
  const { steps, receiver, args } = settleArguments();
  const callee = member(receiver, out.selector(node.method.selector));
  // What the gate calls is loaded by then.
  if (out.gate) callee.receivers = frame.method === out.gate ? NO_CLASSES : typeSetOf(node.classes, node.method.owner);
  return comma(steps, call(callee, ...args));
}

function checksItsReceiver(out: Output, target: Method): boolean {
  if (out.traits.isPiecewise) return false;
  const self: Expression = { kind: "this", type: target.owner.name };
  return failsOnNull(out, target.body, self, NOTICEABLE & ~WRITES_LOCAL);
}

export function emitNew(frame: Frame, node: ExpressionOf<"new">): Js {
  const { out } = frame;
  const target = out.program.method(node.method);
  const type = out.constructorOf(target.owner);
  // As on the JVM, a lambda that captures nothing is one object, however often it is evaluated.
  if (target.owner.ir?.nesting === "lambda" && target.owner.fields.size === 0)
    return call(
      out.helper("onlyInstance", () => out.js`c => c.$ || (c.$ = new c())`),
      type,
    );
  const args = frame.values(node.args);
  const isMerged = out.traits.mergedConstructors.get(target.owner) === target;
  return isMerged ? construct(type, ...args) : call(out.functionOf(target), construct(type), ...args);
}

function trampoline(out: Output, selector: string, arity: number, special: readonly ProgramClass[]): es.Identifier {
  const targetFor = (type: ProgramClass | undefined) => (type ? out.program.select(type, selector) : null);
  const unboxed = special.filter(isUnboxed).sort(byName);
  const forArrays = targetFor(special.find((each) => each.representation === "array"));
  const foreign = special.filter((each) => each.representation === "foreign" && targetFor(each) !== null).sort(byName);
  const usual = targetFor(foreign.find(({ name }) => name === JAVASCRIPT_OBJECT) ?? foreign[0]);
  const tagged = foreign.filter((each) => targetFor(each) !== usual);
  const build = () => {
    const x = identifier("x");
    const parameters = Array.from({ length: arity }, (_, index) => identifier(`a${index}`));
    out.names.reserve({ free: [], bound: [x, ...parameters].map(({ name }) => name), properties: [] });
    const invoke = (target: Method | null, receiver: Js) =>
      target === null ? receiver : call(out.functionOf(target), receiver, ...parameters);
    const checked = out.program.settings.checks === "full" ? () => checkNull(out, x) : () => x;
    let result = call(member(x, out.selector(selector)), ...parameters);
    let others = forArrays && invoke(forArrays, checked());
    if (foreign.length > 0) {
      let forForeign = invoke(usual, checked());
      for (const type of tagged) {
        const isTagged = binary("===", out.js`${foreignClasses(out)}.get(${x})`, foreignTag(out, type));
        forForeign = conditional(isTagged, invoke(targetFor(type), x), forForeign);
      }
      others = others === null ? forForeign : conditional(testAnyArray(out, x), others, forForeign);
    }
    if (others !== null) result = conditional(testOurs(out, x), result, others);
    for (const type of unboxed) result = conditional(testUnboxed(out, type, x), invoke(targetFor(type), x), result);
    return arrow([x, ...parameters], result);
  };
  const key = `dispatch ${selector} ${[...unboxed, ...tagged].map(({ name }) => name)} ${usual} ${forArrays !== null}`;
  return out.helper(out.names.ofSelector(selector), build, key);
}

/** The subclass of `JavaScriptObject` that a value entered Java as, where that decides a virtual call. */
function foreignClasses(out: Output): Js {
  return out.helper("foreignClasses", () => out.js`new WeakMap()`);
}

function foreignTag(out: Output, type: ProgramClass): Js {
  return literal(out.traits.isPiecewise ? type.name : [...out.reach.instances.all].indexOf(type));
}

/** Notes the class of a value that enters Java, if a virtual call runs a method of its own for that class. */
export function enterAs(out: Output, type: ProgramClass, value: Js): Js {
  if (!out.reach.overridingOverlays.has(type)) return value;
  const build = () => out.js`(x, n) => (x === Object(x) && ${foreignClasses(out)}.set(x, n), x)`;
  return call(out.helper("enterAs", build), value, foreignTag(out, type));
}
