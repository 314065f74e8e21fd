/** Reads an element that stands for a Java object: how it is made, what it holds, and its properties. */
import type { XmlElement } from "../../../modules/xml.ts";
import type { MethodInfo, VariableInfo } from "../../generator.ts";
import { annotationOf } from "../java-types.ts";
import { argument, article, convert } from "./attribute-values.ts";
import { Bean } from "./bean.ts";
import type { Field } from "./fields.ts";
import { attachForLookups } from "./markup.ts";
import { fail } from "./mistakes.ts";
import { BINDER, CREATE, ELEMENT, WIDGET } from "./names.ts";
import { asWidget, classOf, objectField, takeFieldName } from "./objects.ts";
import { PANEL_READERS } from "./panels.ts";
import { setProperties } from "./properties.ts";
import type { Scope } from "./scope.ts";
import { isImported, Tag } from "./tag.ts";
import { WIDGET_READERS } from "./widgets.ts";

const READERS = new Map([...PANEL_READERS, ...WIDGET_READERS]);

export function readObject(element: XmlElement, left: Partial<XmlElement>, scope: Scope): Field {
  const field = objectField(element, scope);
  const type = classOf(element, scope);
  const tag = new Tag({ ...element, ...left });
  const name = takeFieldName(tag, scope, type)?.value ?? "";
  const bean = new Bean(tag, type, field, scope.owner.fields.get(name)?.isProvided ?? false, scope);
  scope.mistakes.attempt(() => {
    scope.messages.translateAttributes(tag);
    // A constructor's parameter gets its attribute before a reader of a supertype can.
    const creator = creatorOf(bean);
    const args = creator?.parameters.map((parameter) => constructorArgument(bean, parameter, creator));
    bean.hasOwnConstructor = (args?.length ?? 0) > 0;
    addChildren(bean);
    for (const { info } of scope.types.supertypes(type)) READERS.get(info.name)?.(bean);
    if (!bean.isConstructed) create(bean, creator, args);
    setProperties(bean);
    tag.checkEmpty(`${type.source} has no HasWidgets, HasText, HasHTML or @UiChild that takes it`);
    attachForLookups(field, scope);
  });
  return field;
}

/** An object that has only attributes, as that of a `ui:with`. */
export function readPlainObject(bean: Bean): void {
  const creator = creatorOf(bean);
  create(
    bean,
    creator,
    creator?.parameters.map((parameter) => constructorArgument(bean, parameter, creator)),
  );
  setProperties(bean);
}

/** The owner's `@UiFactory`, or else the class's `@UiConstructor`. */
function creatorOf({ type, isProvided, scope }: Bean): MethodInfo | null {
  if (isProvided) return null;
  const constructors = scope.types.classOf(type)?.constructors ?? [];
  const [marked = null, another] = constructors.filter((each) => annotationOf(each, `${BINDER}.UiConstructor`));
  if (another !== undefined) fail(another.place, `${type.source} can have only one @UiConstructor`);
  return scope.owner.factories.get(type.name) ?? marked;
}

function constructorArgument({ tag, scope }: Bean, { name, type }: VariableInfo, creator: MethodInfo): string {
  const hint = `it is a parameter of the ${creator.name === "<init>" ? "@UiConstructor" : `@UiFactory ${creator.name}`}`;
  return argument(tag.takeWhere(({ localName }) => localName === name) ?? tag.require(name, hint), type, scope);
}

function create(bean: Bean, creator: MethodInfo | null, args: readonly string[] = []): void {
  const { field, type, tag, scope } = bean;
  if (bean.isProvided) return;
  const name = scope.types.erasure(type);
  const info = scope.types.classOf(type);
  if (creator !== null) {
    field.creation = `${creator.name === "<init>" ? `new ${name}` : `(${name}) owner$.${creator.name}`}(${args.join(", ")})`;
    return;
  }
  // A rule may replace an interface or an abstract class.
  if (
    info !== null &&
    !info.modifiers.includes("abstract") &&
    info.form !== "interface" &&
    !info.constructors.some(({ parameters }) => parameters.length === 0)
  )
    fail(
      tag.element,
      `${type.source} has no constructor without parameters`,
      "mark a constructor @UiConstructor, give the owner a @UiFactory, or use @UiField(provided = true)",
    );
  field.creation = `(${name}) ${CREATE}(${name}.class)`;
}

/** Takes the children that a `@UiChild` method is there for. */
function addChildren(bean: Bean): void {
  const { tag, scope, field } = bean;
  const methods = new Map<string, { method: MethodInfo; limit: number; count: number }>();
  for (const method of scope.types.declaredMethods(field.type)) {
    const values = annotationOf(method, `${BINDER}.UiChild`);
    if (values === null) continue;
    const name = String(values.tagname) || /^add(.+)/.exec(method.name)?.[1]?.toLowerCase();
    if (name === undefined)
      fail(method.place, `the @UiChild ${method.name} needs a tagname, or a name that begins with "add"`);
    if (!methods.has(name)) methods.set(name, { method, limit: Number(values.limit), count: 0 });
  }
  for (const child of tag.takeChildren((each) => isImported(each) && methods.has(each.localName))) {
    const use = methods.get(child.localName);
    if (use === undefined) continue;
    scope.mistakes.attempt(() => {
      if (!new Tag(child).hasContent) return scope.context.warn(`<${child.name}> is empty, so it has no effect`, child);
      if (use.limit > 0 && use.count++ === use.limit)
        fail(child, `${tag} can hold only ${use.limit} of <${child.name}>`);
      bean.part(child, (part) => field.call(use.method.name, ...childArguments(part, use.method, scope)));
    });
  }
}

function childArguments(part: Tag, { name, parameters, place }: MethodInfo, scope: Scope): string[] {
  const [first = fail(place, `the @UiChild ${name} needs a parameter for the child`), ...others] = parameters;
  const element = part.takeOnlyChild("object");
  if (!isImported(element) && scope.types.is(first.type, ELEMENT))
    fail(element, `${part} cannot hold an element of HTML`);
  const child = scope.object(element);
  const java =
    convert(child, first.type, scope) ??
    (first.type.name === WIDGET
      ? asWidget(child, scope)
      : fail(element, `${part} must hold ${article(first.type)}, and this is ${article(child.type)}`));
  const rest = others.map(({ name: attributeName, type }) => {
    const attribute = part.take(attributeName);
    if (attribute !== null) return argument(attribute, type, scope);
    if (type.name === "boolean") return "false";
    if (type.variable !== null) return "null";
    return `(${scope.types.erasure(type)}) ${/^[a-z]+$/.test(type.name) ? "0" : "null"}`;
  });
  return [java, ...rest];
}
