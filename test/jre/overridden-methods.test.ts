import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { java, javac } from "../../scripts/jvm.ts";
import { installedPath } from "../../src/installation/installation.ts";
import { needOracle } from "../support/jdk.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const SOURCES = installedPath("test/jre/spies");
const CLASSES = `ArrayList LinkedList Vector Stack ArrayDeque PriorityQueue HashSet LinkedHashSet TreeSet HashMap
  LinkedHashMap TreeMap EnumMap IdentityHashMap WeakHashMap Hashtable Properties concurrent.ConcurrentHashMap
  concurrent.ConcurrentLinkedQueue concurrent.CopyOnWriteArrayList concurrent.CopyOnWriteArraySet`
  .split(/\s+/)
  .map((name) => `java.util.${name}`);

/** The JVM also asks some collections for their size where it only wants a hint. */
function withoutSizes(line: string): string {
  return line
    .replace(/(?<=\[|, )(isEmpty\(\)(\[size\(\)\])?|size\(\))(, )?/g, "")
    .replaceAll(", ]", "]")
    .replaceAll(")[]", ")");
}

test("each method of a collection calls those of a subclass that it calls on the JVM", async (context) => {
  needOracle(context);
  const folder = temporaryFolder({}, "gwtc-spies-");
  expect(javac([join(SOURCES, "SpyWriter.java")], SOURCES, folder)).toBeNull();
  writeFileSync(join(folder, "Spies.java"), java(folder, ["SpyWriter", ...CLASSES]));
  expect(javac([join(folder, "Spies.java")], SOURCES, folder)).toBeNull();
  const expected = java(folder, ["Spies"]).split("\n");

  const { permutations } = await compile({ main: "Spies", classpath: [folder, SOURCES], draft: true });
  const { stdout } = spawnSync(process.execPath, ["-"], { input: permutations[0]?.script, encoding: "utf8" });
  const actual = stdout.split("\n");
  expect(expected.length).toBeGreaterThan(1500);
  expect(actual.map(withoutSizes)).toEqual(expected.map(withoutSizes));
  expect(actual.filter((line, index) => line.length > (expected[index]?.length ?? 0))).toEqual([]);
}, 120_000);
