import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { compileSketch } from "../support/module.ts";

const newPage = useBrowser();

/** As WCAG defines it, of two colors that are written `rgb(r, g, b)`. */
function contrast(...colors: string[]): number {
  const luminances = colors.map((color) =>
    (color.match(/\d+/g) ?? []).reduce((sum, part, index) => {
      const share = Number(part) / 255;
      return (
        sum + [0.2126, 0.7152, 0.0722][index] * (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4)
      );
    }, 0.05),
  );
  return Math.max(...luminances) / Math.min(...luminances);
}

test("the report lists the largest methods by their Java names, in links that can be read in light and dark", async () => {
  const say = (length: number) => `App.say("${"x".repeat(length)}");`;
  const { output } = await compileSketch({
    code: "new Big.Part(new int[0], null); Big.start();",
    files: {
      "client/Big.java": `package p.client; class Big { static { ${say(6000)} }
        static class Part { Part(int[] sizes, Part other) { ${say(9000)} Runnable task = () -> { ${say(7000)} }; task.run(); rest(""); }
          void rest(String text) { ${say(8000)} } }
        static native void start() /*-{ @Big::called(I)(1); }-*/; static void called(int number) {} }`,
    },
    options: { report: true, draft: true },
  });
  const { page } = await newPage();
  await page.goto(pathToFileURL(join(`${output}.report.html`)).href);
  expect((await page.locator(".largest a").allTextContents()).slice(0, 4)).toEqual([
    "new p.client.Big.Part(int[], Big.Part)",
    "p.client.Big.Part.rest(String)",
    "lambda 1 of p.client.Big.Part, as run()",
    "the static initializer of p.client.Big",
  ]);
  expect(await page.textContent("body")).toContain("p.client.Big.called(int), as JSNI calls it");
  await page.click(".largest a");
  expect(await page.locator(":target").isVisible()).toBe(true);

  await page.evaluate(`document.documentElement.style.background = "Canvas"`);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    const color = (selector: string, name: string) =>
      page.evaluate<string>(`getComputedStyle(document.querySelector("${selector}")).${name}`);
    const background = await color("html", "backgroundColor");
    expect(contrast(await color(".largest a", "color"), background)).toBeGreaterThan(4.5);
    expect(contrast(await color("h1", "color"), background)).toBeGreaterThan(4.5);
  }
});
