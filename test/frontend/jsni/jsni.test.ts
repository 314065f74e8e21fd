import { describe, expect, test } from "vitest";
import { compile } from "../../../src/driver/compile.ts";
import { node } from "../../support/command.ts";
import { temporaryFolder, writeFiles } from "../../support/temporary-folder.ts";

/** The body begins on line 2. */
function project(body: string, members = "", statement = "System.out.println(run(new T()));"): string {
  const source = `package p; import com.google.gwt.core.client.*; public class T extends Base { static native String run(T t) /*-{
${body}
  }-*/;
  private int number = 1;
  private static String text = "a";
  static final int LIMIT = 7;
  long wide = 5;
  T next;
  private int add(int amount) { return number += amount; }
  static String join(String[] parts, char separator) { return parts[0] + separator + parts[1]; }
  static String[] parts() { return new String[] {"x", "y"}; }
  static void fail() { throw new IllegalStateException("java"); }
  static class Nested { final int value; Nested(int value) { this.value = value; } static int of(Nested n) { return n.value; } }
  class Inner { int outer() { return number; } }
  String kind() { return "derived"; }
  ${members}
  public static void main(String[] args) { ${statement} }
}
class Base { int inherited = 3; String kind() { return "base"; } int only(int a, int b) { return a * b; } }`;
  return temporaryFolder({ "p/T.java": source });
}

describe.each([false, true])("with draft %s", (draft) => {
  async function output(folder: string): Promise<string> {
    const { messages, permutations } = await compile({ main: "p.T", classpath: [folder], draft });
    expect(messages).toEqual([]);
    writeFiles(folder, { "main.js": permutations[0]?.script ?? "" });
    const { stdout, stderr } = node(folder, "main.js");
    return (stdout + stderr).trim();
  }

  test("a static method is the same function in every body", async () => {
    const other = "static class Other { static native Object get() /*-{ return @p.T::fail(); }-*/; }";
    expect(await output(project('return "" + (@p.T::fail() === @p.T.Other::get()());', other))).toBe("true");
  });

  test("a subclass's toString is called through JavaScriptObject", async () => {
    const members = `static class Tag extends JavaScriptObject { public String toString() { return "tag"; } }
      static native Tag tag() /*-{ return {}; }-*/;`;
    const statement = "JavaScriptObject value = tag(); System.out.println(value.toString());";
    expect(await output(project("", members, statement))).toBe("tag");
  });

  test.each([
    ["calls", "return [t.@p.T::add(I)(2), @p.T::join([Ljava/lang/String;C)(@p.T::parts()(), 45)].join();", "3,x-y"],
    [
      "inherited members",
      "return [t.@p.T::inherited, t.@p.Base::kind()(), t.@T::only(*)(2, 4)].join();",
      "3,derived,8",
    ],
    [
      "assignment",
      "return [t.@p.T::number = 5, @p.T::text += 'b', t.@p.T::number *= 1 + 1, @p.T::LIMIT].join();",
      "5,ab,10,7",
    ],
    ["updates", "var n = 0, f = () => (n++, t); return [f().@p.T::number++, --f().@p.T::number, n].join();", "1,1,2"],
    [
      "chains",
      "t.@p.T::next = t\nt\n.@p.T::next.@p.T::number += t.@p.T::next.@p.T::number += 2\nreturn(t).@p.T::number + ''",
      "4",
    ],
    [
      "methods as values",
      "var add = t.@p.T::add(I), of = @p.T::parts()\nt.@p.T::add(I).call(t, 1)\nreturn add.call(t, 4) + typeof of;",
      "6function",
    ],
    [
      "constructors",
      "return @p.T.Nested::of(Lp/T$Nested;)(@p.T$Nested::new(I)(9)) + '' + @p.T.Inner::new(Lp/T;)(t).@p.T.Inner::outer()();",
      "91",
    ],
    [
      "text that only looks like a reference",
      // biome-ignore lint/suspicious/noTemplateCurlyInString: the template is part of the JavaScript under test
      "// @p.Gone::x\nreturn '@p.A::b' + /@p::q/.source + `@${t.@p.T::number}`;",
      "@p.A::b@p::q@1",
    ],
    [
      "adapters",
      "t.@p.T::wide = 1e30; t.@p.T::number = undefined; @p.T::text = undefined; return [typeof t.@p.T::wide, t.@p.T::wide, t.@p.T::number, @p.T::text === null].join();",
      "bigint,9223372036854775807,0,true",
    ],
    ["the page's variables in Node", "return [$wnd === globalThis, typeof $doc].join();", "true,undefined"],
    [
      "sloppy mode",
      "with ({ a: 010 }) leaked = a; return [leaked, arguments.length, 'leaked' in globalThis].join();",
      "8,1,false",
    ],
    [
      "recent syntax",
      "class A { #x = 1_0; static y = 2; get x() { return this.#x; } } t.@p.T::next ??= t; return new A().x + A.y + t.@p.T::next.@p.T::kind()();",
      "12derived",
    ],
  ])("%s", async (_, body, expected) => {
    expect(await output(project(body))).toBe(expected);
  });

  test("parameters may have names that JavaScript reserves", async () => {
    const member = "static native int f(int in, int function, int let) /*-{ return in_ + arguments[1] + let; }-*/;";
    expect(await output(project("", member, "System.out.println(f(1, 2, 4));"))).toBe("7");
  });

  test("a Java exception keeps its identity, and JavaScript's becomes a JavaScriptException", async () => {
    const statement = `try { run(null); } catch (IllegalStateException e) { System.out.println(e.getMessage()); }
      try { run(new T()); } catch (JavaScriptException e) { System.out.println(e.getName() + " " + e.getDescription()); }`;
    const body = "if (t) throw new TypeError('script'); try { @p.T::fail()(); } catch (e) { throw e; }";
    expect(await output(project(body, "", statement))).toBe("java\nTypeError script");
  });

  test("$entry hands what a callback throws to the uncaught exception handler", async () => {
    const statement =
      "GWT.setUncaughtExceptionHandler(e -> System.out.println(e.getMessage())); System.out.println(run(null));";
    const body = "$entry(@p.T::fail())(); return $entry(function (a) { return this.b + a; }).call({ b: 'b' }, 'a');";
    expect(await output(project(body, "", statement))).toBe("java\nba");
  });

  test("a subclass of JavaScriptObject adds methods to any value", async () => {
    const member = `static class Point extends JavaScriptObject {
      native int x() /*-{ return this.x; }-*/;
      int twice() { return 2 * x(); }
    }
    static native JavaScriptObject make() /*-{ return { x: 4, toString: function () { return "point"; } }; }-*/;`;
    const statement = `Object value = make();
      System.out.println(((Point) value).twice() + " " + value + " " + value.equals(make()) + (value.hashCode() == value.hashCode()));`;
    expect(await output(project("", member, statement))).toBe("8 point falsetrue");
  });
});

test.each([
  ["  @p.Gone::x;", "2:3: cannot find the class p.Gone"],
  ["t.@p.T::gone;", "2:3: p.T has no field gone"],
  ["\nt.@p.T::add(J)(1);", "3:3: p.T has no method add with the parameters (J)"],
  ["@p.T::add(I)(1);", "2:1: add is not static, so it needs an instance, as in this.@p.T::add"],
  ["@p.T::LIMIT = 1;", "2:1: cannot assign to LIMIT, which is a constant"],
  ["for (@p.T::text in t);", "2:6: a reference to Java cannot stand here"],
  ["var a = ;", "2:9: syntax error in JSNI: unexpected token"],
  ["@p.T.text;", "2:1: syntax error in JSNI: a reference to Java has the form @package.Class::member"],
])("%j is an error", async (body, expected) => {
  const { messages } = await compile({ main: "p.T", classpath: [project(body)] });
  expect(messages.map(({ line, column, message }) => `${line}:${column}: ${message}`)).toEqual([expected]);
});

test.each([
  ["native void bare(); { bare(); }", "the native method bare has no JSNI body"],
  ["Object made = new JavaScriptObject() {};", "cannot instantiate a subclass of JavaScriptObject with new"],
  ["Object made = GWT.create(getClass());", expect.stringMatching(/^the argument of GWT.create must be/)],
])("%j is an error", async (member, expected) => {
  const { messages } = await compile({ main: "p.T", classpath: [project("", member)] });
  expect(messages.map(({ message }) => message)).toEqual([expected]);
});
