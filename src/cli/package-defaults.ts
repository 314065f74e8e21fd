/** Takes defaults for options from the `"gwtc"` object of the nearest package.json. The command line wins. */

import { delimiter, dirname, relative, resolve } from "node:path";
import { type Command, InvalidArgumentError, type Option } from "commander";
import { reasonOf } from "../diagnostics/input-error.ts";
import { findUpwards, isJsonObject, readPackageJson } from "../installation/npm-project.ts";

/** These are relative to the package's folder. */
const PATHS: ReadonlySet<string> = new Set([
  "classpath",
  "out",
  "gen",
  "deploy",
  "extra",
  "saveSourceOutput",
  "cacheDir",
  "webapp",
]);

/** A key that only another command knows is left to that command. */
export function applyPackageDefaults(command: Command, allOptions: readonly Option[]): void {
  const path = findUpwards("package.json");
  if (path === null) return;
  const fail = (cause: string): never => command.error(`error: ${relative(".", path)}: ${cause}`);
  for (const [key, value] of Object.entries(readDefaults(path, fail))) {
    const isNamed = (option: Option) => option.attributeName() === key || (!option.negate && option.name() === key);
    if (!allOptions.some(isNamed)) fail(`"gwtc" has "${key}", which is not an option`);
    const option = command.options.find(isNamed);
    // The `out` of the commands that create files is not where modules go.
    if (key === "out" && command.name() !== "compile" && command.name() !== "link") continue;
    if (option === undefined || command.getOptionValueSource(option.attributeName()) === "cli") continue;
    try {
      command.setOptionValueWithSource(option.attributeName(), parseValue(option, value, dirname(path)), "config");
    } catch (error) {
      if (!(error instanceof InvalidArgumentError)) throw error;
      fail(`the value of "${key}" is invalid. ${error.message}`);
    }
  }
}

function readDefaults(path: string, fail: (cause: string) => never): object {
  let defaults: unknown;
  try {
    defaults = readPackageJson(path).gwtc ?? {};
  } catch (error) {
    fail(reasonOf(error));
  }
  return isJsonObject(defaults) ? defaults : fail('"gwtc" must be an object');
}

/** An array stands for a repeated option. */
function parseValue(option: Option, value: unknown, folder: string): unknown {
  if (!option.required) {
    if (typeof value !== "boolean") throw new InvalidArgumentError("It must be true or false.");
    return value;
  }
  const rebase = (path: string) => relative(".", resolve(folder, path)) || ".";
  return [value].flat().reduce((previous, item) => {
    if (typeof item !== "string" && typeof item !== "number") throw new InvalidArgumentError("It must be a string.");
    const text = PATHS.has(option.attributeName())
      ? String(item).split(delimiter).map(rebase).join(delimiter)
      : String(item);
    return option.parseArg === undefined ? text : option.parseArg(text, previous);
  }, undefined);
}
