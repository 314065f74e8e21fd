/** Answers `GWT.create` of a `RemoteService` with a proxy, and writes its policy file. */
import { PRIVILEGED_PACKAGE } from "../../frontend/declare/access.ts";
import { isPrimitive } from "../../ir/types.ts";
import { annotationValues } from "../declarations.ts";
import type { ClassInfo, Generator, GeneratorContext, MethodInfo, PlaceInfo, TypeInfo } from "../generator.ts";
import { quote } from "../source-text.ts";
import { codecSource, sourceName } from "./codec-source.ts";
import { addPolicyFile, policyFile } from "./policy-file.ts";
import { plainType, ReachableTypes } from "./reachable-types.ts";
import { pairMethods, REQUEST, type ServiceMethod } from "./service-methods.ts";
import { RPC, streamKind, WireTypes, wireName } from "./wire-types.ts";

export const generator: Generator = {
  generate(service: ClassInfo, context: GeneratorContext): string | null {
    const paired = pairMethods(service, context, { results: [REQUEST], checksCallbacks: true });
    const wire = new WireTypes(context);
    const types = paired && reachTypes(wire, service.abstractMethods);
    if (paired === null || types === null) return null;

    const policyName = addPolicyFile(policyFile(wire, types.toClient, types.toServer), context);

    const carried = new Set([...types.toClient, ...types.toServer]);
    const entries = [...carried].sort().map((type) => {
      const name = sourceName(wire, type);
      return `TABLE.add(${name && `${name}.class`}, ${quote(wire.signatureOf(type))}, ${codecSource(wire, type)});`;
    });
    const [path] = annotationValues(service, `${RPC}.RemoteServiceRelativePath`) ?? [];
    const simpleName = `${service.name.replaceAll("_", "_1").replace(/[.$]/g, "_")}_Proxy`;
    const members = [
      "private static final CodecTable TABLE = new CodecTable();",
      `static {\n${entries.join("\n").replace(/^(?=.)/gm, "  ")}\n}`,
      `public ${simpleName}() {\n  super(TABLE, "${policyName}", ${quote(service.name)}, ${path === undefined ? null : quote(String(path))});\n}`,
      ...paired.methods.map((method) => methodSource(wire, method, carried)),
    ];
    const imports = ["SerializationException", "AsyncCallback", "impl.*"].map((name) => `import ${RPC}.${name};\n`);
    const head = `public final class ${simpleName} extends RemoteServiceProxy implements ${paired.twin.canonicalName}`;
    const body = members.join("\n\n").replace(/^(?=.)/gm, "  ");
    context.addClass(
      `${PRIVILEGED_PACKAGE}.${simpleName}`,
      `package ${PRIVILEGED_PACKAGE};\n\n${imports.join("")}\n${head} {\n${body}\n}\n`,
    );
    return `${PRIVILEGED_PACKAGE}.${simpleName}`;
  },
};

/** Null after reported errors. */
function reachTypes(
  wire: WireTypes,
  methods: readonly MethodInfo[],
): Record<"toClient" | "toServer", ReadonlySet<string>> | null {
  const warned = new Set<string>();
  const warn = (message: string, place: PlaceInfo | null): void => {
    const key = `${place?.file.path}:${place?.offset}:${message}`;
    if (!warned.has(key) && place !== null) wire.context.warn(message, place);
    warned.add(key);
  };
  const [toClient, toServer] = [new ReachableTypes(wire, warn), new ReachableTypes(wire, warn)];
  toClient.reach(plainType(`${RPC}.IncompatibleRemoteServiceException`), null, null);
  let failed = false;
  for (const method of methods) {
    const reach = (types: ReachableTypes, what: string, type: TypeInfo, tagged: TypeInfo[] | null): void => {
      const problem = types.reach(type, tagged, method.place);
      if (problem !== null)
        wire.context.error(`${what} of ${method.name} cannot be serialized`, method.place, ...problem);
      failed ||= problem !== null;
    };
    for (const { name, type } of method.parameters)
      reach(toServer, `the parameter ${name}`, type, toServer.taggedTypes(method, name));
    reach(toClient, "the result", method.returnType, toClient.taggedTypes(method));
    for (const type of method.throws) reach(toClient, `the exception ${type.source}`, type, null);
  }
  return failed ? null : { toClient: toClient.instantiable, toServer: toServer.instantiable };
}

/** Its signature is the erasure, which implements a generic method too. */
function methodSource(wire: WireTypes, { sync, async, declared }: ServiceMethod, carried: ReadonlySet<string>): string {
  const types = declared.parameters.map(({ type }) => type.name);
  const parameters = [
    ...sync.parameters.map(({ type }, index) => `${sourceName(wire, type.name)} $${index}`),
    "AsyncCallback $callback",
  ];
  const names = types.map((type) =>
    isPrimitive(type) || !carried.has(type) ? wireName(type) : wire.signatureOf(type),
  );
  const returnsRequest = async.returnType.name === REQUEST;
  const result =
    sync.returnType.name === "void" ? "$in -> null" : `GraphReader::read${streamKind(declared.returnType.name)}`;
  const writes = types.map((type, index) => `$out.write${streamKind(type)}($${index});`);
  const guarded = [
    "try {",
    ...writes.map((line) => `  ${line}`),
    "} catch (SerializationException $failure) {",
    "  $callback.onFailure($failure);",
    `  return${returnsRequest ? " null" : ""};`,
    "}",
  ];
  const lines = [
    `ClientWriter $out = $begin(${[sync.name, ...names].map(quote).join(", ")});`,
    ...(types.some((type) => streamKind(type) === "Object") ? guarded : writes),
    `${returnsRequest ? "return " : ""}$send($out, ${result}, $callback);`,
  ];
  return `public ${async.returnType.source} ${sync.name}(${parameters.join(", ")}) {\n  ${lines.join("\n  ")}\n}`;
}
