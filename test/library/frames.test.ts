/** The events of a frame never reach the page's window, where popups look for them. */
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { boxOf, press, useScenes } from "../support/scenes.ts";

const open = useScenes("Frames");
const BEHIND = ["area", "own", "foreign"];

/** With the real mouse, on the frame's field. */
async function typeInto(page: Page, id: string, text: string): Promise<void> {
  await page.frameLocator(`#${id}`).getByRole("textbox").waitFor({ state: "attached" });
  const [left, top] = await boxOf(page.locator(`#${id}`));
  await page.mouse.click(left + 20, top + 18);
  await page.keyboard.type(text);
}

function textOf(page: Page, id: string): Promise<string> {
  const field = page.frameLocator(`#${id}`).locator("input, [contenteditable]");
  return field.evaluate((element: { value?: string; textContent: string }) => element.value ?? element.textContent);
}

test("a modal dialog blocks rich text and frames, also one that comes later, until it closes", async () => {
  const { page } = await open("modal");
  await typeInto(page, "area", "a");
  await page.evaluate("showPopup()");
  await page.keyboard.type("x");
  await page.click("#add");
  for (const id of [...BEHIND, "late"]) await typeInto(page, id, "x");
  // Formatting gives the focus to the text behind the dialog.
  await page.click("#format");
  await page.keyboard.type("x");
  await typeInto(page, "inner", "inside");
  await press(page, "Tab");
  expect(await page.evaluate("document.activeElement.id")).toBe("format");
  const texts = (ids: string[]) => Promise.all(ids.map((id) => textOf(page, id)));
  expect(await texts([...BEHIND, "late", "inner"])).toEqual(["a", "", "", "", "inside"]);
  expect(await page.frameLocator("#area").locator("hr").count()).toBe(1);

  await page.evaluate("hidePopup()");
  for (const id of BEHIND) {
    await expect.poll(() => typeInto(page, id, "b").then(() => textOf(page, id))).toContain("b");
  }
});

test.for(BEHIND)("a popup closes on a press in the frame '%s', wherever the focus was", async (id) => {
  const { page, said } = await open("popup");
  await page.evaluate("showPopup()");
  await typeInto(page, id, "a");
  await said("closed true");
  await expect.poll(() => textOf(page, id)).toBe("a");
  for (const focused of [id, "inner"]) {
    await page.evaluate("showPopup()");
    if (focused === "inner") await typeInto(page, "inner", "b");
    await said();
    await typeInto(page, id, "");
    await said("closed true");
  }
});

test("a popup stays open when it formats rich text, and closes on Escape in its own", async () => {
  const { page, said } = await open("popup");
  await page.evaluate("showPopup()");
  await page.click("#format");
  await typeInto(page, "inner", "a");
  await said();
  await press(page, "Escape");
  await said("closed true");
});
