/** Lists the JDK's classes and members that a library image has, as a page of the manual. */

import { readFileSync } from "node:fs";
import { ClassTable } from "../src/frontend/declare/class-table.ts";
import { IMAGE_PATH, LibraryImage } from "../src/frontend/library/image.ts";
import { BEYOND_JDK_FLAGS, Flag, hasFlag } from "../src/frontend/syntax/flags.ts";
import type { ClassSymbol } from "../src/frontend/types/symbols.ts";
import { NO_SOURCES } from "./build-library.ts";

export const API_PAGE = "docs/library-api.md";

const INTRODUCTION = `# The emulated API

The classes of the JDK that gwtc has, each with the names of the members that it declares. It also has those that it
inherits. [library.md](library.md) lists where results differ from the JVM's.

\`npm run api\` writes this page from the library image.
`;

/** The classes that Java programs can name, each before its member classes. */
export function emulatedClasses(): ClassSymbol[] {
  const image = LibraryImage.of(readFileSync(IMAGE_PATH));
  const classes = new ClassTable(image, NO_SOURCES, 25);
  const packages = image.packageNames.filter((name) => name.startsWith("java.")).sort();
  return packages
    .flatMap((name) => [...image.classesIn(name)].sort().flatMap((simple) => classes.find(`${name}.${simple}`) ?? []))
    .flatMap(withMemberClasses);
}

function withMemberClasses(symbol: ClassSymbol): ClassSymbol[] {
  return [symbol, ...[...symbol.memberClasses.values()].filter(isVisible).flatMap(withMemberClasses)];
}

export function apiPage(): string {
  const sections = emulatedClasses().map((symbol, index, all) =>
    symbol.packageName === all[index - 1]?.packageName
      ? entry(symbol)
      : `\n## ${symbol.packageName}\n\n${entry(symbol)}`,
  );
  return INTRODUCTION + sections.join("");
}

function entry(symbol: ClassSymbol): string {
  const title = symbol.name.slice(symbol.packageName.length + 1).replaceAll("$", ".");
  const names = memberNames(symbol);
  return `- **${title}**${names.length > 0 ? `: ${names.join(", ")}` : ""}\n`;
}

/** What an internal parent declares counts as the class's own. */
function memberNames(symbol: ClassSymbol): string[] {
  const owners = symbol.ancestors.filter((owner) => owner === symbol || hasFlag(owner, Flag.internal));
  const members = owners.flatMap((owner) => [...owner.fields.values(), ...[...owner.methods.values()].flat()]);
  const names = members.filter(isVisible).map((member) => member.name);
  return [...new Set(names)].filter((name) => !name.startsWith("<")).sort();
}

function isVisible(symbol: { readonly flags: number }): boolean {
  return hasFlag(symbol, Flag.public | Flag.protected) && !hasFlag(symbol, BEYOND_JDK_FLAGS);
}
