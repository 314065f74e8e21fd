import { expect, test } from "vitest";
import { SourceFile } from "../../src/diagnostics/source-file.ts";
import { UnitCache } from "../../src/frontend/unit-cache.ts";

/** The files whose work an edit drops. Those in `lib`, and `Neighbour`, are in a jar. */
function lostTo(texts, edit, inherited = {}) {
  const cache = new UnitCache(null);
  const refresh = (now) => {
    const read = (path) => new SourceFile(path, now[path]);
    const sources = { read, packed: () => null, isInJar: (path) => /^lib|Neighbour/.test(path) };
    cache.refresh(new Set(Object.keys(now)), sources);
    return read;
  };
  const read = refresh(texts);
  for (const path of Object.keys(texts)) {
    cache.parse(path, read(path), null, () => {});
    cache.keep({ path, classes: [], names: [], generated: [], inherited: inherited[path] ?? [], warnings: [] });
  }
  refresh({ ...texts, ...edit });
  return Object.keys(texts).filter((path) => cache.checked(path) === null && !(path in edit));
}

test("an edit of a class costs only those files of a jar that can mean that class", () => {
  const texts = {
    "lib/Item.java": "package lib; public class Item {}",
    "lib/Stranger.java": "package lib; class Stranger { Item item; }",
    "lib/Importer.java": "package lib; import app.*; public class Importer extends app.Item {}",
    "lib/Heir.java": "package lib; class Heir extends Importer {}",
    "app/Neighbour.java": "package app; class Neighbour { Item item; }",
    "app/Item.java": "package app; public class Item {}",
  };
  expect(lostTo(texts, { "app/Item.java": "package app; public abstract class Item {}" })).toEqual([
    "lib/Importer.java",
    "lib/Heir.java",
    "app/Neighbour.java",
  ]);
});

const USERS = {
  "Caller.java": "class Caller { void call(Hub hub) { hub.draw(); } }",
  "Heir.java": "class Heir extends Hub implements Runnable {}",
  "Constant.java": "class Constant { static final int TWICE = Hub.SIZE * 2; }",
  "Reader.java": "class Reader { int read() { return Constant.TWICE; } }",
  "Resource.java": "class Resource { void use(Hub hub) { try (hub) {} } }",
};
const hub = (members) => ({ "Hub.java": `abstract class Hub { ${members} }` });
const EVERY = Object.keys(USERS);

test.each([
  ["a comment", "", "/** Text. */ // More.\n", []],
  ["JSNI", "native void draw() /*-{ a(); }-*/;", "native void draw() /*-{ b(); }-*/;", []],
  ["a new method", "", "java.util.List<String> fresh() { return null; }", []],
  ["an overload", "void draw() {}", "void draw() {} void draw(int size) {}", ["Caller.java"]],
  ["a method that a subclass inherits for an interface", "", "public void run() {}", ["Heir.java"]],
  ["a constant", "static final int SIZE = 1;", "static final int SIZE = 2;", ["Constant.java", "Reader.java"]],
  ["a value that is no constant", "static int SIZE = f(1);", "static int SIZE = f(2);", []],
  ["an abstract method", "", "abstract void fresh();", EVERY],
  ["a method that the language calls", "void close() {}", "void close() throws Exception {}", EVERY],
  ["a constructor", "", "Hub(int size) {}", EVERY],
])("what is checked again after %s", (_, before, after, lost) => {
  expect(lostTo({ ...USERS, ...hub(before) }, hub(after), { "Heir.java": ["run"] })).toEqual(lost);
});

test("a jar sees java.lang without naming it, and a name may be in disguise", () => {
  const texts = {
    "lib/Plain.java": "package lib; class Plain { int n = Extra.N; }",
    "Escaped.java": "class Escaped { int n = \\u0045xtra.N; }",
    "Joined.java": "class Joined { int n = Ex\u200ctra.N; }",
    "Other.java": 'class Other { String s = "\\u0045"; }',
    "java/lang/Extra.java": "package java.lang; public interface Extra { int N = 1; }",
  };
  const edit = { "java/lang/Extra.java": texts["java/lang/Extra.java"].replace("1", "2") };
  expect(lostTo(texts, edit)).toEqual(["lib/Plain.java", "Escaped.java", "Joined.java"]);
});
