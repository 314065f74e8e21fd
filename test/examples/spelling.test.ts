import { expect, test } from "vitest";
import { installedPath } from "../../src/installation.ts";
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
  expect(errors).toEqual([]);
});
