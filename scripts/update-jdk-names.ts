/** Asks the newest JDK for the names that tell a part of it which gwtc lacks from a slip of the pen. */

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { groupBy } from "../src/collections/group-by.ts";
import { makeTemporaryFolder } from "../src/files/temporary-folder.ts";
import type { StoredNames } from "../src/frontend/library/jdk-names.ts";
import { JDK_NAMES_PATH } from "../src/frontend/library/jdk-names.ts";
import { BEYOND_JDK_FLAGS, hasFlag } from "../src/frontend/syntax/flags.ts";
import type { ClassSymbol } from "../src/frontend/types/symbols.ts";
import { erasedName } from "../src/frontend/types/types.ts";
import { emulatedClasses } from "./api-page.ts";
import { java, javac } from "./jvm.ts";

/** What only the JRE or a generator may use is lacking for any other code. */
function isForAll(member: { readonly flags: number } | undefined): boolean {
  return member !== undefined && !hasFlag(member, BEYOND_JDK_FLAGS);
}

function has(symbol: ClassSymbol, name: string, form: string): boolean {
  return (name === "<init>" ? [symbol] : symbol.ancestors).some(({ fields, memberClasses, methods }) => {
    if (form === "field" || form === "class") return isForAll((form === "field" ? fields : memberClasses).get(name));
    return methods.get(name)?.some((method) => isForAll(method) && `(${method.parameters.map(erasedName)})` === form);
  });
}

function byKey(pairs: readonly (readonly [string, string])[]): Record<string, string> {
  const groups = groupBy(pairs, ([key]) => key).sort(([one], [other]) => (one < other ? -1 : 1));
  const joined = (group: (typeof groups)[number][1]) => [...new Set(group.map(([, value]) => value))].sort().join(" ");
  return Object.fromEntries(groups.map(([key, group]) => [key, joined(group).trim()]));
}

const emulated = new Map(emulatedClasses().map((symbol) => [symbol.name, symbol]));
const classes = makeTemporaryFolder("gwtc-names-");
const errors = javac(["scripts/jdk-names/Members.java"], "scripts/jdk-names", classes);
if (errors !== null) throw new Error(errors);
const lines = java(classes, ["Members", ...emulated.keys()])
  .split("\n")
  .map((line) => line.split(" "));
rmSync(classes, { recursive: true });

const ofKind = (kind: string) => lines.filter(([first]) => first === kind).map((words) => words.slice(1));
const lacking = ofKind("member").flatMap(([owner = "", name = "", form = ""]) => {
  const symbol = emulated.get(owner);
  return [[owner, symbol === undefined || has(symbol, name, form) ? "" : name] as const];
});
const names: StoredNames = {
  classes: byKey(ofKind("class").map(([name = ""]) => [name.replace(/\.\w+$/, ""), name.replace(/.*\./, "")])),
  modules: byKey(ofKind("export").map(([module = "", name = ""]) => [module, name])),
  lackingMembers: byKey([...lacking, ...[...emulated.keys()].map((name) => [name, ""] as const)]),
  lackingSupertypes: byKey(
    ofKind("supertype").flatMap(([name = "", heir = ""]) => (emulated.has(name) ? [] : [[name, heir] as const])),
  ),
};
mkdirSync(dirname(JDK_NAMES_PATH), { recursive: true });
writeFileSync(JDK_NAMES_PATH, `${JSON.stringify(names, null, 2)}\n`);
