/** Refuses options that their types rule out, since a caller in plain JavaScript has no type checker. */

import { InputError } from "../diagnostics/input-error.ts";
import { isKnownEncoding } from "../modules/encoding-names.ts";
import { CHECKS, LIBRARIES, LINKERS, SEMANTICS, SOURCE_LEVELS, STYLES } from "./choices.ts";

const CHOICES = {
  style: STYLES,
  linker: LINKERS,
  checks: CHECKS,
  source: SOURCE_LEVELS,
  library: LIBRARIES,
  semantics: SEMANTICS,
};
const TEXTS = [
  "module",
  "main",
  "out",
  "gen",
  "deploy",
  "extra",
  "saveSourceOutput",
  "cacheDir",
  "jarCacheDir",
  "encoding",
];

export function checkOptions(options: object): void {
  const given = new Map<string, unknown>(Object.entries(options).filter(([, value]) => value !== undefined));
  const demand = (name: string, expected: string, holds: (value: unknown) => boolean): void => {
    if (given.has(name) && !holds(given.get(name))) throw new InputError(`the option ${name} must be ${expected}`);
  };
  if (!given.has("module") && !given.has("main") && !given.has("classes"))
    throw new InputError("the options name no module, main class or classes");
  const isCount = (value: unknown): value is number => Number.isInteger(value) && Number(value) > 0;
  demand("workers", "a positive whole number", isCount);
  demand("shard", "like { number: 1, count: 2 }", (value) => {
    const { number, count } = Object(value);
    return isCount(number) && isCount(count) && number <= count;
  });
  for (const name of TEXTS) demand(name, "a string", (value) => typeof value === "string");
  for (const [name, choices] of Object.entries(CHOICES)) {
    const listed = choices.map((choice) => `"${choice}"`).join(", ");
    demand(name, `one of ${listed}`, (value) => choices.some((choice) => choice === value));
  }
  demand("encoding", "an encoding that gwtc can read", (value) => isKnownEncoding(String(value)));
  demand("generatorTimeout", "a positive number", (value) => typeof value === "number" && value > 0);
  for (const name of ["classes", "classpath", "exportFilters", "reflect", "resources"])
    demand(name, "an array of strings", isStrings);
  demand(
    "properties",
    'like { locale: ["fr"] }',
    (value) => typeof value === "object" && value !== null && Object.values(value).every(isStrings),
  );
}

function isStrings(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}
