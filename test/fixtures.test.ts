import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compile } from "../dist/index.js";
import { listFixtures } from "../scripts/fixtures.ts";

const fixtures = listFixtures();

describe.each(fixtures.filter(({ mustFail }) => !mustFail))("$name", ({ className, folder, expected }) => {
  test.each(["draft", "optimized"])("prints what the JVM does, %s", async (mode) => {
    const result = await compile({ main: className, classpath: [folder], draft: mode === "draft", verify: true });
    expect(result.messages).toEqual([]);
    const options = {
      input: result.permutations[0].script,
      encoding: "utf8",
      env: { TZ: "UTC" },
      maxBuffer: 2 ** 26,
      timeout: 60_000,
    };
    const { stdout, stderr, status } = spawnSync(process.execPath, ["--stack-size=3900", "-"], options);
    expect(status, stderr).toBe(0);
    expect(stdout).toBe(readFileSync(expected, "utf8"));
  });
});

test.each(fixtures.filter(({ mustFail }) => mustFail))(
  "$name has one error on each line where javac has any",
  async (fixture) => {
    const { messages } = await compile({ main: fixture.className, classpath: [fixture.folder], source: "21" });
    const found = messages.filter(({ severity }) => severity === "error");
    const lines = readFileSync(fixture.expected, "utf8").trim().split("\n").map(Number);
    const surplus = found.filter(({ line }) => !lines.includes(line)).map(({ line, message }) => `${line}: ${message}`);
    expect(surplus).toEqual([]);
    expect(found.map(({ line }) => line)).toEqual(lines);
  },
);
