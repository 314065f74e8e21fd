/** Reads from a linked program what it asks of reflection and of the classpath. */

import type { Linkage } from "../analysis/linkage.ts";
import type { Method } from "../analysis/members.ts";
import { LINKED } from "../analysis/support.ts";
import { NULL } from "../ir/build.ts";
import type { Expression, ExpressionOf, Expressions, IrType } from "../ir/nodes.ts";
import { walk } from "../ir/search.ts";
import { OBJECT, parameterTypesOf } from "../ir/types.ts";
import { ANY, literalClassOf, Texts } from "./texts.ts";

export type MemberKind = "fields" | "methods" | "constructors" | "nested";

export interface Demands {
  /** The names of the methods of `Linked` that are reached. */
  readonly asked: ReadonlySet<string>;
  /** The kinds of member that are listed, or looked up by what is no constant. */
  readonly wholeKinds: ReadonlySet<MemberKind>;
  /** Without it, the only methods that are looked up by what is no constant have no parameters. */
  readonly listsParameters: boolean;
  /** The members that are looked up by a constant. */
  readonly names: Readonly<Record<"fields" | "methods" | "constructors", ReadonlySet<string>>>;
  readonly readsAnnotations: boolean;
  readonly makesProxies: boolean;
  /** It asks for each entry's file of a path. */
  readonly listsResources: boolean;
  readonly loadsServices: boolean;
  /** The types whose literals stand in code that is not gwtc's, with whether the project has one. */
  readonly literals: ReadonlyMap<IrType, boolean>;
  /** The classes of the literals that stand together in an array. */
  readonly literalLists: readonly (readonly IrType[])[];
  /** The static types of what the project passes to a library as an `Object`, and the classes that look into their own class. */
  readonly handedOver: ReadonlySet<IrType>;
  /** These may have `ANY` in them. A resource's path is from the root of the classpath. */
  readonly classNames: ReadonlySet<string>;
  readonly resources: ReadonlySet<string>;
  readonly bundles: ReadonlySet<string>;
  /** Some name of a class or a resource is no constant. */
  readonly hasOpenNames: boolean;
  /** Every string that has the form of a qualified name. */
  readonly dottedTexts: ReadonlySet<string>;
}

const MEMBER_CALL = /^get(?:Declared)?(Field|Method|Constructor)(s?)$/;

export function findDemands({ reach, program }: Linkage): Demands {
  const reached = [...reach.methods.keys()];
  const methods = reached.filter(({ owner }) => owner.ir?.origin !== "jre");
  const isReached = (owner: string, name: string) =>
    reached.some((method) => method.owner.name === owner && method.selector.startsWith(`${name}(`));
  const texts = new Texts(methods);
  const demands = {
    asked: new Set(reached.flatMap(({ owner, selector }) => (owner.name === LINKED ? nameOf(selector) : []))),
    wholeKinds: new Set<MemberKind>(),
    names: { fields: new Set<string>(), methods: new Set<string>(), constructors: new Set<string>() },
    readsAnnotations: reached.some(({ selector }) => selector === "annotationsOf(gwtc.reflect.Json)"),
    makesProxies: isReached("java.lang.reflect.Proxy", "newProxyInstance"),
    listsResources: isReached("java.lang.ClassLoader", "getSystemResources"),
    loadsServices: isReached("java.util.ServiceLoader", "load"),
    literals: new Map<IrType, boolean>(),
    literalLists: [] as IrType[][],
    handedOver: new Set<IrType>(),
    classNames: new Set<string>(),
    resources: new Set<string>(),
    bundles: new Set<string>(),
    hasOpenNames: false,
    listsParameters: false,
    dottedTexts: new Set<string>(),
  };
  if (isReached("java.lang.reflect.RecordComponent", "getAccessor")) demands.wholeKinds.add("methods");
  if (isReached("java.beans.Introspector", "getBeanInfo")) {
    demands.wholeKinds.add("methods");
    demands.listsParameters = true;
  }
  if (demands.loadsServices || isReached("java.util.ResourceBundle", "getBundle")) demands.names.constructors.add("");
  if (reached.some(({ selector }) => selector === "serialVersionOf(java.lang.Class)")) {
    demands.names.fields.add("serialVersionUID");
    demands.names.methods.add("writeReplace").add("readResolve");
  }
  if (isReached("java.io.ObjectInputStream", "readObject") || isReached("java.io.ObjectInputStream", "readUnshared"))
    demands.names.constructors.add("");

  const noteMembers = (name: string, [first, types]: Expressions): void => {
    const [, word, isList] = MEMBER_CALL.exec(name) ?? [];
    const kind = word === "Field" ? "fields" : word === "Method" ? "methods" : "constructors";
    if (name === "getDeclaredClasses") demands.wholeKinds.add("nested");
    if (name === "newInstance" || word === "Constructor") demands.names.constructors.add("");
    if (word === undefined || isEmptyArray(first)) return;
    if (!isList && first?.kind === "literal") demands.names[kind].add(String(first.value ?? ""));
    else {
      demands.wholeKinds.add(kind);
      demands.listsParameters ||= kind === "methods" && !isEmptyArray(types);
    }
  };

  const noteCall = (node: ExpressionOf<"call">, method: Method): void => {
    const [owner, name] = [node.method.owner, nameOf(node.method.selector)];
    const [first = NULL] = node.args;
    const namesIn = (operand: Expression): string[] => {
      demands.hasOpenNames ||= operand.kind !== "literal" && literalClassOf(operand) === null;
      return texts.of({ node: operand, method });
    };
    const add = (to: Set<string>, names: readonly string[]) => names.forEach((each) => void to.add(each));
    if (owner === "java.lang.Class") noteMembers(name, node.args);
    if (owner.startsWith("java.util.concurrent.atomic.") && name === "newUpdater")
      noteMembers("getDeclaredField", node.args.slice(-1));
    if (owner === "java.util.ServiceLoader" && name === "load") namesIn(first);
    if (owner === "java.util.ResourceBundle" && name === "getBundle") add(demands.bundles, namesIn(first));
    if (owner !== "java.lang.Class" && owner !== "java.lang.ClassLoader") return;
    if (name === "forName" || name === "loadClass") add(demands.classNames, namesIn(first));
    if (!/^get(?:System)?Resource/.test(name)) return;
    for (const path of namesIn(first)) {
      if (owner === "java.lang.ClassLoader") demands.resources.add(path);
      else if (path.startsWith("/")) demands.resources.add(path.slice(1));
      else if (path.replaceAll(ANY, "") !== "")
        add(
          demands.resources,
          namesIn(node.receiver ?? NULL).map((type) => type.replace(/[^.\0]*$/, "").replaceAll(".", "/") + path),
        );
    }
  };

  for (const method of methods) {
    const isProjects = method.owner.ir?.origin === "project";
    walk(method.ir.body ?? [], (node) => {
      if (node.kind === "typeLiteral")
        demands.literals.set(node.of, isProjects || demands.literals.get(node.of) === true);
      if (node.kind === "literal" && typeof node.value === "string" && /^[\w$]+(?:\.[\w$]+)+$/.test(node.value))
        demands.dottedTexts.add(node.value);
      if (node.kind === "arrayLiteral" && node.type === "java.lang.Class[]")
        demands.literalLists.push(node.elements.flatMap((each) => literalClassOf(each) ?? []));
      if (node.kind !== "call") return;
      noteCall(node, method);
      const isLookup = MEMBER_CALL.test(nameOf(node.method.selector));
      const looksAt = isLookup ? [node.receiver ?? NULL] : node.method.owner.startsWith("java.") ? [] : node.args;
      if (looksAt.some(isOwnClass)) demands.handedOver.add(method.owner.name);
      if (!isProjects || program.input.classNamed(node.method.owner)?.origin === "project") return;
      const parameters = parameterTypesOf(node.method.selector);
      for (const [index, { type }] of node.args.entries())
        if (parameters[index] === OBJECT) demands.handedOver.add(type);
    });
  }
  return demands;
}

function nameOf(selector: string): string {
  return selector.slice(0, selector.indexOf("("));
}

function isEmptyArray(node: Expression | undefined): boolean {
  return node?.kind === "arrayLiteral" && node.elements.length === 0;
}

/** `this.getClass()`. */
function isOwnClass(node: Expression): boolean {
  const [type] = node.kind === "call" && node.method.selector.startsWith("forType(") ? node.args : [];
  return type?.kind === "intrinsic" && type.name === "typeOf" && type.args[0]?.kind === "this";
}
