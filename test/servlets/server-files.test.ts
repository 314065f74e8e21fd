import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { classpathFiles } from "../../src/servlets/server-files.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const CODE = { "code/p/A.java": "package p; class A {}", "code/p/a.txt": "", "code/top.txt": "" };

test.each([
  ["a project's folder of sources", { ...CODE, "pom.xml": "" }, ".", ["top.txt", "p/a.txt"], 0],
  ["a project", { ...CODE, "code/pom.xml": "" }, ".", ["p/a.txt"], 0],
  ["the working folder", { ...CODE, "pom.xml": "" }, "code", ["p/a.txt"], 0],
  ["a folder that may be either", CODE, ".", ["p/a.txt"], 1],
  ["a folder without sources", { "code/top.txt": "" }, ".", ["top.txt"], 0],
  ["the working folder without sources", { "code/top.txt": "" }, "code", [], 0],
])("the resources of %s", (_, files, working, paths, warnings) => {
  const folder = temporaryFolder(files);
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(join(folder, working));
  onTestFinished(() => cwd.mockRestore());
  const report = vi.fn();
  expect([...classpathFiles([join(folder, "code")], null, undefined, report).resources.keys()]).toEqual(paths);
  expect(report).toHaveBeenCalledTimes(warnings);
});
