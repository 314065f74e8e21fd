/** Pairs the methods of a service with those of its `Async` interface. */
import type { ClassInfo, GeneratorContext, MethodInfo } from "../generator.ts";
import { isPrimitive, RPC, streamKind } from "./wire-types.ts";

export const REQUEST = "com.google.gwt.http.client.Request";

export interface ServiceMethod {
  readonly sync: MethodInfo;
  readonly async: MethodInfo;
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

/** Null after reported errors. */
export function pairMethods(
  service: ClassInfo,
  context: GeneratorContext,
): { twin: ClassInfo; methods: ServiceMethod[] } | null {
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
  const methods: ServiceMethod[] = [];
  for (const sync of service.abstractMethods) {
    const key = keyOf(sync, `${RPC}.AsyncCallback`);
    const async = unpaired.get(key);
    unpaired.delete(key);
    const hint = `write: ${asyncSignature(sync)}`;
    const received = async?.parameters.at(-1)?.type.typeArguments[0];
    const result = context.findClass(
      boxed({ ...sync.returnType, source: "" }).replace(/^./, "java.lang.$&") || sync.returnType.name,
    );
    if (async === undefined) context.error(`${twin.simpleName} has no method for ${sync.name}`, twin.place, hint);
    else if (async.returnType.name !== "void" && async.returnType.name !== REQUEST)
      context.error("an asynchronous method returns void or Request", async.place, hint);
    else if (
      received &&
      sync.returnType.name !== "void" &&
      received.name !== "java.lang.Object" &&
      result?.ancestors.includes(received.name) === false
    )
      context.error(`the callback of ${sync.name} cannot take its result`, async.place, hint);
    else methods.push({ sync, async });
  }
  if (methods.length < service.abstractMethods.length) return null;
  for (const extra of unpaired.values())
    context.error(`${service.simpleName} has no method that ${extra.name} stands for`, extra.place);
  return unpaired.size === 0 ? { twin, methods } : null;
}
