/** Compiles one class of `test/library/scenes` for a test file, and opens its scenes in a browser. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { compile } from "../../dist/index.js";
import { installedPath } from "../../src/installation/installation.ts";
import { serve, useBrowser } from "./browser.ts";
import { writeFiles } from "./temporary-folder.ts";

/** Every scene runs without `eval`, inline scripts and inline styles. */
const POLICY = { "content-security-policy": "default-src 'self'; connect-src http://127.0.0.1:*; frame-src *" };

export interface Stage {
  readonly page: Page;
  /** Waits until the scene has logged exactly these lines since the last call. */
  said(...lines: string[]): Promise<void>;
}

export interface Setting {
  readonly doctype?: boolean;
  /** What the scene reads with `argument()`. */
  readonly argument?: string;
  readonly fragment?: string;
}

function hostFiles(className: string) {
  const body = `<meta charset="utf-8"><body><script src="s.Scenes.nocache.js"></script>`;
  const inherits = ["http.HTTP", "json.JSON", "xml.XML"].map((name) => `<inherits name="com.google.gwt.${name}"/>`);
  return {
    "s/Scenes.gwt.xml": `<module>${inherits.join("")}<entry-point class="s.client.${className}"/></module>`,
    "s/public/standards.html": `<!doctype html>${body}`,
    "s/public/quirks.html": body,
    "s/public/answer.html": "<!doctype html><body><b>received</b></body>",
    "s/public/field.html": "<!doctype html><body><input></body>",
  };
}

/** Call it once in a test file. An exception that a scene does not catch fails its test. */
export function useScenes(className: string): (scene: string, setting?: Setting) => Promise<Stage> {
  const newPage = useBrowser();
  let folder = "";
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "gwtc-scenes-"));
    writeFiles(folder, hostFiles(className));
    const classpath = [folder, installedPath("test/library/scenes")];
    const { messages } = await compile({ module: "s.Scenes", classpath, out: folder, verify: true });
    expect(messages).toEqual([]);
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  return async (scene, { doctype = true, argument = "", fragment = "" } = {}) => {
    const { page, errors } = await newPage();
    page.setDefaultTimeout(20_000);
    onTestFinished(() => expect(errors).toEqual([]));
    const query = new URLSearchParams({ scene, argument });
    const site = await serve(join(folder, "s.Scenes"), POLICY);
    await page.goto(`${site}${doctype ? "standards" : "quirks"}.html?${query}${fragment}`);
    await page.locator("body.ready").waitFor({ state: "attached" });
    const said = async (...lines: string[]) => {
      await expect.poll(() => page.evaluate("log"), { timeout: 10_000, interval: 20 }).toEqual(lines);
      await page.evaluate(`log.splice(0, ${lines.length})`);
    };
    return { page, said };
  };
}

/** Left, top, width and height in the window, in whole pixels. */
export async function boxOf(locator: Locator): Promise<[number, number, number, number]> {
  const box = await locator.boundingBox();
  if (box === null) throw new Error(`${locator} is not displayed`);
  return [Math.round(box.x), Math.round(box.y), Math.round(box.width), Math.round(box.height)];
}

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

export function focusedText(page: Page): Promise<string> {
  return page.evaluate("document.activeElement.textContent");
}

export async function dragByMouse(handle: Locator, across: number, down: number): Promise<void> {
  const [left, top] = await boxOf(handle);
  const { mouse } = handle.page();
  await mouse.move(left + 3, top + 3);
  await mouse.down();
  await mouse.move(left + 3 + across, top + 3 + down, { steps: 2 });
  await mouse.up();
}

/** It needs Chromium's own protocol. */
export async function dragByTouch(handle: Locator, across: number, down: number): Promise<void> {
  const [left, top] = await boxOf(handle);
  const session = await handle.page().context().newCDPSession(handle.page());
  const at = (part: number) => [{ x: left + 3 + across * part, y: top + 3 + down * part }];
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
  await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(0.5) });
  await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(1) });
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}
