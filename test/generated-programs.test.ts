/** A slice of what `npm run fuzz` does, and proof that it notices a wrong pass. */
import { afterEach, expect, test, vi } from "vitest";
import { differingMode, outputOf } from "../scripts/fuzz/compare.ts";
import { outputsOnJvm } from "../scripts/fuzz/oracle.ts";
import { generateProgram } from "../scripts/fuzz/program.ts";
import { shrink } from "../scripts/fuzz/shrink.ts";
import * as effects from "../src/analysis/effects.ts";
import { needOracle } from "./support/jdk.ts";
import { temporaryFolder } from "./support/temporary-folder.ts";

const PROGRAMS = Array.from({ length: 12 }, (_, seed) => generateProgram(seed));

afterEach(() => vi.restoreAllMocks());

test("generated programs print in every mode what they print on the JVM", { timeout: 240_000 }, async (context) => {
  needOracle(context);
  const expected = outputsOnJvm(PROGRAMS, temporaryFolder({}));
  for (const [seed, program] of PROGRAMS.entries()) {
    expect(expected[seed].length).toBeGreaterThan(100);
    expect(await differingMode(program, expected[seed]), `seed ${seed}`).toBeNull();
  }
});

function breakReordering() {
  vi.spyOn(effects, "commute").mockReturnValue(true);
}

test("an optimizer that reorders anything is caught", async () => {
  const found = [];
  for (const program of PROGRAMS.slice(0, 3)) {
    const right = await outputOf(program, "draft");
    breakReordering();
    found.push(await differingMode(program, right));
    vi.restoreAllMocks();
  }
  expect(found).toContain("optimized");
});

test("a program that differs is cut down to the lines that matter", async () => {
  const lines = [
    "public class Small {",
    "  static int n;",
    "  static int unused() {",
    "    return 1;",
    "  }",
    "  public static void main(String[] args) {",
    '    System.out.println("first");',
    "    n = args.length; int old = n; n += 2; System.out.println(old + n);",
    "  }",
    "}",
    "",
  ];
  breakReordering();
  const program = { className: "Small", source: lines.join("\n"), failsChecks: true };
  expect((await shrink(program, "optimized", "")).split("\n")).toEqual(lines.toSpliced(6, 1).toSpliced(2, 3));
});
