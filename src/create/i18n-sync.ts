/** Writes the interface for a properties file, with a method for each key. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import { classpathLocations, openClasspath } from "../driver/open-classpath.ts";
import type { CommonOptions } from "../driver/options.ts";
import { writeFile } from "../files/write-file.ts";
import { KEYWORDS } from "../frontend/syntax/tokens.ts";
import type { PlaceInfo } from "../generators/generator.ts";
import { type Part, PatternError, parseMessage } from "../generators/i18n/message-format.ts";
import { type Entry, readProperties } from "../generators/i18n/properties-file.ts";
import { quote } from "../generators/source-text.ts";
import { readFile } from "../modules/folder-entry.ts";

export interface SyncOptions extends CommonOptions {
  readonly messages?: boolean;
  readonly withLookup?: boolean;
  readonly out?: string;
}

const TAKEN = "true false null enum _ clone equals finalize getClass hashCode notify notifyAll toString wait".split(
  " ",
);
const MARK = "/** Written by gwtc i18n-sync";
const FORM = /\[\w+\]$/;

function failAt(message: string, place?: PlaceInfo | null): never {
  const where = place ? `${place.file.path}:${new SourceFile("", place.file.text).locate(place.offset).line}: ` : "";
  throw new InputError(where + message);
}

/** The type that each argument needs, by its number. */
function collectTypes(parts: readonly Part[], types: string[]): string[] {
  for (const part of parts) {
    if (typeof part === "string") continue;
    if (part.kind === "plain") types[part.index] ??= "String";
    else types[part.index] = part.kind === "date" || part.kind === "time" ? "java.util.Date" : "double";
    if (part.kind === "choice") for (const option of part.options) collectTypes(option.parts, types);
  }
  return types;
}

function parametersOf({ text, place }: Entry, isPlural: boolean): string {
  try {
    const types = collectTypes(parseMessage(text), isPlural ? ["@PluralCount int"] : []);
    return Array.from(
      types,
      (type, index) => `${isPlural && index === 0 ? "@PluralCount int" : (type ?? "@Optional String")} arg${index}`,
    ).join(", ");
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    return failAt(error.message, place);
  }
}

function methodsOf(entries: ReadonlyMap<string, Entry>, isMessages: boolean): string[] {
  const names = new Set([...KEYWORDS, ...TAKEN]);
  // `items[one]` is a plural form of `items`, and has no method of its own.
  const forms = [...entries.keys()].filter((key) => isMessages && FORM.test(key) && entries.has(key.replace(FORM, "")));
  const plurals = new Set(forms.map((key) => key.replace(FORM, "")));
  return [...entries]
    .filter(([key]) => !forms.includes(key))
    .map(([key, entry]) => {
      let name = key.replace(/[^\p{L}\p{N}_$]/gu, "_").replace(/^(?=\p{N}|$)/u, "_");
      while (names.has(name)) name += "_";
      names.add(name);
      const shown = entry.text.replace(/\s+/g, " ").replace(/[&<*@\\]/g, (char) => `&#${char.charCodeAt(0)};`);
      const parameters = isMessages ? parametersOf(entry, plurals.has(key)) : "";
      return `  /** "${shown}" */\n${name === key ? "" : `  @Key(${quote(key)})\n`}  String ${name}(${parameters});\n`;
    });
}

function isSynced(path: string): boolean {
  return Buffer.from(readFile(path))
    .toString()
    .split("\n")
    .some((line) => line.startsWith(MARK));
}

/** Gives the path that it has written. */
export function syncInterface(name: string, options: SyncOptions): string {
  const base = name.replaceAll(".", "/");
  const resource = openClasspath(options, () => {}).find(`${base}.properties`);
  if (resource === null) throw new InputError(`cannot find ${base}.properties on the classpath`);
  const entries = readProperties(
    { displayPath: resource.displayPath, bytes: resource.read() },
    { error: failAt, warn: failAt },
  );
  const parent = options.messages ? "Messages" : options.withLookup ? "ConstantsWithLookup" : "Constants";
  const dot = name.lastIndexOf(".");
  const head = `${dot < 0 ? "" : `package ${name.slice(0, dot)};\n\n`}${MARK} from ${name.slice(dot + 1)}.properties. */\n`;
  const body = methodsOf(entries, options.messages === true).join("\n");
  const home =
    classpathLocations(options).find((location) => existsSync(join(location, `${base}.properties`))) ?? "src";
  const path = join(options.out ?? home.replace(/(?<=main[/\\])resources$/, "java"), `${base}.java`);
  if (existsSync(path) && !isSynced(path))
    throw new InputError(`${path} exists, and i18n-sync did not write it`, "remove it first, or choose another --out");
  writeFile(
    path,
    `${head}public interface ${name.slice(dot + 1)} extends com.google.gwt.i18n.client.${parent} {\n${body}}\n`,
  );
  return path;
}
