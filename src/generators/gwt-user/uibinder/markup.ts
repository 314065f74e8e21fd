/**
 * Reads content that is HTML. Computed values are escaped for where they stand, by the rules of `SafeHtmlTemplates`. An element
 * with a `ui:field` gets an id by which it is found, and a widget gets an element whose place it then takes.
 */
import type { XmlElement } from "../../../modules/xml.ts";
import type { PlaceInfo } from "../../generator.ts";
import { quote } from "../../source-text.ts";
import { rawType, STRING } from "../java-types.ts";
import { SAFE_HTML, type TemplateArgument, templateExpression } from "../safehtml/template-expression.ts";
import { article } from "./attribute-values.ts";
import { concatenation, hasExpression, onlyExpression, piecesOf } from "./expressions.ts";
import type { Field } from "./fields.ts";
import type { MessagePart, Placeholder } from "./messages.ts";
import { fail, giveUp } from "./mistakes.ts";
import { BINDER, BINDER_NAMESPACE, DOM, ELEMENT, IS_WIDGET, SAFE_URI, UI } from "./names.ts";
import { asWidget, classOf, objectField } from "./objects.ts";
import type { Scope } from "./scope.ts";
import { type Attribute, isBinderElement, isImported, type Node, singleSpaced, Tag } from "./tag.ts";
import { escapeHtml, placeholderOf, sourceOf, trimmed } from "./text.ts";

const VOID_ELEMENTS =
  "area base basefont br col embed frame hr img input isindex link meta param source track wbr".split(" ");
const SAFE_STYLES = "com.google.gwt.safecss.shared.SafeStyles";

/** What stands in for a widget where HTML allows no `span`. */
const STAND_INS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    table: "tbody",
    thead: "tr",
    tbody: "tr",
    tfoot: "tr",
    tr: "td",
    ul: "li",
    ol: "li",
    dl: "dt",
    select: "option",
    optgroup: "option",
  }),
);

interface Computed extends TemplateArgument {
  readonly place: PlaceInfo;
}

/** Markup, or a value in it. */
type Part = string | Computed;

export interface Host {
  readonly field: Field;
  /** `panel` can hold widgets, and `renderable` also renders some as text. `detached` markup is not in the object's element. */
  readonly kind: "html" | "panel" | "renderable" | "detached";
  /** The name of the element that holds the markup, if it is known. */
  readonly tagName?: string | undefined;
}

function escapeAttribute(text: string): string {
  return escapeHtml(text).replaceAll('"', "&quot;").replaceAll("'", "&#39;");
}

function endTag({ name }: XmlElement): string {
  return VOID_ELEMENTS.includes(name.toLowerCase()) ? "" : `</${name}>`;
}

/** Takes the content of a tag, and gives Java of type `String`. */
export function takeHtml(tag: Tag, host: Host, scope: Scope): string {
  const markup = new Markup(host, scope);
  return `${markup.java(markup.content(tag.takeContent(), host.tagName ?? ""))}.asString()`;
}

/** The outermost element of a template with all that it holds, as Java of type `SafeHtml`. */
export function rootHtml(element: XmlElement, field: Field, scope: Scope): string {
  const markup = new Markup({ field, kind: "html" }, scope, element);
  return markup.java(markup.content([element], ""));
}

/** Makes the lookups of an object run while its element is in the document. */
export function attachForLookups(field: Field, { types }: Scope): void {
  if (field.lookups.length === 0) return;
  const isUiObject = types.is(field.type, `${UI}.UIObject`);
  if (!isUiObject && !types.is(field.type, IS_WIDGET) && !types.is(field.type, ELEMENT))
    fail(field.place, `${field.type.source} has no element, so its markup cannot have a ui:field`);
  const element =
    field.variable + (types.is(field.type, ELEMENT) ? "" : `${isUiObject ? "" : ".asWidget()"}.getElement()`);
  field.lookups.unshift(
    `${BINDER}.UiBinderUtil.TempAttachment attachment = ${BINDER}.UiBinderUtil.attachToDom(${element});`,
  );
  field.lookups.push("attachment.detach();");
}

class Markup {
  constructor(
    private readonly host: Host,
    private readonly scope: Scope,
    private readonly root: XmlElement | null = null,
  ) {}

  /** Of type `SafeHtml`. */
  java(parts: readonly Part[]): string {
    const args: Computed[] = [];
    const hole = (computed: Computed) => `{${args.push(computed) - 1}}`;
    // The template's own `{3}` goes in as an argument of a type that is not escaped.
    const literal = (text: string) => hole({ code: quote(text), type: "int", place: this.host.field.place });
    const template = trimmed(parts).map((part) =>
      typeof part === "string" ? part.replace(/\{\d+\}/g, literal) : hole(part),
    );
    const locate = (message: string) => {
      const [prefix = "", index] = /^\{(\d+)\} of the template/.exec(message) ?? [];
      return [
        args[Number(index)]?.place ?? this.host.field.place,
        prefix ? message.replace(prefix, "this value") : message,
      ] as const;
    };
    return templateExpression(template.join(""), args, {
      error: (message) => fail(...locate(message)),
      warn: (message) => this.scope.context.warn(locate(message)[1], locate(message)[0]),
    });
  }

  content(nodes: readonly Node[], parent: string): Part[] {
    return nodes.flatMap((node) => this.scope.mistakes.attempt(() => this.#node(node, parent)) ?? []);
  }

  #node(node: Node, parent: string): Part[] {
    // A browser does not decode the text of these two.
    if (node.kind === "text")
      return [/^(style|script)$/i.test(parent) ? node.text.replaceAll("</", "<\\/") : escapeHtml(node.text)];
    if (node.namespace === BINDER_NAMESPACE) return [this.#binderElement(node, parent)];
    if (isImported(node)) return this.#object(node, parent);
    const tag = this.#tag(node);
    const [start, content] = [this.#startTag(tag), this.content(tag.takeContent(), node.name)];
    return [...start, ...(node === this.root ? trimmed(content) : content), endTag(node)];
  }

  #binderElement(element: XmlElement, parent: string): Computed {
    const { scope } = this;
    if (element.localName === "msg") {
      const tag = new Tag(element);
      const message = scope.messages.add(tag, () => trimmed(this.#messageParts(tag.takeContent(), parent)));
      return { code: `${SAFE_HTML}Utils.fromTrustedString(${message})`, type: SAFE_HTML, place: element };
    }
    if (element.localName === "ph") fail(element, `<${element.name}> can stand only in a ui:msg`);
    if (!["text", "safehtml"].includes(element.localName))
      fail(
        element,
        `<${element.name}> cannot stand in markup`,
        "ui:msg, ui:text and ui:safehtml can, and declarations go directly in ui:UiBinder",
      );
    const from = sourceOf(element);
    if (element.localName === "text")
      return { code: concatenation(from.value, from, scope), type: STRING, place: from };
    const value = onlyExpression(from.value, from, scope);
    if (value === null || !scope.types.is(value.type, SAFE_HTML))
      fail(
        from,
        `from must be a SafeHtml, and ${from.value} is ${value ? article(value.type) : "text"}`,
        "ui:text shows text",
      );
    return { code: value.java, type: SAFE_HTML, place: from };
  }

  #tag(element: XmlElement): Tag {
    const [prefix, local] = element.name.split(":");
    if (local !== undefined && element.namespace === null)
      fail(
        element,
        `the prefix ${prefix} is not declared`,
        `for widgets, write xmlns:${prefix}="urn:import:${UI}" in ui:UiBinder`,
      );
    const tag = new Tag(element);
    this.scope.messages.translateAttributes(tag);
    return tag;
  }

  #startTag(tag: Tag): Part[] {
    const { element } = tag;
    const named = tag.takeBinder("field");
    const id = named === null || element === this.root ? [] : [" id='", this.#elementId(tag, named), "'"];
    const attributes = tag.attributes.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    return [
      `<${element.name}`,
      ...attributes.flatMap((each) => [` ${each.name}='`, this.#attribute(each, tag), "'"]),
      ...id,
      ">",
    ];
  }

  #attribute(attribute: Attribute, tag: Tag): Part {
    const { scope } = this;
    const { value, translation, name } = attribute;
    if (attribute.namespace === BINDER_NAMESPACE)
      scope.context.warn(
        `${name} means nothing in ${tag}, and goes into the page as it is: HTML can have ui:field, and in a message ui:ph`,
        attribute,
      );
    if (translation !== undefined) return { code: translation, type: STRING, place: attribute };
    if (!hasExpression(value)) return escapeAttribute(singleSpaced(piecesOf(value).join("")));
    const only = onlyExpression(value, attribute, scope);
    const safe = only && [SAFE_URI, SAFE_STYLES].find((type) => scope.types.is(only.type, type));
    return only && safe
      ? { code: only.java, type: safe, place: attribute }
      : { code: concatenation(value, attribute, scope), type: STRING, place: attribute };
  }

  #elementId(tag: Tag, named: Attribute): Computed {
    const { host, scope } = this;
    const field = scope.fields.of(tag.element) ?? giveUp();
    const written = tag.take("id");
    if (written !== null)
      fail(written, `${tag} cannot have both an id and a ui:field`, "set the id from Java, with setId");
    if (scope.isRenderer) return { code: `buildInnerId(${quote(named.value)}, uiId)`, type: STRING, place: named };
    if (host.kind === "detached") fail(named, "this markup is not always in the page, so it cannot have a ui:field");
    return this.#lookUp(field);
  }

  /** Gives the id that the element must have. */
  #lookUp(field: Field): Computed {
    const { host, scope } = this;
    const id = scope.fields.add(rawType(STRING), field.place, "id");
    id.creation = `${DOM}.Document.get().createUniqueId()`;
    field.host = host.field;
    host.field.lookups.push(
      `${field.variable} = new ${BINDER}.LazyDomElement<${ELEMENT}>(${id.java}).get().cast();`,
      ...field.bindings,
    );
    return { code: id.java, type: STRING, place: field.place };
  }

  #object(element: XmlElement, parent: string): Part[] {
    const { host, scope } = this;
    const type = classOf(element, scope);
    if (scope.types.is(type, SAFE_HTML) && !scope.types.is(type, IS_WIDGET))
      return [{ code: scope.object(element).java, type: SAFE_HTML, place: element }];
    if (host.kind === "renderable" && scope.types.is(type, `${UI}.IsRenderable`)) {
      const { java } = scope.object(element);
      const stamper = scope.fields.add(rawType(`${UI}.RenderableStamper`), element, "stamper");
      stamper.creation = `new ${UI}.RenderableStamper(${DOM}.Document.get().createUniqueId())`;
      host.field.lookups.push(`${java}.claimElement(${stamper.java}.findStampedElement());`);
      host.field.insertions.push(`${host.field.variable}.logicalAdd(${java});`, `${java}.initializeClaimedElement();`);
      return [{ code: `${java}.render(${stamper.java})`, type: SAFE_HTML, place: element }];
    }
    const { start, end } = this.#standIn(element, parent);
    scope.object(element);
    return [...start, end];
  }

  #standIn(element: XmlElement, parent: string): { start: Part[]; end: string; standIn: Field } {
    const { host, scope } = this;
    if (host.kind !== "panel" && host.kind !== "renderable")
      fail(
        element,
        `<${element.name}> cannot stand in this markup`,
        scope.isRenderer ? "a UiRenderer makes only HTML" : "only an HTMLPanel can mix widgets with HTML",
      );
    const widget = asWidget(objectField(element, scope), scope);
    const standIn = scope.fields.add(rawType(ELEMENT), element, "standIn");
    const name = STAND_INS.get(parent.toLowerCase()) ?? "span";
    const start = [`<${name} id='`, this.#lookUp(standIn), "'>"];
    host.field.insertions.push(`${host.field.variable}.addAndReplaceElement(${widget}, ${standIn.variable});`);
    return { start, end: `</${name}>`, standIn };
  }

  #placeholder(name: string, example: string, parts: readonly Part[]): Placeholder {
    return { name, example, java: `${this.java(parts)}.asString()` };
  }

  /** Translators see the text and the plain tags. All else becomes a placeholder. */
  #messageParts(nodes: readonly Node[], parent: string): MessagePart[] {
    return nodes.flatMap((node): MessagePart[] => {
      if (node.kind === "text") return [escapeHtml(node.text)];
      if (isBinderElement(node, "msg")) fail(node, "a message cannot hold another");
      if (isBinderElement(node, "ph"))
        return [placeholderOf(node, (inner) => `${this.java(this.content(inner, parent))}.asString()`)];
      // Existing translations have a pair of placeholders here.
      if (node.namespace === BINDER_NAMESPACE)
        return [
          this.#placeholder("textBegin", "<tag>", this.#node(node, parent)),
          this.#placeholder("textEnd", "</tag>", []),
        ];
      if (isImported(node)) return this.#widgetInMessage(node, parent);
      const tag = this.#tag(node);
      const name = tag.takeBinder("ph")?.value;
      const start = this.#startTag(tag);
      const inner = this.#messageParts(tag.takeContent(), node.name);
      if (name === undefined && start.every((part) => typeof part === "string"))
        return [start.join(""), ...inner, endTag(node)];
      const stem = name ?? "htmlElement";
      return [
        this.#placeholder(`${stem}Begin`, "<tag>", start),
        ...trimmed(inner),
        this.#placeholder(`${stem}End`, "</tag>", [endTag(node)]),
      ];
    });
  }

  /** The text of a widget is a part of the message, and reaches the widget through the element that stands in for it. */
  #widgetInMessage(element: XmlElement, parent: string): MessagePart[] {
    const { scope } = this;
    const type = classOf(element, scope);
    const isContent = (node: Node) => !isBinderElement(node, "attribute");
    const tag = new Tag(element);
    const name = tag.takeBinder("ph")?.value ?? "widget";
    const untrimmed = Object.fromEntries(Object.entries(element.untrimmed).filter(([key]) => !key.endsWith(":ph")));
    if (!scope.types.is(type, `${UI}.HasText`)) {
      const { start, end } = this.#standIn(element, parent);
      scope.object(element, { untrimmed });
      return [this.#placeholder(name, "<widget/>", [...start, end])];
    }
    const { start, end, standIn } = this.#standIn(element, parent);
    const field = objectField(element, scope);
    const content = new Tag({ ...element, nodes: element.nodes.filter(isContent) }).takeContent();
    const isHtml = scope.types.is(type, `${UI}.HasHTML`);
    const inner = trimmed(new Markup({ field, kind: "html" }, scope).#messageParts(content, ""));
    scope.object(element, { untrimmed, nodes: element.nodes.filter((node) => !isContent(node)) });
    if (inner.length > 0)
      field.call(isHtml ? "setHTML" : "setText", `${standIn.java}.getInner${isHtml ? "HTML" : "Text"}()`);
    return [
      this.#placeholder(`${name}Begin`, "<widget>", start),
      ...inner,
      this.#placeholder(`${name}End`, "</widget>", [end]),
    ];
  }
}
