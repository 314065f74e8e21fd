/** Builds XML and HTML in which users' text stays text. */

export interface Markup {
  readonly source: string;
}

export function escapeText(text: string): string {
  // XML has no way to write the other control characters, or half a surrogate pair.
  return text
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "?")
    .replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

export function element(
  name: string,
  attributes: Readonly<Record<string, string | number>>,
  ...children: (Markup | string)[]
): Markup {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeText(String(value))}"`);
  const content = children.map((child) => (typeof child === "string" ? escapeText(child) : `\n${child.source}`));
  return { source: `<${name}${written.join("")}>${content.join("")}</${name}>` };
}

export function xmlDocument({ source }: Markup): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${source}\n`;
}
