import { getHeapStatistics } from "node:v8";
import { expect, test, vi } from "vitest";
import { compile } from "../../src/driver/compile.ts";
import * as frontend from "../../src/frontend/compile-unit.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

vi.mock("node:v8", () => ({ getHeapStatistics: vi.fn() }));

test("a program that is too large for the heap is compiled on a thread, with the same result", async () => {
  const folder = temporaryFolder({
    "Main.java": "class Main { public static void main(String[] args) { System.out.println(Other.f()); } }",
    "Other.java": "class Other { static int f() { return 7; } }",
  });
  const checkedHere = vi.spyOn(frontend, "checkEntry");
  const outcomeWith = async (heap) => {
    getHeapStatistics.mockReturnValue({ heap_size_limit: heap });
    checkedHere.mockClear();
    const { permutations } = await compile({ main: "Main", classpath: [folder] });
    return { script: permutations[0].script, files: checkedHere.mock.calls.length };
  };
  const here = await outcomeWith(1e6);
  expect(here.files).toBe(2);
  expect(await outcomeWith(1000)).toEqual({ ...here, files: 0 });
});
