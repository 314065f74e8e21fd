/** Pairs the methods of a service with those of its `Async` interface. */
import { isPrimitive } from "../../ir/types.ts";
import type { ClassInfo, GeneratorContext, MethodInfo, TypeInfo } from "../generator.ts";
import { componentOf, OBJECT, RPC, streamKind } from "./wire-types.ts";

export const REQUEST = "com.google.gwt.http.client.Request";

export interface ServiceMethod {
  readonly sync: MethodInfo;
  readonly async: MethodInfo;
  /** `sync` as its own interface declares it, type variables and all. The server knows only the erasure of this. */
  readonly declared: MethodInfo;
}

/** What a library lets an `Async` interface declare. */
export interface AsyncRules {
  /** The classes that a method may return. */
  readonly results: readonly string[];
  /** Whether a callback's type argument must fit the result. */
  readonly checksCallbacks: boolean;
}

function boxed({ name, source }: MethodInfo["returnType"]): string {
  if (name === "void") return "Void";
  if (!isPrimitive(name)) return source;
  return name === "int" ? "Integer" : name === "char" ? "Character" : streamKind(name);
}

function asyncSignature({ name, parameters, returnType }: MethodInfo): string {
  const list = [
    ...parameters.map((one) => `${one.type.source} ${one.name}`),
    `AsyncCallback<${boxed(returnType)}> callback`,
  ];
  return `void ${name}(${list.join(", ")});`;
}

function keyOf({ name, parameters }: MethodInfo, ...more: string[]): string {
  return [name, ...parameters.map(({ type }) => type.name), ...more].join();
}

function declarationOf(method: MethodInfo, context: GeneratorContext): MethodInfo {
  const isSame = ({ name, place }: MethodInfo): boolean =>
    name === method.name && place?.offset === method.place?.offset;
  return context.findClass(method.owner)?.methods.find(isSame) ?? method;
}

function isSubtype(type: string, other: string, context: GeneratorContext): boolean {
  if (type === other) return true;
  if (isPrimitive(type)) return false;
  if (other === OBJECT) return true;
  const [component, otherComponent] = [componentOf(type), componentOf(other)];
  if (component === null) return context.findClass(type)?.ancestors.includes(other) ?? false;
  if (otherComponent === null) return other === "java.io.Serializable" || other === "java.lang.Cloneable";
  return isSubtype(component, otherComponent, context);
}

/** Type arguments are compared when the classes are the same, and are at fault only when they are unrelated. */
function canTake(received: TypeInfo, result: TypeInfo, context: GeneratorContext): boolean {
  if (result.name === "void") return true;
  const name = isPrimitive(result.name) ? `java.lang.${boxed(result)}` : result.name;
  if (name !== received.name) return isSubtype(name, received.name, context);
  return received.typeArguments.every((one, index) => {
    const other = result.typeArguments[index];
    return other === undefined || canTake(one, other, context) || canTake(other, one, context);
  });
}

/** Null after reported errors. */
export function pairMethods(
  service: ClassInfo,
  context: GeneratorContext,
  { results, checksCallbacks }: AsyncRules,
): { twin: ClassInfo; methods: ServiceMethod[] } | null {
  if (service.form !== "interface" || service.packageName === "") {
    context.error(`the service ${service.canonicalName} must be an interface in a package`, service.place);
    return null;
  }
  const twin = context.findClass(`${service.name}Async`);
  if (twin?.form !== "interface") {
    const members = service.abstractMethods.map((method) => `  ${asyncSignature(method)}`);
    context.error(
      `the service needs an interface ${service.simpleName}Async beside it`,
      service.place,
      "with these methods:",
      ...members,
    );
    return null;
  }
  const unpaired = new Map(twin.abstractMethods.map((method) => [keyOf(method), method]));
  const resultNames = results.map((name) => name.replace(/.*\./, "")).join(" or ");
  const methods: ServiceMethod[] = [];
  for (const sync of service.abstractMethods) {
    const key = keyOf(sync, `${RPC}.AsyncCallback`);
    const async = unpaired.get(key);
    unpaired.delete(key);
    const hint = `write: ${asyncSignature(sync)}`;
    const received = async?.parameters.at(-1)?.type.typeArguments[0];
    if (async === undefined) context.error(`${twin.simpleName} has no method for ${sync.name}`, twin.place, hint);
    else if (async.returnType.name !== "void" && !results.includes(async.returnType.name))
      context.error(`an asynchronous method returns void or ${resultNames}`, async.place, hint);
    else if (checksCallbacks && received && !canTake(received, sync.returnType, context))
      context.error(`the callback of ${sync.name} cannot take its result`, async.place, hint);
    else methods.push({ sync, async, declared: declarationOf(sync, context) });
  }
  if (methods.length < service.abstractMethods.length) return null;
  for (const extra of unpaired.values())
    context.error(`${service.simpleName} has no method that ${extra.name} stands for`, extra.place);
  return unpaired.size === 0 ? { twin, methods } : null;
}
