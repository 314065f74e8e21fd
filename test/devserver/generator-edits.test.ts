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

function project() {
  const [folder, cacheDir] = [temporaryFolder({}), temporaryFolder({})];
  const save = (name, text) =>
    text === null ? rmSync(join(folder, "p", name), { force: true }) : writeFiles(folder, { [`p/${name}`]: text });
  const saveFirst = (name) => save(name, GENERATOR_VERSIONS[name][0]);
  Object.keys(GENERATOR_VERSIONS).forEach(saveFirst);
  return { save, saveFirst, open: () => new Session({ module: "p.App", classpath: [folder, ...jars], cacheDir }) };
}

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
    const { save, saveFirst, open } = project();
    const [kept, pick, names] = [open(), pickerOf(seed), Object.keys(GENERATOR_VERSIONS)];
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

test("a kept run ends with a member, a constant, a resource, a place or a plural rule's code that it has read", async () => {
  const { save, open } = project();
  const session = open();
  const after = (name, version) => {
    save(name, typeof version === "number" ? GENERATOR_VERSIONS[name][version] : `package p.client; ${version}`);
    return outcomeOf(session);
  };
  const listsAfter = async (name, version) => (await after(name, version)).lines[0];
  expect(await listsAfter("client/Circle.java", 2)).toBe("a Circle2onea nameaone[plain]");
  expect(await listsAfter("client/Shape.java", 2)).toBe("a Circle2onea name moreaone[plain]");
  expect(await listsAfter("client/Names.java", 1)).toBe("a Circle2twoa name moreaone[plain]");
  expect(await listsAfter("client/note.txt", 1)).toBe("a Circle2twoa name moreatwo[plain]");
  expect((await after("client/Shape.java", 3)).messages).toMatchObject([{ line: 1 }]);
  expect((await after("client/Lists.java", 1)).messages).toMatchObject([{ line: 3 }]);

  const rule = (forms) => `public class Rule implements com.google.gwt.i18n.client.PluralRule {
    public PluralForm[] pluralForms() { return new PluralForm[] { ${forms.map((form) => `new PluralForm("${form}", "")`)} }; }
    public int select(int n) { return n; } }`;
  await after("client/Rule.java", rule(["other", "one", "few"]));
  const words = `public interface Words extends com.google.gwt.i18n.client.Messages { @DefaultMessage("any")
    @AlternateMessage({"one", "single", "few", "some"}) String hello(@Optional @PluralCount(Rule.class) int n); }`;
  expect((await after("client/Words.java", words)).lines[3]).toBe("single");
  expect((await after("client/Rule.java", rule(["other", "few", "one"]))).lines[3]).toBe("some");
});
