import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { java, javac } from "../../scripts/jvm.ts";
import { needOracle } from "../support/jdk.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";
import { badArgumentProgram } from "./bad-argument-calls.ts";

/** The JVM takes these nulls and fails later, though the Javadoc lets it refuse them. */
const LENIENT =
  /^(PrintStream.<init>.*Charset\)|Hashtable.merge|Collectors.toCollection|StreamSupport\.\w+Stream\(Supplier).*=null/;
/** It reflects on a class of the JDK, whose members are in no program unasked. */
const LEFT_OUT = /^Introspector.getBeanInfo\(Class,Class\) 1/;
/** These have a second bad argument, and either may be reported. */
const TWICE_BAD = /^(ZoneId.ofOffset|ZoneOffsetTransition.of)\(|^Arrays.copyOf\(.*Class\) 1/;

test("a bad argument gives the JVM's exception, with a message wherever the JVM has one", async (context) => {
  needOracle(context);
  const folder = temporaryFolder({ "BadArguments.java": badArgumentProgram() }, "gwtc-arguments-");
  expect(javac([join(folder, "BadArguments.java")], folder, folder)).toBeNull();
  const expected = java(folder, ["BadArguments"]).split("\n");

  const { permutations } = await compile({ main: "BadArguments", classpath: [folder], draft: true });
  const { stdout } = spawnSync(process.execPath, ["-"], { input: permutations[0]?.script, encoding: "utf8" });
  const actual = stdout.split("\n");
  expect(expected.length).toBeGreaterThan(5000);
  const differences = expected
    .map((line, index) => ({ line, ours: actual[index] }))
    .filter(({ line, ours }) => ours !== line && ours !== `${line} with a message`)
    .filter(({ line }) => !LENIENT.test(line) && !LEFT_OUT.test(line) && !TWICE_BAD.test(line));
  expect(differences).toEqual([]);
}, 180_000);
