/** A small module, and edits of every kind for it. */

import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { temporaryFolder, writeFiles } from "./temporary-folder.ts";

const JSO = "com.google.gwt.core.client.JavaScriptObject";

/** Edits to these change nothing but a body. */
export const BODIES = [
  'return "plain";',
  '\n\nreturn "moved" + n;',
  "return String.valueOf(n * 3L);",
  "return new Sub().f(n);",
  "return new Holder().get().f(null) + Limits.N;",
  "return Spare.name();",
  "Object o = n; return String.valueOf(o instanceof Comparable) + (o instanceof Runnable) + (o instanceof int[]);",
  'Runnable r = () -> System.out.println("lambda"); r.run(); return "ran";',
  'java.util.function.IntSupplier s = () -> n + 1; return "" + s.getAsInt();',
  'return new Object() { public String toString() { return "anonymous"; } }.toString();',
  "return new Base[n].getClass().getName() + new int[n][n].getClass().getSimpleName();",
  'try { return (String) (Object) new Sub(); } catch (ClassCastException e) { return "cast"; }',
  'return "" + (Object) Script.make() + Script.call();',
  "return com.google.gwt.core.client.GWT.<Root>create(Root.class).getClass().getName();",
  "return com.google.gwt.core.client.GWT.<Words>create(Words.class).hello();",
  'class Local extends Base {} Base[] all = { new Local(), new Sub() }; return all[1].f("") + all[0].getClass();',
  "return Extra.text(n);",
  "return n;",
  "return (;",
].map((body) => `class Work { static String run(int n) { ${body} } }`);

/** The versions of each file. Null deletes it. They differ in bodies, signatures, constants, supertypes and names. */
export const VERSIONS = {
  "client/Work.java": BODIES,
  "client/Base.java": [
    'class Base { String f(Object o) { return "object"; } }',
    'class Base { String f(Object o) { return "changed"; } }',
    'class Base { String f(Object o) { return "object"; } String f(int i) { return "int"; } }',
    'class Base { String f(Object o) throws Exception { return "throws"; } }',
    'class Base extends Root { String f(Object o) { return new Object() { String g = "inner"; }.g; } }',
    'class Base { static { System.out.println("one"); } String f(Object o) { return "object"; } }',
    'class Base { static { System.out.println("two"); } String f(Object o) { return "object"; } }',
    'class Base { static { } String f(Object o) { return "object"; } }',
    'class Base { String f(Object o) { return "object"; } public String get() { return "inherited"; } }',
    'class Base { String f(Object o) { return "object"; } static final int N = 11; }',
  ],
  "client/Root.java": [
    'class Root { String f(long l) { return "long"; } }',
    "class Root { static final int N = 9; }",
    'class Root { static { System.out.println("root"); } static class Limits { static int N = 7; } }',
    "class Root implements Runnable { public void run() {} }",
  ],
  "client/Sub.java": [
    "class Sub extends Base {}",
    "class Sub extends Base implements Named<String> {} interface Named<T> { default T get() { return null; } }",
    "class Sub extends Base implements Source {}",
    'import static p.client.Limits.*; class Sub extends Base { static final int K = N; String f(int i) { return "" + K; } }',
    'class Sub extends Base { String f(Object o) { return "" + Limits.N; } }',
  ],
  "client/Source.java": [
    "interface Source { default Object get() { return null; } }",
    "interface Source { Object get(); }",
  ],
  "client/Holder.java": [
    "class Holder { Sub get() { return new Sub(); } }",
    "class Holder { Base get() { return new Base(); } }",
    'import java.util.Stack; class Holder { Base get() { new Stack<>().push(""); return new Sub(); } }',
  ],
  "client/Spare.java": [
    'class Spare { static String name() { return "spare"; } }',
    'class Spare { static String name() { return "other"; } }',
    "class Spare { static String name() { return 1; } }",
    null,
  ],
  "client/Script.java": [
    `class Script { static native ${JSO} make() /*-{ return [1]; }-*/; static native int call() /*-{ return 1; }-*/; }`,
    `class Script { static native ${JSO} make() /*-{ return [2]; }-*/;
      static native int call() /*-{ return @p.client.Deep::M; }-*/; }`,
    `class Script extends ${JSO} { protected Script() {} public String toString() { return "overlay"; }
      static native Script make() /*-{ return [3]; }-*/; static native int call() /*-{ return n = 2; }-*/; }`,
  ],
  "client/Limits.java": [
    "interface Limits { int N = 1; }",
    "interface Limits { int N = Deep.M + 1; }",
    "interface Limits { int N = Deep.M * 2; }",
    "interface Limits { long N = 3; }",
  ],
  "client/Deep.java": [
    "class Deep { static final int M = 5; }",
    "class Deep { static final int M = 6; }",
    "class Deep { static int M; }",
  ],
  "client/Color.java": [
    "enum Color { RED, GREEN }",
    "enum Color { GREEN, RED }",
    "\n\nenum Color { GREEN, RED }",
    "enum Color { RED }",
  ],
  "client/Extra.java": [
    ["", "", '"none"'],
    ['static String more() { return "static"; }', "", "Top.more()"],
    ["static int count;", "", '"" + Top.count++'],
    ["static int count = 3;", "", '"" + Top.count++'],
    ['String more() { return "virtual"; }', "", "it.more()"],
    ["", 'String name() { return "override" + super.name(); }', '""'],
    ["int size = 1;", "", '"" + it.size + ((Low) it).size'],
    ["Top(int n) {}", "", "new Top(n).name()"],
    ["", "", "java.util.Arrays.toString(Color.values()) + Long.toHexString(n)"],
  ].map(
    ([
      top,
      low,
      text,
    ]) => `class Extra { static String text(int n) { Top it = new Low(); return ${text} + it.name() + ((Low) it).size; } }
      class Top { Top() {} String name() { return "top"; } ${top} } class Low extends Top { int size = 2; ${low} }`,
  ),
  "client/Math.java": [null, "class Math { static int abs(int i) { return 42; } }", "class Other {}"],
  "client/Renamed.java": [null, "class Random { Random(int seed) {} int nextInt() { return 4; } }"],
  "client/Words.java": ["public interface Words extends com.google.gwt.i18n.client.Constants { String hello(); }"],
  "client/Words.properties": ["hello = Hello", "hello = Hi"],
  "App.gwt.xml": [
    "",
    ' rename-to="app"',
    '><replace-with class="p.client.Sub"><when-type-is class="p.client.Root"/></replace-with',
  ].map(
    (part) => `<module${part}><inherits name="com.google.gwt.i18n.I18N"/><entry-point class="p.client.App"/></module>`,
  ),
  "client/App.java": [
    `import java.util.*;
    public class App implements com.google.gwt.core.client.EntryPoint { public void onModuleLoad() {
      System.out.println(new Sub().f(1) + Limits.N + Math.abs(-1) + new Random(1).nextInt());
      System.out.println(com.google.gwt.core.client.GWT.getModuleName() + Work.run(2) + Extra.text(3));
      switch (Color.values()[0]) { case GREEN -> System.out.println("green"); default -> {} } } }`,
  ],
};

/** These versions are of a file in a jar, and of a resource, which `Uses` reads. */
const BEYOND_THE_MODULE = {
  "client/InJar.java": [
    'class InJar { static final int N = 1; static String f(long n) { return "long"; } }',
    'class InJar { static final int N = 2; static String f(long n) { return "other"; } }',
    'class InJar extends Root { static String f(int n) { return "int"; } static int N; }',
  ],
  "client/note.txt": ["one", "two", null],
};

export const USES = `class Uses { static void all() throws java.io.IOException { java.io.InputStream note = Uses.class.getResourceAsStream("note.txt");
  System.out.println(InJar.f(InJar.N) + (note == null ? 0 : note.read())); } }`;

export const ALL_VERSIONS = { ...VERSIONS, ...BEYOND_THE_MODULE };

export function editableProject() {
  const folder = temporaryFolder({});
  const jar = join(temporaryFolder({}), "library.jar");
  const pack = (name, text) => writeFileSync(jar, zipSync({ [`p/${name}`]: Buffer.from(`package p.client; ${text}`) }));
  const save = (name, text) =>
    name.includes("InJar")
      ? pack(name, text)
      : text === null
        ? rmSync(join(folder, "p", name), { force: true })
        : writeFiles(folder, { [`p/${name}`]: name.endsWith(".java") ? `package p.client; ${text}` : text });
  for (const [name, [first]] of Object.entries(ALL_VERSIONS)) save(name, first);
  return { folder, jar, save };
}

/** `GWTC_SEEDS` asks for a longer run. */
export const SEEDS = Array.from({ length: Number(process.env.GWTC_SEEDS ?? 2) }, (_, index) => index + 1);

export function pickerOf(seed) {
  let state = seed;
  return (items) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return items[(state >>> 16) % items.length];
  };
}

/** Makes random edits. `check` runs after each, and says whether the module compiles. */
export async function editAtRandom(seed, steps, save, check, versions = VERSIONS) {
  const pick = pickerOf(seed);
  for (let step = 0; step < steps; step++) {
    const name = pick(["client/Work.java", pick(Object.keys(versions))]);
    save(name, pick(versions[name]));
    if (await check()) continue;
    for (const each of [name, "client/Spare.java"]) save(each, versions[each][0]);
  }
}
