/** Finds the policy of a service, and reports each of its types that cannot travel. */
import { annotationValues } from "../../declarations.ts";
import type { ClassInfo, PlaceInfo, TypeInfo } from "../../generator.ts";
import { missingMethod, RPC } from "../../rpc/wire-types.ts";
import { rawType, STRING } from "../java-types.ts";
import { type Analysis, CarriedTypes } from "./carried-types.ts";
import { Obstacles } from "./obstacles.ts";
import { type Policy, policyOf } from "./policy.ts";
import { isAbstract, type RpcClasses } from "./rpc-classes.ts";
import { closed, TypeArguments } from "./type-arguments.ts";

export const TOKEN = `${RPC}.RpcToken`;

/** Null after reported errors. */
export function servicePolicy(classes: RpcClasses, service: ClassInfo): Policy | null {
  const analysis = analysisOf(classes);
  const [toClient, toServer] = [new CarriedTypes(analysis), new CarriedTypes(analysis)];
  let isSound = true;
  const add = (types: CarriedTypes, what: string, declared: TypeInfo, place: PlaceInfo | null): void => {
    const type = closed(declared);
    const obstacle = analysis.obstacles.ofType(type);
    if (obstacle === null) types.add(type, place);
    else classes.context.error(`${what} cannot be serialized`, place, ...obstacle);
    isSound &&= obstacle === null;
  };
  for (const name of [STRING, `${RPC}.IncompatibleRemoteServiceException`])
    for (const types of [toClient, toServer]) add(types, name, rawType(name), service.place);
  const token = namedToken(classes, service);
  if (token === null) toServer.add(rawType(TOKEN), service.place);
  else add(toServer, `the token ${token}`, rawType(token), service.place);
  toClient.add(rawType(`${RPC}.RpcTokenException`), service.place);
  for (const { name, parameters, returnType, throws, place } of service.abstractMethods) {
    for (const parameter of parameters)
      add(toServer, `the parameter ${parameter.name} of ${name}`, parameter.type, parameter.place ?? place);
    add(toClient, `the result of ${name}`, returnType, place);
    for (const type of throws) add(toClient, `the exception ${type.source} of ${name}`, type, place);
  }
  const policy = policyOf(classes, toClient, toServer);
  for (const info of customSerialized(classes, policy)) isSound = checkSerializer(classes, info) && isSound;
  for (const info of [...policy.keys()].flatMap((name) => classes.find(name) ?? [])) {
    if (classes.isEnhanced(info))
      analysis.warn(
        `${info.canonicalName} is an enhanced class, so the server will run Java's deserialization on what clients send`,
        info.place,
      );
  }
  return isSound ? policy : null;
}

function analysisOf(classes: RpcClasses): Analysis {
  const types = new TypeArguments(classes);
  const warned = new Set<string>();
  const warn = (message: string, place: PlaceInfo | null): void => {
    const key = `${place?.file.path}:${place?.offset}:${message}`;
    if (place !== null && !warned.has(key)) classes.context.warn(message, place);
    warned.add(key);
  };
  return { classes, types, obstacles: new Obstacles(classes, types), warn };
}

/** The class that `@RpcTokenImplementation` names. */
function namedToken(classes: RpcClasses, service: ClassInfo): string | null {
  for (const info of service.ancestors.flatMap((name) => classes.find(name) ?? [])) {
    const [value] = annotationValues(info, `${TOKEN}.RpcTokenImplementation`) ?? [];
    if (value === undefined) continue;
    const token = classes.find(String(value));
    if (token?.ancestors.includes(TOKEN)) return token.name;
    classes.context.error(`${value} is ${token ? "not an RpcToken" : "not on the source path"}`, info.place);
    break;
  }
  return null;
}

/**
 * The classes whose custom serializers are called. That of an abstract class may be empty if each subclass has its own:
 * Guava has such, to give a class the same signature on both sides.
 */
function customSerialized(classes: RpcClasses, policy: Policy): Set<ClassInfo> {
  const found = new Set<ClassInfo>();
  for (const [name, { toClient, toServer }] of policy) {
    let level = toClient.hasInstances || toServer.hasInstances ? classes.find(name) : null;
    while (level !== null && policy.has(level.name) && classes.serializerOf(level) === null)
      level = classes.superclassOf(level);
    if (level !== null && policy.has(level.name)) found.add(level);
  }
  return found;
}

/** False after a reported error. */
function checkSerializer(classes: RpcClasses, info: ClassInfo): boolean {
  const serializer = classes.serializerOf(info);
  if (serializer === null) return true;
  const methods = serializer.methods.filter(({ modifiers }) => modifiers.includes("static"));
  const canBeMade =
    isAbstract(info) ||
    methods.some(({ name }) => name === "instantiate") ||
    info.constructors.some(({ parameters }) => parameters.length === 0);
  const missing = missingMethod(info, methods) ?? (canBeMade ? undefined : "instantiate(SerializationStreamReader)");
  if (info.form === "enum") classes.context.error("an enum cannot have a custom field serializer", serializer.place);
  else if (missing !== undefined)
    classes.context.error(`${serializer.simpleName} needs a static method ${missing}`, serializer.place);
  return info.form !== "enum" && missing === undefined;
}
