import { cpSync } from "node:fs";
import { delimiter } from "node:path";
import { expect, test } from "vitest";
import { serve, useBrowser } from "../support/browser.ts";
import { gwtc } from "../support/command.ts";
import { GWT_USER, useJars } from "../support/gwt-user.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const visit = useBrowser();
const jars = useJars(GWT_USER);

const PROJECT = "examples/tasks";
const classpath = (...more) => ["-cp", ["src/main/java", "src/main/resources", ...more, ...jars].join(delimiter)];

test("the tasks are counted, sorted, kept and reported, in both languages", async () => {
  const out = temporaryFolder({});
  cpSync(`${PROJECT}/src/main/webapp`, out, { recursive: true });
  const { status, stderr } = gwtc(PROJECT, "compile", ...classpath(), "--out", out, "--property", "user.agent=safari");
  expect(status, stderr).toBe(0);
  expect(stderr).not.toContain("src/main");

  const { page, errors } = await visit();
  await page.route(
    ({ hostname }) => hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  const scripts: string[] = [];
  page.on("request", (request) => request.url().endsWith(".cache.js") && scripts.push(request.url()));
  const url = `${await serve(out)}index.html`;
  await page.goto(url);
  await page.getByText("4 tasks left").waitFor();
  expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe("rgb(241, 245, 245)");

  await page.getByRole("textbox").fill("Learn <b>Polish</b> #<i>Travel 22h");
  await page.keyboard.press("Enter");
  await page.getByText("5 tasks left").waitFor();
  await page.getByText("Effort").click();
  await page.getByText("Effort").click();
  await expect
    .poll(() => page.locator("tr[__gwt_row]").first().locator("td").allTextContents())
    .toEqual(["", "Learn <b>Polish</b>", "<i>Travel", "22 hours"]);
  await page.locator("tr", { hasText: "Build a raised bed" }).getByRole("checkbox").click();
  await page.getByText("4 tasks left").waitFor();

  expect(scripts).toHaveLength(1);
  await page.getByRole("link", { name: "Report" }).click();
  await page.getByText("7 hours · 100% done").waitFor();
  expect(scripts.length).toBeGreaterThan(1);

  await page.goto(`${url}?locale=pl`);
  await page.getByText("Zostały 4 zadania").waitFor();
  expect(await page.locator("tr[__gwt_row] td:last-child").allTextContents()).toEqual(
    expect.arrayContaining(["22 godziny", "9 godzin", "1 godzina"]),
  );
  expect(errors).toEqual([]);
});

test("its GWTTestCase passes", () => {
  const { status, stdout, stderr } = gwtc(PROJECT, "test", ...classpath("src/test/java"));
  expect(stdout, stderr).toContain("3 passed, 0 failed");
  expect(status).toBe(0);
});
