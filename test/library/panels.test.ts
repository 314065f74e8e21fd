import { describe, expect, test } from "vitest";
import { boxOf, dragByMouse, dragByTouch, press, useScenes } from "../support/scenes.ts";

const open = useScenes("Panels");

test("children load before their parents and unload after them, all while in the page", async () => {
  const { said } = await open("lifecycle");
  await said(
    ...["load inner true", "load outer true", "load composite"],
    ...["unload composite", "unload outer true", "unload inner true"],
    ...["IllegalStateException", "listener null"],
  );
});

test("every container attaches a child, gives it up, and removes it through its iterator", async () => {
  const { said } = await open("containers");
  await said(...Array<string>(14).fill("true true true"));
});

test("nothing holds on to a removed widget", async () => {
  const { page } = await open("garbage");
  const survivors = async () => {
    await page.requestGC();
    return page.evaluate("watched.flatMap((reference) => reference.deref()?.id ?? [])");
  };
  await expect.poll(survivors, { timeout: 10_000 }).toEqual(["kept"]);
});

test("tables grow, shrink, check their bounds, and tell which cell was clicked", async () => {
  const { page, said } = await open("tables");
  await said("3 1 0 3 true", "false false", "IndexOutOfBoundsException", "IndexOutOfBoundsException");
  await page.click("tr.last >> text=inner");
  await said("grid 1 0", "flex 2 2");
  expect(await page.getAttribute("#flex td", "colspan")).toBe("3");
});

test("keys move between a table's cells and click them", async () => {
  const { page, said } = await open("tables");
  await said("3 1 0 3 true", "false false", "IndexOutOfBoundsException", "IndexOutOfBoundsException");
  // The middle row has no cells, and the last cell holds a grid.
  await press(page, "Tab", "Enter", "ArrowDown", "ArrowRight", "Space", "End", "ArrowRight", "Enter");
  await said("flex 0 0", "flex 2 1", "flex 2 2");
  const marked = page.locator("td[style*=outline]");
  expect(await marked.getAttribute("id")).toBe(await page.getAttribute("#flex", "aria-activedescendant"));
  await press(page, "Tab", "ArrowDown", "Enter");
  await said("grid 1 0", "flex 2 2");
  expect(await marked.count()).toBe(1);
  await press(page, "Shift+Tab", "Home", "Enter", "ArrowUp", "Enter");
  await said("flex 2 0", "flex 0 0");
});

test("a splitter is dragged by touch", async () => {
  const { page } = await open("split");
  await dragByTouch(page.locator(".hsplitter"), -100, 0);
  expect(await boxOf(page.locator("#right"))).toEqual([107, 0, 293, 200]);
});

describe.for([true, false])("doctype: %s", (doctype) => {
  test("cells are ordered, sized and aligned", async () => {
    const { page, said } = await open("cells", { doctype });
    await said("7 9 69", "IndexOutOfBoundsException", "NoSuchElementException");
    expect(await page.evaluate("document.compatMode")).toBe(doctype ? "CSS1Compat" : "BackCompat");
    expect(await page.locator("table#row > tbody > tr > td").allTextContents()).toEqual(["tall", "last"]);
    expect(await boxOf(page.locator("#last"))).toEqual([90, 40, 40, 20]);
    expect(await boxOf(page.locator("table#column #slotted"))).toEqual([0, 160, 20, 20]);
  });

  test("a DockPanel gives each child an edge of what is left", async () => {
    const { page, said } = await open("dock", { doctype });
    await said("IllegalArgumentException");
    const corners = (...ids: string[]) =>
      Promise.all(ids.map(async (id) => (await boxOf(page.locator(`#${id}`))).slice(0, 2).join()));
    expect(await corners("west", "north", "center", "east", "south")).toEqual([
      "0,0",
      "40,0",
      "40,20",
      "140,20",
      "40,70",
    ]);
    await page.click("#remove");
    expect(await corners("north", "center", "east", "south")).toEqual(["0,0", "0,20", "100,20", "0,70"]);
  });

  test("a ScrollPanel scrolls to a widget", async () => {
    const { page, said } = await open("scroll", { doctype });
    await page.click("#reveal");
    await said("0 450");
  });

  test("splitters move by mouse, over a frame too, and by keys, and stay in the panel", async () => {
    const { page } = await open("split", { doctype });
    expect(await boxOf(page.locator("#right"))).toEqual([207, 0, 193, 200]);
    await dragByMouse(page.locator(".hsplitter"), -100, 0);
    await dragByMouse(page.locator(".vsplitter"), 0, 30);
    expect((await boxOf(page.locator("#bottom"))).slice(0, 2)).toEqual([107, 87]);
    await page.getByRole("separator").first().focus();
    await press(page, "ArrowRight");
    expect((await boxOf(page.locator("#right")))[0]).toBe(117);
    await dragByMouse(page.locator(".hsplitter"), 500, 0);
    expect(await boxOf(page.locator(".hsplitter"))).toEqual([393, 0, 7, 200]);
  });

  test("Window knows its size and its scroll position", async () => {
    const { page, said } = await open("geometry", { doctype });
    await page.setViewportSize({ width: 640, height: 480 });
    await said("640 480");
    await page.evaluate("scrollTo(500, 600)");
    await page.mouse.click(205, 305);
    await said("500 600 700 900 33");
  });
});
