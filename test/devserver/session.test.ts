import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Session } from "../../src/devserver/session.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

/** The versions of each file. Null deletes it. They differ in bodies, signatures, constants, supertypes and names. */
const VERSIONS = {
  Base: [
    'class Base { String f(Object o) { return "object"; } }',
    'class Base { String f(Object o) { return "changed"; } }',
    'class Base { String f(Object o) { return "object"; } String f(int i) { return "int"; } }',
    'class Base { String f(Object o) throws Exception { return "throws"; } }',
    'class Base extends Root { String f(Object o) { return new Object() { String g = "inner"; }.g; } }',
  ],
  Root: [
    'class Root { String f(long l) { return "long"; } }',
    "class Root { static final int N = 9; }",
    "class Root {}",
  ],
  Sub: ["class Sub extends Base {}", 'class Sub extends Base { String f(Object o) { return "" + Limits.N; } }'],
  Limits: [
    "interface Limits { int N = 1; }",
    "interface Limits { int N = Deep.M + 1; }",
    "interface Limits { int N = Deep.M * 2; }",
    "interface Limits { long N = 3; }",
  ],
  Deep: [
    "class Deep { static final int M = 5; }",
    "class Deep { static final int M = 6; }",
    "class Deep { static int M; }",
  ],
  Color: [
    "enum Color { RED, GREEN }",
    "enum Color { GREEN, RED }",
    "\n\nenum Color { GREEN, RED }",
    "enum Color { RED }",
  ],
  Math: [null, null, "class Math { static int abs(int i) { return 42; } }"],
  Random: [null, null, "class Random { Random(int seed) {} int nextInt() { return 4; } }"],
};

const APP = `package p.client; import java.util.*;
  public class App implements com.google.gwt.core.client.EntryPoint { public void onModuleLoad() {
    System.out.println(new Sub().f(1) + Limits.N + Math.abs(-1) + new Random(1).nextInt());
    switch (Color.values()[0]) { case GREEN -> System.out.println("green"); default -> {} } } }`;

test.each([1, 2])("after random edits with seed %i, a rebuild equals a clean build", async (seed) => {
  let state = seed;
  const pick = (items) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return items[(state >>> 16) % items.length];
  };
  const folder = temporaryFolder({
    "p/App.gwt.xml": '<module><inherits name="com.google.gwt.core.Core"/><entry-point class="p.client.App"/></module>',
    "p/client/App.java": APP,
  });
  const save = (name, text) =>
    text === null
      ? rmSync(join(folder, `p/client/${name}.java`), { force: true })
      : writeFiles(folder, { [`p/client/${name}.java`]: `package p.client; ${text}` });
  const open = () => new Session({ module: "p.App", classpath: [folder] });
  const outcome = async (session) => {
    const { script, messages } = await session.build(new Map());
    return { code: script?.code, map: script?.map?.mappings, messages };
  };

  for (const [name, [first]] of Object.entries(VERSIONS)) save(name, first);
  const kept = open();
  const seen = new Set();
  for (let step = 0; step < 30; step++) {
    const [name, versions] = pick(Object.entries(VERSIONS));
    save(name, pick(versions));
    kept.invalidate();
    const rebuilt = await outcome(kept);
    expect(rebuilt).toEqual(await outcome(open()));
    seen.add(rebuilt.code);
    if (rebuilt.code === undefined) save(name, versions[0]);
  }
  expect(seen.size).toBeGreaterThan(5);
});
