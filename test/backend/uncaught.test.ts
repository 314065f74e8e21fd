import { expect, test } from "vitest";
import { serve, useBrowser } from "../support/browser.ts";
import { compileSketch } from "../support/module.ts";

const visit = useBrowser();
const NULL = 'RootPanel.get("absent").add(new Label("x"));'.replace(
  /RootPanel|Label/g,
  "com.google.gwt.user.client.ui.$&",
);
const later = (code) => `new com.google.gwt.user.client.Timer() { public void run() { ${code} } }.schedule(1);`;

test.each([
  ["a failed null check at the start", NULL, "java.lang.NullPointerException"],
  ["a failed null check in a callback", later(NULL), "java.lang.NullPointerException"],
  ["an exception in a callback", later('throw new IllegalStateException("late");'), "IllegalStateException: late"],
])("the console of a minified module names %s", async (_, code, expected) => {
  const { output, messages } = await compileSketch({
    code,
    elements: '<inherits name="com.google.gwt.user.User"/>',
    files: { "public/index.html": '<!doctype html><script src="p.App.nocache.js"></script>' },
  });
  expect(messages).toEqual([]);
  const { page, errors } = await visit();
  page.on("console", (message) => errors.push(message.text()));
  await page.goto(`${await serve(output)}index.html`);
  await expect.poll(() => errors.join(), { timeout: 10_000 }).toContain(expected);
});
