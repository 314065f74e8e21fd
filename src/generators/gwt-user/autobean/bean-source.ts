/**
 * Writes the `AutoBean` of an interface. `as()` gives its shim, which delegates to a wrapped object: the user's, or the
 * "simple peer" that keeps its properties in the bean's JSON. The code has raw types throughout.
 */
import { digestOf } from "../../../files/digests.ts";
import type { ClassInfo, GeneratorContext, MethodInfo, TypeInfo } from "../../generator.ts";
import { generatedName, quote } from "../../source-text.ts";
import { BOXES, simpleNameOf } from "../java-types.ts";
import { isValueType, SPLITTABLE } from "../value-types.ts";
import {
  AUTO_BEAN,
  type Bean,
  type BeanMethod,
  type BeanModel,
  FACTORY,
  IMPL,
  isObjectMethod,
  SHARED,
} from "./bean-model.ts";
import { traversalSource } from "./traversal.ts";

/** Factories with the same categories and `@NoWrap` share it. */
export function beanClassName(model: BeanModel, info: ClassInfo): string {
  const settings = [model.categories.map(({ name }) => name), model.unwrapped].join(" ");
  const name = generatedName(info, `_AutoBean${digestOf(settings).slice(0, 6)}`);
  return info.isOfJdk ? `emul.${name}` : name;
}

export function addBeanClass(model: BeanModel, bean: Bean, context: GeneratorContext): void {
  const name = beanClassName(model, bean.info);
  const own = simpleNameOf({ name });
  const type = bean.info.canonicalName;
  const isSimple = bean.unimplemented.length === 0;
  const implementation = (methods: readonly string[]) => `new ${type}() {\n    ${methods.join("\n    ")}\n  }`;
  const shim = [
    ...bean.methods.filter(({ method }) => !isObjectMethod(method)).map((each) => shimMethod(model, bean, each)),
    `public boolean equals(java.lang.Object other) { return this == other || ${own}.this.getWrapped().equals(other); }`,
    `public int hashCode() { return ${own}.this.getWrapped().hashCode(); }`,
    `public java.lang.String toString() { return ${own}.this.getWrapped().toString(); }`,
  ];
  const simplePart = () => `  public ${own}(${FACTORY} factory) { super(factory); }
  private static ${AUTO_BEAN} make(${FACTORY} factory) { return new ${own}(factory); }
  protected ${type} createSimplePeer() { return ${implementation(bean.methods.map((each) => peerMethod(model, own, each)))}; }
`;
  const header = name.includes(".") ? `package ${name.slice(0, -own.length - 1)};\n\n` : "";
  context.addClass(
    name,
    `${header}public class ${own} extends ${SHARED}.impl.AbstractAutoBean<${type}> {
  private final ${type} $shim = ${implementation(shim)};
  { com.google.gwt.core.client.impl.WeakMapping.set($shim, ${AUTO_BEAN}.class.getName(), this); }
${isSimple ? simplePart() : ""}  public ${own}(${FACTORY} factory, ${type} wrapped) { super(wrapped, factory); }
  private static ${AUTO_BEAN} wrap(${FACTORY} factory, java.lang.Object wrapped) { return new ${own}(factory, (${type}) wrapped); }
  public static native void addTo(${IMPL}.JsniCreatorMap map) /*-{
    map.@${IMPL}.JsniCreatorMap::add(*)(@${type}::class, [${isSimple ? `@${name}::make(*)` : "null"}, @${name}::wrap(*)]);
  }-*/;
  public ${type} as() { return $shim; }
  public java.lang.Class<${type}> getType() { return ${type}.class; }
${traversalSource(model, bean, name, context)}}
`,
  );
}

function headOf({ types }: BeanModel, { name, parameters, returnType, throws }: MethodInfo): string {
  const list = parameters.map(({ type }, at) => `${types.erasure(type)} $${at}`).join(", ");
  const thrown = throws.length === 0 ? "" : ` throws ${throws.map((each) => types.erasure(each)).join(", ")}`;
  return `public ${types.erasure(returnType)} ${name}(${list})${thrown}`;
}

function categoryCall({ types }: BeanModel, method: MethodInfo, own: string, values: readonly string[]): string {
  const rest = method.parameters.slice(1).map(({ type }, at) => `, (${types.erasure(type)}) ${values[at]}`);
  return `${types.erasure({ name: method.owner })}.${method.name}((${AUTO_BEAN}) ${own}.this${rest.join("")})`;
}

/** A cast that also unboxes. */
function castTo({ types }: BeanModel, type: TypeInfo): string {
  return `(${BOXES.get(type.name) ?? types.erasure(type)})`;
}

function shimMethod(model: BeanModel, bean: Bean, { kind, method }: BeanMethod): string {
  const own = simpleNameOf({ name: beanClassName(model, bean.info) });
  const { name, parameters, returnType } = method;
  const call = `${own}.this.getWrapped().${name}(${parameters.map((_, at) => `$${at}`).join(", ")})`;
  const head = headOf(model, method);
  if (returnType.name === "void") return `${head} { ${call}; }`;
  if (kind === "setter") return `${head} { ${call}; return this; }`;
  const result = model.types.erasure(returnType);
  const steps = [`${result} $result = (${result}) ${call};`];
  const info = model.types.classOf(returnType);
  if (info !== null && !isValueType(returnType, model.types) && !model.isUnwrapped(returnType)) {
    steps.push(`if (${own}.this.isWrapped($result)) $result = ${own}.this.getFromWrapper($result);`);
    if (model.isWrapped(returnType))
      steps.push(
        `else if ($result != null) $result = new ${beanClassName(model, info)}(${own}.this.getFactory(), $result).as();`,
      );
  }
  const last =
    bean.interceptor && `${castTo(model, returnType)} ${categoryCall(model, bean.interceptor, own, ["$result"])}`;
  return `${head} { ${steps.join(" ")} return ${last ?? "$result"}; }`;
}

function peerMethod(model: BeanModel, own: string, each: BeanMethod): string {
  return `${headOf(model, each.method)} { ${peerBody(model, own, each)} }`;
}

function peerBody(model: BeanModel, own: string, each: BeanMethod): string {
  const { parameters, returnType } = each.method;
  const isVoid = returnType.name === "void";
  if (each.kind === "call") {
    const values = parameters.map((_, at) => `$${at}`);
    const call = each.implementation && categoryCall(model, each.implementation, own, values);
    return isVoid ? `${call};` : `return (${model.types.erasure(returnType)}) ${call};`;
  }
  const property = quote(each.property);
  if (each.kind === "setter") return `${own}.this.setProperty(${property}, $0);${isVoid ? "" : " return this;"}`;
  if (returnType.name === SPLITTABLE)
    return `return ${own}.this.data.isNull(${property}) ? null : ${own}.this.data.get(${property});`;
  const read = `${own}.this.<java.lang.Object> getOrReify(${property})`;
  if (!BOXES.has(returnType.name)) return `return ${castTo(model, returnType)} ${read};`;
  const zero = returnType.name === "boolean" ? "false" : "0";
  return `java.lang.Object $value = ${read}; if ($value == null) return ${zero}; return ${castTo(model, returnType)} $value;`;
}
