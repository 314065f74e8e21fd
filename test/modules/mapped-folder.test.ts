// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are Maven's variables
import { join } from "node:path";
import { expect, test } from "vitest";
import { FolderEntry } from "../../src/modules/folder-entry.ts";
import { mappedEntry } from "../../src/modules/mapped-folder.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

test.each([
  ["a=${known}\nb=${major}.@minor@", "a=old\nb=5.1", "a=new\nb=5.1"],
  ["added=1\nb=${major}!", "b=5!", "added=1\nb=5!"],
  ["renamed=${major}", "b=5", "renamed=${major}"],
  ["${text}\nend", "two\nlines\nend", "${text}\nend"],
])("a variable that the pom lacks comes from Maven's copy, where that fits: %j", (source, copy, expected) => {
  const folder = temporaryFolder({ "resources/v.txt": source, "classes/p/v.txt": copy });
  const [resources, classes] = ["resources", "classes"].map((name) => new FolderEntry(join(folder, name)));
  const filtering = { includes: [], excludes: [], variables: { known: "new" } };
  const entry = mappedEntry(resources, { folder, prefix: "p", filtering }, classes);
  expect(Buffer.from(entry.list("p").files.get("v.txt").read()).toString()).toBe(expected);
});
