/**
 * What arrays are at run time. One of primitives is a typed array, but not with GWT's semantics. Any other is a plain
 * array, which carries the descriptor of its type if the program can tell; without one it is an `Object[]`.
 */
import type * as es from "estree";
import type { IrType, PrimitiveType } from "../ir/nodes.ts";
import { componentOf, isArray, isPrimitive, OBJECT } from "../ir/types.ts";
import { binary, call, conditional, identifier, type Js, literal } from "./estree.ts";
import { LONG_ARRAY } from "./longs.ts";
import type { Output } from "./output.ts";

export const TYPED_ARRAYS: Readonly<Record<PrimitiveType, string>> = {
  boolean: "Uint8Array",
  byte: "Int8Array",
  char: "Uint16Array",
  short: "Int16Array",
  int: "Int32Array",
  long: LONG_ARRAY,
  float: "Float32Array",
  double: "Float64Array",
};

/** The variable that holds a type's descriptor. `isVisible` says that the program may get hold of it. */
export function descriptorOf(out: Output, named: IrType, isVisible = false): es.Identifier {
  const type = out.program.atRunTime(named);
  if (isArray(type)) descriptorOf(out, componentOf(type), isVisible);
  out.describe(type, isVisible);
  return out.names.global(`type ${type}`, () => `${out.names.ofClass(type).replaceAll("[]", "Array")}_type`);
}

export function hasDescriptorVariable(out: Output, type: IrType): boolean {
  return out.names.hasGlobal(`type ${type}`);
}

/** The descriptor of the arrays of a component. There is one, however it is asked for. */
export function arrayDescriptor(out: Output, component: Js): Js {
  return call(
    out.helper("arrayOf", () => out.js`d => d.a ?? (d.a = { c: d })`),
    component,
  );
}

/** What the plain arrays of a type carry, or null if they need nothing. */
export function tagOf(out: Output, type: IrType): Js | null {
  if (!out.traits.tagsArrays || (type === `${OBJECT}[]` && !out.traits.hasForeignValues)) return null;
  return descriptorOf(out, type, out.traits.showsArrayTypes);
}

export function tagArray(out: Output, type: IrType, array: Js): Js {
  const tag = tagOf(out, type);
  return tag === null ? array : withTag(out, array, tag);
}

export function withTag(out: Output, array: Js, descriptor: Js): Js {
  return call(
    out.helper("tag", () => out.js`(a, d) => (a.$$ = d, a)`),
    array,
    descriptor,
  );
}

/** Whether a value is a Java array. */
export function testAnyArray(out: Output, value: Js): Js {
  const build = () => {
    if (!out.traits.hasForeignValues) return out.js`x => Array.isArray(x) || ArrayBuffer.isView(x)`;
    return hasTypedArrays(out)
      ? out.js`x => Array.isArray(x) ? !!x.$$ : ArrayBuffer.isView(x)`
      : out.js`x => Array.isArray(x) && !!x.$$`;
  };
  return call(out.helper("isArray", build), value);
}

/** The descriptor of a value that is a Java array, and something falsy for any other. */
export function arrayTypeOf(out: Output, value: Js): Js {
  const build = () => {
    const { showsArrayTypes, hasForeignValues } = out.traits;
    const makesAny = out.traits.isPiecewise || out.reach.features.intrinsics.has("newArrayOf");
    const made = new Set([...out.reach.instances.all].map(({ name }) => name));
    const typed = Object.entries(TYPED_ARRAYS)
      .filter(([component]) => hasTypedArrays(out) && (makesAny || made.has(`${component}[]`)))
      .reduce(
        (otherwise, [component, name]) =>
          conditional(
            binary("instanceof", identifier("x"), out.names.builtin(name)),
            descriptorOf(out, `${component}[]`, showsArrayTypes),
            otherwise,
          ),
        literal(null),
      );
    if (hasForeignValues && !out.program.facts.hasLooseValues) return out.js`x => Array.isArray(x) ? x.$$ : ${typed}`;
    return out.js`x => Array.isArray(x) ? x.$$ ?? ${descriptorOf(out, `${OBJECT}[]`, showsArrayTypes)} : ${typed}`;
  };
  return call(out.helper("arrayTypeOf", build), value);
}

export function typedArrayOf(out: Output, arrayType: IrType): Js | null {
  const component = componentOf(arrayType);
  return isPrimitive(component) && hasTypedArrays(out) ? out.names.builtin(TYPED_ARRAYS[component]) : null;
}

export function hasTypedArrays({ program }: Output): boolean {
  return program.settings.semantics === "jvm";
}
