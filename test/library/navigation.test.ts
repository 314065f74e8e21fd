import { expect, test } from "vitest";
import { boxOf, dragByMouse, dragByTouch, focusedText, press, useScenes } from "../support/scenes.ts";

const open = useScenes("Navigation");

test("menus open by click, follow the mouse, and close after a command or a click elsewhere", async () => {
  const { page, said } = await open("menu");
  await page.click("text=Edit");
  await page.hover("text=File");
  await page.click("text=Export");
  expect(await page.locator(".gwt-MenuItem-selected").allTextContents()).toEqual(["File", "Export", "Text"]);
  await page.click("text=Picture");
  await said("Picture");
  expect(await page.locator(".gwt-MenuBar").count()).toBe(1);
  await page.click("text=File");
  await page.hover("text=Export");
  await page.mouse.click(500, 400);
  expect(await page.locator("[role=menu], .gwt-MenuItem-selected").count()).toBe(0);
});

test("menus work by keyboard", async () => {
  const { page, said } = await open("menu");
  const active = async () => page.textContent(`#${await page.getAttribute("#bar", "aria-activedescendant")}`);
  await press(page, "Tab", "ArrowDown", "ArrowDown", "ArrowRight", "End");
  expect(await active()).toBe("Picture");
  await press(page, "Escape");
  expect(await active()).toBe("Export");
  await press(page, "ArrowLeft");
  expect(await page.getByRole("menuitem", { expanded: true }).textContent()).toBe("Edit");
  await press(page, "Enter");
  await said("Undo");
  expect(await page.getByRole("menu").count()).toBe(0);
});

test("a Tree opens and selects by mouse, and lets go of a removed item's widgets", async () => {
  const { page, said } = await open("tree");
  await page.locator(".gwt-Tree img").first().click();
  await page.click("text=Apple");
  expect(await page.textContent(".gwt-TreeItem-selected")).toBe("Apple");
  await page.click("text=Pear");
  expect(await page.isChecked("input")).toBe(true);
  await page.click("#remove");
  await said("Fruit true", "Apple", "Pear", "false null null");
});

test("a Tree works by keyboard", async () => {
  const { page, said } = await open("tree");
  await press(page, "Tab", "ArrowDown", "ArrowRight", "ArrowRight", "ArrowDown", "Space", "ArrowDown");
  await said("Fruit", "Fruit true", "Apple", "Pear", "Nut");
  expect(await page.isChecked("input")).toBe(true);
  await press(page, "ArrowUp", "ArrowLeft", "ArrowLeft");
  await said("Pear", "Fruit", "Fruit false");
  expect(await page.getByRole("treeitem", { name: "Fruit", selected: true, expanded: false }).count()).toBe(1);
});

test("tabs are chosen by mouse and arrows, can be refused, and leave with their page", async () => {
  const { page, said } = await open("tabs");
  await page.getByRole("tab", { name: "B" }).click();
  await said("before 1", "after 1");
  await press(page, "ArrowRight");
  await said("before 2");
  expect(await page.innerText(".gwt-TabPanelBottom")).toBe("page 1");
  await press(page, "ArrowRight");
  await said("before 0", "after 0");
  expect(await page.textContent(".gwt-TabBarItem-selected[aria-selected=true]")).toBe("A");
  await page.click("#remove");
  expect(await page.getByRole("tab").allTextContents()).toEqual(["B", "C"]);
});

test("a StackPanel and a DisclosurePanel fold by mouse and keyboard", async () => {
  const { page, said } = await open("folds");
  const shown = () => page.locator(".gwt-Label:visible").allTextContents();
  expect(await shown()).toEqual(["one"]);
  await page.click("text='Two'");
  expect(await shown()).toEqual(["two"]);
  await page.focus(".gwt-StackPanelItem-selected");
  await press(page, "ArrowDown", "Enter", "Tab", "Space");
  expect(await shown()).toEqual(["three", "secret"]);
  await page.click(".gwt-DisclosurePanel .header");
  await page.click("#remove");
  await said("gwt-DisclosurePanel gwt-DisclosurePanel-open", "closed", "1");
  expect(page.url()).not.toContain("#");
});

test.for([true, false])("a popup is centered, and hides itself (doctype: %s)", async (doctype) => {
  const { page, said } = await open("popup", { doctype });
  await page.setViewportSize({ width: 600, height: 400 });
  await page.click("#open");
  expect(await boxOf(page.locator("#popup"))).toEqual([250, 175, 100, 50]);
  await page.click("#inside");
  expect(await page.isVisible("#popup")).toBe(true);
  await page.mouse.click(500, 50);
  await page.click("#open");
  await press(page, "Escape");
  await said("closed true", "closed true");
});

test("a modal dialog keeps the mouse and the focus, and gives the focus back", async () => {
  const { page, said } = await open("dialog");
  await page.click("#open");
  await page.click("#open");
  await press(page, "Tab", "Tab", "Tab");
  expect(await focusedText(page)).toBe("Yes");
  await press(page, "Space", "Shift+Tab");
  expect(await focusedText(page)).toBe("No");
  expect(await page.getByRole("dialog", { name: "Question" }).count()).toBe(1);
  await press(page, "Enter");
  expect(await focusedText(page)).toBe("open");
  expect(await page.locator("#dialog").count()).toBe(0);
  await said("open", "yes");
});

test("Shift and the arrows move a dialog", async () => {
  const { page } = await open("dialog");
  await page.click("#open");
  await press(page, "ArrowLeft", "Shift+ArrowRight", "Tab", "Shift+ArrowRight", "Shift+ArrowUp");
  expect((await boxOf(page.locator("#dialog"))).slice(0, 2)).toEqual([120, 90]);
});

test.for([
  ["mouse", dragByMouse],
  ["touch", dragByTouch],
] as const)("a dialog is dragged by %s", async ([, drag]) => {
  const { page } = await open("dialog");
  await page.click("#open");
  await drag(page.locator(".gwt-DialogBox .Caption"), 120, 80);
  await page.mouse.move(0, 0);
  expect((await boxOf(page.locator("#dialog"))).slice(0, 2)).toEqual([220, 180]);
});
