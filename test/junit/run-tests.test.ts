import { spawn, spawnSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseXml } from "@rgrove/parse-xml";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { installedPath } from "../../src/installation/installation.ts";
import { needBrowser } from "../support/browser.ts";
import { gwtc, startGwtc } from "../support/command.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

/** The verdict on each test, and the last line. */
const verdicts = ({ stdout }) => stdout.split("\n").filter((line) => /^(ok|FAIL|skip|\d+ passed)/.test(line));
const elementsOf = (parent, name) =>
  (parent.children ?? []).flatMap((child) => (child.name === name ? child : elementsOf(child, name)));

test.each([[[]], [["--web"]]])("JUnit 3, 4 and 5 tests run in Node with %j", (flags) => {
  const folder = temporaryFolder({
    "test/Three.java": `public class Three extends junit.framework.TestCase { int ready;
      protected void setUp() { ready++; }
      public void testReady() { assertEquals(1, ready); }
      public void testWrong() { assertEquals("<a>", "b"); } }`,
    "test/Four.java": `import org.junit.*; public class Four { static String log = "";
      @BeforeClass public static void once() { log += "c"; } @Before public void each() { log += "b"; }
      @Test public void order() { Assert.assertEquals("cb", log); }
      @Test(expected = ArithmeticException.class) public void divides() { int zero = 0; zero /= zero; }
      @Ignore @Test public void later() {} }`,
    "test/Five.java": `import org.junit.jupiter.api.*; import static org.junit.jupiter.api.Assertions.*; class Five {
      @Test void thrown() { assertEquals("x", assertThrows(Error.class, () -> { throw new Error("x"); }).getMessage()); }
      @Test void notThrown() { assertThrows(Error.class, () -> {}); }
      @Disabled @Test void later() {} }`,
  });
  const outcome = gwtc(folder, "test", "--junit-xml", "out/tests.xml", ...flags);
  expect(verdicts(outcome)).toEqual([
    ...["ok   Five.thrown", "skip Five.later", "FAIL Five.notThrown"],
    ...["skip Four.later", "ok   Four.order", "ok   Four.divides"],
    ...["ok   Three.testReady", "FAIL Three.testWrong", "4 passed, 2 failed"],
  ]);
  expect(outcome.status).toBe(1);
  expect(outcome.stdout).toContain("expected: <<a>> but was: <b>");
  if (flags.length === 0) expect(outcome.stdout).toContain("at Three.testWrong(Three.java:4)");
  const { root } = parseXml(readFileSync(join(folder, "out/tests.xml"), "utf8"));
  const suite = elementsOf(root, "testsuite").find(({ attributes }) => attributes.name === "Three");
  expect(suite.attributes).toMatchObject({ tests: "2", failures: "1" });
  expect(elementsOf(elementsOf(suite, "testcase")[1], "failure")[0].attributes.message).toContain("<a>");
});

test("a test method that does not compile fails alone, and the others keep their lines", () => {
  const folder = temporaryFolder({
    "test/Base.java": `abstract class Base extends junit.framework.TestCase {
      public void testWrong() {
        int i = true; } public void testFails() { fail(); } public void testUnknown() { missing(); }
      public void testRight() {} }`,
    "test/A.java": "public class A extends Base {}",
    "test/B.java": "public class B extends Base {}",
  });
  const { stdout, stderr } = gwtc(folder, "test");
  const of = (name) => [
    ...["Wrong", "Fails", "Unknown"].map((test) => `FAIL ${name}.test${test}`),
    `ok   ${name}.testRight`,
  ];
  expect(verdicts({ stdout }).sort()).toEqual([...of("A"), ...of("B"), "2 passed, 6 failed"].sort());
  expect(stdout).toContain("testFails(Base.java:3)");
  expect(stderr.match(/Base.java:\d+:\d+/g)).toEqual(["Base.java:3:17", "Base.java:3:89"]);
  expect(verdicts(gwtc(folder, "test", "A", "--filter", "testRight"))).toEqual([
    "ok   A.testRight",
    "1 passed, 0 failed",
  ]);
});

test("a test that loops, and a class that does not compile, leave the others running", () => {
  const folder = temporaryFolder({
    "test/A.java": "class A { @org.junit.Test void loops() { while (true) {} } @org.junit.Test void resumes() {} }",
    "test/B.java": "class B { int i = true; @org.junit.Test void wrong() {} }",
  });
  const outcome = gwtc(folder, "test", "--timeout", "2");
  expect(verdicts(outcome)).toEqual(["FAIL A.loops", "ok   A.resumes", "FAIL B.wrong", "1 passed, 2 failed"]);
  expect(outcome.stderr).toContain("B.java:1:");
  expect(verdicts(gwtc(folder, "test", "A", "--filter", "r*"))).toEqual(["ok   A.resumes", "1 passed, 0 failed"]);
});

test("errors and verdicts keep their order in one pipe, and no frame is the harness's", () => {
  const broken = (name) => [`test/${name}.java`, `class ${name} implements Runnable { @org.junit.Test void any() {} }`];
  const folder = temporaryFolder({
    ...Object.fromEntries(["B", "C", "D"].map(broken)),
    "test/A.java": "class A { @org.junit.Test void fails() { throw new Error(); } }",
  });
  const words = ["-c", '"$0" "$1" test 2>&1', process.execPath, installedPath("bin/gwtc.js")];
  const { stdout } = spawnSync("sh", words, { cwd: folder, encoding: "utf8" });
  expect(stdout.match(/^(FAIL |test\/)\w|\tat .*/gm)).toEqual([
    ...["FAIL A", "\tat A.fails(A.java:1)", "test/B", "FAIL B", "test/C", "FAIL C", "test/D", "FAIL D"],
  ]);
});

test("a test that loops ends, and leaves no folder, when gwtc is killed", async () => {
  const folder = temporaryFolder({
    "test/A.java": `class A { @org.junit.Test native void loops() /*-{
      process.stdout.write(JSON.stringify([process.pid, process.argv[1]])); for (;;); }-*/; }`,
  });
  const command = spawn(process.execPath, [installedPath("bin/gwtc.js"), "test"], { cwd: folder });
  const [pid, script] = JSON.parse(await new Promise<string>((resolve) => command.stdout.once("data", resolve)));
  command.kill("SIGKILL");
  const state = () => spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout.trim();
  await vi.waitFor(
    () => expect([state(), existsSync(script)]).toEqual([expect.stringMatching(/^$|^Z/), false]),
    20_000,
  );
});

test("--watch runs the tests again after each change, also after one that does not compile", async () => {
  const source = (statement) => ({ "test/A.java": `class A { @org.junit.Test void any() { ${statement} } }` });
  const folder = temporaryFolder(source(""));
  const command = startGwtc(folder, "test", "--watch", "--junit-xml", "test/results.xml");
  await command.waitFor(/1 passed, 0 failed/);
  writeFiles(folder, source("missing();"));
  await command.waitFor(/0 passed, 1 failed/);
  writeFiles(folder, source('System.out.println("mended");'));
  await command.waitFor(/mended\nok {3}A\.any\n1 passed, 0 failed/);
});

test("what JUnit would refuse is an error at its declaration, and what it reaches by reflection runs", () => {
  const folder = temporaryFolder({
    "test/base/Base.java": `package base; import org.junit.jupiter.api.*; public abstract class Base {
      @BeforeAll static void once() { System.out.print("a"); } @BeforeEach protected void up() { System.out.print("b"); }
      @Test void inherited() throws Exception { System.out.print("c"); } }`,
    "test/A.java": `import org.junit.jupiter.api.*; class A extends base.Base {
      @Test void takes(int number) {} }
      class B { B(int number) {} @Test void any() {} }
      class C { @BeforeAll void once() {} @Test void any() {} }
      class D extends junit.framework.TestCase { void testHidden() {} }`,
  });
  const outcome = gwtc(folder, "test");
  expect(outcome.stderr.match(/^\S+:\d+(?=:\d+: error)/gm)).toEqual([2, 3, 4, 5].map((line) => `test/A.java:${line}`));
  expect(verdicts(outcome)).toEqual([
    ...["FAIL A.takes", "FAIL B.any", "FAIL C.any", "FAIL D.testHidden"],
    ...["ok   A.inherited", "1 passed, 4 failed"],
  ]);
  expect(outcome.stdout).toContain("\nabc\n");
});

test("a stack that a test prints has Java's lines, from where its exception was made", () => {
  const folder = temporaryFolder({
    "test/A.java": `import org.junit.jupiter.api.*; class A { static class Mine extends Exception { Mine() { super("m"); } }
      @Test void prints() { new Mine().printStackTrace(); System.out.print("then"); }
      @Test void slow() { Assumptions.assumingThat(true, () -> Assertions.assertTimeout(java.time.Duration.ZERO, () -> {
        for (long end = System.currentTimeMillis() + 5; System.currentTimeMillis() < end; ) {} })); } }`,
  });
  expect(gwtc(folder, "test").stdout).toMatch(
    /^A\$Mine: m\n\tat A.prints\(A.java:2\)\nthen\nok .*\nFAIL A.slow\n.*it took/,
  );
});

test("finding no test is a failure", () => {
  expect(gwtc(temporaryFolder({ "test/A.java": "class A {}" }), "test").status).toBe(1);
});

test("a classpath that leaves out the folder of the tests gets a hint", () => {
  const folder = temporaryFolder({ "src/main/java/A.java": "class A {}", "src/test/java/B.java": "class B {}" });
  expect(gwtc(folder, "test", "-cp", "src/main/java").stderr).toContain("add src/test/java to the classpath");
  expect(gwtc(folder, "test", "-cp", "src/test/java").stderr).not.toContain("add src/test/java");
});

test("-notHeadless starts the browser with a window, also from GWT's property", () => {
  const folder = temporaryFolder({
    "test/A.java": "class A { @org.junit.Test void any() {} }",
    browser: '#!/bin/sh\necho "$@" > words',
  });
  chmodSync(join(folder, "browser"), 0o755);
  vi.stubEnv("GWTC_CHROMIUM", join(folder, "browser"));
  onTestFinished(() => void vi.unstubAllEnvs());
  gwtc(folder, "test", "--browser", "chromium", "-Dgwt.args=-notHeadless -gen gen -out www");
  const words = readFileSync(join(folder, "words"), "utf8");
  expect([words.includes("gwtc-tests.html"), words.includes("--headless")]).toEqual([true, false]);
});

describe.for(["chromium", "firefox"])("in %s", (browser) => {
  needBrowser(browser);
  test("a test that loops is ended with its browser, and a failure has Java's lines", () => {
    const folder = temporaryFolder({
      "test/A.java": `public class A extends junit.framework.TestCase { public void testLoops() { System.out.println("so far"); while (true) {} }
        public void testThrows() { fail(); } }`,
    });
    const outcome = gwtc(folder, "test", "--browser", browser, "--timeout", "2");
    expect(verdicts(outcome)).toEqual(["FAIL A.testLoops", "FAIL A.testThrows", "0 passed, 2 failed"]);
    expect(outcome.stdout).toMatch(/so far[\s\S]*timed out[\s\S]*at A.testThrows\(A.java:2\)/);
  });
});

describe("in a browser", () => {
  needBrowser("chromium");
  const project = (base, members) =>
    temporaryFolder({
      "src/p/M.gwt.xml": '<module><inherits name="com.google.gwt.user.User"/></module>',
      "test/p/client/T.java": `package p.client; import com.google.gwt.junit.client.*; import com.google.gwt.user.client.*;
        public class T extends ${base} { public String getModuleName() { return "p.M"; } ${members} }`,
    });

  test("a run leaves nothing among the temporary files", () => {
    // The path of a socket must be short.
    const temporary = temporaryFolder({}, "gwtc-");
    const { stdout } = spawnSync(process.execPath, [installedPath("bin/gwtc.js"), "test"], {
      cwd: project("GWTTestCase", "public void testAny() {}"),
      env: { ...process.env, TMPDIR: temporary },
      encoding: "utf8",
    });
    expect(stdout).toContain("1 passed, 0 failed");
    expect(readdirSync(temporary)).toEqual([]);
  });

  test("a GWTTestCase can finish later, fail later, or run out of time", () => {
    const later = (code) => `new Timer() { public void run() { ${code} } }.schedule(10); delayTestFinish(5000);`;
    const folder = project(
      "GWTTestCase",
      `public void testLater() { ${later("finishTest();")} }
       public void testFailsLater() { ${later('fail("late");')} }
       public void testNever() { addCheckpoint("got here"); delayTestFinish(20); }
       public void testHosted() { assertFalse(com.google.gwt.core.client.GWT.isScript()); }`,
    );
    const outcome = gwtc(folder, "test");
    expect(verdicts(outcome)).toEqual([
      ...["ok   p.client.T.testLater", "FAIL p.client.T.testNever", "FAIL p.client.T.testFailsLater"],
      ...["ok   p.client.T.testHosted", "2 passed, 2 failed"],
    ]);
    expect(outcome.stdout).toMatch(/TimeoutException[\s\S]*got here[\s\S]*: late/);
  });

  test("an assertion that fails in a promise's callback fails the test, and another rejection does not", () => {
    const folder = project(
      "GWTTestCase",
      `public void testAsserts() { delayTestFinish(5000); then(() -> assertEquals(1, 2)); }
       public void testRejects() { delayTestFinish(5000); reject(); finishSoon(); }
       void finishSoon() { new Timer() { public void run() { finishTest(); } }.schedule(300); }
       native void then(Runnable code) /*-{ Promise.resolve().then(() => code.@java.lang.Runnable::run()()); }-*/;
       native void reject() /*-{ Promise.reject(1); Promise.reject(new Error("ignored")); }-*/;`,
    );
    const outcome = gwtc(folder, "test");
    expect(verdicts(outcome).sort()).toEqual([
      "1 passed, 1 failed",
      "FAIL p.client.T.testAsserts",
      "ok   p.client.T.testRejects",
    ]);
    expect(outcome.stdout).toMatch(/FAIL p.client.T.testAsserts\n +junit.framework.AssertionFailedError/);
  });

  test("dialogs, much text and leaving the page do not hold a test up", () => {
    const folder = project(
      "GWTTestCase",
      `public void testAsks() { Window.alert("note"); assertTrue(Window.confirm("sure?")); }
       public void testTalks() { for (int i = 0; i < 5000; i++) System.out.println("line " + i); }
       public void testLong() { fail("x".repeat(5_000_000)); }
       public void testLeaves() { delayTestFinish(20000); reload(); } native void reload() /*-{ $wnd.location.reload(); }-*/;`,
    );
    const outcome = gwtc(folder, "test");
    expect(verdicts(outcome).at(-1)).toBe("2 passed, 2 failed");
    expect(outcome.stdout.match(/(?<=^line )\d+/gm)).toEqual(Array.from({ length: 5000 }, (_, index) => `${index}`));
    for (const text of ["alert: note", "characters left out", "left the page"])
      expect(outcome.stdout.includes(text), text).toBe(true);
  });

  test.each([[[]], [["--web"]]])("a test can finish or fail behind a split point with %j", (flags) => {
    const split = (code) => `com.google.gwt.core.client.GWT.runAsync(new com.google.gwt.core.client.RunAsyncCallback() {
      public void onSuccess() { ${code} } public void onFailure(Throwable reason) {} }); delayTestFinish(5000);`;
    const folder = project(
      "GWTTestCase",
      `public void testFails() { ${split('fail("behind");')} } public void testPasses() { ${split("finishTest();")} }`,
    );
    const outcome = gwtc(folder, "test", ...flags);
    expect(verdicts(outcome)).toEqual([
      "FAIL p.client.T.testFails",
      "ok   p.client.T.testPasses",
      "1 passed, 1 failed",
    ]);
    expect(outcome.stdout).toContain("behind");
  });

  test("code outside the source path is reported with the name of the test's module", () => {
    const folder = project("GWTTestCase", "public void testFar() { new p.server.Far(); }");
    writeFiles(folder, {
      "src/p/server/Far.java": "package p.server; public class Far {}",
      "test/p/U.java": `package p; public class U extends com.google.gwt.junit.client.GWTTestCase {
        public String getModuleName() { return "p.M"; } public void testAny() {} }`,
    });
    const outcome = gwtc(folder, "test");
    expect(verdicts(outcome).sort()).toEqual(["0 passed, 2 failed", "FAIL p.U.(compile)", "FAIL p.client.T.testFar"]);
    expect(outcome.stderr).toMatch(/U.java:1:\d+: error: the test p.U is not on the source path of the module p.M/);
    expect(outcome.stderr).toContain('add <source path="server"/> to the module p.M');
  });

  test("each class gets a new page", () => {
    const leaves = `public void testEmpty() {
      assertEquals("", History.getToken()); assertNull(DOM.getElementById("left"));
      History.newItem("left"); DOM.setInnerHTML(com.google.gwt.user.client.ui.RootPanel.getBodyElement(), "<p id=left>"); }`;
    const folder = project("GWTTestCase", leaves);
    writeFiles(folder, { "test/p/client/U.java": "package p.client; public class U extends T {}" });
    expect(verdicts(gwtc(folder, "test")).at(-1)).toBe("2 passed, 0 failed");
  });

  test("a Benchmark sees its trials, also one that threw, and can add to the report", () => {
    const folder = project(
      "Benchmark",
      `final IntRange sizes = new IntRange(1, 3, Operator.ADD, 1);
       /** @gwt.benchmark.param size = sizes */
       public void testGrow(Integer size) { if (size == 2) throw new IllegalStateException("full"); }
       public void testGrow() {}
       protected void gwtTearDown() {
         TestResults results = getTestResults();
         for (Trial trial : results.getTrials()) System.out.println(trial.getVariables() + " " + trial.getException());
         System.out.println(results.getHost() + " " + results.getAgent().contains("Chrome"));
         results.getTrials().add(new Trial(java.util.Map.of("size", "own"), 12.5, null)); }`,
    );
    const { stdout } = gwtc(folder, "test");
    expect(stdout).toContain("{size=1} null\n{size=2} java.lang.IllegalStateException: full\n127.0.0.1 true\n");
    const report = parseXml(readFileSync(join(folder, /wrote (.*)/.exec(stdout)[1]), "utf8"));
    const trials = elementsOf(report, "trial");
    expect(trials.map((trial) => elementsOf(trial, "variable")[0].attributes.value)).toEqual(["1", "own"]);
    expect(Number(trials[1].attributes.timing)).toBe(12.5);
  });

  test("a range with -limit ends where memory does", () => {
    const folder = project(
      "Benchmark",
      `final IntRange sizes = new IntRange(1, Integer.MAX_VALUE, Operator.MULTIPLY, 2);
       public void beginGet(Integer size) { if (size > 1) throw new OutOfMemoryError(); }
       /** @gwt.benchmark.param size -limit = sizes */
       public void testGet(Integer size) {} public void testGet() {}`,
    );
    const outcome = gwtc(folder, "test");
    expect(verdicts(outcome)).toEqual(["ok   p.client.T.testGet", "1 passed, 0 failed"]);
    expect(readFileSync(join(folder, /wrote (.*)/.exec(outcome.stdout)[1]), "utf8").match(/<trial/g)).toHaveLength(1);
  });

  test("a Benchmark writes a report of each trial, and the viewer draws it", () => {
    const folder = project(
      "Benchmark",
      `final IntRange sizes = new IntRange(1, 4, Operator.MULTIPLY, 2); int[] data;
       public void beginFill(Integer size) { data = new int[size]; }
       /** @gwt.benchmark.param size = sizes */
       public void testFill(int size) { assertEquals(size, data.length); }
       public void testVague(Integer size) {} public void testVague() {}`,
    );
    const outcome = gwtc(folder, "test");
    expect(verdicts(outcome)).toEqual(["FAIL p.client.T.testVague", "ok   p.client.T.testFill", "1 passed, 1 failed"]);
    expect(outcome.stderr).toMatch(/T.java:6:\d+: error: the parameter size has no range/);
    const report = readFileSync(join(folder, /wrote (.*)/.exec(outcome.stdout)[1]), "utf8");
    expect([...report.matchAll(/<variable name="size" value="(\d+)"/g)].map(([, value]) => +value)).toEqual([1, 2, 4]);
    expect(gwtc(folder, "benchmark-viewer").status).toBe(0);
    expect(readFileSync(join(folder, "benchmarks.html"), "utf8")).toMatch(/testFill[\s\S]*<svg/);
  });
});
