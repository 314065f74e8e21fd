/**
 * Declares the descriptors of types. Each holds only what the program's intrinsics and checks can ask for:
 * `n` name, `m` simple name, `p` letter of a primitive, `f` flags, `s` superclass, `u` supertypes, `r` arrays are
 * instances, `t` test for a store, `e` enum constants, `k` typed array or else zero, `c` component, `a` its array type.
 */

import type * as es from "estree";
import { isEnum, valuesOf } from "../analysis/implicit-uses.ts";
import type { ProgramClass } from "../analysis/members.ts";
import { zeroOf } from "../ir/build.ts";
import type { IrClass, IrType } from "../ir/nodes.ts";
import { componentOf, isArray, isPrimitive, isReference, letterOf } from "../ir/types.ts";
import { arrayDescriptor, descriptorOf, hasDescriptorVariable, hasTypedArrays, TYPED_ARRAYS } from "./array-types.ts";
import { array, identifier, type Js, literal, member, object, property, variables } from "./estree.ts";
import type { Output } from "./output.ts";
import { ASSIGNABLE, testInstance } from "./type-tests.ts";

const PRIMITIVE_FLAG = 2;
const NESTING_FLAGS: Record<IrClass["nesting"], number> = { top: 0, lambda: 0, anonymous: 16, local: 32, member: 64 };
const FORM_FLAGS: Record<IrClass["form"], number> = { class: 0, interface: 1, annotation: 1, enum: 4, record: 8 };
/** What usually stands before the simple name in a full one. */
const NAME_PREFIX = /.*[.$]\d*/;
const ARRAY_SUPERTYPES = /^java\.(lang\.(Object|Cloneable)|io\.Serializable)$/;

export interface Descriptors {
  readonly declarations: readonly es.Statement[];
  /** For the prototype of a class. In minified output, one that nothing else names stands there, and has no variable. */
  of(type: ProgramClass): Js;
}

/** Call it after everything that asks for a descriptor. It builds the helpers that are still due. */
export function declareDescriptors(out: Output): Descriptors {
  const storeTests = completeDescribedTypes(out);
  const values = new Map<IrType, Js>();
  const build = (type: IrType): void => {
    if (values.has(type)) return;
    const value = isArray(type)
      ? arrayDescriptor(out, name(componentOf(type)))
      : object(propertiesOf(out, type, storeTests.get(type), name));
    values.set(type, value);
  };
  const name = (type: IrType): Js => {
    build(type);
    return descriptorOf(out, type);
  };
  for (const type of out.describedTypes.keys()) build(type);
  const declarations: es.Statement[] = [];
  for (const [type, value] of values) {
    if (out.names.style === "obf" && !hasDescriptorVariable(out, type)) continue;
    const owner = isReference(type) && !isArray(type) ? out.program.classOf(type) : null;
    declarations.push(out.locate(variables("const", [[descriptorOf(out, type), value]]), owner, owner?.ir?.position));
    values.delete(type);
  }
  return { declarations, of: (type) => values.get(type.name) ?? descriptorOf(out, type.name) };
}

/** Adds the superclasses that the program can climb to, and makes the tests that stores into arrays need. */
function completeDescribedTypes(out: Output): Map<IrType, Js> {
  const { checksStores, intrinsics } = out.reach.features;
  const storeTests = new Map<IrType, Js>();
  for (let size = -1; size !== out.describedTypes.size + storeTests.size; ) {
    size = out.describedTypes.size + storeTests.size;
    out.buildHelpers();
    for (const [name, isVisible] of out.describedTypes) {
      if (!isReference(name) || isArray(name)) continue;
      const type = out.program.classOf(name);
      if (isVisible && intrinsics.has("typeSuperclass")) {
        for (let each = superclassOf(type); each !== null; each = superclassOf(each))
          descriptorOf(out, each.name, true);
      }
      if (checksStores && isComponent(out, name) && type !== out.program.object && !storeTests.has(name)) {
        storeTests.set(name, out.js`x => ${testInstance(out, name, identifier("x"))}`);
      }
    }
  }
  return storeTests;
}

/** Whether the program may have arrays of the type. */
function isComponent({ describedTypes, reach }: Output, name: IrType): boolean {
  const makesAny = reach.features.intrinsics.has("newArrayOf");
  return describedTypes.has(`${name}[]`) || (makesAny && describedTypes.get(name) === true);
}

/** Most simple names are the end of the full name, and are then left out. */
function derivesSimpleNames({ names, reach }: Output): boolean {
  return names.style === "obf" && reach.features.intrinsics.has("typeName");
}

/** The simple name of a type that is no array. The descriptor must be a variable. */
export function simpleNameOf(out: Output, d: Js): Js {
  const prefix: Js = { type: "Literal", value: NAME_PREFIX, regex: { pattern: NAME_PREFIX.source, flags: "" } };
  return derivesSimpleNames(out) ? out.js`${d}.m ?? (${d}.m = ${d}.n.replace(${prefix}, ""))` : member(d, "m");
}

/** The JRE's internal classes do not show. */
function superclassOf({ isInterface, superclass }: ProgramClass): ProgramClass | null {
  return isInterface ? null : superclass?.ir?.isInternal ? superclassOf(superclass) : superclass;
}

function propertiesOf(
  out: Output,
  name: IrType,
  storeTest: Js | undefined,
  declare: (type: IrType) => Js,
): es.Property[] {
  const { intrinsics } = out.reach.features;
  const isVisible = out.describedTypes.get(name) === true;
  const asks = (intrinsic: Parameters<typeof intrinsics.has>[0]) => isVisible && intrinsics.has(intrinsic);
  const type = isReference(name) ? out.program.classOf(name) : null;
  const properties: es.Property[] = [];
  const add = (key: string, value: Js) => properties.push(property(key, value));

  if (asks("typeName")) add("n", literal(name));
  const simpleName = type?.ir?.simpleName ?? name;
  if (asks("typeSimpleName") && !(derivesSimpleNames(out) && name.replace(NAME_PREFIX, "") === simpleName))
    add("m", literal(simpleName));
  const flags = type?.ir ? flagsOf(type, type.ir) : PRIMITIVE_FLAG;
  if (asks("typeFlags") && flags !== 0) add("f", literal(flags));
  if (isPrimitive(name)) {
    if (asks("typeName")) add("p", literal(letterOf(name)));
    if (asks("newArrayOf"))
      add("k", hasTypedArrays(out) ? out.names.builtin(TYPED_ARRAYS[name]) : literal(zeroOf(name).value));
  }
  if (type === null) return properties;

  if (asks("typeNameWithDollar") && type.ir?.nameWithDollar) add("q", literal(type.ir.nameWithDollar));
  const superclass = superclassOf(type);
  if (asks("typeSuperclass") && superclass !== null) add("s", declare(superclass.name));
  // Unless the program compares classes itself, only the components of arrays are compared.
  const isCompared = (each: IrType) => intrinsics.has("typeIsAssignable") || isComponent(out, each);
  if (out.hasHelper(ASSIGNABLE) && isCompared(name)) {
    const supertypes = [...type.supertypes].filter(
      (each) => each !== type && out.describedTypes.has(each.name) && isCompared(each.name),
    );
    if (supertypes.length > 0) add("u", array(supertypes.map((each) => declare(each.name))));
  }
  if (out.hasHelper(ASSIGNABLE) && ARRAY_SUPERTYPES.test(name)) add("r", literal(1));
  if (storeTest !== undefined) add("t", storeTest);
  const values = asks("typeEnumValues") && isEnum(type) ? out.program.method(valuesOf(type)) : null;
  if (values !== null && out.reach.methods.get(values)?.isPinned) add("e", out.functionOf(values));
  return properties;
}

/** What describes a class to a running script that was compiled without it. */
export function foreignDescriptor(
  { name, simpleName, form, nesting }: Pick<IrClass, "name" | "simpleName" | "form" | "nesting">,
  canonicalName: string,
  superclass: object | null,
  supertypes: readonly object[],
): object {
  const noConstants = () => {
    throw new Error(`the constants of ${name} are not known, since the generator's code does not use that enum`);
  };
  const f = FORM_FLAGS[form] | NESTING_FLAGS[nesting];
  return {
    n: name,
    m: simpleName,
    q: canonicalName,
    f,
    s: superclass,
    u: supertypes,
    e: form === "enum" ? noConstants : null,
  };
}

function flagsOf(type: ProgramClass, { form, nesting }: IrClass): number {
  return (form === "enum" && !isEnum(type) ? 0 : FORM_FLAGS[form]) | NESTING_FLAGS[nesting];
}
