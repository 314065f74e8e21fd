import { expect, test } from "vitest";
import { boxOf, press, useScenes } from "../support/scenes.ts";

const open = useScenes("Controls");

test("buttons, and labels and panels with click listeners, answer the mouse and the keyboard", async () => {
  const { page, said } = await open("buttons");
  await page.click("button.gwt-Button#button");
  await said("once", "button true");
  await page.click("#off", { force: true });
  await page.focus("#button");
  await press(page, "Space", "Tab", "Enter", "Tab", "Enter");
  await said("button true", "label", "panel");
  await page.getByRole("button", { name: "Label" }).click();
  await said("label");
});

test("a PushButton is down while it is held, and is not clicked if the mouse has left", async () => {
  const { page, said } = await open("custom");
  await page.hover("#push");
  await page.mouse.down();
  expect(await page.getAttribute("#push", "class")).toBe("gwt-PushButton gwt-PushButton-down-hovering");
  expect(await page.textContent("#push .html-face")).toBe("down");
  await page.mouse.move(300, 300);
  await page.mouse.up();
  expect(await page.getAttribute("#push", "class")).toBe("gwt-PushButton gwt-PushButton-up");
  await page.click("#push");
  await press(page, "Space", "Enter");
  await said("pushed", "pushed", "pushed");
});

test("a ToggleButton keeps its state, tells it, and ignores clicks while it is disabled", async () => {
  const { page, said } = await open("custom");
  await page.click("#toggle");
  await press(page, "Space", "Enter");
  await said("true", "false", "true");
  await page.click("#disable");
  await page.click("#toggle", { force: true });
  expect(await page.getByRole("button", { pressed: true, disabled: true }).textContent()).toBe("stuck");
  await said();
});

test("check boxes and radio buttons report one click, on the label too", async () => {
  const { page, said } = await open("choices");
  await page.click(".gwt-CheckBox label");
  await press(page, "Space", "Tab", "ArrowDown");
  await said("true", "false", "false true");
});

test("text fields cancel and replace keys, and report changes and the selection", async () => {
  const { page, said } = await open("text");
  await page.locator(".gwt-TextBox").pressSequentially("a1bcde");
  await press(
    page,
    "Tab",
    "p",
    "w",
    "Shift+Enter",
    "Tab",
    "a",
    "Enter",
    "b",
    "c",
    "Shift+ArrowLeft",
    "Shift+ArrowLeft",
  );
  await page.click("#read");
  await said("aBcd", "pw 1", "2 bc", "IndexOutOfBoundsException");
});

test("a ListBox reports the chosen value", async () => {
  const { page, said } = await open("list");
  await page.click("text=Two");
  await press(page, "ArrowDown");
  await said("IndexOutOfBoundsException", "2", "3");
});

test("a SuggestBox offers phrases by the starts of their words, up to its limit", async () => {
  const { page, said } = await open("suggest");
  await page.getByRole("combobox").pressSequentially("re");
  expect(await page.locator(".gwt-SuggestBoxPopup .item").allTextContents()).toEqual(["Dark-Red", "Red <i>", "Reed"]);
  expect(await page.innerHTML(".item-selected")).toBe("Dark-<strong>Re</strong>d");
  await press(page, "ArrowDown", "Enter");
  await said("Red <i> / Red <i>");
  await page.fill("#box", "rose");
  await page.getByRole("option").click();
  await said("Rose red / Rose red");
  await page.fill("#box", "b");
  expect(await page.getAttribute("#box", "aria-expanded")).toBe("true");
  await press(page, "Escape");
  await page.getByRole("listbox").waitFor({ state: "detached" });
});

test("a SuggestBox drops the late answer to an older text", async () => {
  const { page } = await open("slow oracle");
  await page.locator("#box").pressSequentially("ab");
  await page.click("#answer");
  expect(await page.getByRole("option").allTextContents()).toEqual(["<b>ab"]);
});

test("a RichTextArea is edited and formatted, and keeps its content when it moves", async () => {
  const { page, said } = await open("rich");
  const body = page.frameLocator("#area").getByRole("textbox");
  await body.click();
  await press(page, "End", "e", "r");
  await page.click("#bold");
  await page.click("#move");
  await said("click", "true", "older");
  expect(await body.locator("b").textContent()).toBe("older");
});

test("an Image loads, clips, and reports a missing picture", async () => {
  const { page, said } = await open("image");
  await said("load 0 1");
  await page.click("#clip");
  await said("load 5 20");
  expect((await boxOf(page.locator("#image"))).slice(2)).toEqual([20, 10]);
  expect(await page.getAttribute("#image", "style")).toMatch(/url\("a%22\)b.png"\).* -5px -6px/);
  await page.click("#image");
  await said("error");
});

test("mouse events have the widget's coordinates, and follow a capture", async () => {
  const { page, said } = await open("mouse");
  await page.mouse.move(60, 80);
  await page.mouse.wheel(0, 120);
  await said("enter", "south true");
  await page.mouse.down();
  await page.mouse.move(300, 80);
  await page.mouse.up();
  await said("down 10 20 1", "focus", "leave", "up 250 20");
});

test("a FormPanel asks its handlers, sends its fields, and leaves no frame behind", async () => {
  const { page, said } = await open("form");
  await page.click("#send");
  await page.press("#field", "Enter");
  await said("cancelled true", "cancelled true");
  await page.setInputFiles("#upload", { name: "note.txt", mimeType: "text/plain", buffer: Buffer.from("x") });
  await page.fill("#field", "é");
  await page.press("#field", "Enter");
  await said("cancelled false", "<b>received</b> true");
  expect(await page.evaluate("frames[0].location.search")).toBe("?submit=%C3%A9&action=a%26b");
  await page.click("#send");
  await said("cancelled false", "<b>received</b> true");
  await page.click("#remove");
  expect(await page.locator("iframe").count()).toBe(0);
});

test("text stays text in every widget", async () => {
  const { page } = await open("markup");
  expect((await page.textContent("body"))?.split("<img src=x> & <b>")).toHaveLength(14 + 1);
  expect(await page.locator("b, img[src=x]").count()).toBe(0);
});

test("dependent style names follow the primary one", async () => {
  const { said } = await open("styles");
  await said("gwt-Label other gwt-Label-on", "mine other mine-on", "mine other", "IllegalArgumentException");
});
