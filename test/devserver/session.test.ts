import { runInNewContext } from "node:vm";
import { SourceMapConsumer } from "source-map";
import { expect, test } from "vitest";
import { Session } from "../../src/devserver/session.ts";
import { BODIES, editAtRandom, editableProject, SEEDS, VERSIONS } from "../support/edits.ts";

function project() {
  const { folder, save } = editableProject();
  return { save, open: () => new Session({ module: "p.App", classpath: [folder] }) };
}

function build(session) {
  session.invalidate();
  return session.build(new Map());
}

function outputOf(script) {
  if (script === null) return null;
  const lines = [];
  const console = { log: (line) => lines.push(line), error: () => {} };
  try {
    runInNewContext(`(function($wnd,$doc,$moduleBase){${script.code}})({}, {}, "")`, { console });
  } catch (error) {
    lines.push(String(error));
  }
  return lines;
}

/** The places of the module's files that a debugger can stop at. */
function placesOf(script) {
  const places = new Set();
  return SourceMapConsumer.with(script.map, null, (consumer) => {
    consumer.eachMapping(({ source, originalLine, originalColumn }) => {
      if (source?.startsWith("p/")) places.add(`${source}:${originalLine}:${originalColumn}`);
    });
    return places;
  });
}

test.each(SEEDS)("after random edits with seed %i, a rebuild does what a clean build does", async (seed) => {
  const { save, open } = project();
  const kept = open();
  const outputs = new Set();
  await editAtRandom(seed, 50, save, async () => {
    const [rebuilt, clean] = [await build(kept), await build(open())];
    expect(rebuilt.messages).toEqual(clean.messages);
    expect(outputOf(rebuilt.script)).toEqual(outputOf(clean.script));
    if (clean.script === null) return false;
    const places = await placesOf(rebuilt.script);
    expect([...(await placesOf(clean.script))].filter((place) => !places.has(place))).toEqual([]);
    outputs.add(String(outputOf(clean.script)));
    return true;
  });
  expect(outputs.size).toBeGreaterThan(15);
});

test("an edit is made in place if it can be, and else gives the bytes of a clean build", async () => {
  const { save, open } = project();
  const kept = open();
  save("client/Work.java", BODIES[5]);
  await build(kept);
  save("client/Work.java", BODIES[0]);
  const patched = await build(kept);
  expect(outputOf(patched.script)).toContain("p.Appplainnonetop2");

  // What is no longer reached stays through a new method, an override, other supertypes and an error.
  for (const [name, version] of [
    ["Extra", 1],
    ["Extra", 5],
    ["Base", 4],
    ["Work", BODIES.length - 1],
    ["Work", 7],
  ]) {
    save(`client/${name}.java`, VERSIONS[`client/${name}.java`][version]);
    const { script } = await build(kept);
    expect(outputOf(script)).toEqual(outputOf((await build(open())).script));
    if (script !== null) expect(script.code, `${name} ${version}`).toContain('"spare"');
  }

  save("App.gwt.xml", VERSIONS["App.gwt.xml"][1]);
  const whole = await build(kept);
  expect(whole.script.code).not.toContain('"spare"');
  expect(whole.script).toEqual((await build(open())).script);
});

test("an error in a file that an edit has left unreached does not count", async () => {
  const { save, open } = project();
  const kept = open();
  save("client/Work.java", BODIES[5]);
  await build(kept);
  save("client/Work.java", BODIES[0]);
  await build(kept);
  save("client/Spare.java", VERSIONS["client/Spare.java"][2]);
  expect((await build(kept)).messages).toEqual([]);
});
