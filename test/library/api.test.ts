/** Compares the library image with `api.txt`. A member may be inherited, and generic types count by their erasure. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { IMAGE_PATH, LibraryImage } from "../../src/frontend/library/image.ts";
import { Flag, hasFlag } from "../../src/frontend/syntax/flags.ts";
import { describe, describeClass } from "../../src/frontend/types/describe.ts";
import type { ClassFinder, ClassSymbol, FieldSymbol, MethodSymbol } from "../../src/frontend/types/symbols.ts";
import { erasure, type Type } from "../../src/frontend/types/types.ts";
import { installedPath } from "../../src/installation/installation.ts";

function libraryClasses(): ClassFinder {
  const image = LibraryImage.of(readFileSync(installedPath(IMAGE_PATH)));
  const loaded = new Map<string, ClassSymbol | null>();
  const classes: ClassFinder = {
    find(name) {
      if (!loaded.has(name)) loaded.set(name, image.load(name, classes));
      return loaded.get(name) ?? null;
    },
  };
  return classes;
}

const erased = (type: Type): string => describe(erasure(type));

/** The member as `api.txt` would list it under `listedIn`, without `final`. */
function lineOf(member: FieldSymbol | MethodSymbol, listedIn: ClassSymbol): string {
  const modifiers = (["protected", "static", "abstract"] as const).filter((word) => hasFlag(member, Flag[word]));
  if (member.kind === "field") return [...modifiers, erased(member.type), member.name].join(" ");
  const isConstructor = member.name === "<init>";
  const outer = isConstructor && listedIn.isInner && listedIn.enclosing ? [describeClass(listedIn.enclosing)] : [];
  const head = isConstructor ? describeClass(member.owner) : `${erased(member.returnType)} ${member.name}`;
  const thrown = member.throws.length > 0 ? ` throws ${member.throws.map(erased)}` : "";
  return [...modifiers, `${head}(${[...outer, ...member.parameters.map(erased)].join(", ")})${thrown}`].join(" ");
}

/** Whether each member is final, by its line. What overrides or hides a member stands for it. */
function membersOf(symbol: ClassSymbol): Map<string, boolean> {
  const members = symbol.ancestors.flatMap((owner) => [
    ...owner.fields.values(),
    ...[...owner.methods.values()].flat(),
  ]);
  const visible = members.filter((member) => hasFlag(member, Flag.public | Flag.protected)).reverse();
  return new Map(visible.map((member) => [lineOf(member, symbol), hasFlag(member, Flag.final)]));
}

function differencesOf(heading: string, lines: readonly string[], classes: ClassFinder): string[] {
  const [, modifier, form, folder, name = "", parents = ""] =
    /^(?:(abstract|final) )?(class|interface) ([a-z0-9.]+)\.([\w.]+)(.*)$/.exec(heading) ?? [];
  const symbol = classes.find(`${folder}.${name.replaceAll(".", "$")}`);
  if (symbol === null || !hasFlag(symbol, Flag.public) || symbol.form !== form) return [heading];
  const isStricter = (["abstract", "final"] as const).some((word) => hasFlag(symbol, Flag[word]) && word !== modifier);
  const ancestors = symbol.ancestors.map(describeClass);
  const lost = (parents.match(/[A-Z][\w.]*/g) ?? []).filter((parent) => !ancestors.includes(parent));
  const members = membersOf(symbol);
  const absent = lines.filter((line) => {
    const isFinal = members.get(line.replace("final ", ""));
    return isFinal === undefined || (isFinal && !line.includes("final "));
  });
  return [...(isStricter && form === "class" ? ["its modifier"] : []), ...lost, ...absent].map(
    (what) => `${name}: ${what}`,
  );
}

function differences(listing: string): string[] {
  const classes = libraryClasses();
  const entries = listing
    .replace(/^#.*\n/, "")
    .trim()
    .split(/\r?\n(?=\S)/);
  return entries.flatMap((entry) => {
    const [heading = "", ...lines] = entry.split("\n").map((line) => line.trim());
    return differencesOf(heading, lines, classes);
  });
}

test("the library has every class and member of GWT 1.4's client API", () => {
  const listing = readFileSync(installedPath("test/library/api.txt"), "utf8");
  expect(listing).toContain("class com.google.gwt.xml.client.XMLParser");
  expect(differences(listing)).toEqual([]);
});

test("the comparison notices a missing class, supertype, overload, constructor and access", () => {
  const listing = [
    "class com.google.gwt.user.client.ui.Slider",
    "class com.google.gwt.user.client.ui.Button extends Label",
    ...["  void click()", "  void click(int)", "  Button(Element)", "  void onLoad()"],
  ];
  expect(differences(listing.join("\n"))).toEqual([
    "class com.google.gwt.user.client.ui.Slider",
    ...["Label", "void click(int)", "Button(Element)", "void onLoad()"].map((what) => `Button: ${what}`),
  ]);
});
