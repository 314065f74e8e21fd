/** Turns the attributes that no reader has taken into calls of setters. */
import { didYouMean } from "../../../diagnostics/did-you-mean.ts";
import type { MethodInfo } from "../../generator.ts";
import { BOXES, STRING } from "../java-types.ts";
import { argument, convert, hasLiterals, lengthArguments, listArguments, pairArguments } from "./attribute-values.ts";
import type { Bean } from "./bean.ts";
import { onlyExpression } from "./expressions.ts";
import { fail } from "./mistakes.ts";
import { BINDER_NAMESPACE, UNIT } from "./names.ts";
import type { Attribute } from "./tag.ts";

/** Attributes that list names, and the method that takes each. */
export const ADDERS: ReadonlyMap<string, string> = new Map([
  ["addStyleNames", "addStyleName"],
  ["addStyleDependentNames", "addStyleDependentName"],
]);

/** Of overloaded setters, that with the earlier type is used. */
const PREFERRED = [STRING, ...BOXES.keys(), ...BOXES.values()];

/** `setText` is `text`, and `setHTML` is `HTML`. */
function propertyOf({ name }: MethodInfo): string {
  return name.slice("set".length).replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
}

/** Older templates write `hTML`. */
function hasName(setter: MethodInfo, name: string): boolean {
  const property = propertyOf(setter);
  return name === property || name === property.replace(/./, (first) => first.toLowerCase());
}

function parametersOf({ parameters }: MethodInfo): string {
  return parameters.map(({ type }) => type.name).join();
}

/**
 * Setters may undo each other, as `setSize` and `setWidth` do, so a template that works can depend on their order. GWT's is that
 * of a `HashMap` of the names.
 */
function inSettingOrder(attributes: readonly Attribute[]): Attribute[] {
  let size = 16;
  while (attributes.length > size * 0.75) size *= 2;
  const bucket = ({ localName }: Attribute) => {
    const hash = [...localName].reduce((sum, char) => (Math.imul(sum, 31) + char.charCodeAt(0)) | 0, 0);
    return (hash ^ (hash >>> 16)) & (size - 1);
  };
  return attributes.toSorted((a, b) => bucket(a) - bucket(b) || (a.name < b.name ? 1 : -1));
}

export function setProperties(bean: Bean): void {
  const { tag, field, scope } = bean;
  if (tag.attributes.length === 0) return;
  const setters = scope.types.methods(
    field.type,
    (method) =>
      /^set./.test(method.name) &&
      method.modifiers.includes("public") &&
      (method.parameters.length === 1 || ["int,int", `double,${UNIT}`].includes(parametersOf(method))),
  );
  const settersOf = ({ localName }: Attribute) => setters.filter((method) => hasName(method, localName));
  const isAdded = (attribute: Attribute) => {
    const adder = ADDERS.get(attribute.localName);
    return (
      settersOf(attribute).length === 0 &&
      adder !== undefined &&
      scope.types.methods(field.type, ({ name }) => name === adder).length > 0
    );
  };
  for (const attribute of inSettingOrder(tag.attributes.filter((each) => !isAdded(each)))) {
    scope.mistakes.attempt(() => {
      const { name, localName } = attribute;
      // As in GWT, the prefix does not count in the search for a setter.
      const setter = choose(settersOf(attribute), attribute, bean);
      if (setter === undefined && attribute.namespace === BINDER_NAMESPACE)
        fail(attribute, `${tag} cannot have ${name}`, ...didYouMean(localName, ["field"]));
      if (setter === undefined) {
        const meant =
          localName === "class"
            ? ["write styleName or addStyleNames"]
            : didYouMean(localName, [...setters.map(propertyOf), ...ADDERS.keys()]);
        const method = `set${localName.replace(/./, (first) => first.toUpperCase())}`;
        fail(
          attribute,
          `${tag} has no attribute ${name}`,
          ...(meant.length > 0 ? meant : [`${bean.type.source} would need a public method ${method}`]),
        );
      }
      const [first, second] = setter.parameters;
      if (second !== undefined)
        field.call(setter.name, (second.type.name === "int" ? pairArguments : lengthArguments)(attribute, scope));
      else if (first !== undefined) field.call(setter.name, argument(attribute, first.type, scope));
    });
  }
  for (const [name, adder] of ADDERS) {
    const attribute = tag.attributes.find((each) => each.localName === name && isAdded(each));
    for (const value of attribute ? listArguments(attribute, scope) : []) field.call(adder, value);
  }
}

/** An expression picks the overload of its own type, and text picks one that text can stand for. */
function choose(overloads: readonly MethodInfo[], attribute: Attribute, { scope }: Bean): MethodInfo | undefined {
  if (overloads.length < 2) return overloads[0];
  const rank = (method: MethodInfo) => {
    const at = PREFERRED.indexOf(parametersOf(method));
    return at < 0 ? PREFERRED.length + method.parameters.length : at;
  };
  const ranked = overloads.toSorted((a, b) => rank(a) - rank(b));
  const given = attribute.translation === undefined ? onlyExpression(attribute.value, attribute, scope) : null;
  const fits = ({ parameters: [first, second] }: MethodInfo) =>
    first !== undefined &&
    (given === null
      ? hasLiterals(first.type, scope)
      : second === undefined && convert(given, first.type, scope) !== null);
  return ranked.find((method) => parametersOf(method) === given?.type.name) ?? ranked.find(fits) ?? ranked[0];
}
