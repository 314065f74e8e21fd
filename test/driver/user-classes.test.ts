import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { temporaryFolder } from "../support/temporary-folder.ts";

async function outcomeOf(main, files, options = {}) {
  const { messages, permutations } = await compile({ main, classpath: [temporaryFolder(files)], ...options });
  if (permutations.length === 0) return messages.map(({ line, message }) => `${line}: ${message}`).join("\n");
  return spawnSync(process.execPath, ["-"], { input: permutations[0].script, encoding: "utf8" }).stdout.trim();
}

test("a user's class in one of GWT's packages is like any other", async () => {
  const source = `package com.google.gwt.user.client.ui; public class Mine {
    public String toString() { return "mine"; }
    static native String show(Object value) /*-{ return "" + value; }-*/;
    public static void main(String[] args) {
      Object value = args.length == 0 ? new Mine() : "";
      try { value = (String) value; } catch (ClassCastException e) { System.out.println(show(value) + " " + e.getMessage()); } } }`;
  const files = { "com/google/gwt/user/client/ui/Mine.java": source };
  expect(await outcomeOf("com.google.gwt.user.client.ui.Mine", files)).toMatch(/^mine class com.*Mine cannot be cast/);
});

test("constants that double each other are refused at their line", async () => {
  const fields = Array.from({ length: 40 }, (_, n) => `static final String S${n + 1} = S${n} + S${n};`);
  const source = `class M { static final String S0 = "ab";\n${fields.join("\n")} public static void main(String[] a) {} }`;
  expect(await outcomeOf("M", { "M.java": source })).toBe("25: this constant has more than 16,777,216 characters");
});

const RING = `import java.util.*; class M {
  static class Ring<E> extends AbstractList<E> {
    final List<E> items = new ArrayList<>();
    public boolean addFirst(E item) { items.add(0, item); return true; }
    private int getLast() { return 7; }
    public E get(int i) { return items.get(i); }
    public int size() { return items.size(); } }
  abstract static class Both<E> implements List<E>, Deque<E> {}
  public static void main(String[] args) {
    Ring<String> ring = new Ring<>(); System.out.println(ring.addFirst("x") + " " + ring + ring.getLast()); } }`;

test.each([undefined, "8", "11", "17"])("code for release %s may clash with methods of Java 21", async (source) => {
  expect(await outcomeOf("M", { "M.java": RING }, { source })).toBe("true [x]7");
});

test("code for Java 21 may not", async () => {
  expect(await outcomeOf("M", { "M.java": RING }, { source: "21" })).toMatch(/^4: addFirst.* cannot override/);
});

const TEXT = `import java.util.*; class M {
  interface Source { CharSequence text(); boolean isEmpty(); }
  interface Text extends CharSequence, Source {}
  interface Listed<T> { List<T> toList(); }
  interface Seq<T> extends java.util.stream.Stream<T>, Listed<T> {}
  record Word(String text) implements Text {
    public boolean isEmpty() { return true; }
    public int length() { return 1; }
    public char charAt(int i) { return 'x'; }
    public Word subSequence(int from, int to) { return this; } }
  public static void main(String[] args) {
    Text text = new Word("x"); System.out.println(text.isEmpty() + " " + ((CharSequence) text).isEmpty()); } }`;

test("an interface may inherit an abstract method beside a default that the JDK gained later", async () => {
  expect(await outcomeOf("M", { "M.java": TEXT })).toBe("true true");
  expect(await outcomeOf("M", { "M.java": TEXT }, { source: "17" })).toMatch(/^3: .* inherits both isEmpty/);
});
