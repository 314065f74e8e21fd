import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { openClasspath } from "../../src/driver/open-classpath.ts";
import { Classpath, openEntry } from "../../src/modules/classpath.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

function classpathOf(folder: string, ...entries: string[]): Classpath {
  return new Classpath(entries.flatMap((entry) => openEntry(join(folder, entry)) ?? []));
}

function jar(...paths: string[]): Uint8Array {
  return zipSync(Object.fromEntries(paths.map((path) => [path, strToU8(`jar ${path}`)])));
}

test("the earlier entry wins, and listings are merged", () => {
  const folder = temporaryFolder({ "src/p/A.java": "folder", "lib.jar": jar("p/A.java", "p/q/B.java", "p/q/LICENSE") });
  const contents = classpathOf(folder, "src", "lib.jar")
    .walk("p")
    .map((file) => Buffer.from(file.read()).toString());
  expect(contents).toEqual(["folder", "jar p/q/B.java", "jar p/q/LICENSE"]);
});

test("case matters", () => {
  const classpath = classpathOf(temporaryFolder({ "p/A.java": "" }), ".");
  expect(["p/A.java", "p/a.java", "P/A.java"].map((path) => classpath.find(path) !== null)).toEqual([
    true,
    false,
    false,
  ]);
});

test("links are followed, but not loops or broken ones", () => {
  const folder = temporaryFolder({ "src/p/A.java": "", "elsewhere/B.java": "" });
  symlinkSync(join(folder, "elsewhere"), join(folder, "src/p/linked"), "junction");
  symlinkSync(join(folder, "src/p"), join(folder, "elsewhere/back"), "junction");
  symlinkSync(join(folder, "missing"), join(folder, "src/p/broken"), "junction");
  expect(
    classpathOf(folder, "src")
      .walk("")
      .map(({ path }) => path),
  ).toEqual(["p/A.java", "p/linked/B.java"]);
});

test("a jar's entries that climb out of it are not seen", () => {
  const entries = ["p/public/../../x", "/root", "p/public/a.css"];
  const classpath = classpathOf(temporaryFolder({ "a.jar": jar(...entries) }), "a.jar");
  expect(classpath.walk("").map(({ path }) => path)).toEqual(["p/public/a.css"]);
});

test("the jar of a GWT that is not the client library shows none of GWT's own files", () => {
  const paths = ["com/google/gwt/core/Core.gwt.xml", "com/google/gwt/user/client/Only.java", "p/public/a.css"];
  const folder = temporaryFolder({ "a.jar": jar(...paths) });
  const classpath = openClasspath({ classpath: [join(folder, "a.jar")] }, () => {});
  expect(paths.filter((path) => classpath.findAll(path).some(({ isInJar }) => isInJar))).toEqual(["p/public/a.css"]);
});

test("a damaged jar is named", () => {
  expect(() => classpathOf(temporaryFolder({ "a.jar": "text" }), "a.jar")).toThrow(/cannot read .*a\.jar as a jar/);
});
