import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { runFixture } from "../../scripts/fixtures.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

test("a program with a regular expression builds no table of cases, and no segmenter, until it needs one", async () => {
  const folder = temporaryFolder({
    "Main.java": `public class Main {
      public static void main(String[] args) { System.out.println("aab".matches(args.length + "?a+b")); }
    }`,
  });
  const { permutations } = await compile({ main: "Main", classpath: [folder] });
  const traps =
    "String.fromCodePoint = new Proxy(String.fromCodePoint, { apply: (f, _, [c]) => c > 999 ? process.exit(3) : f(c) });";
  const script = `${traps} Intl.Segmenter = function () { process.exit(4); }; ${permutations[0].script}`;
  expect(runFixture(script)).toMatchObject({ stdout: "true\n", status: 0 });
});
