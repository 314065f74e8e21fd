/** Answers `GWT.create` of a `RemoteService` with a subclass of gwt-user's `RemoteServiceProxy`, and writes its policy file. */
import { annotationValues } from "../../declarations.ts";
import type { Generator } from "../../generator.ts";
import { addPolicyFile } from "../../rpc/policy-file.ts";
import { pairMethods, REQUEST, type ServiceMethod } from "../../rpc/service-methods.ts";
import { RPC, streamKind, wireName } from "../../rpc/wire-types.ts";
import { generatedName, implementingClass, quote } from "../../source-text.ts";
import { simpleNameOf } from "../java-types.ts";
import { type Policy, policyFile, SERVICE_ID } from "./policy.ts";
import { RpcClasses } from "./rpc-classes.ts";
import { addSerializer, sourceName } from "./serializer-source.ts";
import { servicePolicy, TOKEN } from "./service-policy.ts";
import { readSettings } from "./settings.ts";

const IMPL = `${RPC}.impl`;
const BUILDER = `${REQUEST}Builder`;

export const generator: Generator = {
  generate(service, context) {
    const paired = pairMethods(service, context, { results: [REQUEST, BUILDER], checksCallbacks: false });
    const classes = new RpcClasses(context, readSettings(context));
    const policy = paired && servicePolicy(classes, service);
    if (paired === null || policy === null) return null;
    const policyName = addPolicyFile(policyFile(classes, policy, service), context);
    const { elidesNames, hasFinalFields } = classes.settings;
    const name = generatedName(service, hasFinalFields ? "_FinalFields_Proxy" : "_Proxy");
    const [path] = annotationValues(service, `${RPC}.RemoteServiceRelativePath`) ?? [];
    const serializer = addSerializer(classes, policy, service);
    const writer = `${IMPL}.ClientSerializationStreamWriter`;
    const source = implementingClass(name, paired.twin, [
      `private static final java.lang.String $SERVICE = ${quote(elidesNames ? SERVICE_ID : service.name)};`,
      `private static final java.lang.String $LABEL = ${quote(simpleNameOf({ name: generatedName(service, "_Proxy") }))};`,
      `public ${simpleNameOf({ name })}() {
  super(com.google.gwt.core.client.GWT.getModuleBaseURL(), ${path === undefined ? null : quote(String(path))}, "${policyName}", new ${serializer}());
}`,
      `public ${RPC}.SerializationStreamWriter createStreamWriter() {
  ${writer} $stream = (${writer}) super.createStreamWriter();
  if (getRpcToken() != null) $stream.addFlags(${writer}.FLAG_RPC_TOKEN_INCLUDED);
${elidesNames ? `  $stream.addFlags(${writer}.FLAG_ELIDE_TYPE_NAMES);\n` : ""}  return $stream;
}`,
      ...tokenCheck(classes, policy),
      ...paired.methods.map((method) => methodSource(classes, policy, method)),
    ]);
    context.addClass(name, source.replace(" implements ", ` extends ${IMPL}.RemoteServiceProxy implements `));
    return name;
  },
};

/** Where only one class of token can travel, a proxy refuses any other at once. */
function tokenCheck(classes: RpcClasses, policy: Policy): string[] {
  const [token, ...others] = classes.subtypesOf(TOKEN).filter(({ name }) => policy.get(name)?.toServer.hasFields);
  if (token === undefined || others.length > 0) return [];
  return [
    `protected void checkRpcTokenType(${TOKEN} $token) {
  if (!($token instanceof ${token.canonicalName}))
    throw new ${TOKEN}Exception("this service takes a ${token.canonicalName}, and not a " + $token.getClass().getName());
}`,
  ];
}

/** Its signature is the erasure, which implements a generic method too. */
function methodSource(classes: RpcClasses, policy: Policy, { sync, async, declared }: ServiceMethod): string {
  const types = declared.parameters.map(({ type }) => type.name);
  const parameters = sync.parameters.map(({ type }, at) => `${sourceName(classes, type.name)} $${at}, `);
  const result = async.returnType.name;
  const reader = sync.returnType.name === "void" ? "VOID" : streamKind(declared.returnType.name).toUpperCase();
  const finish = `$call.finish${result === BUILDER ? "ForRequestBuilder" : ""}`;
  const steps = [
    `${RPC}.SerializationStreamWriter $stream = $call.start($SERVICE, ${types.length});`,
    ...types.map((type) => `$stream.writeString(${quote(policy.get(type)?.id ?? wireName(type))});`),
    ...types.map((type, at) => `$stream.write${streamKind(type)}($${at});`),
    `${result === "void" ? "" : "return "}${finish}($callback, ${IMPL}.RequestCallbackAdapter.ResponseReader.${reader});`,
  ];
  const failure =
    result === BUILDER
      ? `return new ${IMPL}.FailingRequestBuilder($failure, $callback);`
      : `$callback.onFailure($failure);${result === REQUEST ? ` return new ${IMPL}.FailedRequest();` : ""}`;
  return `public ${result} ${sync.name}(${parameters.join("")}${RPC}.AsyncCallback $callback) {
  ${IMPL}.RemoteServiceProxy.ServiceHelper $call = new ${IMPL}.RemoteServiceProxy.ServiceHelper($LABEL, ${quote(sync.name)});
  try {
    ${steps.join("\n    ")}
  } catch (${RPC}.SerializationException $failure) {
    ${failure}
  }
}`;
}
