/** Reads content that is plain text, with its `ui:text` and `ui:msg`. */
import type { XmlElement, XmlText } from "../../../modules/xml.ts";
import { quote } from "../../source-text.ts";
import { concatenation, hasExpression } from "./expressions.ts";
import type { MessagePart, Placeholder } from "./messages.ts";
import { fail } from "./mistakes.ts";
import type { Scope } from "./scope.ts";
import { type Attribute, isBinderElement, type Node, Tag } from "./tag.ts";

/** The text of a `ListBox`'s item is taken as it is. */
type Within = "widget" | "message" | "item";

export function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** Joins neighbouring texts, and drops the white space at both ends. */
export function trimmed<T extends object>(parts: readonly (string | T)[]): (string | T)[] {
  const joined: (string | T)[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === "string" && typeof last === "string") joined[joined.length - 1] = last + part;
    else joined.push(part);
  }
  const tidy = (text: string, at: number) => {
    const rest = at === 0 ? text.replace(/^[ \t\r\n]+/, "") : text;
    return at === joined.length - 1 ? rest.replace(/(?<![ \t\r\n])[ \t\r\n]+$/, "") : rest;
  };
  return joined.map((part, at) => (typeof part === "string" ? tidy(part, at) : part)).filter((part) => part !== "");
}

/** The `from` of a `ui:text` or a `ui:safehtml`. */
export function sourceOf(element: XmlElement): Attribute {
  const tag = new Tag(element);
  const from = tag.require("from");
  tag.checkEmpty();
  for (const attribute of tag.attributes) fail(attribute, `${tag} has no attribute ${attribute.name}`);
  return hasExpression(from.value)
    ? from
    : fail(from, `the from of ${tag} must have an expression`, 'write from="{field.method}"');
}

/** A `ui:ph`, whose content `read` turns into Java. */
export function placeholderOf(element: XmlElement, read: (nodes: readonly Node[]) => string): Placeholder {
  const tag = new Tag(element);
  const name = tag.require("name").value;
  const example = tag.take("example")?.value ?? element.text.trim();
  for (const attribute of tag.attributes) fail(attribute, `${tag} has no attribute ${attribute.name}`);
  return { name, example, java: read(tag.takeContent()) };
}

/** GWT escapes such text although it is never read as HTML, and the keys of translations are made from the result. */
function shownText(node: XmlText, { context }: Scope): string {
  const text = escapeHtml(node.text);
  if (text !== node.text)
    context.warn(
      "plain text shows &, < and > as &amp;, &lt; and &gt;, as in GWT; write it in an attribute such as text",
      node,
    );
  return text;
}

function partsOf(nodes: readonly Node[], parent: string, within: Within, scope: Scope): MessagePart[] {
  const computed = (java: string): Placeholder => ({ name: "text", example: "", java });
  const parts = nodes.map((node): MessagePart => {
    if (node.kind === "text") return within === "item" ? node.text : shownText(node, scope);
    if (isBinderElement(node, "text")) {
      const from = sourceOf(node);
      return computed(concatenation(from.value, from, scope));
    }
    if (within === "message" && isBinderElement(node, "ph"))
      return placeholderOf(node, (inner) => javaOf(partsOf(inner, `<${node.name}>`, "widget", scope)));
    if (within === "message" || !isBinderElement(node, "msg"))
      return fail(
        node,
        `${parent} holds only text, so it cannot hold <${node.name}>`,
        "for markup, use a widget such as HTML or HTMLPanel",
      );
    const message = new Tag(node);
    return computed(scope.messages.add(message, () => partsOf(message.takeContent(), parent, "message", scope)));
  });
  return trimmed(parts);
}

function javaOf(parts: readonly MessagePart[]): string {
  return parts.map((part) => (typeof part === "string" ? quote(part) : part.java)).join(" + ") || '""';
}

/** Takes the content of a tag, and gives Java of type `String`. */
export function takeText(tag: Tag, scope: Scope, within: Within = "widget"): string {
  return javaOf(partsOf(tag.takeContent(), `${tag}`, within, scope));
}
