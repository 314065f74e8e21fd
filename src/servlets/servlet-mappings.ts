/**
 * Maps the servlets of a module's XML. Each answers at its path and below it, under the module's folder and at the root.
 * These paths are gwtc's making, so none of them may hide a file, replace a mapping of the user's, or lead round a guard.
 */

import type { Module } from "../modules/module.ts";
import type { Markup } from "../text/markup.ts";
import type { WebAnnotation } from "./web-annotations.ts";
import { entry, type WebXml } from "./web-xml.ts";

export interface Mappings {
  readonly entries: readonly Markup[];
  /** Of all the servlets, the user's included. */
  readonly patterns: readonly string[];
}

/** As the Servlet Specification, 12.2, but for `/`, which is taken to match all. */
export function matches(pattern: string, path: string): boolean {
  if (pattern.endsWith("/*")) return `${path}/`.startsWith(pattern.slice(0, -1));
  return pattern.startsWith("*.") ? path.endsWith(pattern.slice(1)) : pattern === "/" || pattern === path;
}

/** The patterns that a `<servlet>` may get. The exact ones are for when those with a star are ruled out. */
export function patternsFor({ outputName }: Module, path: string): string[] {
  const bare = path.replace(/\/\*?$/, "");
  const folder = `/${outputName}`;
  const bases = [folder + bare, bare];
  return [
    ...bases.flatMap((base) => (base === folder && bare !== "" ? [] : `${base}/*`)),
    ...bases.filter((base) => base !== ""),
  ];
}

/** `files` are the paths of all that the application serves, without the first slash. */
export function mapServlets(
  module: Module,
  webXml: WebXml,
  annotations: readonly WebAnnotation[],
  files: readonly string[],
): Mappings {
  const declared = webXml.servlets;
  const known = [...declared, ...annotations.filter(({ kind }) => kind === "Servlet")];
  const guards = [
    ...webXml.guards,
    ...annotations.flatMap(({ kind, patterns }) => (kind === "Filter" ? [patterns] : [])),
  ];
  const taken = known.flatMap(({ patterns }) => patterns);
  const added: string[] = [];
  const entries: Markup[] = [];
  for (const className of new Set(module.servlets.values())) {
    const own = known.filter((servlet) => servlet.className === className);
    const name = own[0]?.name ?? className;
    const paths = [...module.servlets].flatMap(([path, other]) => (other === className ? path : []));
    const isFree = (pattern: string): boolean =>
      ![...taken, ...added].some((other) => baseOf(other) === baseOf(pattern));
    const mapped = own.flatMap(({ patterns }) => patterns);
    const patterns = [
      ...new Set(paths.flatMap((path) => bestGuarded(patternsFor(module, path).filter(isFree), mapped, guards))),
    ];
    added.push(...patterns);
    if (patterns.length === 0) continue;
    const inXml = declared.find((servlet) => servlet.name === name);
    if (inXml?.className === undefined)
      entries.push(entry("servlet", ["servlet-name", name], ["servlet-class", className]));
    // A mapping in web.xml replaces those of an annotation.
    const annotated = inXml?.patterns.length
      ? []
      : (own.find((servlet) => servlet !== inXml && servlet.name === name)?.patterns ?? []);
    entries.push(mapping(name, [...annotated, ...patterns]));
  }
  const hidden = files
    .map((file) => `/${file}`)
    .filter((path) => added.some((pattern) => pattern !== path && matches(pattern, path)))
    .filter((path) => !path.includes("*") && !/\.jspx?$/.test(path) && !taken.includes(path));
  if (hidden.length > 0) entries.push(mapping("default", hidden.sort()));
  return { entries, patterns: [...taken, ...added] };
}

function baseOf(pattern: string): string {
  return pattern.replace(/\/\*$/, "");
}

/** Those that pass every guard which any path of the servlet passes. If none does, and it has no other, the best. */
function bestGuarded(
  candidates: readonly string[],
  mapped: readonly string[],
  guards: readonly (readonly string[])[],
): string[] {
  const samplesOf = (pattern: string): string[] =>
    pattern.endsWith("/*") ? [baseOf(pattern), `${baseOf(pattern)}/any`] : [pattern.replace(/^\*/, "/any")];
  const covers = (guard: readonly string[], path: string): boolean => guard.some((pattern) => matches(pattern, path));
  const samples = [...candidates, ...mapped].flatMap(samplesOf);
  const relevant = guards.filter((guard) => samples.some((path) => covers(guard, path)));
  const scoreOf = (pattern: string): number =>
    relevant.filter((guard) => samplesOf(pattern).every((path) => covers(guard, path))).length;
  const wanted = mapped.length > 0 ? relevant.length : Math.max(...candidates.map(scoreOf));
  const kept = candidates.filter((pattern) => scoreOf(pattern) === wanted);
  return kept.filter((pattern) => !kept.includes(`${pattern}/*`));
}

/** A container decodes a pattern as it does a URL. */
function mapping(name: string, patterns: readonly string[]): Markup {
  const fields = patterns.map((pattern) => ["url-pattern", pattern.replaceAll("%", "%25")] as const);
  return entry("servlet-mapping", ["servlet-name", name], ...fields);
}
