import { expect, test } from "vitest";
import { sourcesNamedBy } from "../../src/servlets/named-sources.ts";

test("a servlet leads to what its code and its strings name, and to nothing else", () => {
  const texts = {
    "a/Servlet.java":
      'import b.*; import c.Outer.Inner; Beside x; Wild y; /* Noted */ load("http://x", "d.Loaded$In");',
    "a/Beside.java": "e.Far far;",
    "a/Noted.java": "",
    "b/Wild.java": "",
    "b/Unused.java": "",
    "c/Outer.java": "",
    "d/Loaded.java": "",
    "e/Far.java": "",
    "e/Wild.java": "",
  };
  const sources = new Map(Object.entries(texts).map(([path, text]) => [path, { path, text }]));
  expect([...sourcesNamedBy(["a/Servlet.java"], sources)].map(({ path }) => path).sort()).toEqual([
    "a/Beside.java",
    "a/Servlet.java",
    "b/Wild.java",
    "c/Outer.java",
    "d/Loaded.java",
    "e/Far.java",
  ]);
});
