/** Implements an `AutoBeanFactory`, with a bean for each interface that it reaches. */
import type { ClassInfo, Generator, GeneratorContext, MethodInfo } from "../../generator.ts";
import { generatedName, implementingClass, quote } from "../../source-text.ts";
import { JavaTypes, signatureOf } from "../java-types.ts";
import { AUTO_BEAN, BeanModel, FACTORY, IMPL, nameInPayload, SHARED } from "./bean-model.ts";
import { addBeanClass, beanClassName } from "./bean-source.ts";

const ADD_TOKENS = `private void $addTokens(java.lang.Enum<?>[] constants, java.lang.String... tokens) {
  for (int at = 0; at < tokens.length; at++) {
    enumToStringMap.put(constants[at], tokens[at]);
    if (!stringsToEnumsMap.containsKey(tokens[at])) stringsToEnumsMap.put(tokens[at], new java.util.ArrayList<>());
    stringsToEnumsMap.get(tokens[at]).add(constants[at]);
  }
}`;

export const generator: Generator = {
  generate(factory, context) {
    if (factory.form !== "interface") {
      context.error(`the AutoBeanFactory ${factory.canonicalName} must be an interface`, factory.place);
      return null;
    }
    const model = new BeanModel(factory, new JavaTypes(context), context);
    const methods = factory.abstractMethods
      .filter(({ owner }) => owner !== FACTORY)
      .flatMap((method) => factoryMethod(model, method, context) ?? []);
    const beans = [...model.beans.values()];
    for (const bean of beans) addBeanClass(model, bean, context);
    const creators = beans.flatMap(({ info }) =>
      model.isUnwrapped(info) ? [] : `  ${beanClassName(model, info)}.addTo($map);\n`,
    );
    const name = generatedName(factory, "Impl$");
    const source = implementingClass(name, factory, [
      ...methods,
      `protected void initializeCreatorMap(${IMPL}.JsniCreatorMap $map) {\n${creators.join("")}}`,
      `protected void initializeEnumMap() {\n${[...model.enums].map(tokensOf).join("")}}`,
      ADD_TOKENS,
    ]);
    context.addClass(name, source.replace(" implements ", ` extends ${IMPL}.AbstractAutoBeanFactory implements `));
    return name;
  },
};

function tokensOf({ canonicalName, enumConstants, fields }: ClassInfo): string {
  const constants = fields.filter(({ name }) => enumConstants.includes(name));
  const tokens = constants.map((constant) => `, ${quote(nameInPayload(constant, constant.name))}`);
  return `  $addTokens(${canonicalName}.values()${tokens.join("")});\n`;
}

/** Null after a reported error. */
function factoryMethod(model: BeanModel, method: MethodInfo, context: GeneratorContext): string | null {
  const { types } = model;
  const { name, parameters, returnType, place } = method;
  const fail = (message: string, ...hints: string[]): null => {
    context.error(message, place, ...hints);
    return null;
  };
  const [beanType] = returnType.name === AUTO_BEAN ? returnType.typeArguments : [];
  const info = beanType && types.classOf(beanType);
  if (info?.form !== "interface") return fail(`${name} must return an AutoBean of an interface`);
  const [wrapped, ...others] = parameters;
  if (others.length > 0 || (wrapped && !types.is(wrapped.type, info.name)))
    return fail(`${name} can take nothing but the ${info.simpleName} that it wraps`);
  const { unimplemented } = model.add(info);
  const made = beanClassName(model, info);
  if (wrapped !== undefined)
    return `public ${AUTO_BEAN} ${name}(${types.erasure(wrapped.type)} $wrapped) {
  ${AUTO_BEAN} $known = ${SHARED}.AutoBeanUtils.getAutoBean($wrapped);
  return $known != null ? $known : new ${made}(this, $wrapped);
}`;
  if (unimplemented.length === 0) return `public ${AUTO_BEAN} ${name}() { return new ${made}(this); }`;
  return fail(
    `${info.simpleName} has methods that are no getters or setters: ${unimplemented.map(signatureOf).join(", ")}`,
    `implement them in a @Category of the factory, or let ${name} take the ${info.simpleName} to wrap`,
  );
}
