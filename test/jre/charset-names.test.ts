import { expect, test } from "vitest";
import { java, javac } from "../../scripts/jvm.ts";
import { needOracle } from "../support/jdk.ts";
import { mainProgram } from "../support/main-program.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const ORACLE = `class Names {
  public static void main(String[] args) {
    for (var charset : java.nio.charset.Charset.availableCharsets().values()) {
      System.out.println(charset + " " + charset);
      for (String alias : charset.aliases()) System.out.println(alias + " " + charset);
    }
  }
}`;

test("each name that the JVM has finds its charset, or is said to be unsupported", async (context) => {
  needOracle(context);
  const folder = temporaryFolder({ "Names.java": ORACLE });
  expect(javac([`${folder}/Names.java`], folder, folder)).toBeNull();
  const known = java(folder, ["Names"])
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
  const program = await mainProgram(
    "",
    `for (String name : "${known.map(([name]) => name).join(" ")}".split(" ")) {
      try {
        System.out.println(java.nio.charset.Charset.forName(name).newDecoder().charset());
      } catch (UnsupportedOperationException e) {
        System.out.println(e.getMessage().replaceFirst("^The charset [^ ]+", "The charset " + name));
      }
    }`,
  );
  const found = program.run().stdout.trim().split("\n");
  const supported = new Set(found.filter((line) => !line.includes(" ")));
  expect(supported.size).toBe(38);
  expect(found).toEqual(
    known.map(([name, charset = ""]) => (supported.has(charset) ? charset : `The charset ${name} is not supported`)),
  );
});
