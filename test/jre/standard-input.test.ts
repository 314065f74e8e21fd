import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { installedPath } from "../../src/installation/installation.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const SUM = `public class Sum {
  public static void main(String[] args) {
    java.util.Scanner in = new java.util.Scanner(System.in);
    String title = in.nextLine();
    long sum = 0;
    while (in.hasNextInt()) sum += in.nextInt();
    System.out.println(title + " " + sum + " " + in.hasNext());
  }
}`;

test("a program under `gwtc run` reads standard input to its end", () => {
  const { stdout, stderr } = spawnSync(process.execPath, [installedPath("bin/gwtc.js"), "run", "Sum"], {
    cwd: temporaryFolder({ "src/Sum.java": SUM }),
    input: `größe\r\n${"123 4\n".repeat(5000)}`,
    encoding: "utf8",
  });
  expect([stdout, stderr]).toEqual(["größe 635000 false\n", ""]);
});
