import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { API_PAGE, apiPage } from "../../scripts/api-page.ts";

test("the page of the emulated API is up to date; `npm run api` rewrites it", () => {
  expect(readFileSync(API_PAGE, "utf8")).toBe(apiPage());
});

test("the page has public members, and nothing internal", () => {
  const page = apiPage();
  expect(page).toMatch(/^- \*\*Math\*\*: E, .* floorMod, /m);
  expect(page).toMatch(/^- \*\*Map\.Entry\*\*: /m);
  expect(page).not.toMatch(/ _\w|\*\*Parsed\*\*/);
});
