import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { useFromTypeScript } from "../support/library.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const FILES = {
  "a/Span.java": `package a; import java.util.*; import java.util.function.*;
    public record Span<T extends Comparable<T>>(T low, T high) {
      @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface Nullable {}
      /// The *greatest* item. */
      /// @return one of them
      public static <T extends Comparable<T>> T max(List<T> items) { return Collections.max(items); }
      public static <T extends Comparable<T>> Span<T> of(T low, T high) { return new Span<>(low, high); }
      public boolean has(T item) { return low.compareTo(item) <= 0 && item.compareTo(high) <= 0; }
      public static Deque<Double> prices() { return new ArrayDeque<>(List.of(2.0)); }
      public static int round(float x) { return Math.round(x); }
      public static long round(double x) { return Math.round(x); }
      public static int half(int x) { return x / 2; }
      public static String half(double x) { return "" + x / 2; }
      public static String show(Object one, Object other) { return one + " " + other; }
      public static CharSequence built() { return new StringBuilder("text"); }
      public static <S extends CharSequence> S same(S text) { return text; }
      public static StringBuilder builder() { return new StringBuilder(); }
      public static List<Object> loop() { List<Object> list = new ArrayList<>(); list.add(Map.of("in", list)); return list; }
      public static String ask(Function<@Nullable String, String> answer) { return answer.apply(null); }
    }`,
  "script.mts": `import assert from "node:assert/strict";
    import { Span } from "./index.js";
    assert.equal(Span.max([1, 2.5, 3]), 3);
    assert.deepEqual([2, 3].map((each) => Span.of<number>(1, 2.5).has(each)), [true, false]);
    assert.equal(new Span<number>(1, 2.5).has(2), true);
    assert.equal(Span.show(1, 2.5), "1 2.5");
    assert.equal(Span.prices().contains(2), true);
    assert.equal(Span.round(1.5) + 1n, 3n);
    // @ts-expect-error It may be a string.
    assert.throws(() => Span.half(1.5).toFixed(), TypeError);
    assert.equal(Span.built(), "text");
    const builder = Span.builder();
    assert.equal(Span.same(builder), builder);
    const loop = Span.loop();
    assert.equal((loop[0] as Map<string, unknown>).get("in"), loop);
    // @ts-expect-error It may be null.
    assert.throws(() => Span.ask((text) => text.trim()), TypeError);
    console.log("done");`,
};

test("mixed numbers, overloads for them, a CharSequence, a list that holds itself, a callback's nulls and Markdown comments cross", async () => {
  const [folder, out] = [temporaryFolder(FILES), temporaryFolder()];
  expect((await compile({ classes: ["a.Span"], classpath: [folder], out })).messages).toEqual([]);
  expect(useFromTypeScript(join(folder, "script.mts"), out)).toBe("done\n");
  expect(readFileSync(join(out, "index.d.ts"), "utf8")).toContain(
    "   * The *greatest* item. *\\/\n   * @returns one of them\n   */\n  static max",
  );
});
