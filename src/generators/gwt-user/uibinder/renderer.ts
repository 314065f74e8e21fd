/** Implements the methods of a `UiRenderer`: `render`, the getters of elements and styles, and `onBrowserEvent`. */
import type { XmlElement } from "../../../modules/xml.ts";
import type { MethodInfo } from "../../generator.ts";
import { methodHead, quote } from "../../source-text.ts";
import { rawType, simpleNameOf } from "../java-types.ts";
import { SAFE_HTML } from "../safehtml/template-expression.ts";
import { article } from "./attribute-values.ts";
import { Field, type Value } from "./fields.ts";
import { rootHtml } from "./markup.ts";
import { fail } from "./mistakes.ts";
import { DOM, ELEMENT } from "./names.ts";
import { handlersOf } from "./owner.ts";
import type { Scope } from "./scope.ts";
import { isImported } from "./tag.ts";

const DOM_EVENT = "com.google.gwt.event.dom.client.DomEvent";

function renderMethod({ binder }: Scope): MethodInfo {
  const [method, another] = binder.abstractMethods.filter(({ name }) => name === "render");
  if (
    method === undefined ||
    another !== undefined ||
    method.returnType.name !== "void" ||
    method.parameters[0]?.type.name !== `${SAFE_HTML}Builder`
  )
    fail(
      (another ?? method ?? binder).place,
      `${binder.canonicalName} must have one method void render(SafeHtmlBuilder, ...)`,
    );
  return method;
}

/** What `render` is given, for the `ui:with` of each name. */
export function renderParameters(scope: Scope): Map<string, Value> {
  const [, ...parameters] = renderMethod(scope).parameters;
  return new Map(parameters.map(({ name, type }, at) => [name, { java: `argument${at + 1}$`, type }]));
}

/** `lasting` are the fields that are made once, and not for each rendering. */
export function rendererMembers(
  root: XmlElement,
  setUp: readonly string[],
  lasting: readonly Field[],
  scope: Scope,
): string[] {
  const { fields, types, binder, mistakes } = scope;
  if (isImported(root)) fail(root, "the template of a UiRenderer must hold an element of HTML");
  const rootField = fields.of(root) ?? fields.add(rawType(ELEMENT), root);
  const html = rootHtml(root, rootField, scope);
  const render = renderMethod(scope);
  const parameters = [...renderParameters(scope).values()];
  const statements = [
    ...parameters.map(({ java }, at) => `${java} = p${at + 1};`),
    ...fields.all
      .filter((field) => !lasting.includes(field) && !types.is(field.type, ELEMENT))
      .map(({ variable }) => `${variable} = null;`),
    `uiId = ${DOM}.Document.get().createUniqueId();`,
    `p0.append(stampUiRendererAttribute(${html}, RENDERED_ATTRIBUTE, uiId));`,
  ];
  const others = binder.abstractMethods.filter(({ name }) => name !== "render" && name !== "isParentOrRenderer");
  const body = (method: MethodInfo) =>
    (method.name === "onBrowserEvent" ? dispatcher : getter)(method, rootField, scope);
  return [
    `{\n${setUp.map((statement) => `  ${statement}\n`).join("")}}`,
    ...parameters.map(({ java, type }) => `private ${types.erasure(type)} ${java};`),
    `${methodHead(render)} {\n  ${statements.join("\n  ")}\n}`,
    ...others.flatMap(
      (method) => mistakes.attempt(() => `${methodHead(method)} {\n${body(method).replace(/^/gm, "  ")}\n}`) ?? [],
    ),
  ];
}

function getter({ name, parameters, returnType, place }: MethodInfo, root: Field, { fields, types }: Scope): string {
  const property = /^get(.+)/.exec(name)?.[1]?.replace(/./, (first) => first.toLowerCase());
  if (property === undefined)
    fail(
      place,
      `a UiRenderer cannot have the method ${name}`,
      "it has render, onBrowserEvent, and getters for fields and styles",
    );
  const field = fields.named(property, place, `write ui:field="${property}" on an element`);
  if (!types.is(field.type, returnType.name)) fail(place, `${name} must return ${article(field.type)}`);
  if (!types.is(field.type, ELEMENT))
    return parameters.length === 0 ? `return ${field.java};` : fail(place, `${name} cannot have parameters`);
  if (parameters.length !== 1 || !types.is(parameters[0]?.type ?? returnType, ELEMENT))
    fail(place, `${name} must take one Element: what was rendered, or its parent`);
  const found =
    field === root
      ? "findRootElement(p0, RENDERED_ATTRIBUTE)"
      : `findInnerField(p0, ${quote(property)}, RENDERED_ATTRIBUTE)`;
  return `return ${found}.cast();`;
}

function dispatcher(
  { parameters, returnType, place }: MethodInfo,
  root: Field,
  { types, fields, mistakes }: Scope,
): string {
  const [receiver, event, parent, ...extras] = parameters.map(({ type }) => type);
  if (
    receiver === undefined ||
    event?.name !== `${DOM}.NativeEvent` ||
    parent === undefined ||
    !types.is(parent, ELEMENT) ||
    returnType.name !== "void"
  )
    fail(place, "onBrowserEvent must be void, and begin with a receiver, a NativeEvent and an Element");
  const given = [rawType(ELEMENT), ...extras];
  const handlers = handlersOf(receiver, types, mistakes).map(({ method, field: name }) => {
    const [first, ...rest] = method.parameters.map(({ type }) => type);
    const field = fields.named(name, method.place, `write ui:field="${name}" on an element`);
    if (!(field instanceof Field) || !types.is(field.type, ELEMENT)) fail(method.place, `${name} is not an element`);
    if (
      first === undefined ||
      !types.is(first, DOM_EVENT) ||
      first.name === DOM_EVENT ||
      rest.some((type, at) => !types.is(given[at] ?? { name: "void" }, type.name))
    )
      fail(
        method.place,
        `the @UiHandler ${method.name} must take an event such as ClickEvent`,
        `after it, it may take ${given.map(simpleNameOf).join(", ")}`,
      );
    const type = types.erasure(first);
    const args = [`(${type}) event`, "getRoot()", ...extras.map((_, at) => `extra${at}`)].slice(
      0,
      method.parameters.length,
    );
    return {
      key: `${type}.getType().getName() + UI_ID_SEPARATOR + ${field === root ? "ROOT_FAKE_NAME" : quote(name)}`,
      call: `getEventTarget().${method.name}(${args.join(", ")});`,
    };
  });
  const target = types.erasure(receiver);
  return `${extras.map((type, at) => `final ${types.erasure(type)} extra${at} = p${at + 3};\n`).join("")}new UiRendererDispatcher<${target}>() {
  void dispatch(${target} receiver, ${DOM}.NativeEvent event, ${ELEMENT} parent) {
    initDispatchTable(new String[] {${handlers.map(({ key }) => key).join(", ")}}, new Integer[] {${handlers.map((_, at) => at).join(", ")}});
    fireEvent(receiver, event, parent);
  }
  public void fireEvent(com.google.gwt.event.shared.GwtEvent<?> event) {
${handlers.map(({ call }, at) => `    if (getMethodIndex() == ${at}) ${call}\n`).join("")}  }
}.dispatch(p0, p1, p2);`;
}
