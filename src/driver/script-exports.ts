/** Finds what `--exports` gives to the page: JsInterop's constructors and static members on the whole source path. */

import { InputError } from "../diagnostics/input-error.ts";
import { exportsOf, scriptSideOf } from "../frontend/interop/exports.ts";
import { withMemberClasses } from "../frontend/types/hierarchy.ts";
import type { MethodReference } from "../ir/nodes.ts";
import type { JavaProgram } from "./java-program.ts";
import type { CommonOptions } from "./options.ts";

/** The static methods to call, those of outer classes first. */
export function exportingMethods(
  program: JavaProgram,
  paths: Iterable<string>,
  { exports, exportFilters = [] }: CommonOptions,
): MethodReference[] {
  if (!exports) return [];
  const filters = exportFilters.map(parseFilter);
  const isWanted = (name: string) =>
    filters.findLast(({ pattern }) => pattern.test(name))?.includes ?? filters[0]?.includes !== true;
  return [...paths]
    .filter((path) => !program.isInImage(path) && program.classes.sourceFile(path).text.includes("jsinterop"))
    .sort()
    .flatMap((path) => [...(program.classes.open(path).unit?.classes.values() ?? [])].flatMap(withMemberClasses))
    .flatMap((symbol) =>
      exportsOf(symbol)
        .filter(({ member }) => {
          const name = member.name === "<init>" ? symbol.simpleName : member.name;
          return isWanted(`${symbol.name.replaceAll("$", ".")}.${name}`);
        })
        .map(({ selector }) => ({ owner: scriptSideOf(symbol.name), selector })),
    );
}

function parseFilter(filter: string): { includes: boolean; pattern: RegExp } {
  const source = filter.replace(/^[+-]/, "");
  try {
    return { includes: !filter.startsWith("-"), pattern: new RegExp(`^(?:${source === "*" ? ".*" : source})$`) };
  } catch {
    throw new InputError(`the filter of exports ${source} is not a regular expression`);
  }
}
