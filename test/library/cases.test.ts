/** Runs the library's own `GWTTestCase`s, in `cases/`, through `gwtc test`. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { installedPath } from "../../src/installation/installation.ts";
import { needBrowser } from "../support/browser.ts";
import { gwtc } from "../support/command.ts";

const CASES = installedPath("test/library/cases");
const CLIENT = join(CASES, "c/client");
const written = readdirSync(CLIENT).flatMap(
  (file) => readFileSync(join(CLIENT, file), "utf8").match(/void test/g) ?? [],
);

describe.for([
  { browser: "chromium", flags: [] },
  { browser: "chromium", flags: ["--web"] },
  { browser: "firefox", flags: [] },
] as const)("in $browser with $flags", ({ browser, flags }) => {
  needBrowser(browser);
  test("every case passes", () => {
    const { stdout, stderr } = gwtc(CASES, "test", "-cp", ".", "--browser", browser, ...flags);
    expect(stderr + stdout.replace(/^ok .*\n/gm, "")).toBe(`${written.length} passed, 0 failed\n`);
  });
});
