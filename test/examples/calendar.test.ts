import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { installedPath } from "../../src/installation/installation.ts";
import { useBrowser } from "../support/browser.ts";
import { gwtc } from "../support/command.ts";
import { press } from "../support/scenes.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const newPage = useBrowser();

test("the Calendar pages through months, edits appointments, and follows its properties", async () => {
  const out = temporaryFolder();
  const { stdout, ...outcome } = gwtc(
    installedPath("examples/calendar"),
    "compile",
    "com.example.cal.Calendar",
    "--out",
    out,
  );
  expect(outcome).toEqual({ status: 0, stderr: "" });
  expect(stdout.match(/week.start=(sunday|monday) +locale=(default|de|ja) +\d+ bytes, \d+ gzipped\n/g)).toHaveLength(6);

  const { page, errors } = await newPage();
  await page.clock.setFixedTime(new Date(2024, 0, 15, 12));
  const url = pathToFileURL(join(out, "com.example.cal.Calendar", "Calendar.html")).href;
  const row = async (index: number) =>
    (await page.locator(`.month tr:nth-child(${index}) td`).allTextContents()).map((cell) => cell.trim());
  await page.goto(url);
  expect(await page.textContent("[aria-current]")).toBe("15");
  expect(await row(2)).toEqual(["", "1", "2", "3", "4", "5", "6"]);

  await page.getByRole("button", { name: "New appointment", exact: true }).click();
  await press(page, "Enter");
  expect(await page.getAttribute(".gwt-TextBox", "aria-invalid")).toBe("true");
  await page.keyboard.type("<b>Dentist");
  await press(page, "Enter");
  await page.click(".appointment");
  await page.selectOption("select", { index: 29 });
  await page.click("text=Save");
  expect(await page.getAttribute("text=<b>Dentist", "title")).toMatch(/^<b>Dentist, at 2:30\sPM$/);

  await page.getByRole("button", { name: "Next month" }).click();
  expect(await page.textContent(".title")).toBe("February 2024");
  expect(await page.locator(".day").count()).toBe(29);
  expect(await page.evaluate("location.hash")).toBe("#2024-02");
  await page.goBack();
  await page.click(".appointment");
  await page.click("text=Delete");
  expect(await page.locator(".appointment").count()).toBe(0);

  await page.goto(`${url}?locale=de&week=monday#2023-05`);
  expect(await page.textContent(".title")).toBe("Mai 2023");
  expect(await row(2)).toEqual(["1", "2", "3", "4", "5", "6", "7"]);
  await page.goto(`${url}?locale=ja#nonsense`);
  expect(await page.textContent(".title")).toBe("2024年1月");
  expect((await row(1)).join("")).toBe("日月火水木金土");

  // Back works behind the dialog.
  await page.goto(`${url}?locale=de#2024-08`);
  await page.setViewportSize({ width: 360, height: 640 });
  await page.getByRole("button", { name: "Nächster Monat" }).click();
  await page.click(".day >> nth=17");
  await page.keyboard.type('Zahnarzt "Müller"');
  await page.goBack();
  await expect.poll(() => page.textContent(".title")).toBe("August 2024");
  await press(page, "Enter");
  expect(await page.textContent(".title")).toBe("September 2024");

  await page.reload();
  await page.click(".appointment");
  expect(await page.inputValue(".gwt-TextBox")).toBe('Zahnarzt "Müller"');
  const cutOff = `[...document.querySelectorAll("main, .title, .month, .toolbar > *, .gwt-DialogBox, .buttons > *")]
    .filter((part) => part.scrollWidth > part.clientWidth + 1 || part.getBoundingClientRect().left < 0 ||
      part.getBoundingClientRect().right > innerWidth).map((part) => part.className)`;
  expect(await page.evaluate(cutOff)).toEqual([]);

  await page.evaluate(`Storage.prototype.setItem = () => { throw new Error("full"); }; 0`);
  await page.keyboard.type("!");
  await page.click("text=Speichern");
  expect(await page.textContent(".appointment")).toContain("!");
  expect(await page.getByRole("alert").textContent()).toContain("keine Termine");
  for (const damaged of ["{", '[null, {"subject": 1}]']) {
    await page.evaluate(`localStorage["com.example.cal.appointments"] = ${JSON.stringify(damaged)}`);
    await page.reload();
    expect(await page.textContent(".title")).toBe("September 2024");
  }
  expect(errors).toEqual([]);
});
