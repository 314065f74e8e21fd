/** Puts diagnostics in a stable order, and writes them for people or for programs. */

import type { Diagnostic } from "./diagnostic.ts";
import { warningAt } from "./diagnostic.ts";

/** A diagnostic as plain data. The four fields of its place are null when it has none. */
export interface Message {
  readonly severity: Diagnostic["severity"];
  readonly message: string;
  readonly hints: readonly string[];
  readonly path: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly sourceLine: string | null;
  /** A warning about a library. The command line only counts these, unless it is asked for more. */
  readonly isAboutLibrary?: true;
}

/** A generated or minified line is cut to this width around the caret. */
const EXCERPT_WIDTH = 160;

/** By file and place, with those that have no place first, and without repetitions. */
export function toMessages(diagnostics: readonly Diagnostic[]): Message[] {
  const byText = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    byText.set(JSON.stringify([diagnostic.file?.path, diagnostic.offset, diagnostic.message]), diagnostic);
  }
  return [...byText.values()].sort(compare).map(toMessage);
}

function toMessage({ severity, message, hints, file, offset, isBrief, isAboutLibrary }: Diagnostic): Message {
  const isFolded = severity === "warning" && (isAboutLibrary || file?.isInJar);
  const what = { severity, message, hints, ...(isFolded && { isAboutLibrary: true as const }) };
  if (file === null) return { ...what, path: null, line: null, column: null, sourceLine: null };
  const { line, column } = file.locate(offset);
  return { ...what, path: file.path, line, column, sourceLine: isBrief ? null : file.lineText(line) };
}

/** With one line in the place of the warnings about libraries. */
export function withLibrariesCounted(messages: readonly Message[]): Message[] {
  const others = messages.filter(({ isAboutLibrary }) => !isAboutLibrary);
  const count = messages.length - others.length;
  if (count === 0) return others;
  const text = `${count} ${count === 1 ? "warning" : "warnings"} about libraries; --log-level debug lists ${count === 1 ? "it" : "them"}`;
  return [...others, toMessage(warningAt(null, 0, text))];
}

function compare(a: Diagnostic, b: Diagnostic): number {
  const first = a.file?.path ?? "";
  const second = b.file?.path ?? "";
  if (first !== second) return first < second ? -1 : 1;
  return a.offset - b.offset;
}

export function renderJson({ severity, path, line, column, message, hints }: Message): string {
  return `${JSON.stringify({ severity, path, line, column, message, hints })}\n`;
}

export function renderText(message: Message, colour: boolean): string {
  const paint = (code: string, text: string) => (colour ? `\u001b[${code}m${text}\u001b[0m` : text);
  const place = message.path === null ? "gwtc" : `${message.path}:${message.line}:${message.column}`;
  const severity = paint(message.severity === "error" ? "1;31" : "1;33", `${message.severity}:`);
  const lines = [`${paint("1", `${printable(place)}:`)} ${severity} ${printable(message.message)}`];
  if (message.sourceLine !== null && message.column !== null) {
    const { before, after } = excerpt(message.sourceLine, message.column - 1);
    lines.push(printable(before + after), before.replace(/[^\t]/gu, " ") + paint("1;32", "^"));
  }
  for (const hint of message.hints) lines.push(`  ${printable(hint)}`);
  return `${lines.join("\n")}\n`;
}

function excerpt(line: string, index: number): { before: string; after: string } {
  const start = line.length <= EXCERPT_WIDTH ? 0 : Math.max(0, index - EXCERPT_WIDTH / 2);
  const end = start + EXCERPT_WIDTH;
  return {
    before: (start > 0 ? "..." : "") + line.slice(start, index),
    after: line.slice(index, end) + (end < line.length ? "..." : ""),
  };
}

/** Control characters in the user's text must not reach a terminal. */
function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, "?");
}
