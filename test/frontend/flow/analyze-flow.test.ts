import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../../src/driver/compile.ts";
import { installedPath } from "../../../src/installation.ts";
import { temporaryFolder } from "../../support/temporary-folder.ts";

const FIXTURES = installedPath("fixtures/flow");

// Each line that ends in `// error` is one at which javac reports an error.
test.each(readdirSync(FIXTURES))("%s has its errors at javac's lines", async (name) => {
  const source = readFileSync(join(FIXTURES, name), "utf8");
  const main = `class Main { public static void main(String[] args) { ${name.replace(".java", "")}.class.getName(); } }`;
  const { messages } = await compile({
    main: "Main",
    classpath: [temporaryFolder({ [name]: source, "Main.java": main })],
  });
  const expected = source.split("\n").flatMap((line, index) => (line.endsWith("// error") ? [index + 1] : []));
  expect(messages.map(({ line }) => line)).toEqual(expected);
});
