import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { beforeEach, describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { InputError } from "../../src/diagnostics/input-error.ts";
import { loadLibrary } from "../../src/driver/java-program.ts";
import { openClasspath } from "../../src/driver/open-classpath.ts";
import { wholeClasspath } from "../../src/driver/source-paths.ts";
import { ClassTable } from "../../src/frontend/declare/class-table.ts";
import { Reflection } from "../../src/frontend/reflection/reflection.ts";
import { Flag } from "../../src/frontend/syntax/flags.ts";
import { describe as describeType, qualifiedName } from "../../src/frontend/types/describe.ts";
import { ClassInfos } from "../../src/generators/class-info.ts";
import { classFilesIn, javac } from "../support/class-files.ts";
import { needOracle } from "../support/jdk.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const ANNOTATIONS = "import java.lang.annotation.*;";
const LIBRARY = {
  "b/Mark.java": `package b; ${ANNOTATIONS}
    @Target({ElementType.METHOD, ElementType.FIELD, ElementType.PARAMETER}) @Retention(RetentionPolicy.RUNTIME)
    public @interface Mark {
      String value(); long size() default 1; char letter() default 'é'; boolean on() default true; float part() default 0.1f;
      Color color() default Color.RED; Class<?>[] types() default {int[].class, Box.Lid.class, void.class}; Many many() default @Many(-1); }`,
  "b/Many.java": `package b; ${ANNOTATIONS} @Repeatable(Many.List.class)
    public @interface Many { int[] value(); @interface List { Many[] value(); } }`,
  "b/Color.java": `package b; public enum Color { RED(1) { }, GREEN(2); Color(@Many(3) long weight) {} }`,
  "b/Shape.java": `package b; public sealed interface Shape { record Dot(@Mark("x") int x, String... rest) implements Shape {}
    enum Plain implements Shape { ONE } default int area() { return 0; } static void make() {} }`,
  "b/Action.java": "package b; public interface Action { void act(); }",
  "b/Failure.java": "package b; public class Failure extends RuntimeException {}",
  "b/Base.java": `package b; public class Base implements Comparable<Base> { public int count; public static int total;
    public int compareTo(Base other) { return 0; } public static void help() {} public String get() { return ""; } }`,
  "b/Box.java": `package b; import java.util.*;
    public abstract class Box<K extends List<V> & Comparable<K>, V> extends Base implements Iterable<V>, Runnable {
      public static final int INT = -7; public static final long LONG = Long.MIN_VALUE; public static final char CHAR = '\\uffff';
      public static final float FLOAT = 0.1f; public static final double ZERO = -0.0, NAN = 0.0 / 0; public static final byte BYTE = -2;
      public static final boolean YES = true; public static final String TEXT = "a\\0é€😀\\ud800"; public static final Object THING = "";
      @Mark(value = "f", size = 3, types = String.class) protected transient volatile Map<? super K, ? extends V[]> map;
      public class Lid<W> { Lid(@Mark("p") double wide, W what) {} <E extends Exception> Box<K, V>.Lid<?> open(K key) throws E, Failure { return null; } }
      protected class Plain { Plain(long wide, @Many(1) String name) {} }
      private static synchronized void all(java.io.File file, int... rest) throws java.io.IOException { Runnable r = () -> {}; } }`,
};

let jdk = "";
let built = null;
beforeEach((context) => {
  jdk = needOracle(context);
  built ??= classFilesIn(javac(jdk, LIBRARY, "-g"));
});

const main = (statements, members = "") =>
  `import b.*; import java.util.*; public class M { public static void main(String[] args) { ${statements} }\n${members} }`;

async function outcomeIn(folder, options = {}) {
  const classpath = [join(folder, "src"), join(folder, "lib.jar")];
  const { messages, permutations } = await compile({ main: "M", classpath, verify: true, ...options });
  const errors = messages.filter(({ severity }) => severity === "error");
  const run = ({ script }) => spawnSync(process.execPath, ["-"], { input: script, encoding: "utf8" }).stdout;
  return {
    messages,
    errors: errors.map(({ line, message }) => `${line}: ${message}`),
    output: permutations.map(run)[0],
  };
}

const projectOf = (source, files = built) => temporaryFolder({ "src/M.java": source, "lib.jar": zipSync(files) });
const outcomeOf = (source, options = {}) => outcomeIn(projectOf(source), options);
const noSource = (name) => `the class b.${name} has a class file, but no source on the source path`;

function tableOf(files) {
  const classpath = openClasspath({ classpath: [temporaryFolder(files)] }, () => {});
  return new ClassTable(loadLibrary(), wholeClasspath(classpath), null);
}

/** All that a symbol tells, as plain data. */
function everythingOf(symbol) {
  const type = (each) => describeType(each, qualifiedName);
  const variables = (list) => list.map(({ name, upper }) => `${name} extends ${type(upper)}`);
  const plain = (value) =>
    JSON.stringify(value, (key, each) => (key === "pos" ? undefined : typeof each === "bigint" ? `${each}L` : each));
  return {
    head: [symbol.name, symbol.simpleName, symbol.form, symbol.enclosing?.name, plain(symbol.annotations)],
    supertypes: [symbol.superclass, ...symbol.interfaces].map(type),
    flags: symbol.flags & ~Flag.codeless,
    variables: variables(symbol.typeParameters),
    permitted: symbol.flags & Flag.sealed ? symbol.permitted.map(({ name }) => name).sort() : [],
    components: symbol.components.map(({ name }) => name),
    fields: [...symbol.fields.values()].map((f) => [
      f.name,
      f.flags,
      type(f.type),
      f.constant(),
      plain(f.annotations()),
    ]),
    methods: Object.fromEntries(
      [...symbol.methods.values()]
        .flat()
        .map((m) => [
          `${m.name}(${m.parameters.map(type)})`,
          [m.flags, variables(m.typeParameters), type(m.returnType), m.throws.map(type), plain(m.details())],
        ]),
    ),
    members: Object.fromEntries([...symbol.memberClasses].map(([name, member]) => [name, everythingOf(member)])),
  };
}

describe("symbols", () => {
  test.each(["-g", "-parameters"])("from javac %s are those that the source gives", (option) => {
    const [source, binary] = [LIBRARY, option === "-g" ? built : classFilesIn(javac(jdk, LIBRARY, option))].map(
      tableOf,
    );
    for (const name of Object.keys(LIBRARY).map((path) => `b.${path.slice(2, -5)}`)) {
      expect(binary.find(name)).toBeNull();
      expect(everythingOf(binary.findDeclared(name))).toEqual(everythingOf(source.find(name)));
    }
  });

  test("have no parameter names where the class file has none", () => {
    const table = tableOf(classFilesIn(javac(jdk, { "A.java": "class A { void m(int a) {} }" }, "-g:none")));
    expect(table.findDeclared("A").methods.get("m")[0].details().parameters).toEqual([{ name: null, annotations: [] }]);
  });

  test("of the library keep annotations, defaults and parameter names", () => {
    const table = tableOf({});
    const detailsOf = (name, method) => table.find(name).methods.get(method)[0].details();
    expect(detailsOf("org.junit.Test", "timeout").defaultValue).toEqual({ kind: "constant", type: "long", value: 0n });
    expect(detailsOf("org.junit.Test", "expected").defaultValue).toEqual({
      kind: "class",
      name: "org.junit.Test$None",
    });
    expect(detailsOf("com.google.gwt.user.client.Window", "alert").parameters).toEqual([
      { name: "message", annotations: [] },
    ]);
  });

  test("of the JRE's annotations have the JDK's targets and retentions", () => {
    const library = loadLibrary();
    const table = tableOf({});
    const symbols = library.classNames
      .filter((name) => name.startsWith("java."))
      .flatMap((name) => table.find(name) ?? [])
      .filter(({ form }) => form === "annotation");
    const source = `${ANNOTATIONS} class P { public static void main(String[] names) throws Exception { for (String name : names) {
      Class<?> type = Class.forName(name); Target target = type.getAnnotation(Target.class);
      System.out.println(name + " " + (target == null ? "any" : java.util.Arrays.toString(target.value())) + " " + type.getAnnotation(Retention.class).value()); } } }`;
    const args = ["-cp", javac(jdk, { "P.java": source }), "P", ...symbols.map(({ name }) => name)];
    const expected = spawnSync(join(jdk, "bin", "java"), args, { encoding: "utf8" })
      .stdout.trim()
      .split(/\r?\n/);
    const actual = symbols.map(({ name, annotations }) => {
      const [target, retention] = annotations.map(({ values }) => values[0][1]);
      return `${name} [${target.values.map((each) => each.name).join(", ")}] ${retention.name}`;
    });
    // Later JDKs let @SuppressWarnings stand on any declaration.
    const isFixed = (line) => !line.startsWith("java.lang.SuppressWarnings any");
    expect(expected).toHaveLength(14);
    expect(actual).toEqual(expect.arrayContaining(expected.filter(isFixed)));
  });

  test.each(["source", "class files"])("give generators the values and defaults of annotations from %s", (origin) => {
    const user = main("", '@Mark(value = "m", on = false) @org.junit.Test void m() {}');
    const table = tableOf({ ...(origin === "source" ? LIBRARY : built), "M.java": user });
    const infos = new ClassInfos(table);
    const [mark, fromImage] = infos.of(table.find("M")).methods.find(({ name }) => name === "m").annotations;
    expect(mark.values).toEqual({ value: "m", on: false });
    expect(mark.defaults).toEqual({
      size: "1",
      letter: "é",
      on: true,
      part: Math.fround(0.1),
      color: "RED",
      types: ["int[]", "b.Box$Lid", "void"],
      many: { type: "b.Many", values: { value: [-1] }, defaults: {} },
    });
    expect(fromImage.defaults).toEqual({ expected: "org.junit.Test$None", timeout: "0" });
    const [map] = infos.of(table.findDeclared("b.Box")).fields.filter(({ name }) => name === "map");
    expect(map.annotations[0].values).toEqual({ value: "f", size: "3", types: ["java.lang.String"] });
  });

  test("are seen through reflection, with the defaults", () => {
    const table = tableOf({ ...built, "M.java": main("", '@Mark("m") void m(@Many(2) int a) {}') });
    const method = new Reflection(table).findClass("M").methods.find(({ name }) => name === "m");
    const [mark] = method.annotations;
    expect(["value", "size", "color"].map(mark.value)).toEqual(["m", 1n, "RED"]);
    expect(mark.value("many").value("value")).toEqual([-1]);
    expect(mark.value("types")[1].canonicalName).toBe("b.Box.Lid");
    expect(mark.type.annotations.map(({ name }) => name)).toEqual(["Target", "Retention"]);
    expect(method.parameters[0].annotations[0].value("value")).toEqual([2]);
  });
});

describe.each([true, false])("with draft %s", (draft) => {
  test("a program that only names the classes prints what the JVM prints", async () => {
    const source = main(
      `System.out.println(Box.INT + " " + Box.LONG + " " + (int) Box.CHAR + " " + Box.FLOAT + " " + Box.ZERO + " " + Box.NAN + " " + Box.BYTE + Box.YES);
      for (char c : Box.TEXT.toCharArray()) System.out.println((int) c);
      switch (args.length - 7) { case Box.INT -> System.out.println("constant"); default -> {} }
      Box<?, String> box = kept; Base base = box; Runnable runnable = box; Object any = args;
      System.out.println(f(box) + f(base) + f(runnable) + f(any) + g(box) + (any instanceof Base) + (runnable == null));
      List<Color> colors = new ArrayList<>(); colors.add(null); System.out.println(colors);
      try { runnable.run(); } catch (Failure e) { System.out.println("failure"); } catch (NullPointerException e) { System.out.println("null"); }`,
      `@Mark(value = Box.TEXT, color = Color.GREEN, types = Base.class) @Many(1) @Many({2, 3}) static Box<?, String> kept;
      static String f(Box<?, ?> a) { return "box"; } static String f(Base a) { return "base"; } static String f(Object a) { return "object"; }
      static String g(Iterable<String> a) { return "iterable"; } static String g(Object a) { return "object"; }
      static int unreached(Shape shape) { return switch (shape) { case Shape.Dot(int x, String[] rest) -> x; case Shape.Plain p -> new Base().count; }; }`,
    );
    const classes = javac(jdk, { ...LIBRARY, "M.java": source });
    const { stdout } = spawnSync(join(jdk, "bin", "java"), ["-cp", classes, "M"], { encoding: "utf8" });
    const { messages, output } = await outcomeOf(source, { draft });
    expect(messages).toEqual([]);
    expect(output).toBe(stdout.replaceAll("\r", ""));
  });
});

describe("code that needs a class's code", () => {
  test.each([
    ["new", "new Base();", "Base"],
    ["a static call", "Base.help();", "Base"],
    ["a call", "Base base = null; base.get();", "Base"],
    ["a static field", "Base.total++;", "Base"],
    ["a field", "Base base = null; base.count = 1;", "Base"],
    ["a final field that is no constant", "Object o = Box.THING;", "Box"],
    ["an enum constant", "Object o = Color.RED;", "Color"],
    ["a class literal", "Object o = Mark[].class;", "Mark"],
    ["a cast", "Object o = (Base) new Object();", "Base"],
    ["an implied cast", "for (Base base : new ArrayList<Base>()) {}", "Base"],
    ["an array", "Object o = new Box.Lid[1][];", "Box.Lid"],
    ["a lambda", "Action action = () -> {};", "Action"],
    ["a method reference", "Runnable r = Base::help; r.run();", "Base"],
    ["a subclass", "new Base() {};", "Base"],
    ["an interface", "class A implements Action { public void act() {} } new A();", "Action"],
    ["an inherited method", "class A extends Base {} A a = null; a.get();", "Base"],
    [
      "a bridge",
      "class A extends Base implements java.util.function.Supplier<String> {} Comparable<Base> c = new A(); c.compareTo(null); ((java.util.function.Supplier<?>) c).get();",
      "Base",
    ],
    [
      "a switch expression",
      "int n = switch (list.size()) { case 1 -> { Base.help(); yield 1; } default -> 2; };",
      "Base",
    ],
    ["GWT.create", "com.google.gwt.core.client.GWT.create(Base.class);", "Base"],
  ])("%s is one error once it is reached", async (_, statements, name) => {
    const members = `static List<String> list; static void f() { ${statements} }`;
    const { errors, messages } = await outcomeOf(main("f();", members));
    expect(errors).toEqual([`2: ${noSource(name)}`]);
    expect(messages[0].hints[0]).toMatch(/^lib\.jar has only class files.* lib-sources\.jar/);
    expect(messages[0].hints.at(-1)).toBe("called from M.main (M.java:1)");
    expect((await outcomeOf(main("", members))).messages).toEqual([]);
    expect((await outcomeOf(main("", members), { strict: true })).errors).toContain(`2: ${noSource(name)}`);
  });

  test("is an error in a jar too", async () => {
    const files = { ...built, "l/L.java": Buffer.from("package l; public class L extends b.Base {}") };
    expect((await outcomeIn(projectOf(main("new l.L();"), files))).errors).toEqual([`1: ${noSource("Base")}`]);
  });

  test("is so for a value from JavaScript, if the class is an overlay", async () => {
    const overlay = "com/google/gwt/core/client/JavaScriptObject";
    const sources = {
      [`${overlay}.java`]: "package com.google.gwt.core.client; public class JavaScriptObject {}",
      "b/Node.java": "package b; public class Node extends com.google.gwt.core.client.JavaScriptObject {}",
    };
    const files = classFilesIn(javac(jdk, sources));
    for (const statements of ["node();", "System.out.println(any() instanceof Node);"]) {
      const members =
        "static native Node node() /*-{ return {}; }-*/; static native Object any() /*-{ return {}; }-*/;";
      const { errors } = await outcomeIn(projectOf(main(statements, members), files));
      expect(errors).toEqual([expect.stringContaining(noSource("Node"))]);
    }
  });
});

test("mistakes are errors on the lines where javac has them, reached or not", async () => {
  const members = [
    '@Mark("a") class A {}',
    "@Mark int b;",
    '@Mark(value = "c", colour = 1) int c;',
    '@Mark("d") @Mark("d") int d;',
    '@Mark(value = "e", size = "1") int e;',
    "@Base int f;",
    "void g(Base base) { Box<?, ?> box = base; }",
    "void h(Base base) { base.nothing(); }",
    "Box<String, String> i;",
    "class J implements Action {}",
    "int k(Shape shape) { return switch (shape) { case Shape.Dot dot -> 1; }; }",
    "Base l(Base base) { int unset; base.count = unset; return base; }",
    "@Many(1) @Many(2) int right;",
  ];
  const library = temporaryFolder(built);
  for (const group of [members.slice(0, 10), members.slice(10)]) {
    const folder = projectOf(main("", group.join("\n")));
    const args = ["-XDshould-stop.ifError=FLOW", "-cp", library, join(folder, "src", "M.java")];
    const { stderr } = spawnSync(join(jdk, "bin", "javac"), args, { encoding: "utf8" });
    const expected = new Set([...stderr.matchAll(/M\.java:(\d+): error/g)].map(([, line]) => line));
    expect(expected.size).toBeGreaterThan(1);
    expect(new Set((await outcomeIn(folder)).errors.map((error) => error.split(":")[0]))).toEqual(expected);
  }
});

describe("a damaged class file", () => {
  test.each([
    ["it does not begin as a class file does", () => Buffer.from("<html>")],
    ["it is cut short", () => built["b/Base.class"].subarray(0, 200)],
    ["it holds b.Action, but its place on the classpath means b.Base", () => built["b/Action.class"]],
  ])("is reported: %s", async (reason, content) => {
    const { messages } = await outcomeIn(projectOf(main("Base base;"), { "b/Base.class": content() }));
    expect(messages.map(({ message }) => message.replace(/file .*lib\.jar/, "file lib.jar"))).toEqual([
      `cannot read the class file lib.jar!/b/Base.class: ${reason}`,
    ]);
  });

  test("that inherits from its subclass is reported", async () => {
    const files = classFilesIn(javac(jdk, { "M.java": "class M {} class A extends M {}" }));
    const source = "class M extends A { public static void main(String[] args) {} }";
    const { errors } = await outcomeIn(projectOf(source, { "A.class": files["A.class"] }));
    expect(errors).toEqual([expect.stringContaining("A inherits from itself")]);
  });

  test("never gives anything but a message, whichever byte is wrong", () => {
    const library = loadLibrary();
    const sources = wholeClasspath(openClasspath({ classpath: [temporaryFolder(built)] }, () => {}));
    let refused = 0;
    for (const name of ["Box", "Mark", "Box$Lid"]) {
      const path = `b/${name}.class`;
      for (let index = 0; index < built[path].length; index++) {
        const bytes = Buffer.from(built[path]);
        bytes[index] ^= 1 << (index % 8);
        const classFile = (each) =>
          each === path ? { displayPath: path, read: () => bytes } : sources.classFile(each);
        try {
          const symbol = new ClassTable(library, { ...sources, classFile }, null).findDeclared(`b.${name}`);
          if (symbol !== null) everythingOf(symbol);
        } catch (error) {
          expect(error, `byte ${index} of ${path}`).toBeInstanceOf(InputError);
          refused++;
        }
      }
    }
    expect(refused).toBeGreaterThan(1000);
  });
});

describe("the cache", () => {
  const versionOf = (value) =>
    classFilesIn(
      javac(jdk, {
        "b/Up.java": `package b; public class Up { public static final int N = ${value}; }`,
        "b/Down.java": "package b; public class Down extends Up {}",
      }),
    );

  test("follows a jar that changes, loses a class and gains it", async () => {
    const [one, two] = [versionOf(1), versionOf(2)];
    const folder = projectOf(main("System.out.println(Down.N);"), one);
    const withJar = (files) => {
      writeFileSync(join(folder, "lib.jar"), zipSync(files));
      return outcomeIn(folder, { cacheDir: join(folder, "cache") });
    };
    expect((await withJar(one)).output).toBe("1\n");
    expect((await withJar(two)).output).toBe("2\n");
    expect((await withJar({ "b/Down.class": two["b/Down.class"] })).errors).toEqual(["1: cannot find the class b.Up"]);
    expect((await withJar(one)).output).toBe("1\n");
  });

  test("follows a source file that only a class file names", async () => {
    const up = (value) => `package b; public class Up { public static final int N = ${value}; }`;
    const first = versionOf(1);
    const folder = temporaryFolder({
      "src/M.java": main("System.out.println(Down.N);"),
      "src/b/Up.java": up(3),
      "lib.jar": zipSync(first),
    });
    const output = async () => (await outcomeIn(folder, { cacheDir: join(folder, "cache") })).output;
    expect(await output()).toBe("3\n");
    writeFileSync(join(folder, "src/b/Up.java"), up(4));
    expect(await output()).toBe("4\n");
    rmSync(join(folder, "src/b/Up.java"));
    expect(await output()).toBe("1\n");
  });
});
