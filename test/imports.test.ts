import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const BASICS = ["collections", "diagnostics", "files", "installation", "text"];

/** What each folder of `src` may import: folders, or parts of one. It may name only those that stand above it. */
const RULE = {
  collections: [],
  diagnostics: [],
  installation: [],
  text: [],
  files: ["diagnostics"],
  ir: [],
  http: BASICS,
  modules: BASICS,
  frontend: [...BASICS, "ir"],
  generators: [...BASICS, "ir", "modules", "frontend"],
  jvm: [...BASICS, "modules"],
  maven: [...BASICS, "modules", "jvm/jdk.ts"],
  analysis: ["collections", "ir"],
  optimizer: ["collections", "diagnostics", "ir", "analysis"],
  backend: ["collections", "diagnostics", "text", "ir", "analysis"],
  link: [...BASICS, "modules", "backend/fragments/split.ts"],
  "closed-world": [...BASICS, "ir", "modules", "frontend", "analysis"],
  exports: [...BASICS, "ir", "modules", "frontend", "analysis", "closed-world"],
  driver: [
    ...BASICS,
    "ir",
    "modules",
    "frontend",
    "generators",
    "jvm",
    "analysis",
    "optimizer",
    "backend",
    "link",
    "closed-world",
    "exports",
  ],
  vite: [...BASICS, "driver"],
  create: [...BASICS, "modules", "frontend/syntax/tokens.ts", "generators", "driver"],
  servlets: [
    ...BASICS,
    "http",
    "modules",
    "frontend/class-files/class-file.ts",
    "frontend/types/annotations.ts",
    "jvm",
    "link",
    "driver",
  ],
  devserver: [
    ...BASICS,
    "http",
    "ir",
    "modules",
    "frontend/declare",
    "generators/wrong-guess.ts",
    "backend",
    "link",
    "driver",
    "servlets",
  ],
  junit: [
    ...BASICS,
    "http",
    "modules",
    "frontend/reflection",
    "generators/source-text.ts",
    "driver",
    "servlets",
    "devserver",
  ],
  cli: [
    ...BASICS,
    "modules",
    "frontend/syntax/tokens.ts",
    "maven",
    "link",
    "driver",
    "create",
    "servlets",
    "devserver",
    "junit",
  ],
};

test("the rule covers every folder, and has no cycle", () => {
  const folders = Object.keys(RULE);
  expect(readdirSync("src").sort()).toEqual([...folders, "jre-emul"].sort());
  for (const [index, folder] of folders.entries())
    expect(folders.slice(0, index)).toEqual(expect.arrayContaining(RULE[folder].map((path) => path.split("/")[0])));
});

test.each(Object.entries({ ...RULE, "jre-emul": [] }))(
  "src/%s imports only what the rule allows",
  (folder, allowed) => {
    const isAllowed = (path) => [folder, ...allowed].some((part) => `${path}/`.startsWith(`src/${part}/`));
    const files = readdirSync(`src/${folder}`, { recursive: true }).filter((name) => name.endsWith(".ts"));
    const forbidden = files.flatMap((name) => {
      const file = `src/${folder}/${name.replaceAll("\\", "/")}`;
      return [...readFileSync(file, "utf8").matchAll(/(?:\bfrom |\bimport\(?\s*)"(\.\.?\/[^"]+)"/g)]
        .map(([, path]) => posix.join(posix.dirname(file), path))
        .flatMap((path) => (isAllowed(path) ? [] : `${file} imports ${path}`));
    });
    expect(forbidden).toEqual([]);
  },
);
