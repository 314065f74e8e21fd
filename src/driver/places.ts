/** Keeps this machine's paths out of the cache, so that it serves in another folder, and on another machine. */

import { basename, isAbsolute, relative, resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { pathWithin } from "../files/paths.ts";
import { installedPath } from "../installation/installation.ts";

export class Places {
  /** For each entry of the classpath, what is likely to be the same elsewhere. */
  readonly names: readonly string[];
  /** The longest first, each with its number. */
  readonly #prefixes: readonly (readonly [number, string])[];

  constructor(classpath: readonly string[]) {
    this.names = classpath.map((entry) => (pathWithin(".", entry) === null ? basename(entry) : relative(".", entry)));
    const absolute = [resolve("."), installedPath("."), ...classpath.map((entry) => (isAbsolute(entry) ? entry : ""))];
    this.#prefixes = [...absolute.entries()]
      .filter(([, path]) => path.length > 1)
      .sort(([, a], [, b]) => b.length - a.length);
  }

  /** For a path, a message or a key. It would spoil a source's text, in which a path is not meant as one. */
  readonly hide = (text: string): string =>
    this.#prefixes.reduce((hidden, [number, path]) => hidden.replaceAll(path, `\0${number}\0`), text);

  /** For `JSON.stringify`, which would escape a path before it is hidden. */
  readonly replacer = (_: string, value: unknown): unknown => (typeof value === "string" ? this.hide(value) : value);

  readonly restore = (text: string): string =>
    text.replace(/\0(\d+)\0/g, (mark, number) => this.#prefixes.find(([own]) => own === Number(number))?.[1] ?? mark);
}

export function withTexts<Said extends Pick<Diagnostic, "message" | "hints">>(
  said: Said,
  map: (text: string) => string,
): Said {
  return { ...said, message: map(said.message), hints: said.hints.map(map) };
}
