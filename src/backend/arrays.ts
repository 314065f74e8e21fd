/** Emits the making of arrays and access to their elements. Checks come in the JVM's order: null, bounds, store. */

import { OBSERVABLE } from "../analysis/effects.ts";
import { SUPPORT } from "../analysis/support.ts";
import { zeroOf } from "../ir/build.ts";
import type { ExpressionOf, IrType, PrimitiveType } from "../ir/nodes.ts";
import { componentOf, isArray, isIntLike, isPrimitive } from "../ir/types.ts";
import { tagArray, tagOf, typedArrayOf } from "./array-types.ts";
import {
  array,
  arrow,
  assign,
  call,
  comma,
  construct,
  element,
  identifier,
  type Js,
  literal,
  logical,
  member,
} from "./estree.ts";
import type { Frame } from "./frame.ts";
import type { Output } from "./output.ts";
import { testArray } from "./type-tests.ts";

const BYTES: Readonly<Record<PrimitiveType, number>> = {
  boolean: 1,
  byte: 1,
  char: 2,
  short: 2,
  int: 4,
  float: 4,
  long: 8,
  double: 8,
};

/** The element as it is stored: a `boolean` is 0 or 1. */
export function emitGetElement(frame: Frame, node: ExpressionOf<"getElement">): Js {
  const { out } = frame;
  if (!node.boundsCheck) return element(frame.value(node.array), frame.value(node.index));
  // Out of bounds JavaScript gives `undefined`, so the usual case needs no comparison.
  const [elements, elementsAgain] = frame.twice(node.array, [node.index]);
  const [index, indexAgain] = frame.twice(node.index, []);
  const missing = () => out.js`(a, i) => (${checkIndex(out, identifier("i"), identifier("a"))}, null)`;
  return logical("??", element(elements, index), call(out.helper("missing", missing), elementsAgain, indexAgain));
}

export function emitSetElement(frame: Frame, node: ExpressionOf<"setElement">): Js {
  const { out } = frame;
  const store = (elements: Js, again: Js, index: Js, value: Js) =>
    assign(
      element(elements, node.boundsCheck ? checkIndex(out, index, again) : index),
      node.storeCheck ? checkStore(out, node, again, value) : value,
    );
  if (node.boundsCheck && frame.has(node.value, OBSERVABLE)) {
    const { steps, values } = frame.settle([node.array, node.index, node.value], 2);
    const [elements, index, value] = values as [Js, Js, Js];
    return comma(steps, store(elements, elements, index, value));
  }
  const isChecked = node.boundsCheck || node.storeCheck;
  const [elements, again] = isChecked ? frame.twice(node.array, [node.index, node.value]) : [frame.value(node.array)];
  return store(elements, again ?? elements, frame.value(node.index), frame.value(node.value));
}

/** The length is read where the array is used. In a shared helper it would see every kind of array, and be slow. */
function checkIndex(out: Output, index: Js, elements: Js): Js {
  const fail = () => out.callSupport(SUPPORT.badIndex, identifier("i"), identifier("n"));
  return call(
    out.helper("index", () => out.js`(i, n) => (i >>> 0 < n || ${fail()}, i)`),
    index,
    member(elements, "length"),
  );
}

/** An array nearly always has the very type that the code declares, and then the value's own type vouches for it. */
function checkStore(out: Output, node: ExpressionOf<"setElement">, elements: Js, value: Js): Js {
  const { type } = node.array;
  const fits = isArray(type) && out.program.isAssignable(node.value.type, componentOf(type));
  const usual = fits ? tagOf(out, type) : null;
  const build = () => out.js`(a, x, d) => a.$$ === d ? x : ${checkAnyStore(out, identifier("a"), identifier("x"))}`;
  return call(out.helper("stored", build), elements, value, ...(usual === null ? [] : [usual]));
}

function checkAnyStore(out: Output, elements: Js, value: Js): Js {
  const build = () => out.js`(a, x) => {
    const d = a.$$?.c;
    return x == null || !d || (d.c ? ${testArray(out, identifier("x"), identifier("d"))} : !d.t || d.t(x))
      ? x
      : ${out.program.facts.describesFailures ? out.callSupport(SUPPORT.badStoreOf, identifier("x")) : out.callSupport(SUPPORT.badStore)};
  }`;
  return call(out.helper("storable", build), elements, value);
}

export function emitArrayLiteral(frame: Frame, { type, elements }: ExpressionOf<"arrayLiteral">): Js {
  const values = array(frame.values(elements));
  const typed = typedArrayOf(frame.out, type);
  if (typed === null) return tagArray(frame.out, type, values);
  const { out } = frame;
  if (elements.length === 0) return construct(typed, literal(0));
  if (elements.every(({ kind }) => kind === "literal")) return construct(typed, values);
  // What is no constant table may be made often, and V8's own copy takes three times as long.
  const build = () => out.js`(a, b) => { for (let i = 0; i < b.length; i++) a[i] = b[i]; return a; }`;
  return call(out.helper("copied", build, `copied ${type}`), construct(typed, literal(elements.length)), values);
}

export function emitNewArray(frame: Frame, { type, sizes, sizeCheck }: ExpressionOf<"newArray">): Js {
  const { out } = frame;
  const isValid = (size: Js) => size.type === "Literal" && Number(size.value) >= 0 && Number(size.value) <= 1e8;
  const checked = (size: Js) => (sizeCheck && !isValid(size) ? checkSize(out, size) : size);
  const [first, ...others] = frame.values(sizes);
  if (first === undefined) throw new Error("an array has no size");
  if (others.length === 0) return allocate(out, type, checked(first));
  const build = () => {
    const lengths = sizes.map((_, level) => identifier(`n${level}`));
    out.names.reserve({ free: [], bound: lengths.map(({ name }) => name), properties: [] });
    return arrow(lengths, comma(sizeCheck ? lengths.map(checked) : [], allocateLevels(out, type, lengths)));
  };
  return call(out.helper("newArrays", build, `newArrays ${type} ${sizes.length} ${sizeCheck}`), first, ...others);
}

/** Like the JVM, it refuses the last two lengths. The `RangeError` becomes an `OutOfMemoryError`. */
function checkSize(out: Output, size: Js): Js {
  const fail = () => out.callSupport(SUPPORT.negativeSize, identifier("n"));
  return call(
    out.helper("size", () => out.js`n => n < 0 ? ${fail()} : n > 2147483645 ? -1 : n`),
    size,
  );
}

function allocate(out: Output, type: IrType, length: Js): Js {
  const typed = typedArrayOf(out, type);
  const component = componentOf(type);
  if (!isPrimitive(component)) return tagArray(out, type, nulls(out, length));
  return typed === null
    ? tagArray(out, type, zeros(out, component, length))
    : allocateTyped(out, typed, BYTES[component], length);
}

/**
 * V8 takes the memory for a typed array of over 64 bytes from `malloc`, which is ten times slower than to make a view. So those
 * up to 512 share buffers, unless JavaScript may get hold of one and look at its `buffer`. A buffer is small, since one array keeps it alive.
 */
function allocateTyped(out: Output, typed: Js, bytes: number, length: Js): Js {
  const isPrivate =
    !out.traits.isPiecewise && !out.reach.features.hasJsni && out.program.settings.uncaught !== "rethrow";
  const size = length.type === "Literal" ? Number(length.value) * bytes : null;
  if (!isPrivate || (size !== null && (size <= 64 || size > 512))) return construct(typed, length);
  const build = () => out.js`((buffer, free) => (k, bytes, n) => {
    if ((bytes *= n) <= 64 || bytes > 512) return new k(n);
    if (bytes > free) buffer = new ArrayBuffer(free = 2048);
    return new k(buffer, free = free - bytes & -8, n);
  })(null, 0)`;
  return call(out.helper("pooled", build), typed, literal(bytes), length);
}

/**
 * V8 gives all the arrays from one place in the code the most general form that any of them has needed. So each kind of
 * element has its own function, or one `boolean[]` would make every later `double[]` box its numbers.
 */
function zeros(out: Output, component: PrimitiveType, length: Js): Js {
  if (component === "boolean" || component === "long") return filled(out, length, literal(zeroOf(component).value));
  const isInteger = isIntLike(component);
  const build = () =>
    isInteger
      ? out.js`n => { const a = Array(n > 1e8 ? -1 : n); for (let i = 0; i < n; i++) a[i] = 0; return a; }`
      : out.js`n => { const a = Array(n > 1e8 ? -1 : n); for (let i = 0; i < n; i++) a[i] = 0.5, a[i] = 0; return a; }`;
  return call(out.helper(isInteger ? "integers" : "fractions", build), length);
}

export function filled(out: Output, length: Js, value: Js): Js {
  const build = () =>
    out.js`(n, x) => { const a = Array(n > 1e8 ? -1 : n); for (let i = 0; i < n; i++) a[i] = x; return a; }`;
  return call(out.helper("filled", build), length, value);
}

/**
 * V8 ends the process when it fills an array of more than about 2^27 elements, so such a length is refused. Its `fill`
 * leaves compiled code, which takes longer than a loop over a short array.
 */
export function nulls(out: Output, length: Js): Js {
  return call(
    out.helper(
      "nulls",
      () => out.js`n => { const a = Array(n > 1e8 ? -1 : n); for (let i = 0; i < n; i++) a[i] = null; return a; }`,
    ),
    length,
  );
}

function allocateLevels(out: Output, type: IrType, [length, ...inner]: readonly Js[]): Js {
  if (length === undefined || !isArray(type)) throw new Error(`too many sizes for ${type}`);
  if (inner.length === 0) return allocate(out, type, length);
  // V8's `map` gives arrays of several forms, which makes every loop that reads them test for each.
  const build = () => out.js`(a, f) => { for (let i = 0; i < a.length; i++) a[i] = f(); return a; }`;
  const row = arrow([], allocateLevels(out, componentOf(type), inner));
  return tagArray(out, type, call(out.helper("rows", build), nulls(out, length), row));
}
