import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { watch } from "../../dist/index.js";
import { node } from "../support/command.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

test("watch() compiles again after a change, and an error keeps the earlier output", async () => {
  const source = (value) => ({
    "T.java": `class T { public static void main(String[] a) { System.out.print(${value}); } }`,
  });
  const folder = temporaryFolder(source(1));
  const results = [];
  const watcher = await watch({ main: "T", classpath: [folder], out: join(folder, "main.js") }, (result) =>
    results.push(result),
  );
  onTestFinished(() => watcher.close());
  const printed = () => node(folder, "main.js").stdout;
  expect(printed()).toBe("1");

  writeFiles(folder, source("wrong"));
  await vi.waitFor(() => expect(results.at(-1).messages).toMatchObject([{ line: 1 }]), { timeout: 30_000 });
  expect(printed()).toBe("1");

  writeFiles(folder, source(2));
  await vi.waitFor(() => expect(printed()).toBe("2"), { timeout: 30_000 });
});
