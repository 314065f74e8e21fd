/** Reads `ui:with` and `ui:import`, which give a template's expressions names to begin with. */
import { didYouMean } from "../../../diagnostics/did-you-mean.ts";
import type { TypeInfo } from "../../generator.ts";
import { rawType } from "../java-types.ts";
import { article } from "./attribute-values.ts";
import { Bean } from "./bean.ts";
import { readPlainObject } from "./beans.ts";
import type { Field, Value } from "./fields.ts";
import { fail } from "./mistakes.ts";
import { bind } from "./objects.ts";
import type { Scope } from "./scope.ts";
import { type Attribute, isBinderElement, Tag } from "./tag.ts";

export interface With {
  readonly field: Field;
  readonly hasAttributes: boolean;
  /** Reads its attributes, once all that they may name is declared. */
  read(): void;
}

export function namedClass(attribute: Attribute, name: string, { context }: Scope): TypeInfo {
  const info = context.findClass(name);
  const similar = () =>
    context.classesNamed(name.replace(/.*\./, "")).map(({ canonicalName }) => `did you mean '${canonicalName}'?`);
  return rawType((info ?? fail(attribute, `cannot find the class ${name}`, ...similar().slice(0, 1))).name);
}

/** Null for one that stands for a parameter of `render`. */
export function declareWith(tag: Tag, parameters: ReadonlyMap<string, Value>, scope: Scope): With | null {
  const { fields, owner, types } = scope;
  const [named, written] = [tag.require("field"), tag.take("type")];
  const name = named.value;
  const child = tag.takeOptionalChild("ui:attributes", (each) => isBinderElement(each, "attributes"));
  for (const other of tag.takeChildren())
    fail(other, `${tag} cannot hold <${other.name}>`, "it can hold ui:attributes");
  const parameter = parameters.get(name);
  if (parameter !== undefined) {
    fields.declare(name, named, () => parameter);
    if (child !== null) fail(child, `${name} is a parameter of render, so it cannot have attributes`);
    if (written !== null && !types.is(parameter.type, namedClass(written, written.value, scope).name))
      fail(written, `the parameter ${name} of render is ${article(parameter.type)}, which is not of this type`);
    return null;
  }
  const declared = owner.fields.get(name);
  const field = fields.declare(name, named, () => {
    const hint = `give it a type, or ${scope.isRenderer ? "render a parameter" : "the owner a @UiField"} of that name`;
    const type = written
      ? namedClass(written, written.value, scope)
      : (declared?.type ?? fail(tag.element, `the type of ${name} is unknown`, hint));
    return bind(name, type, named, scope, (bound) => fields.add(bound, tag.element, name));
  });
  const attributes = new Tag(child ?? { ...tag.element, untrimmed: {}, nodes: [] });
  attributes.checkEmpty();
  const read = () => readPlainObject(new Bean(attributes, field.type, field, declared?.isProvided ?? false, scope));
  return { field, hasAttributes: child !== null, read };
}

export function declareImport(tag: Tag, scope: Scope): void {
  const { types, fields, binder } = scope;
  const named = tag.require("field");
  const dot = named.value.lastIndexOf(".");
  if (dot < 0)
    fail(named, `${tag} must name a static field with its class`, 'write field="com.example.Sizes.WIDE", or * for all');
  const [type, wanted] = [namedClass(named, named.value.slice(0, dot), scope), named.value.slice(dot + 1)];
  const visible = types.fields(type).filter(({ modifiers, owner }) => {
    const isNear = types.classOf({ name: owner })?.packageName === binder.packageName;
    return modifiers.includes("static") && (modifiers.includes("public") || (isNear && !modifiers.includes("private")));
  });
  const names = new Set(visible.map(({ name }) => name));
  if (wanted !== "*" && !names.has(wanted))
    fail(named, `${type.source} has no static field ${wanted} that the template can see`, ...didYouMean(wanted, names));
  for (const { name, type: fieldType } of visible)
    if ((wanted === "*" || wanted === name) && names.delete(name))
      fields.declare(name, named, () => ({ java: `${types.erasure(type)}.${name}`, type: fieldType }));
}
