/** Emits `instanceof` and casts. A test looks only for the kinds of value that the program can have. */

import { byName, isUnboxed, type ProgramClass } from "../analysis/members.ts";
import { SUPPORT, THROWABLE } from "../analysis/support.ts";
import type { ExpressionOf, IrType } from "../ir/nodes.ts";
import { runtimeNameOf } from "../ir/types.ts";
import { arrayTypeOf, descriptorOf, hasTypedArrays, testAnyArray, typedArrayOf } from "./array-types.ts";
import {
  anyOf,
  binary,
  call,
  comma,
  identifier,
  type Js,
  literal,
  logical,
  member,
  toBoolean,
  unary,
} from "./estree.ts";
import type { Frame } from "./frame.ts";
import type { Output } from "./output.ts";

/** One way for a value to be an instance. It uses the value once, and gives a boolean. */
type Test = (value: Js) => Js;

export function emitInstanceOf(frame: Frame, { operand, tested }: ExpressionOf<"instanceOf">): Js {
  return testInstance(frame.out, tested, frame.value(operand));
}

export function emitCast(frame: Frame, { operand, type, checked }: ExpressionOf<"cast">): Js {
  const { out } = frame;
  if (!checked) return frame.value(operand);
  const build = () => {
    const x = identifier("x");
    // JavaScript's typed arrays cannot be told from Java's, so they pass for either.
    const isForeign = out.program.classOf(type).representation === "foreign";
    const typed = isForeign && hasTypedArrays(out) ? [out.js`ArrayBuffer.isView(${x})`] : [];
    const passes = anyOf([...testsFor(out, type).map((test) => test(x)), ...typed]);
    return out.js`x => (${passes} || ${failUnlessNull(out, x, type)}, x)`;
  };
  return call(out.helper(`as${out.names.ofClass(type)}`, build, `cast ${type}`), frame.value(operand));
}

/** A cast stays within the 27 bytes of bytecode that V8 inlines whatever its budget, so a longer failure stands apart. */
function failUnlessNull(out: Output, value: Js, type: IrType): Js {
  if (!out.program.facts.describesFailures) return out.js`${value} == null || ${out.callSupport(SUPPORT.badCast)}`;
  const build = () =>
    out.js`(x, n) => x == null || ${out.callSupport(SUPPORT.badCastOf, identifier("x"), identifier("n"))}`;
  return call(out.helper("miscast", build), value, literal(runtimeNameOf(type)));
}

export function testInstance(out: Output, type: IrType, value: Js): Js {
  const [first, ...others] = testsFor(out, type);
  if (first === undefined) return comma([value], literal(false));
  if (others.length === 0) return first(value);
  const build = () => out.js`x => ${anyOf([first, ...others].map((test) => test(identifier("x"))))}`;
  return call(out.helper(`is${out.names.ofClass(type)}`, build, `test ${type}`), value);
}

function testsFor(out: Output, name: IrType): Test[] {
  const type = out.program.classOf(name);
  if (type === out.program.object || type.representation === "native")
    return [(value) => binary("!=", value, literal(null))];
  if (type.representation === "foreign") return [(value) => testForeign(out, value)];
  if (type.representation === "array") {
    const typed = typedArrayOf(out, name);
    return [(value) => (typed ? binary("instanceof", value, typed) : testArray(out, value, descriptorOf(out, name)))];
  }
  const special = out.reach.instances.specialMembersOf({ exactly: [], subtypesOf: [name] });
  const tests = special
    .filter(isUnboxed)
    .sort(byName)
    .map(
      (each): Test =>
        (value) =>
          testUnboxed(out, each, value),
    );
  if (special.some((each) => each.representation === "array")) tests.push((value) => testAnyArray(out, value));
  if (special.some((each) => each.representation === "foreign")) tests.push((value) => testForeign(out, value));
  if (out.traits.hasObjectsOf(type)) {
    tests.push((value) =>
      type.isInterface ? testMarker(out, type, value) : binary("instanceof", value, out.constructorOf(type)),
    );
  }
  return tests;
}

export function testUnboxed(out: Output, type: ProgramClass, value: Js): Js {
  if (type.representation === "string" && out.program.facts.hasStringObjects)
    return call(
      out.helper("isString", () => out.js`x => typeof x == "string" || x instanceof String`),
      value,
    );
  return binary("==", unary("typeof", value), literal(type.representation));
}

/** Whether a variable's value has one of our prototypes. */
export function testOurs(out: Output, value: Js): Js {
  const errors = out.traits.throwsErrors ? testsFor(out, THROWABLE).map((test) => test(value)) : [];
  return anyOf([binary("instanceof", value, out.constructorOf(out.program.object)), ...errors]);
}

function testMarker(out: Output, type: ProgramClass, value: Js): Js {
  const marker = out.marker(type);
  if (!out.traits.hasForeignValues) {
    return toBoolean({ type: "ChainExpression", expression: { ...member(value, marker), optional: true } });
  }
  // Data from outside may have a property of any name.
  const x = identifier("x");
  const build = () => out.js`x => ${logical("&&", testOurs(out, x), toBoolean(member(x, marker)))}`;
  return call(out.helper(`implements${out.names.ofClass(type.name)}`, build, `marker ${type.name}`), value);
}

/** Any object without our mark is a `JavaScriptObject`. */
function testForeign(out: Output, value: Js): Js {
  const x = identifier("x");
  const build = () => {
    const strings = out.program.facts.hasStringObjects ? [out.js`${x} instanceof String`] : [];
    return out.js`x => x === Object(x) && !${anyOf([testOurs(out, x), testAnyArray(out, x), ...strings])}`;
  };
  return call(out.helper("isForeign", build), value);
}

export function testArray(out: Output, value: Js, descriptor: Js): Js {
  const build = () =>
    out.js`(x, d) => !!(x = ${arrayTypeOf(out, identifier("x"))}) && ${testAssignable(out, identifier("d"), identifier("x"))}`;
  return call(out.helper("isArrayOf", build), value, descriptor);
}

export const ASSIGNABLE = "isAssignable";

export function testAssignable(out: Output, to: Js, from: Js): Js {
  const build = () => {
    const components = testAssignable(out, out.js`${identifier("t")}.c`, out.js`${identifier("f")}.c`);
    return out.js`(t, f) => t === f || (f.c ? t.c ? ${components} : !!t.r : !!f.u?.includes(t))`;
  };
  return call(out.helper(ASSIGNABLE, build), to, from);
}
