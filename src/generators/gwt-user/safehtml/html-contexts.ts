/** Tells, for each `{0}` of an HTML template, how a browser would read text that stands there. */
import { type Token, Tokenizer, TokenizerMode } from "parse5";

export type HtmlContext =
  | { readonly kind: "text" | "style" | "script" | "comment" | "tag" | "unquoted" }
  | {
      readonly kind: "attribute";
      /** In lower case. */
      readonly element: string;
      readonly name: string;
      /** What the template has in the value, on either side of the placeholder. */
      readonly before: string;
      readonly after: string;
    };

export interface Placeholder {
  readonly index: number;
  readonly start: number;
  readonly end: number;
  readonly context: HtmlContext;
}

export interface ScannedTemplate {
  readonly placeholders: readonly Placeholder[];
  /** False if it ends inside a tag, a comment or a script, where other HTML could not follow it safely. */
  readonly isClosed: boolean;
}

const PLACEHOLDER = /\{(\d+)\}/g;

/** The elements whose content is not markup. */
const RAW = new Map([
  ["script", { mode: TokenizerMode.SCRIPT_DATA, kind: "script" } as const],
  ["style", { mode: TokenizerMode.RAWTEXT, kind: "style" } as const],
  ["textarea", { mode: TokenizerMode.RCDATA, kind: "text" } as const],
  ["title", { mode: TokenizerMode.RCDATA, kind: "text" } as const],
]);

/** A stretch of the template. Of several that hold a placeholder, the last counts. */
interface Region {
  readonly start: number;
  end: number;
  contextAt(start: number, end: number): HtmlContext;
}

const ATTRIBUTE = /^(.[^=\s/>]*)(\s*=\s*)("[^"]*"|'[^']*'|[^\s>]*)/s;

/** The value of the attribute whose name begins at `offset`, if it has one. */
function valueRegion(template: string, element: string, offset: number): Region[] {
  const [whole, written = "", equals = "", value = ""] = ATTRIBUTE.exec(template.slice(offset)) ?? [];
  if (whole === undefined) return [];
  const name = written.toLowerCase();
  const quote = /^["']/.test(value) ? 1 : 0;
  const [start, end] = [offset + written.length + equals.length + quote, offset + whole.length - quote];
  const contextAt = (from: number, to: number): HtmlContext =>
    quote
      ? { kind: "attribute", element, name, before: template.slice(start, from), after: template.slice(to, end) }
      : { kind: "unquoted" };
  return [{ start, end, contextAt }];
}

export function scanTemplate(template: string): ScannedTemplate {
  const regions: Region[] = [];
  const add = (kind: Exclude<HtmlContext["kind"], "attribute">, start = 0, end = template.length): Region => {
    const region = { start, end, contextAt: () => ({ kind }) };
    regions.push(region);
    return region;
  };
  // The tokenizer drops an attribute that a tag has already, as a browser does.
  const repeated: number[] = [];
  let raw: Region | null = null;
  let isClosed = true;
  let isInScript = false;
  let markupEnd = 0;
  const onTag = ({ location }: Token.TagToken): void => {
    if (raw !== null) raw.end = location?.startOffset ?? 0;
    [raw, isInScript, markupEnd] = [null, false, location?.endOffset ?? 0];
    add("tag", location?.startOffset, markupEnd);
  };
  const ignore = (): void => {};
  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(token) {
        onTag(token);
        const offsets = Object.values(token.location?.attrs ?? {}).map(({ startOffset }) => startOffset);
        for (const offset of [...offsets, ...repeated.filter((at) => at > (token.location?.startOffset ?? 0))])
          regions.push(...valueRegion(template, token.tagName, offset));
        const content = RAW.get(token.tagName);
        if (content === undefined) return;
        tokenizer.state = content.mode;
        [raw, isInScript] = [add(content.kind, markupEnd), content.kind === "script"];
      },
      onEndTag: onTag,
      onComment({ location }) {
        // `<![CDATA[` and `<?` also begin comments, in which escaped text is harmless.
        if (template.startsWith("<!--", location?.startOffset))
          add("comment", location?.startOffset, location?.endOffset);
      },
      onParseError({ code, startOffset }) {
        if (code === "duplicate-attribute") repeated.push(template.slice(0, startOffset).search(/[^\s"'/]+$/));
        isClosed &&= !code.startsWith("eof-");
      },
      onDoctype: ignore,
      onEof: ignore,
      onCharacter: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
    },
  );
  // Letters, unlike a brace, can be the name of an element.
  tokenizer.write(
    template.replace(PLACEHOLDER, (found) => "x".repeat(found.length)),
    true,
  );
  const placeholders = [...template.matchAll(PLACEHOLDER)].map(({ 0: found, 1: digits, index: start }) => {
    const end = start + found.length;
    const region = regions.findLast((candidate) => candidate.start <= start && end <= candidate.end);
    return { index: Number(digits), start, end, context: region?.contextAt(start, end) ?? ({ kind: "text" } as const) };
  });
  return { placeholders, isClosed: isClosed && !isInScript };
}
