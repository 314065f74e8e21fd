/** Gives the elements of a template their Java types and their fields, and ties those that have names to the owner. */
import { didYouMean } from "../../../diagnostics/did-you-mean.ts";
import type { XmlElement } from "../../../modules/xml.ts";
import { annotationValues } from "../../declarations.ts";
import type { PlaceInfo, TypeInfo } from "../../generator.ts";
import { quote } from "../../source-text.ts";
import { annotationOf, rawType } from "../java-types.ts";
import { article } from "./attribute-values.ts";
import type { Field } from "./fields.ts";
import { fail, giveUp } from "./mistakes.ts";
import { BINDER_NAMESPACE, DOM, ELEMENT, IMPORT_SCHEME, IS_WIDGET, UI, WIDGET } from "./names.ts";
import type { Scope } from "./scope.ts";
import { type Attribute, isImported, Tag } from "./tag.ts";

/** The classes of `dom.client` that are not named after their elements. */
const ELEMENT_CLASSES: Readonly<Record<string, string>> = {
  Anchor: "a",
  BR: "br",
  DList: "dl",
  FieldSet: "fieldset",
  FrameSet: "frameset",
  Heading: "h1 h2 h3 h4 h5 h6",
  HR: "hr",
  IFrame: "iframe",
  Image: "img",
  LI: "li",
  Mod: "ins del",
  OList: "ol",
  OptGroup: "optgroup",
  Paragraph: "p",
  Quote: "blockquote q",
  TableCaption: "caption",
  TableCell: "td th",
  TableCol: "col colgroup",
  TableRow: "tr",
  TableSection: "tbody tfoot thead",
  TextArea: "textarea",
  UList: "ul",
};

export function elementType({ name }: XmlElement, { context }: Scope): TypeInfo {
  const tag = name.toLowerCase();
  const stem = Object.keys(ELEMENT_CLASSES).find((each) => ELEMENT_CLASSES[each]?.split(" ").includes(tag));
  const info = /^[a-z\d]+$/.test(tag)
    ? context.findClass(`${DOM}.${stem ?? tag.replace(/./, (first) => first.toUpperCase())}Element`)
    : null;
  return rawType(info && annotationValues(info, `${DOM}.TagName`) ? info.name : ELEMENT);
}

export function classOf(element: XmlElement, { context }: Scope): TypeInfo {
  if (!isImported(element)) {
    const isUndeclared = element.namespace === null && element.name.includes(":");
    const [prefix] = element.name.split(":");
    if (isUndeclared)
      fail(
        element,
        `the prefix ${prefix} is not declared`,
        `for widgets, write xmlns:${prefix}="${IMPORT_SCHEME}${UI}" in ui:UiBinder`,
      );
    fail(element, `a widget must stand here, and not <${element.name}>`, "put markup in an HTML or an HTMLPanel");
  }
  const packageName = element.namespace?.slice(IMPORT_SCHEME.length);
  const info = context.findClass(`${packageName}.${element.localName}`);
  if (info !== null) return rawType(info.name);
  if (/^[a-z][^.]*$/.test(element.localName))
    fail(element, `<${element.name}> means nothing here`, "it is no class, and no part of the element that holds it");
  const siblings = context.allClasses().filter((each) => each.packageName === packageName && each.enclosing === null);
  const similar = didYouMean(
    element.localName,
    siblings.map(({ simpleName }) => simpleName),
  );
  return fail(
    element,
    `cannot find the class ${packageName}.${element.localName}`,
    ...(similar.length > 0 ? similar : ["check the package in its xmlns, and that the module inherits its source"]),
  );
}

/** Takes the attribute that names an object's field. A plain `id` is the old way to write it. */
export function takeFieldName(tag: Tag, { types }: Scope, type: TypeInfo): Attribute | null {
  return tag.takeBinder("field") ?? (types.is(type, IS_WIDGET) ? tag.take("id") : null);
}

/** Declares the fields that have names before any attribute is read, since an expression may name one that stands later. */
export function declareNamed(element: XmlElement, scope: Scope): void {
  const { fields, context, mistakes } = scope;
  const tag = new Tag(element);
  mistakes.attempt(() => {
    const isObject = isImported(element);
    const written = tag.attributes.find(
      ({ namespace, localName }) => namespace === BINDER_NAMESPACE && localName === "field",
    );
    const isClass =
      isObject && /(^|\.)[A-Z]/.test(element.localName) && tag.attributes.some(({ name }) => name === "id");
    const named = written ?? (isClass ? takeFieldName(tag, scope, classOf(element, scope)) : null);
    if (named === null) return;
    if (written === undefined) context.warn("the id of a widget names its field, and sets no id", named);
    fields.declare(named.value, named, () => {
      if (element.namespace === BINDER_NAMESPACE || (isObject && /^[a-z][^.]*$/.test(element.localName)))
        fail(named, `${tag} is no object, so it cannot have a ui:field`);
      const type = isObject ? classOf(element, scope) : elementType(element, scope);
      return bind(named.value, type, named, scope, (bound) => fields.addFor(element, bound, named.value));
    });
  });
  for (const child of element.children) declareNamed(child, scope);
}

/** Makes the field for a name, which the owner either provides or is given. */
export function bind(
  name: string,
  type: TypeInfo,
  place: PlaceInfo,
  scope: Scope,
  add: (type: TypeInfo) => Field,
): Field {
  const { types, owner } = scope;
  const declared = owner.fields.get(name);
  if (declared === undefined) return add(type);
  const isElement = types.is(type, ELEMENT);
  const info = types.classOf(declared.type);
  if (declared.isProvided) {
    if (isElement) fail(place, `${name} is an element of HTML, so it cannot be provided`);
    if (!types.is(declared.type, type.name))
      fail(place, `the provided field ${name} is ${article(declared.type)}, which is not ${article(type)}`);
    const field = add(declared.type);
    field.creation = `(${types.erasure(declared.type)}) owner$.${name}`;
    field.statements.push(
      `assert ${field.variable} != null : ${quote(`UiField ${name} with 'provided = true' was null`)};`,
    );
    return field;
  }
  // An overlay type or a native type of the user's can stand for any element.
  const isOverlay =
    isElement &&
    info !== null &&
    !info.name.startsWith(`${DOM}.`) &&
    (types.is(declared.type, "com.google.gwt.core.client.JavaScriptObject") ||
      annotationOf(info, "jsinterop.annotations.JsType")?.isNative === true);
  if (!isOverlay && !types.is(type, declared.type.name))
    fail(
      place,
      `this is ${article(type)}, but the @UiField ${name} is ${article(declared.type)}`,
      `declare it as ${type.source}`,
    );
  // The owner knows the type arguments.
  const field = add(declared.type.name === type.name ? declared.type : type);
  field.bindings.push(
    `owner$.${name} = ${isOverlay ? `(${types.erasure(declared.type)}) (Object) ` : ""}${field.variable};`,
  );
  return field;
}

export function objectField(element: XmlElement, scope: Scope): Field {
  const { fields } = scope;
  const known = fields.of(element);
  if (known !== null && isImported(element)) return known;
  if (known === null && new Tag(element).takeBinder("field") !== null) giveUp();
  return fields.addFor(element, classOf(element, scope));
}

/** Java of type `Widget`, or of a subclass. */
export function asWidget({ java, type, place }: Field, { types }: Scope): string {
  if (types.is(type, WIDGET)) return java;
  return types.is(type, IS_WIDGET)
    ? `${java}.asWidget()`
    : fail(place, `a widget must stand here, and ${type.source} is none`);
}
