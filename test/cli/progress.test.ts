import { expect, onTestFinished, test, vi } from "vitest";
import { compile } from "../../dist/index.js";
import { progressLine } from "../../src/cli/progress.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const FLAGS = { diagnostics: "text", logLevel: "info", cache: true } as const;

test("a compile tells its steps, and its end", async () => {
  const folder = temporaryFolder({ "Main.java": "public class Main { public static void main(String[] args) {} }" });
  const steps = [];
  await compile({ main: "Main", classpath: [folder], onProgress: (doing) => steps.push(doing) });
  expect(steps).toEqual([
    "reading sources: 1",
    "linking the program",
    "optimizing the program",
    "writing the program",
    "",
  ]);
});

test("a terminal shows the steps of a long compile in one line, and nothing of a short one", () => {
  const written = [];
  const stderr = { isTTY: true, columns: 20, write: (text) => written.push(text) };
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  vi.stubGlobal("process", { stderr, env: {} });
  onTestFinished(() => clock.mockRestore());
  const [show, asJson] = [progressLine(FLAGS), progressLine({ ...FLAGS, diagnostics: "json" })];
  stderr.isTTY = false;
  const toFile = progressLine(FLAGS);
  vi.unstubAllGlobals();
  expect([asJson, toFile]).toEqual([undefined, undefined]);

  for (const doing of ["short", "", "long"]) show(doing);
  clock.mockReturnValue(5000);
  for (const doing of ["file 1", "file 2", "optimizing the program", ""]) show(doing);
  expect(written).toEqual(["\r\x1b[Kgwtc: file 1", "\r\x1b[Kgwtc: optimizing th", "\r\x1b[K"]);
});
