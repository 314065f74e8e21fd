import { expect, test } from "vitest";
import { installedPath } from "../../src/installation/installation.ts";
import { serve, useBrowser } from "../support/browser.ts";
import { gwtc } from "../support/command.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const newPage = useBrowser();

test("the gallery shows its pages under a strict policy, in light and dark", async () => {
  const out = temporaryFolder();
  const outcome = gwtc(installedPath("examples/gallery"), "compile", "com.example.gallery.Gallery", "--out", out);
  expect(outcome).toMatchObject({ status: 0, stderr: "" });

  const { page, errors } = await newPage();
  page.on("console", (message) => /Content.Security.Policy/.test(message.text()) && errors.push(message.text()));
  const site = await serve(out, { "content-security-policy": "default-src 'self'" });
  await page.goto(`${site}com.example.gallery.Gallery/Gallery.html`);
  await page.getByRole("button", { name: "Night" }).click();
  expect(await page.textContent("#status")).toBe("Night");
  await page.click("text='Send'");
  expect(await page.frameLocator("[name=answer]").locator("p").textContent()).toBe("This is another page.");

  await page.getByRole("tab", { name: "Navigation" }).click();
  await page.click("text='Turn'");
  expect(await page.isVisible("text=Second card")).toBe(true);
  await page.click("text=Go to the layouts");
  await page.click("text='6'");
  expect(await page.textContent("#status")).toBe("Row 1, column 2");

  const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
  expect(await background()).toBe("rgb(245, 246, 249)");
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background()).toBe("rgb(20, 23, 30)");
  expect(errors).toEqual([]);
});
