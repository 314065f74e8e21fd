import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { compileSketch } from "../support/module.ts";

test("files of secrets are never public, whatever the filter says", async () => {
  const secrets = [
    ".env",
    ".ENV.local",
    ".env-prod",
    "prod.env",
    "api/.env",
    ".env.d/key",
    ".envrc",
    ".ssh/id",
    ".npmrc",
    "cache/0a.gwtc-cache",
  ];
  const others = [".htaccess", ".well-known", "env.js", "app.env.js", ".envelope"];
  const files = Object.fromEntries([...secrets, ...others].map((path) => [`public/${path}`, ""]));
  const { output } = await compileSketch({ code: "", files, elements: '<public path="public" defaultexcludes="no"/>' });
  expect(
    readdirSync(output)
      .filter((name) => !/cache\.|gwt|history/.test(name))
      .sort(),
  ).toEqual(others.sort());
});
