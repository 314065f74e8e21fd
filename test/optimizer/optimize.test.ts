import { expect, test } from "vitest";
import { mainProgram } from "../support/main-program.ts";

test("a catch stays around a string that outgrows the engine", async () => {
  const statements = `String s = "x"; try { while (s != "") s += s; } catch (OutOfMemoryError e) { System.out.print("caught"); }`;
  expect((await mainProgram("", statements)).run().stdout).toBe("caught");
});

test("the array through which an inlined lambda counts becomes a local", async () => {
  const members =
    "static void each(int n, java.util.function.IntConsumer f) { for (int i = 0; i < n; i++) f.accept(i); }";
  const statements = "int[] count = {0}; each(args.length + 3, i -> count[0]++); System.out.print(count[0]);";
  const program = await mainProgram(members, statements);
  expect(program.run().stdout).toBe("3");
  expect(program.script).not.toContain("Int32Array");
});
