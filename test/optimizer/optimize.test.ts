import { expect, test } from "vitest";
import { modesFor, outputOf } from "../../scripts/fuzz/compare.ts";
import { generateProgram } from "../../scripts/fuzz/program.ts";
import { mainProgram } from "../support/main-program.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

// `npm run fuzz` compares many more with the JVM.
test.each([1, 2, 3, 4, 5, 6, 7, 8])("generated program %d prints the same in every mode", async (seed) => {
  const program = generateProgram(seed);
  const folder = temporaryFolder({ [`${program.className}.java`]: program.source });
  const draft = await outputOf(program.className, folder, "draft");
  expect(draft).not.toMatch(/^$|rejected|crashed/);
  for (const mode of modesFor(program).slice(1)) expect(await outputOf(program.className, folder, mode)).toBe(draft);
});

test("a catch stays around a string that outgrows the engine", async () => {
  const statements = `String s = "x"; try { while (s != "") s += s; } catch (OutOfMemoryError e) { System.out.print("caught"); }`;
  expect((await mainProgram("", statements)).run().stdout).toBe("caught");
});
