import { expect, test } from "vitest";
import { installedPath } from "../../src/installation/installation.ts";
import { useBrowser } from "../support/browser.ts";
import { startGwtc } from "../support/command.ts";
import { useJdk } from "../support/jdk.ts";

useJdk();
const visit = useBrowser();

test("the Calendar has a subject corrected by its servlet", async () => {
  const server = startGwtc(installedPath("examples/calendar"), "serve", "com.example.cal.Calendar", "--port", "0");
  const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
  const { page, errors } = await visit();
  await page.goto(url);
  await page.getByRole("button", { name: "New appointment", exact: true }).click();
  await page.keyboard.type("Dentst | meetings, rehersal");
  await page.click("text=Check spelling");
  await expect.poll(() => page.inputValue(".gwt-TextBox"), { timeout: 100_000 }).toBe("Dentist | meetings, rehearsal");

  // An answer that comes after more has been typed is dropped.
  await page.route("**/spelling", async (route) => {
    await page.fill(".gwt-TextBox", "Dentst at noon");
    await route.continue();
  });
  await page.fill(".gwt-TextBox", "Dentst");
  await Promise.all([page.waitForEvent("requestfinished"), page.click("text=Check spelling")]);
  await page.evaluate("new Promise((resolve) => setTimeout(resolve, 200))");
  expect(await page.inputValue(".gwt-TextBox")).toBe("Dentst at noon");
  expect(errors).toEqual([]);
});
