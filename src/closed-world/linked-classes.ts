/** Gives the JRE's class `Linked` the bodies that answer what a program asks of reflection and of the classpath. */
import type { Linkage } from "../analysis/linkage.ts";
import { isScriptType } from "../frontend/interop/meanings.ts";
import { ALLOCATION } from "../frontend/interop/script-side.ts";
import { scriptParameters } from "../frontend/jsni/resolve-reference.ts";
import { initializing, returning } from "../frontend/lower/ir-builders.ts";
import { classLiteral } from "../frontend/lower/runtime-members.ts";
import { Synthesizer } from "../frontend/lower/synthesizer.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import { isOfJdk } from "../frontend/syntax/releases.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../frontend/types/symbols.ts";
import type { Type } from "../frontend/types/types.ts";
import {
  booleanLiteral,
  evaluate,
  getLocal,
  initializeClass,
  literal,
  NULL,
  sequence,
  stringLiteral,
} from "../ir/build.ts";
import type * as ir from "../ir/nodes.ts";
import { OBJECT, STRING } from "../ir/types.ts";
import { ClassRecords, withoutEmptyLists } from "./class-records.ts";
import { findDemands } from "./demands.ts";
import { inventoryOf, NO_INVENTORY } from "./inventory.ts";
import { PROXY_CONSTRUCTOR, proxyClass } from "./proxy-classes.ts";
import { chooseResources, encodeResources, providersIn } from "./resources.ts";
import type { World } from "./selection.ts";
import { PROXY_PREFIX, Selection } from "./selection.ts";

export interface LinkedClasses {
  /** They take the place of the classes with their names. */
  readonly classes: readonly ir.IrClass[];
  /** These must get a constructor that runs nothing. */
  readonly allocated: readonly string[];
  /** Equal for results that are the same. */
  readonly key: string;
  readonly reflects: boolean;
}

type Body = (...parameters: ir.Expression[]) => readonly ir.Statement[];

/** `stub` is the JRE's own `Linked`, and `ownClasses` are the names of the JDK's classes that it has. */
export function linkedClasses(
  linkage: Linkage,
  world: World,
  stub: ir.IrClass,
  ownClasses: readonly string[],
): LinkedClasses {
  const demands = findDemands(linkage);
  const { asked } = demands;
  const isOpen = demands.hasOpenNames && !world.isGenerator;
  const resources =
    asked.has("resources") && !world.isGenerator
      ? chooseResources(demands, world.resources, world.classpath)
      : new Map();
  const selection = new Selection(world, demands, linkage, demands.loadsServices ? providersIn(resources) : []);
  const synthesizer = new Synthesizer(world.classes);
  const records = new ClassRecords(selection);
  const symbols = [...selection.depths.keys()].sort((one, other) => (one.name < other.name ? -1 : 1));
  const proxyKeys = [...selection.proxies.keys()].sort();
  const proxies = proxyKeys.map((key, index) =>
    proxyClass(PROXY_PREFIX + index, selection.proxies.get(key) ?? [], synthesizer, (method) =>
      records.executables.of(method),
    ),
  );
  const nameless = [...selection.nameless, ...proxies].sort((one, other) => (one.name < other.name ? -1 : 1));
  const described = [
    ...symbols.map((symbol) => [symbol.name, () => records.ofClass(symbol)] as const),
    ...nameless.map((each) => [each.name, () => records.ofNameless(each)] as const),
  ];
  const isFindable = (symbol: ClassSymbol) =>
    !hasFlag(symbol, Flag.internal) &&
    (isOpen || demands.classNames.has(symbol.name) || selection.depths.get(symbol) === "reflected");
  const tables = {
    classes: asked.has("classes") && {
      classes: Object.fromEntries(described.map(([name, record]) => [name, withoutEmptyLists(record())])),
      proxies: Object.fromEntries(proxyKeys.map((key, index) => [key, index])),
      fields: [...demands.names.fields].sort(),
      methods: [...demands.names.methods].sort(),
    },
    classNames:
      asked.has("classNames") &&
      Object.fromEntries(symbols.filter(isFindable).map(({ name }) => [name, records.types.of(name)])),
    resources: encodeResources(resources),
    inventory: isOpen ? inventoryOf(world.classpath, asked.has("classNames") ? ownClasses : []) : NO_INVENTORY,
  };
  const allocated = asked.has("allocate")
    ? symbols.filter((each) => selection.depths.get(each) === "reflected" && canAllocate(each))
    : [];
  const open = symbols.filter((each) => !isScriptType(each)).map(({ name }) => name);
  const bodies: Record<string, Body> = {
    ...Object.fromEntries(
      Object.entries(tables).map(([name, table]) => [
        name,
        () => returning(stringLiteral(JSON.stringify(table)), STRING),
      ]),
    ),
    isGenerator: () => returning(booleanLiteral(world.isGenerator), "boolean"),
    type: (id) => choosing(id, records.types.items, classLiteral),
    initialize: (id) =>
      choosing(
        id,
        records.types.items,
        (name) => (open.includes(name) && isInitialized(name) ? initializeClass(name) : null),
        true,
      ),
    allocate: (id) =>
      choosing(id, records.types.items, (name) => (allocated.some((each) => each.name === name) ? blank(name) : null)),
    newProxy: (id, handler) =>
      choosing(id, proxies, ({ name }) => ({
        kind: "new",
        type: name,
        method: { owner: name, selector: PROXY_CONSTRUCTOR },
        args: [handler],
      })),
    ...memberBodies(records, synthesizer),
  };
  // A described class may be off the program's paths, and its initializer may bring in much.
  function isInitialized(name: string): boolean {
    const symbol = world.symbolOf(name);
    return symbol !== null && (selection.depths.get(symbol) === "reflected" || demands.classNames.has(name));
  }
  const methods = stub.methods.map((method) => {
    const body = bodies[method.selector.replace(/\(.*/, "")];
    return body === undefined ? method : { ...method, body: body(...method.parameters.map(getLocal)) };
  });
  return {
    classes: [{ ...stub, methods }, ...proxies].map((each) => synthesizer.finish(each)),
    allocated: allocated.map(({ name }) => name),
    key: JSON.stringify([tables, [...asked].sort(), allocated.length]),
    reflects: asked.has("classes"),
  };
}

function memberBodies(records: ClassRecords, synthesizer: Synthesizer): Record<string, Body> {
  /** The JRE has checked the types. */
  const taking = (values: ir.Expression[]) => (type: Type) => synthesizer.unboxed(values.shift() ?? NULL, type, false);
  const receiverFor = (member: FieldSymbol | MethodSymbol, receiver: ir.Expression) =>
    hasFlag(member, Flag.static) || member.name === "<init>" ? [] : [receiver];
  const isWritable = (field: FieldSymbol) =>
    !hasFlag(field, Flag.final) || (!hasFlag(field, Flag.static) && field.owner.form !== "record");
  const element = (array: ir.Expression, index: number): ir.Expression => ({
    kind: "getElement",
    type: OBJECT,
    array,
    index: literal("int", index),
    nullCheck: false,
    boundsCheck: false,
  });
  return {
    get: (id, receiver) =>
      choosing(id, records.fields.items, (field) =>
        synthesizer.boxed(
          synthesizer.field(withoutConstant(field), false, taking(receiverFor(field, receiver))),
          field.type,
        ),
      ),
    set: (id, receiver, value) =>
      choosing(
        id,
        records.fields.items,
        (field) =>
          isWritable(field)
            ? synthesizer.field(withoutConstant(field), true, taking([...receiverFor(field, receiver), value]))
            : null,
        true,
      ),
    call: (id, receiver, args) =>
      choosing(id, records.executables.items, (method) => {
        const isConstructor = method.name === "<init>";
        if (isConstructor && hasFlag(method.owner, Flag.abstract | Flag.overlay)) return null;
        const values = [
          ...receiverFor(method, receiver),
          ...scriptParameters(method).map((_, index) => element(args, index)),
        ];
        return synthesizer.boxed(
          synthesizer.call(method, taking(values)),
          isConstructor ? method.owner.raw : method.returnType,
        );
      }),
  };
}

/** Reflection can change a final instance field, although the code that names it keeps the constant. */
function withoutConstant(field: FieldSymbol): FieldSymbol {
  return hasFlag(field, Flag.static) || field.constant() === undefined
    ? field
    : { ...field, constant: () => undefined };
}

/** A switch that returns the value for the item with that number, or only evaluates it. */
function choosing<Item>(
  value: ir.Expression,
  items: readonly Item[],
  valueFor: (item: Item) => ir.Expression | null,
  isVoid = false,
): ir.Statement[] {
  const done: ir.Statement = { kind: "return", value: isVoid ? null : NULL };
  const cases = items.flatMap((item, index) => {
    const result = valueFor(item);
    if (result === null) return [];
    return { values: [index], isDefault: false, body: isVoid ? [evaluate(result), done] : returning(result, OBJECT) };
  });
  return [{ kind: "switch", label: { name: "choice" }, value, cases }, done];
}

function canAllocate(symbol: ClassSymbol): boolean {
  const isPlain = symbol.form === "class" || symbol.form === "record";
  return isPlain && !isOfJdk(symbol) && !hasFlag(symbol, Flag.abstract | Flag.overlay) && !isScriptType(symbol);
}

function blank(owner: string): ir.Expression {
  return sequence([initializing(owner)], {
    kind: "new",
    type: owner,
    method: { owner, selector: ALLOCATION },
    args: [],
  });
}

export function withAllocation(irClass: ir.IrClass): ir.IrClass {
  if (irClass.methods.some(({ selector }) => selector === ALLOCATION)) return irClass;
  const { position } = irClass;
  const allocation: ir.IrMethod = {
    selector: ALLOCATION,
    kind: "constructor",
    parameters: [],
    returnType: "void",
    body: [],
    position,
  };
  return { ...irClass, methods: [...irClass.methods, allocation] };
}
