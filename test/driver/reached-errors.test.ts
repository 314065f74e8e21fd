import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { gwtc } from "../support/command.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const jarOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])));
const main = (statements, members = "") =>
  `import java.io.*; public class M { public static void main(String[] args) throws Exception { ${statements} }\n${members} }`;

async function outcomeOf(source, library = {}, options = {}) {
  const folder = temporaryFolder({ "src/M.java": source, "lib.jar": jarOf(library) });
  const classpath = [join(folder, "src"), join(folder, "lib.jar")];
  const { messages, permutations } = await compile({ main: "M", classpath, verify: true, ...options });
  const lines = (wanted) =>
    messages.filter(({ severity }) => severity === wanted).map(({ line, message }) => `${line}: ${message}`);
  const run = ({ script }) =>
    spawnSync(process.execPath, ["-"], { input: script, encoding: "utf8" }).stdout.trim().split("\n");
  return { messages, errors: lines("error"), warnings: lines("warning"), output: permutations.flatMap(run) };
}

const NO_FILE = "java.io.File is not in the part of the JDK that gwtc emulates";

describe.each([true, false])("with draft %s", (draft) => {
  test.each([
    ["a statement", "f();", 'static void f() { new File("a").delete(); new File("b"); }'],
    ["a signature", "f(null);", "static void f(File file) {}"],
    ["a field", "System.out.println(file == null);", "static File file;"],
    ["an initializer", "new M();", 'Object file = new File("a");'],
    ["a lambda", "f().run();", 'static Runnable f() { return () -> { new File("a"); }; }'],
    ["code that the optimizer would drop", "f(false);", 'static void f(boolean b) { if (b) new File("a"); }'],
  ])("%s that names a missing class is one error once it is reached", async (_, statements, members) => {
    expect((await outcomeOf(main(statements, members), {}, { draft })).errors).toEqual([`2: ${NO_FILE}`]);
    expect((await outcomeOf(main("", members), {}, { draft })).messages).toEqual([]);
  });

  test("a jar's statement throws only if it runs, as on a JVM without the class", async () => {
    const library = {
      "l/L.java": `package l; import java.io.*; import org.absent.Extra; import org.absent.Nullable;
        public class L implements ObjectInputValidation, Comparable<L> {
          private final File file; public L() { this(null); } L(@Nullable File file) { this.file = file; }
          public int compareTo(L other) { return 3; }
          public String of(int n, Object value) throws Exception {
            try {
              if (n == 1) return new File("a").getName();
              else if (n == 2) return Extra.name();
              else if (n == 3) System.loadLibrary("a");
              return "fine " + (file == null) + " " + (value instanceof File);
            } catch (java.nio.file.FileSystemNotFoundException | java.nio.file.InvalidPathException e) { return "caught"; } } }`,
    };
    const statements = `Comparable<l.L> one = new l.L(); System.out.println(one.compareTo(null));
      for (int n = 0; n < 4; n++) try { System.out.println(new l.L().of(n, "")); } catch (LinkageError e) { System.out.println(e); }`;
    const { output, warnings } = await outcomeOf(main(statements), library, { draft });
    expect(output).toEqual([
      "3",
      "fine true false",
      "java.lang.NoClassDefFoundError: java/io/File",
      "java.lang.NoClassDefFoundError: org/absent/Extra",
      "java.lang.NoSuchMethodError: java.lang.System.loadLibrary",
    ]);
    expect(warnings).toEqual([expect.stringMatching(/3 statements in libraries need what is missing: java.io.File, /)]);
  });
});

test("an error shows the calls that lead to it", async () => {
  const members = `interface I { void m(); }\nstatic class A implements I { public void m() { new File(""); } }
    static I make() { return new A(); }\nstatic void use(I i) { i.m(); }`;
  expect((await outcomeOf(main("use(make());", members))).messages[0].hints).toEqual([
    "in M$A.m (M.java:3)",
    "called from M.use (M.java:5), on a M$A that M.make (M.java:4) makes",
    "called from M.main (M.java:1)",
  ]);
});

test("one missing supertype gives one error", async () => {
  const members = `static class F extends File { F() { super(""); }\n
    void f() { delete(); System.out.println(this); new StringBuilder().append(this).append(getName()); } }`;
  expect((await outcomeOf(main("new F().f(); new F().exists();", members))).errors).toEqual([`2: ${NO_FILE}`]);
});

test.each([
  "record R(int size) { R(File file) { this((int) file.length()); } }",
  "@interface A { java.nio.file.AccessMode mode() default java.nio.file.AccessMode.READ; } @A(mode = java.nio.file.AccessMode.WRITE) void f() {}",
  "@interface A { org.absent.Part[] parts() default @org.absent.Part; } @A(parts = @org.absent.Part(1)) void f() {}",
  "@java.lang.annotation.Repeatable(org.absent.All.class) @interface A {} @A @A void f() {}",
])("a missing class does not make a mistake of the declaration around it: %s", async (members) => {
  expect(await outcomeOf(main("System.out.println(1);", members))).toMatchObject({ messages: [], output: ["1"] });
});

test("an inherited method that the JRE lacks hides an outer class's", async () => {
  const members = `static String describeConstable() { return "outer"; }
    enum Kind { ONE; Object describe() { return describeConstable(); } }`;
  const { errors } = await outcomeOf(main("System.out.println(Kind.ONE.describe());", members));
  expect(errors).toEqual([expect.stringContaining("has no method 'describeConstable' in the part of the JDK")]);
  expect((await outcomeOf(main("System.out.println(describeConstable() + Kind.ONE);", members))).output).toEqual([
    "outerONE",
  ]);
});

test("an overload for a supertype that the JRE lacks is not passed over", async () => {
  const members = `static int f(Object any) { return 1; } static int f(java.time.InstantSource source) { return 2; }
    static int g(String text) { return 3; } static int g(java.lang.constant.Constable constant) { return 4; }`;
  expect((await outcomeOf(main("f(java.time.Clock.systemUTC());", members))).errors).toEqual([
    "1: java.time.InstantSource is not in the part of the JDK that gwtc emulates",
  ]);
  expect((await outcomeOf(main('System.out.println(f("") + " " + g(""));', members))).output).toEqual(["1 3"]);
});

test("a missing import is not taken for a class of the same name", async () => {
  const source = `import org.absent.List; import java.util.*; ${main("System.out.println(List.of());")}`;
  expect((await outcomeOf(source)).errors).toEqual(["1: cannot find the class org.absent.List"]);
});

test.each([
  ['void f() { int i = ""; }', "String cannot be converted to int"],
  ["void f() { Fiel f; }", "cannot find the class 'Fiel'"],
  ['void f() { "".lenght(); }', "String has no method 'lenght'"],
  ['void f() { File file; int i = ""; }', "String cannot be converted to int"],
])("a mistake in the project is an error although nothing reaches it: %s", async (members, message) => {
  expect((await outcomeOf(main("", members))).errors).toEqual([`2: ${message}`]);
});

test("any other error in a jar counts once it is reached", async () => {
  const library = {
    "l/L.java": 'package l; public class L { public static void good() {}\npublic static int bad() { return ""; } }',
  };
  expect((await outcomeOf(main("l.L.good();"), library)).messages).toEqual([]);
  expect((await outcomeOf(main("l.L.bad();"), library)).errors).toEqual(["2: String cannot be converted to int"]);
});

const FILE_USER = {
  "l/L.java": 'package l; public class L { public static void f(int n) {\nif (n > 0) new java.io.File(""); } }',
};

test("--strict makes errors of what nothing reaches, and of what a jar lacks", async () => {
  expect((await outcomeOf(main("", "File file;"), {}, { strict: true })).errors).toEqual([`2: ${NO_FILE}`]);
  expect((await outcomeOf(main("l.L.f(0);"), FILE_USER, { strict: true })).errors).toEqual([`2: ${NO_FILE}`]);
});

test("the report lists what a jar lacks, also when its code comes from the cache", () => {
  const folder = temporaryFolder({ "M.java": main("l.L.f(0);"), "lib.jar": jarOf(FILE_USER) });
  for (const out of ["cold", "warm"]) {
    const { stderr } = gwtc(
      folder,
      "compile",
      "-cp",
      ".",
      "-cp",
      "lib.jar",
      "--main",
      "M",
      "--out",
      `${out}.js`,
      "--report",
      "--cache-dir",
      "cache",
    );
    expect(stderr).toContain("1 statement in a library needs what is missing: java.io.File");
    expect(readFileSync(join(folder, `${out}.report.html`), "utf8")).toContain(`l/L.java:2: ${NO_FILE}`);
  }
});

describe("@GwtIncompatible", () => {
  const MARKED = `@any.GwtIncompatible static Object early = fail(); static Object fail() { throw new Error(); }
    @GwtIncompatible("why") public String toString() { return "dropped"; }
    @GwtIncompatible static class Gone { int i = "wrong"; }
    @GwtIncompatible static void gone() { undefined(); }`;
  const HASH = "public int hashCode() { return 1; }";

  test("drops fields, overrides, classes and methods, whatever they hold", async () => {
    const { output, messages } = await outcomeOf(main("System.out.println(new M());", MARKED + HASH));
    expect({ output, messages }).toEqual({ output: ["M@1"], messages: [] });
  });

  test.each([
    ["gone();", "M.gone"],
    ["new Gone();", "M.Gone"],
    ["Object o = early;", "M.early"],
  ])("is named where %s uses what it has dropped", async (statement, name) => {
    expect((await outcomeOf(main(statement, MARKED))).errors).toEqual([`1: ${name} is marked @GwtIncompatible`]);
  });

  test("in a jar drops what would run unasked, and keeps what is called by name", async () => {
    const library = {
      "l/L.java": `package l; public class L { ${MARKED + HASH} @GwtIncompatible public static int kept() { return 2; } }`,
    };
    expect((await outcomeOf(main('System.out.println(new l.L() + " " + l.L.kept());'), library)).output).toEqual([
      "l.L@1 2",
    ]);
  });
});

test("warnings about libraries are counted, and listed on request", () => {
  const broken = (name) => `package l.client; class ${name} { int i = ""; }`;
  const folder = temporaryFolder({
    "src/p/A.gwt.xml":
      '<module><inherits name="com.google.gwt.core.Core"/><inherits name="l.L"/><entry-point class="p.client.A"/></module>',
    "src/p/client/A.java": "package p.client; public class A { public void onModuleLoad() {} java.io.File unused; }",
    "lib.jar": jarOf({ "l/L.gwt.xml": "<module/>", "l/client/X.java": broken("X"), "l/client/Y.java": broken("Y") }),
  });
  const words = ["compile", "-cp", "src", "-cp", "lib.jar", "p.A", "--no-cache"];
  expect(gwtc(folder, ...words).stderr).toBe(
    "gwtc: warning: 2 warnings about libraries; --log-level debug lists them\n",
  );
  expect(gwtc(folder, ...words, "--log-level", "debug").stderr.match(/[XY]\.java/g)).toEqual(["X.java", "Y.java"]);
});

test("sources that need Lombok get one error, in a folder and in a jar", async () => {
  const bean = (name) => `import lombok.ToString;\n@ToString public class ${name} {}`;
  const uses = "System.out.println(new A() + new B().getName());";
  const inJar = await outcomeOf(main(uses), { "A.java": bean("A"), "B.java": bean("B") });
  const inFolder = await outcomeOf(`import lombok.*;\n${main("", "@Getter int count;")}`);
  for (const { errors, messages } of [inJar, inFolder]) {
    expect(errors).toEqual(["1: these sources need Lombok, which gwtc does not run"]);
    expect(messages[0].hints[0]).toContain("delombok");
  }
});

test("a call that fails for a mistake in a file that it does not name shows that mistake", async () => {
  const folder = temporaryFolder({
    "A.java": "class A { int f(int x) { return 1; } int f(Miss m) { return 2; } }",
    "U.java": "class U { static A g() { return new A(); } }",
    "M.java": "class M { public static void main(String[] args) { U.g().f(1); } }",
  });
  const { messages } = await compile({ main: "M", classpath: [folder] });
  expect(messages.map(({ message }) => message)).toEqual(["cannot find the class 'Miss'"]);
});
