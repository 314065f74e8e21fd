import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Session } from "../../src/devserver/session.ts";
import { pickerOf, SEEDS } from "../support/edits.ts";
import { GENERATOR_VERSIONS } from "../support/generator-edits.ts";
import { GWT_USER, useJars } from "../support/gwt-user.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const jars = useJars(GWT_USER);

/** A clean build takes seconds, so there are few unless more seeds are asked for. */
const [seeds, steps] = process.env.GWTC_SEEDS === undefined ? [[1], 4] : [SEEDS, 25];

/** What the page shows, with its styles, and all else that a build gives. */
async function outcomeOf(session) {
  session.invalidate();
  const { script, messages, opened } = await session.build(new Map([["user.agent", "safari"]]));
  if (script === null) return { messages };
  const lines = [];
  const head = { appendChild: (style) => lines.push(style.textContent) };
  const page = { compatMode: "CSS1Compat", createElement: () => ({}), getElementsByTagName: () => [head] };
  new Function("$wnd", "$doc", "$moduleBase", script.code)({ lines }, page, "");
  const { sources, resources } = opened.generators.generation;
  return { messages, lines, sources, resources };
}

test.each(seeds)(
  "after random edits of what generators read, with seed %i, a rebuild does what a clean build does",
  { timeout: 600_000 },
  async (seed) => {
    const [folder, cacheDir] = [temporaryFolder({}), temporaryFolder({})];
    const save = (name, text) =>
      text === null ? rmSync(join(folder, "p", name), { force: true }) : writeFiles(folder, { [`p/${name}`]: text });
    const saveFirst = (name) => save(name, GENERATOR_VERSIONS[name][0]);
    const open = () => new Session({ module: "p.App", classpath: [folder, ...jars], cacheDir });
    const [kept, pick, names] = [open(), pickerOf(seed), Object.keys(GENERATOR_VERSIONS)];
    names.forEach(saveFirst);
    const first = await outcomeOf(kept);
    expect(first.lines).toHaveLength(5);
    const pages = new Set([String(first.lines)]);
    for (let step = 0; step < steps; step++) {
      // Each edit is built, and what one has spoiled still shows after the next.
      const edited = [pick(names), pick(names), pick(["client/Row.ui.xml", pick(names)])];
      let rebuilt: object = {};
      for (const name of edited) {
        save(name, pick(GENERATOR_VERSIONS[name]));
        rebuilt = await outcomeOf(kept);
      }
      const clean = await outcomeOf(open());
      expect(rebuilt, `step ${step}: ${edited}`).toEqual(clean);
      if (clean.lines !== undefined) pages.add(String(clean.lines));
      else edited.forEach(saveFirst);
    }
    expect(pages.size).toBeGreaterThan(steps / 3);
  },
);
