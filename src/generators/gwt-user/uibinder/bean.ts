/** A Java object while its element is read, with the steps that the readers of many widgets share. */
import type { XmlElement } from "../../../modules/xml.ts";
import type { TypeInfo } from "../../generator.ts";
import { argument } from "./attribute-values.ts";
import type { Field } from "./fields.ts";
import { type Host, takeHtml } from "./markup.ts";
import { fail } from "./mistakes.ts";
import { asWidget } from "./objects.ts";
import type { Scope } from "./scope.ts";
import { isPart, Tag } from "./tag.ts";

/** Takes from a bean's element what one of its supertypes gives a meaning. */
export type Reader = (bean: Bean) => void;

export class Bean {
  /** Whether a reader has said how it is made. */
  isConstructed = false;
  /** Whether it has a `@UiConstructor` with parameters, which goes before the constructors that readers know. */
  hasOwnConstructor = false;
  /** Whether the owner makes it, in a provided field or a factory. */
  readonly isOwnerMade: boolean;

  constructor(
    readonly tag: Tag,
    /** The class that the element names. */
    readonly type: TypeInfo,
    readonly field: Field,
    readonly isProvided: boolean,
    readonly scope: Scope,
  ) {
    this.isOwnerMade = isProvided || scope.owner.factories.has(type.name);
  }

  /** Whether the template makes an instance of just this class, so that the class's own constructors are at hand. */
  makes(name: string): boolean {
    return this.type.name === name && !this.scope.owner.factories.has(name);
  }

  hasConstructor(...parameters: string[]): boolean {
    const { constructors = [] } = this.scope.types.classOf(this.type) ?? {};
    return constructors.some(
      (each) =>
        !each.modifiers.includes("private") && `${each.parameters.map(({ type }) => type.name)}` === `${parameters}`,
    );
  }

  /** `source` is the part of the template that the arguments come from; null for defaults. */
  construct(source: string | null, parameters: readonly string[], args: readonly string[], body = ""): void {
    const { tag, type, scope } = this;
    if (this.isOwnerMade) {
      if (source !== null) scope.context.warn(`the owner makes this ${tag}, so ${source} has no effect`, tag.element);
      return;
    }
    if (this.hasOwnConstructor) {
      if (source !== null)
        fail(tag.element, `${type.source} is made by its @UiConstructor, which does not take ${source}`);
      return;
    }
    if (!this.hasConstructor(...parameters))
      fail(
        tag.element,
        `${type.source} needs a constructor that takes (${parameters.map((name) => name.replace(/.*[.$]/, "")).join(", ")})${source ? `, for ${source}` : ""}`,
      );
    this.field.creation = `new ${scope.types.erasure(type)}(${args.join(", ")})${body}`;
    this.isConstructed = true;
  }

  /** Takes an attribute of the element or of one of its parts, as Java. */
  optional(name: string, type: string, from: Tag = this.tag): string | null {
    const attribute = from.take(name);
    return attribute && argument(attribute, type, this.scope);
  }

  required(name: string, type: string, from: Tag = this.tag): string {
    return argument(from.require(name), type, this.scope);
  }

  /** Java for the widget that an element stands for. */
  widget(element: XmlElement): string {
    return asWidget(this.scope.object(element), this.scope);
  }

  /** Takes the one widget that a part holds. */
  widgetIn(part: Tag): string {
    return this.widget(part.takeOnlyChild("widget"));
  }

  html(from: Tag = this.tag, kind: Host["kind"] = "html", tagName?: string): string {
    return takeHtml(from, { field: this.field, kind, tagName }, this.scope);
  }

  /** Takes the children one by one, so that a mistake in one does not hide those of the next. */
  eachChild(read: (child: XmlElement) => void, from: Tag = this.tag): void {
    for (const child of from.takeChildren()) this.scope.mistakes.attempt(() => read(child));
  }

  /** Takes all the children, which must be parts with these names. */
  eachPart(names: readonly string[], read: (part: Tag) => void, from: Tag = this.tag): void {
    this.eachChild((child) => {
      const prefix = from.element.name.replace(/[^:]*$/, "");
      if (!isPart(child, this.tag, ...names))
        fail(
          child,
          `${from} cannot hold <${child.name}>`,
          `it holds ${names.map((name) => `<${prefix}${name}>`).join(", ")}`,
        );
      this.part(child, read);
    }, from);
  }

  /** Takes the part that has one of these names, if there is one. */
  optionalPart(names: readonly string[], from: Tag = this.tag): XmlElement | null {
    return from.takeOptionalChild(names.join(" or "), (child) => isPart(child, this.tag, ...names));
  }

  /** Reads a child that is no object, such as `g:cell`. */
  part<T>(element: XmlElement, read: (part: Tag) => T): T {
    const { messages, context } = this.scope;
    const part = new Tag(element);
    part.takeBinder("field");
    messages.translateAttributes(part);
    const result = read(part);
    part.checkEmpty();
    // GWT passes over these, so templates that work have them.
    for (const attribute of part.attributes)
      context.warn(`${part} has no use for the attribute ${attribute.name}`, attribute);
    return result;
  }
}
