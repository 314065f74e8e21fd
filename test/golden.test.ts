import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../src/driver/compile.ts";
import { installedPath } from "../src/installation/installation.ts";

const FOLDER = installedPath("fixtures/golden");
const PROGRAMS = readdirSync(FOLDER).flatMap((name) => /^(.*)\.java$/.exec(name)?.[1] ?? []);

// These only make a change to the output a diff. That the programs print what the JVM prints is the fixtures' test.
test.each(PROGRAMS)("%s compiles to the script beside it", async (main) => {
  const { permutations } = await compile({ main, classpath: [FOLDER], style: "pretty" });
  await expect(permutations[0].script).toMatchFileSnapshot(join(FOLDER, `${main}.js`));
});
