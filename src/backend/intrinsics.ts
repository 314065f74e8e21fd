/** Emits the intrinsics that depend on how values are represented. `descriptors.ts` lists a descriptor's properties. */

import { OBSERVABLE } from "../analysis/effects.ts";
import { typeSetOf } from "../analysis/instances.ts";
import { byName, isUnboxed } from "../analysis/members.ts";
import { JAVASCRIPT_OBJECT } from "../analysis/support.ts";
import type { ExpressionOf, TypeSet } from "../ir/nodes.ts";
import { isArray, OBJECT } from "../ir/types.ts";
import { arrayDescriptor, arrayTypeOf, descriptorOf, hasTypedArrays, typedArrayOf, withTag } from "./array-types.ts";
import { filled, nulls } from "./arrays.ts";
import { simpleNameOf } from "./descriptors.ts";
import { call, comma, conditional, identifier, type Js, literal, logical, member } from "./estree.ts";
import type { Frame } from "./frame.ts";
import { longFromBigInt, longToBigInt } from "./longs.ts";
import { type Output, TYPE_TAG } from "./output.ts";
import { testAssignable, testOurs, testUnboxed } from "./type-tests.ts";

export function emitIntrinsic(frame: Frame, node: ExpressionOf<"intrinsic">): Js {
  const { out } = frame;
  const { js } = out;
  const args = frame.values(node.args);
  const [first = literal(null), second = literal(null)] = args;
  const operandType = node.args[0]?.type ?? OBJECT;
  const viaHelper = (build: () => Js) => call(out.helper(node.name, build), ...args);
  switch (node.name) {
    case "assertionsEnabled":
    case "checksEnabled":
    case "isScript":
    case "gwtSemantics":
    case "moduleName":
      throw new Error(`${node.name} was not specialized`);
    case "constructorOf":
      if (node.args[0]?.kind !== "literal") throw new Error("constructorOf has lost its literal");
      return out.constructorOf(out.program.classOf(String(node.args[0].value)));
    case "stringObject":
      return js`new String(${first})`;
    case "typeOf":
      return typeOf(out, first, typeSetOf(node.classes, operandType));
    case "typeName":
      return typeName(out, first);
    case "typeSimpleName":
      return typeSimpleName(out, first);
    case "typeNameWithDollar":
      return js`${first}.q ?? null`;
    case "typeSuperclass":
      return viaHelper(() =>
        showsArrayTypes(out) ? js`d => d.c ? ${descriptorOf(out, OBJECT, true)} : d.s ?? null` : js`d => d.s ?? null`,
      );
    case "typeComponent":
      return js`${first}.c ?? null`;
    case "typeFlags":
      return js`${first}.f | 0`;
    case "typeEnumValues":
      return js`${first}.e?.() ?? null`;
    case "typeIsAssignable":
      return testAssignable(out, first, second);
    case "newArrayOf":
      return viaHelper(() => {
        if (!hasTypedArrays(out))
          return js`(d, n) => ${withTag(out, filled(out, identifier("n"), js`${identifier("d")}.k ?? null`), arrayDescriptor(out, identifier("d")))}`;
        const references = withTag(out, nulls(out, identifier("n")), arrayDescriptor(out, identifier("d")));
        return js`(d, n) => d.k ? new d.k(n) : ${references}`;
      });
    case "stampArray":
      if (out.traits.tagsArrays) return viaHelper(() => js`(a, b) => (b.$$ && (a.$$ = b.$$), a)`);
      return frame.has(node.args[1] ?? node, OBSERVABLE) ? viaHelper(() => js`a => a`) : first;
    case "cloneArray":
      if (!out.traits.tagsArrays || (isArray(operandType) && typedArrayOf(out, operandType)))
        return js`${first}.slice()`;
      return viaHelper(() => js`a => { const b = a.slice(); if (a.$$) b.$$ = a.$$; return b; }`);
    case "cloneObject":
      return viaHelper(() => js`x => Object.assign(Object.create(Object.getPrototypeOf(x)), x, x.$h && { $h: 0 })`);
    case "longToBigInt":
      return longToBigInt(first);
    case "bigIntToLong":
      return longFromBigInt(out, first);
  }
}

/** Known only once all methods are emitted. */
function showsArrayTypes(out: Output): boolean {
  if (out.traits.showsArrayTypes || out.reach.features.intrinsics.has("newArrayOf")) return true;
  return [...out.describedTypes].some(([type, isVisible]) => isVisible && isArray(type));
}

function typeName(out: Output, descriptor: Js): Js {
  const build = () => {
    if (!showsArrayTypes(out)) return out.js`d => d.n`;
    return out.js`d => d.c ? "[" + ((d = d.c).c ? ${typeName(out, identifier("d"))} : d.p ?? "L" + d.n + ";") : d.n`;
  };
  return call(out.helper("typeName", build), descriptor);
}

function typeSimpleName(out: Output, descriptor: Js): Js {
  const build = () => {
    const own = simpleNameOf(out, identifier("d"));
    if (!showsArrayTypes(out)) return out.js`d => ${own}`;
    return out.js`d => d.c ? ${typeSimpleName(out, member(identifier("d"), "c"))} + "[]" : ${own}`;
  };
  return call(out.helper("typeSimpleName", build), descriptor);
}

function typeOf(out: Output, value: Js, classes: TypeSet): Js {
  const special = out.reach.instances.specialMembersOf(classes).filter((each) => each.representation !== "native");
  if (special.length === 0) return member(value, TYPE_TAG);
  const unboxed = special.filter(isUnboxed).sort(byName);
  const [only] = !out.traits.isPiecewise && out.reach.instances.membersOf(classes).length === 1 ? unboxed : [];
  if (only !== undefined) return comma([value], descriptorOf(out, only.name, true));
  const hasArrays = special.some((each) => each.representation === "array");
  const hasForeign = special.some((each) => each.representation === "foreign");
  const build = () => {
    const x = identifier("x");
    let result: Js = member(x, TYPE_TAG);
    // Our objects come first, since ruling out an array takes a test for each kind.
    if (hasForeign) {
      const foreign = descriptorOf(out, JAVASCRIPT_OBJECT, true);
      result = conditional(testOurs(out, x), result, hasArrays ? logical("||", arrayTypeOf(out, x), foreign) : foreign);
    } else if (hasArrays) result = logical("||", result, arrayTypeOf(out, x));
    for (const each of unboxed)
      result = conditional(testUnboxed(out, each, x), descriptorOf(out, each.name, true), result);
    return out.js`x => ${result}`;
  };
  const key = `typeOf ${unboxed.map(({ name }) => name)} ${hasArrays} ${hasForeign}`;
  return call(out.helper("typeOf", build, key), value);
}
