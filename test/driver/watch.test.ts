import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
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

test("watch() goes on after its listener has thrown, and lets the process end if that was at the start", () => {
  const folder = temporaryFolder({
    "src/T.java": "class T { public static void main(String[] a) {} }",
    "w.mjs": `import { appendFileSync } from "node:fs";
      import { watch } from ${JSON.stringify(new URL("../../dist/index.js", import.meta.url))};
      const options = { main: "T", draft: true };
      await watch(options, () => { throw new Error("first"); }).catch(({ message }) => console.log(message));
      const edit = () => appendFileSync("src/T.java", " ");
      process.on("unhandledRejection", ({ message }) => { console.log(message); setTimeout(edit, 200); });
      let results = 0;
      const watcher = await watch(options, () => {
        if (++results === 2) throw new Error("second");
        if (results === 3) { console.log("third"); watcher.close(); }
      });
      edit();`,
  });
  expect(node(folder, "w.mjs")).toMatchObject({ status: 0, stdout: "first\nsecond\nthird\n" });
});

test("watch() does not take its own map and report for input", async () => {
  const folder = temporaryFolder({ "T.java": "class T { public static void main(String[] a) {} }" });
  const options = { main: "T", classpath: [folder], out: join(folder, "main.js"), sourceMaps: true, report: true };
  const verdicts = [];
  const watcher = await watch(options, ({ ok }) => verdicts.push(ok));
  onTestFinished(() => watcher.close());
  // A watcher that follows its own output compiles again meanwhile.
  await setTimeout(500);
  writeFiles(folder, { "T.java": "class T {" });
  await vi.waitFor(() => expect(verdicts).toContain(false), { timeout: 30_000 });
  expect(verdicts.filter((ok) => ok)).toHaveLength(1);
});
