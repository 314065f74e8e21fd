/** Turns an HTML template into a Java expression, in which each argument is made safe for where it stands. */
import { quote } from "../../source-text.ts";
import { type HtmlContext, scanTemplate } from "./html-contexts.ts";

const SHARED = "com.google.gwt.safehtml.shared";
export const SAFE_HTML = `${SHARED}.SafeHtml`;
const SAFE_URI = `${SHARED}.SafeUri`;
const SAFE_STYLES = "com.google.gwt.safecss.shared.SafeStyles";

/** The types whose text needs no escaping. */
const INERT = ["boolean", "byte", "short", "int", "long", "float", "double"];

/** The attributes in which GWT sanitizes a URL. */
const URL_ATTRIBUTES = "action archive background cite classid codebase data dynsrc href longdesc src usemap".split(
  " ",
);

export interface TemplateArgument {
  /** A Java expression. */
  readonly code: string;
  /** The erasure of its type. */
  readonly type: string;
}

export interface TemplateMessages {
  error(message: string): void;
  warn(message: string): void;
}

type Attribute = Extract<HtmlContext, { kind: "attribute" }>;

function attributeOf(context: HtmlContext, names: readonly string[]): Attribute | null {
  return context.kind === "attribute" && names.includes(context.name) ? context : null;
}

/** Why no argument may stand there, whatever its type. */
function refusal(context: HtmlContext): string | null {
  switch (context.kind) {
    case "script":
      return "is in a script";
    case "comment":
      return "is in a comment";
    case "tag":
      return "is in a tag, but not in the value of an attribute";
    case "unquoted":
      return "is in the value of an attribute that has no quotes";
    case "attribute":
      if (context.name.startsWith("on")) return `is in the event handler ${context.name}`;
      return context.element === "meta" && context.name === "content" ? "is in the content of a meta element" : null;
    case "text":
    case "style":
      return null;
  }
}

/** Each safe type is safe in one place only. */
function misuse(context: HtmlContext, type: string): string | null {
  const url = attributeOf(context, URL_ATTRIBUTES);
  if (type === SAFE_HTML && context.kind !== "text") return "is a SafeHtml, which can stand only between tags";
  if (type === SAFE_URI && (url?.before !== "" || url.after !== ""))
    return "is a SafeUri, which must be the whole value of a URL attribute such as href";
  if (type === SAFE_STYLES && attributeOf(context, ["style"])?.before !== "")
    return "is a SafeStyles, which must be at the start of a style attribute";
  return null;
}

/** What GWT allows, although escaping does not make it safe. */
function risk(context: HtmlContext, type: string): string | null {
  if (INERT.includes(type) || type === SAFE_STYLES) return null;
  if (context.kind === "style" || attributeOf(context, ["style"]) !== null) return "CSS";
  if (attributeOf(context, ["srcdoc"]) !== null) return "the HTML of a frame";
  const newerUrl = attributeOf(context, ["formaction", "xlink:href"]);
  if (newerUrl?.before.trim() === "") return `the URL of ${newerUrl.name}`;
  return context.kind === "attribute" && /^\s*javascript:/i.test(context.before) ? "a javascript: URL" : null;
}

function safeText(context: HtmlContext, { code, type }: TemplateArgument): string {
  if (type === SAFE_HTML) return `${code}.asString()`;
  const escaped = (text: string): string => `${SAFE_HTML}Utils.htmlEscape(${text})`;
  if (type === SAFE_URI || type === SAFE_STYLES) return escaped(`${code}.asString()`);
  const text = type === "java.lang.String" ? code : `"" + ${code}`;
  // After nothing but spaces and other arguments, which may be empty, it could still begin the URL.
  const before = attributeOf(context, URL_ATTRIBUTES)?.before.replace(/\s|\{\d+\}/g, "");
  if (before === "") return escaped(`${SHARED}.UriUtils.sanitizeUri(${text})`);
  return INERT.includes(type) ? code : escaped(text);
}

/** An expression of type `SafeHtml`. It is of no use after an error. */
export function templateExpression(
  template: string,
  args: readonly TemplateArgument[],
  messages: TemplateMessages,
): string {
  const { placeholders, isClosed } = scanTemplate(template);
  if (!isClosed) messages.error("the template ends inside a tag, a comment or a script");
  const pieces = placeholders.flatMap(({ index, start, context }, at) => {
    const argument = args[index];
    const fault =
      argument === undefined
        ? `has no parameter, as there ${args.length === 1 ? "is only one" : `are ${args.length}`}`
        : (refusal(context) ?? misuse(context, argument.type));
    if (fault !== null && isClosed) messages.error(`{${index}} of the template ${fault}`);
    if (argument === undefined || fault !== null) return [];
    const unchecked = risk(context, argument.type);
    if (unchecked !== null)
      messages.warn(`{${index}} of the template is in ${unchecked}, where only text that you trust is safe`);
    const literal = template.slice(placeholders[at - 1]?.end, start);
    return [...(literal === "" && at > 0 ? [] : [quote(literal)]), safeText(context, argument)];
  });
  const last = quote(template.slice(placeholders.at(-1)?.end));
  return `${SAFE_HTML}Utils.fromTrustedString(${[...pieces, last].join(" + ")})`;
}
