import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { installedPath } from "../../src/installation.ts";
import { useBrowser } from "../support/browser.ts";
import { gwtc } from "../support/command.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const newPage = useBrowser();

test("the Calendar pages through months, and its rule picks the first day of the week", async () => {
  const out = temporaryFolder();
  const { stdout, ...outcome } = gwtc(
    installedPath("examples/calendar"),
    "compile",
    "com.example.cal.Calendar",
    "--out",
    out,
  );
  expect(outcome).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/^.*week.start=sunday +\d+ bytes, \d+ gzipped\n.*week.start=monday .*\n$/);

  const { page, errors } = await newPage();
  await page.clock.setFixedTime(new Date(2024, 0, 15, 12));
  const url = pathToFileURL(join(out, "com.example.cal.Calendar", "Calendar.html")).href;
  const firstRow = () => page.locator("#days tr:first-child td").allTextContents();
  await page.goto(url);
  expect(await page.textContent("[aria-current]")).toBe("15");
  expect(await firstRow()).toEqual(["", "1", "2", "3", "4", "5", "6"]);
  await page.click("#next");
  expect(await page.textContent("#title")).toBe("February 2024");
  expect(await page.locator("#days td:not(:empty)").count()).toBe(29);
  await page.click("#today");
  await page.click("#previous");
  expect(await page.textContent("#title")).toBe("December 2023");

  await page.goto(`${url}?week=monday`);
  expect(await page.textContent("th")).toBe("Mon");
  expect(await firstRow()).toEqual(["1", "2", "3", "4", "5", "6", "7"]);
  expect(errors).toEqual([]);
});
