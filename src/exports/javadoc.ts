/** Turns Javadoc into a comment that TypeScript's editors show. */
import type { Notes } from "./source-notes.ts";

const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', nbsp: " ", "#64": "@" };

/** Gives its lines, without an indent. */
export function commentOf({ doc, isDeprecated }: Pick<Notes, "doc" | "isDeprecated">): string[] {
  const comment = (doc ?? "/***/").replace(/\r\n?/g, "\n");
  const written = comment.startsWith("///")
    ? comment.replace(/^[ \t\f]*\/\/\/ ?/gm, "")
    : comment.slice(3, -2).replace(/^[ \t]*\*+ ?/gm, "");
  const text = markdownOf(written) + (isDeprecated && !/@deprecated\b/.test(written) ? "\n@deprecated" : "");
  const lines = text
    .replaceAll("*/", "*\\/")
    .trim()
    .replace(/\n\s*\n\s*\n/g, "\n\n")
    .split("\n");
  if (lines.length === 1) return lines[0] === "" ? [] : [`/** ${lines[0]} */`];
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

/** Code is set aside first, so that no rule for HTML applies to it. */
function markdownOf(javadoc: string): string {
  const code: string[] = [];
  const aside = (text: string) => `\0${code.push(text) - 1}\0`;
  const inBraces = "((?:[^{}]|\\{(?:[^{}]|\\{[^{}]*\\})*\\})*)";
  return javadoc
    .replace(/<pre[^>]*>\s*(?:\{@code([\s\S]*?)\}|([\s\S]*?))\s*<\/pre>/gi, (_, literal, html) =>
      aside(
        `\n\`\`\`java\n${(literal ?? decoded(html.replace(/<\/?(?:code|b|i)>/g, ""))).replace(/^\s*\n|\s+$/g, "")}\n\`\`\`\n`,
      ),
    )
    .replace(new RegExp(`\\{@(?:code|literal)\\s${inBraces}\\}`, "g"), (_, text) => aside(`\`${text.trim()}\``))
    .replace(/\{@(?:link|linkplain|value)\s+([^\s(}]+(?:\([^)]*\))?)\s*([^}]*)\}/g, (_, target, label) =>
      label === "" ? aside(`\`${target.replace(/^#/, "").replace("#", ".")}\``) : label,
    )
    .replace(/\{@inheritDoc\}/g, "")
    .replace(/<a\s+href="([^"]*)"[^>]*>([^<]*)<\/a>/gi, "[$2]($1)")
    .replace(/^(\s*)@param\s+<(\w+)>/gm, "$1@typeParam $2")
    .replace(/^(\s*)@return\b/gm, "$1@returns")
    .replace(/\s*<p\/?>\s*/gi, "\n\n")
    .replace(/\s*<li>\s*/gi, "\n- ")
    .replace(/<\/?(?:code|tt)>/gi, "`")
    .replace(/<\/?(?:b|strong)>/gi, "**")
    .replace(/<\/?(?:i|em)>/gi, "_")
    .replace(/<\/(?:p|li|[uo]l)>|<[uo]l>/gi, "")
    .replace(/\0(\d+)\0/g, (_, index) => code[Number(index)] ?? "");
}

function decoded(html: string): string {
  return html.replace(/&([#\w]+);/g, (whole, name) => ENTITIES[name] ?? whole);
}
