import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compile } from "../dist/index.js";
import { describeCoverage, FLOOR, sharesOf } from "../scripts/coverage/figures.ts";
import { listJreMethods } from "../scripts/coverage/jre-methods.ts";
import { type Coverage, traceFixture } from "../scripts/coverage/trace.ts";
import { type Fixture, listFixtures, runFixture, type ScriptRun } from "../scripts/fixtures.ts";

const fixtures = listFixtures();
const programs = fixtures.filter(({ mustFail }) => !mustFail);
const jreMethods = listJreMethods();
const coverages = new Map<Fixture, Coverage>();

describe.each(programs)("$name", (fixture) => {
  const expectJvmOutput = ({ stdout, stderr, status }: ScriptRun) => {
    expect(status, stderr).toBe(0);
    expect(stdout).toBe(readFileSync(fixture.expected, "utf8"));
  };

  test("prints what the JVM does, draft", async () => {
    const trace = await traceFixture(compile, fixture, jreMethods);
    coverages.set(fixture, trace);
    expect(trace.messages).toEqual([]);
    expectJvmOutput(trace);
  });

  test("prints what the JVM does, optimized", async () => {
    const result = await compile({ main: fixture.className, classpath: [fixture.folder], verify: true });
    expect(result.messages).toEqual([]);
    expectJvmOutput(runFixture(result.permutations[0].script));
  });
});

test(`the fixtures reach and run ${FLOOR}% of the JRE's methods`, async () => {
  const all: Coverage[] = [];
  for (const fixture of programs)
    all.push(coverages.get(fixture) ?? (await traceFixture(compile, fixture, jreMethods)));
  console.log(describeCoverage(jreMethods, all));
  const { reached, executed } = sharesOf(jreMethods, all);
  const hint = "`npm run coverage:jre -- --list` names the methods that need a fixture";
  expect(reached, hint).toBeGreaterThanOrEqual(FLOOR);
  expect(executed, hint).toBeGreaterThanOrEqual(FLOOR);
}, 600_000);

test.each(fixtures.filter(({ mustFail }) => mustFail))(
  "$name has one error on each line where javac has any",
  async (fixture) => {
    const { messages } = await compile({ main: fixture.className, classpath: [fixture.folder], source: "25" });
    const found = messages.filter(({ severity }) => severity === "error");
    const lines = readFileSync(fixture.expected, "utf8").trim().split("\n").map(Number);
    const surplus = found.filter(({ line }) => !lines.includes(line)).map(({ line, message }) => `${line}: ${message}`);
    expect(surplus).toEqual([]);
    expect(found.map(({ line }) => line)).toEqual(lines);
  },
);
