import { describe, expect, test } from "vitest";
import { mainProgram } from "../support/main-program.ts";

describe.each([false, true])("with draft %s", (draft) => {
  async function output(members: string, statements: string, checks: "full" | "none" = "full"): Promise<string> {
    const show = 'static void show(Object value) { System.out.print(value + " "); }';
    const { stdout, stderr } = (await mainProgram(`${show} ${members}`, statements, { draft, checks })).run();
    return (stdout + stderr).trim();
  }

  const attempts = (...calls: string[]) =>
    calls.map((call) => `try { ${call}; } catch (Throwable e) { show(e.getClass().getSimpleName()); }`).join(" ");

  test("a long crosses exactly, as a number where that is exact", async () => {
    const members = `static long field; static native long id(long x) /*-{ return x; }-*/;
      static native String kind(long x) /*-{ return typeof x; }-*/;
      static native long next() /*-{ return @T::field + 1n; }-*/;`;
    const statements = `field = Long.MAX_VALUE - 1; show(next());
      for (long x : new long[] {-7, 1L << 53, (1L << 53) + 1, Long.MIN_VALUE}) show(kind(x) + id(x));`;
    expect(await output(members, statements)).toBe(
      "9223372036854775807 number-7 number9007199254740992 bigint9007199254740993 bigint-9223372036854775808",
    );
  });

  test("a long field is stepped and added to exactly, whatever its size", async () => {
    const members = `static long all; long own;
      static native long up() /*-{ return @T::all++; }-*/;
      static native String down() /*-{ return typeof --@T::all; }-*/;
      native void change() /*-{ this.@T::own += 2; this.@T::own *= 3; this.@T::own -= 1n; }-*/;`;
    const statements = `for (long x : new long[] {5, 1L << 53, Long.MAX_VALUE}) { all = x; show(up() == x && all == x + 1); }
      all = (1L << 53) + 1; show(down()); show(all == 1L << 53);
      T t = new T();
      for (long x : new long[] {5, (1L << 53) - 1, Long.MIN_VALUE}) { t.own = x; t.change(); show(t.own == (x + 2) * 3 - 1); }`;
    expect(await output(members, statements)).toBe("true true true number true true true true");
  });

  test("an error that only speaks of the call stack is no overflow", async () => {
    const members = 'static native void fail() /*-{ throw new Error("bad call stack marker"); }-*/;';
    expect(await output(members, attempts("fail()"))).toBe("JavaScriptException");
  });

  test.each([
    ["a cast", "(Js) parse()"],
    ["a generic method", "T.<Js>as(parse())"],
    ["a generic method, as an Object", "(Named) (Object) T.<Js>as(parse())"],
    ["a pattern", "(Object) parse() instanceof Js js ? js : null"],
    ["an array", "all(new Js[1])[0]"],
  ])("an overlay that is reached by %s runs its own methods", async (_, value) => {
    const members = `interface Named { String name(); }
      static final class Js extends JavaScriptObject implements Named {
        protected Js() {} public native String name() /*-{ return this.n; }-*/; }
      static class Plain implements Named { public String name() { return "java"; } }
      static native JavaScriptObject parse() /*-{ return {n: "js"}; }-*/;
      static native Js[] all(Js[] array) /*-{ array[0] = {n: "js"}; return array; }-*/;
      static <V> V as(Object value) { return (V) value; }`;
    expect(await output(members, `for (Named n : new Named[] { new Plain(), ${value} }) show(n.name());`)).toBe(
      "java js",
    );
  });

  test("a body that ignores its receiver still needs one, and eval can find it", async () => {
    const members = `static T none; native int plain() /*-{ return 1; }-*/;
      native String hidden() /*-{ return "" + eval("th" + "is"); }-*/;
      public String toString() { return "me"; }`;
    const statements = `show(new T().plain()); show(new T().hidden()); ${attempts("none.plain()")}`;
    expect(await output(members, statements)).toBe("1 me NullPointerException");
  });

  test("an initializer makes its literals once, and runs the rest at its moment", async () => {
    const members = `static int count; static int next() { return ++count; }
      static class Quiet { static JavaScriptObject table = make(); static native JavaScriptObject make() /*-{ return { f: @T::next() }; }-*/; }
      static class Loud { static JavaScriptObject table = make(); static native JavaScriptObject make() /*-{ return { n: @T::next()() }; }-*/; }
      static native int call(JavaScriptObject table) /*-{ return table.f ? table.f() : table.n; }-*/;`;
    const statements =
      "show(call(Quiet.table)); show(call(Loud.table)); show(Quiet.table == Quiet.table && Quiet.make() != Quiet.make());";
    expect(await output(members, statements)).toBe("1 2 true");
  });

  test("a sentinel reaches JavaScript as a string", async () => {
    const members = `static final String UNSET = new String("x");
      static native String kind(Object value) /*-{ return typeof value; }-*/;`;
    expect(await output(members, "show(kind(UNSET)); show((Object) UNSET instanceof JavaScriptObject);")).toBe(
      "string false",
    );
  });

  test("an error is JSNI's or Java's by where it arose, however they nest", async () => {
    const members = `int x; static T none;
      static native int read(JavaScriptObject o) /*-{ return o.x; }-*/;
      static native void range() /*-{ new Array(-1); }-*/;
      static native void deep() /*-{ (function f() { f(); })(); }-*/;
      static native void text() /*-{ throw "text"; }-*/;
      static native void back(boolean inJava) /*-{ @T::inner(Z)(inJava); }-*/;
      static native Object caught() /*-{ try { @T::inner(Z)(true); } catch (e) { return e; } }-*/;
      static void inner(boolean inJava) { show(inJava ? none.x : read(null)); }`;
    const statements = attempts(
      "read(null)",
      "show(none.x)",
      "range()",
      "deep()",
      "text()",
      "back(true)",
      "back(false)",
    );
    expect((await output(members, `${statements} show(caught().getClass().getName());`)).split(" ")).toEqual([
      "JavaScriptException",
      "NullPointerException",
      "JavaScriptException",
      "StackOverflowError",
      "JavaScriptException",
      "NullPointerException",
      "JavaScriptException",
      "java.lang.NullPointerException",
    ]);
  });

  test("a JavaScriptException has the stack of the place where its error was made", async () => {
    const members = "static native void fail() /*-{ (function culprit() { throw new Error(); })(); }-*/;";
    const statements =
      "try { fail(); } catch (JavaScriptException e) { System.out.print(e.getStackTrace()[0].getMethodName()); }";
    expect((await mainProgram(members, statements, { style: "pretty" })).run().stdout).toBe("culprit");
  });

  test.each(["full", "none"] as const)(
    "a short body gets its arguments once each and in order, with checks %s",
    async (checks) => {
      const members = `static int n; int a = 5;
      static native int minus(int a, int b) /*-{ return b - a; }-*/;
      static native int twice(int a) /*-{ return a + a; }-*/;
      static native int either(boolean c, int a) /*-{ return c ? a : 0; }-*/;
      static native int key(int a) /*-{ return { a: a + 1 }.a; }-*/;
      native int own() /*-{ return this.@T::a + (function () { return this === globalThis; })(); }-*/;`;
      const statements =
        "show(minus(++n, ++n)); show(twice(++n)); show(either(false, ++n)); show(key(n)); show(new T().own());";
      expect(await output(members, statements, checks)).toBe("1 6 0 5 6");
    },
  );

  test("a value without our mark is a JavaScriptObject, whatever its properties", async () => {
    const members = `interface I {} static class A implements I {}
      static native Object make(int i) /*-{
        return [new Proxy({}, { get: function () { return 1; } }), [1], function () {}, new String("s"), 1.5, true, undefined][i];
      }-*/;
      static void test(Object o) {
        show(o instanceof JavaScriptObject ? "foreign" : o instanceof I ? "I" : o instanceof Object[] ? "array" : o == null ? null : o.getClass().getName());
        if (o instanceof I || o instanceof Cloneable) show("!");
      }`;
    expect(
      await output(members, "for (int i = 0; i < 7; i++) test(make(i)); test(new A()); test(new Object[0]);"),
    ).toBe("foreign foreign foreign java.lang.String java.lang.Double java.lang.Boolean null I ! array !");
  });

  test("a subclass that overrides a method of Object has it for the values that entered as that class", async () => {
    const members = `static class Named extends JavaScriptObject { public String toString() { return "named"; } }
      static native Named named() /*-{ return {}; }-*/;
      static native JavaScriptObject plain() /*-{ return {}; }-*/;`;
    expect(await output(members, "show(named()); show(plain());")).toBe("named [object Object]");
  });

  test("a subclass may implement an interface", async () => {
    const members = `interface Sized { int size(); }
      static class List extends JavaScriptObject implements Sized { public final native int size() /*-{ return this.length; }-*/; }
      static native List make() /*-{ return [1, 2]; }-*/;`;
    expect(await output(members, "for (Sized each : new Sized[] {make(), () -> 7}) show(each.size());")).toBe("2 7");
  });

  test("JavaScript sees the toString of a Java object, and can store into a Java array", async () => {
    const members = `public String toString() { return "mine"; }
      static native String join(Object o, Object[] all) /*-{ all[0] = o; return "" + o; }-*/;`;
    expect(
      await output(members, "Object[] all = new Object[1]; show(join(new T(), all)); show(all[0] instanceof T);"),
    ).toBe("mine true");
  });
});
