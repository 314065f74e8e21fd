import { readFileSync } from "node:fs";
import { join } from "node:path";
import { XMLParser } from "fast-xml-parser";
import { describe, expect, test } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { gwtc } from "../support/command.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

/** The verdict on each test, and the last line. */
const verdicts = ({ stdout }) => stdout.split("\n").filter((line) => /^(ok|FAIL|skip|\d+ passed)/.test(line));
const parseXml = (path) =>
  new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "", htmlEntities: true }).parse(readFileSync(path));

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
    ...["ok   Five.thrown", "FAIL Five.notThrown", "skip Five.later"],
    ...["ok   Four.order", "ok   Four.divides", "skip Four.later"],
    ...["ok   Three.testReady", "FAIL Three.testWrong", "4 passed, 2 failed"],
  ]);
  expect(outcome.status).toBe(1);
  expect(outcome.stdout).toContain("expected: <<a>> but was: <b>");
  if (flags.length === 0) expect(outcome.stdout).toContain("at Three.testWrong(Three.java:4)");
  const suite = parseXml(join(folder, "out/tests.xml")).testsuites.testsuite.find(({ name }) => name === "Three");
  expect(suite).toMatchObject({ tests: "2", failures: "1" });
  expect(suite.testcase[1].failure.message).toContain("<a>");
});

test("a test that loops, and a class that does not compile, leave the others running", () => {
  const folder = temporaryFolder({
    "test/A.java": "class A { @org.junit.Test void loops() { while (true) {} } @org.junit.Test void next() {} }",
    "test/B.java": "class B { @org.junit.Test void wrong() { int i = true; } }",
  });
  const outcome = gwtc(folder, "test", "--timeout", "2");
  expect(verdicts(outcome)).toEqual(["FAIL A.loops", "ok   A.next", "FAIL B.(compile)", "1 passed, 2 failed"]);
  expect(outcome.stderr).toContain("B.java:1:");
  expect(verdicts(gwtc(folder, "test", "A", "--filter", "n*"))).toEqual(["ok   A.next", "1 passed, 0 failed"]);
});

test("finding no test is a failure", () => {
  expect(gwtc(temporaryFolder({ "test/A.java": "class A {}" }), "test").status).toBe(1);
});

describe("in a browser", () => {
  useBrowser();
  const project = (base, members) =>
    temporaryFolder({
      "src/p/M.gwt.xml": '<module><inherits name="com.google.gwt.user.User"/></module>',
      "test/p/client/T.java": `package p.client; import com.google.gwt.junit.client.*; import com.google.gwt.user.client.*;
        public class T extends ${base} { public String getModuleName() { return "p.M"; } ${members} }`,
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
      ...["ok   p.client.T.testLater", "FAIL p.client.T.testFailsLater", "FAIL p.client.T.testNever"],
      ...["ok   p.client.T.testHosted", "2 passed, 2 failed"],
    ]);
    expect(outcome.stdout).toMatch(/late[\s\S]*TimeoutException[\s\S]*got here/);
  });

  test("a Benchmark writes a report of each trial, and the viewer draws it", () => {
    const folder = project(
      "Benchmark",
      `final IntRange sizes = new IntRange(1, 4, Operator.MULTIPLY, 2); int[] data;
       public void beginFill(Integer size) { data = new int[size]; }
       /** @gwt.benchmark.param size = sizes */
       public void testFill(Integer size) { assertEquals(size.intValue(), data.length); }
       public void testFill() {}`,
    );
    const outcome = gwtc(folder, "test");
    expect(verdicts(outcome)).toEqual(["ok   p.client.T.testFill", "1 passed, 0 failed"]);
    const report = readFileSync(join(folder, /wrote (.*)/.exec(outcome.stdout)[1]), "utf8");
    expect([...report.matchAll(/<variable name="size" value="(\d+)"/g)].map(([, value]) => +value)).toEqual([1, 2, 4]);
    expect(gwtc(folder, "benchmark-viewer").status).toBe(0);
    expect(readFileSync(join(folder, "benchmarks.html"), "utf8")).toMatch(/testFill[\s\S]*<svg/);
  });
});
