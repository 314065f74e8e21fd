import { expect, test } from "vitest";
import { SourceFile } from "../../src/diagnostics/source-file.ts";
import { UnitCache } from "../../src/frontend/unit-cache.ts";

test("an edit of a class costs only those files of a jar that can mean that class", () => {
  const inJar = {
    "lib/Item.java": "package lib; public class Item {}",
    "lib/Stranger.java": "package lib; class Stranger { Item item; }",
    "lib/Importer.java": "package lib; import app.*; public class Importer extends app.Item {}",
    "lib/Heir.java": "package lib; class Heir extends Importer {}",
    "app/Neighbour.java": "package app; class Neighbour { Item item; }",
  };
  const files = new Map(Object.entries(inJar).map(([path, text]) => [path, new SourceFile(`a.jar!/${path}`, text)]));
  const withItem = (members) =>
    new Map([...files, ["app/Item.java", new SourceFile("Item.java", `package app; public class Item {${members}}`)]]);
  const cache = new UnitCache(null);
  cache.refresh(withItem(""), {});
  for (const [path, file] of files) cache.keep({ path, file, classes: [], warnings: [] });
  cache.refresh(withItem("int size;"), {});
  expect([...files.keys()].filter((path) => cache.checked(path) !== null)).toEqual([
    "lib/Item.java",
    "lib/Stranger.java",
  ]);
});
