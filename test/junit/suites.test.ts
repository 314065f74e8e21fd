import { describe, expect, test } from "vitest";
import { needBrowser } from "../support/browser.ts";
import { gwtc } from "../support/command.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

/** The lines that begin with `>` are those that JUnit 4.13 and 5.10 print for these classes on the JVM. */
test("suites pick tests and put fixtures around them, and so do nested classes and interfaces", () => {
  const folder = temporaryFolder({
    "test/All.java": `import org.junit.runners.*;
      @org.junit.runner.RunWith(Suite.class) @Suite.SuiteClasses({Picked.class, Four.class}) public class All {}`,
    "test/Picked.java": `import junit.framework.*; public class Picked extends TestCase {
      public Picked(String name) throws Exception { super(name); }
      public static void main(String[] args) { junit.textui.TestRunner.run(Picked.class); }
      public static Test suite() {
        TestSuite suite = new TestSuite("see http://example.com");
        try { suite.addTest(new Picked("testOne")); suite.addTest(new Picked("checkTwo")); } catch (Exception e) {}
        return new junit.extensions.TestSetup(suite) {
          protected void setUp() { System.out.println("> up"); } protected void tearDown() { System.out.println("> down"); } }; }
      public void testOne() { System.out.println("> one"); } public void checkTwo() { System.out.println("> two"); }
      public void testLeftOut() { fail(); } }`,
    "test/Four.java": `import org.junit.*; @org.junit.runner.RunWith(org.junit.runners.JUnit4.class) public class Four {
      @Test(expected = Error.class) public void assumes() { Assume.assumeTrue(false); } }`,
    "test/Five.java": `import org.junit.jupiter.api.*; import static org.junit.jupiter.api.Assertions.*;
      interface Contract { @BeforeAll static void first() { System.out.println("> first"); }
        @Test default void inherited() { assertDoesNotThrow(() -> System.out.println("> inherited"), () -> "never"); } }
      @Tag("a") @Tag("b") class Five implements Contract {}
      class Outer { String log = "> ";
        @BeforeEach void in() { log += "("; } @AfterEach void out() { System.out.println(log + ")"); }
        @Nested class Inner { @BeforeEach void in() { log += "["; } @AfterEach void out() { log += "]"; }
          @Test void deep() { log += assertInstanceOf(String.class, "x", "a text"); } }
        @Nested @Disabled("not yet") class Later { @Test void skipped() { fail(); } } }`,
  });
  expect(gwtc(folder, "test", "All", "Five", "Outer").stdout.split("\n")).toEqual([
    ...["> up", "> one", "ok   Picked.testOne", "> two", "ok   Picked.checkTwo", "> down"],
    ...["skip Four.assumes", expect.stringContaining("AssumptionViolatedException")],
    ...["> first", "> inherited", "ok   Five.inherited"],
    ...["> ([x])", "ok   Outer.Inner.deep", "skip Outer.Later.skipped", "     not yet"],
    ...["2 skipped", "4 passed, 0 failed", ""],
  ]);
});

test("a class whose only tests are of a kind that gwtc lacks fails the run, and says why", () => {
  const folder = temporaryFolder({
    "test/A.java": "class A { @org.junit.Test void fine() {} }",
    "test/B.java": "import org.junit.jupiter.api.*; class B { @TestTemplate void again() {} }",
  });
  const { status, stdout, stderr } = gwtc(folder, "test");
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^FAIL B.*\nok {3}A.fine\n1 passed, 1 failed/s)]);
  expect(stderr).toMatch(/B.java:1:\d+: error: .*TestTemplate[\s\S]*gwtc has its own JUnit/);
});

test("TestRunner in a main method does not pass for want of tests", () => {
  const folder = temporaryFolder({
    "src/A.java": `public class A extends junit.framework.TestCase { public void testAny() {}
      public static void main(String[] args) { junit.textui.TestRunner.run(A.class); } }`,
  });
  expect(gwtc(folder, "run", "A").stdout).toMatch(/only gwtc test can list them[\s\S]*1 run, 1 failed/);
});

const verdicts = ({ stdout }) => stdout.split("\n").filter((line) => /^(ok|FAIL|skip|>|\d+ passed)/.test(line));

test("inside a decorator, a test that loops costs no other, and --filter and --exclude hold", () => {
  const folder = temporaryFolder({
    "test/All.java": `import junit.framework.*; public class All { public static Test suite() {
      TestSuite suite = new TestSuite(A.class, B.class);
      return new junit.extensions.TestSetup(suite) { protected void tearDown() { fail("down"); } }; } }`,
    "test/A.java": `public class A extends junit.framework.TestCase {
      public void testA() {} public void testB() { while (true) {} } public void testC() {} }`,
    "test/B.java": "public class B extends junit.framework.TestCase { public void testA() {} }",
  });
  expect(verdicts(gwtc(folder, "test", "All", "--timeout", "2"))).toEqual([
    ...["ok   A.testA", "FAIL A.testB", "ok   A.testC", "ok   B.testA", "FAIL All.(suite)", "3 passed, 2 failed"],
  ]);
  expect(verdicts(gwtc(folder, "test", "All", "--filter", "*A", "--exclude", "B"))).toEqual([
    ...["ok   A.testA", "FAIL All.(suite)", "1 passed, 1 failed"],
  ]);
});

describe("in a browser", () => {
  needBrowser("chromium");
  const module = (name) => `<module><inherits name="com.google.gwt.user.User"/>
    <replace-with class="${name}.client.T.Real"><when-type-is class="${name}.client.T.Service"/></replace-with></module>`;
  const testCase = (name, moduleName, members = "") => `package ${name}.client; import com.google.gwt.core.client.GWT;
    import com.google.gwt.user.client.*; public class T extends com.google.gwt.junit.client.GWTTestCase {
      interface Service {} static class Real implements Service {} ${members}
      public String getModuleName() { return ${moduleName}; }
      public void testLater() { assertEquals("${name}.M", GWT.getModuleName()); assertNotNull(GWT.create(Service.class));
        new Timer() { public void run() { finishTest(); } }.schedule(1); delayTestFinish(20000); } }`;

  test("getModuleName() is run, and a suite may hold tests of several modules and of none", () => {
    const folder = temporaryFolder({
      "src/p/M.gwt.xml": module("p"),
      "src/q/M.gwt.xml": module("q"),
      "test/p/client/T.java": testCase("p", 'getClass().getName().substring(0, 2) + "M"'),
      "test/q/client/T.java": testCase("q", '"q.M"', "Object made = GWT.create(Service.class), div = DOM.createDiv();"),
      "test/q/client/U.java": `package q.client; public class U extends com.google.gwt.junit.client.GWTTestCase {
        public String getModuleName() { throw new IllegalStateException("no name"); } public void testAny() {} }`,
      "test/All.java": `import junit.framework.*; public class All extends TestCase { public void testPlain() {}
        public static Test suite() { TestSuite suite = new com.google.gwt.junit.tools.GWTTestSuite();
          for (Class<?> type : java.util.List.of(p.client.T.class, All.class, q.client.T.class)) suite.addTestSuite(type);
          return suite; } }`,
    });
    const outcome = gwtc(folder, "test", "All", "p.client.T", "U");
    expect(verdicts(outcome)).toEqual([
      ...["FAIL q.client.U.(module)", "ok   p.client.T.testLater", "ok   p.client.T.testLater", "ok   All.testPlain"],
      ...["ok   q.client.T.testLater", "4 passed, 1 failed"],
    ]);
    expect(outcome.stdout).toMatch(/no name\n.*U.java:2/);
  });

  test("the modules of a suite may define the same property", () => {
    const defining = (name) => module(name).replace("</module>", '<define-property name="size" values="s"/></module>');
    const folder = temporaryFolder({
      "src/p/M.gwt.xml": defining("p"),
      "src/q/M.gwt.xml": defining("q"),
      "test/p/client/T.java": testCase("p", '"p.M"'),
      "test/q/client/T.java": testCase("q", '"q.M"'),
      "test/All.java": `import junit.framework.*; public class All { public static Test suite() {
        TestSuite suite = new TestSuite(p.client.T.class); suite.addTestSuite(q.client.T.class); return suite; } }`,
    });
    expect(verdicts(gwtc(folder, "test", "All")).at(-1)).toBe("2 passed, 0 failed");
  });

  test("with --web, a split point's code is in a fragment, whose frames are Java's", () => {
    const folder = temporaryFolder({
      "src/p/M.gwt.xml": module("p"),
      "test/p/client/T.java": `package p.client; import com.google.gwt.core.client.*;
        public class T extends com.google.gwt.junit.client.GWTTestCase { public String getModuleName() { return "p.M"; }
          public void testLate() { delayTestFinish(20000); GWT.runAsync(new RunAsyncCallback() {
            public void onFailure(Throwable cause) { finishTest(); }
            public void onSuccess() { throw new IllegalStateException("in a fragment: " + isInFragment()); } }); }
          static native boolean isInFragment() /*-{ return /gwtc[.]0[.]/.test(new Error().stack); }-*/; }`,
    });
    expect(gwtc(folder, "test", "--web").stdout).toMatch(/in a fragment: true\n.*onSuccess\(T\.java:5\)/);
  });

  test("a GWTTestCase can wait inside a TestSetup, and is told that it cannot inside another decorator", () => {
    const folder = temporaryFolder({
      "src/p/M.gwt.xml": module("p"),
      "test/p/client/T.java": testCase("p", '"p.M"', "public void checkPicked() { assertTrue(All.isUp); }"),
      "test/p/client/All.java": `package p.client; import junit.framework.*; import junit.extensions.*;
        public class All { static boolean isUp; public static Test suite() {
          TestSuite suite = new TestSuite(T.class); T picked = new T(); picked.setName("checkPicked"); suite.addTest(picked);
          suite.addTest(new RepeatedTest(new TestSuite(T.class), 1));
          return new TestSetup(suite) { protected void setUp() { isUp = true; System.out.println("> up"); }
            protected void tearDown() { System.out.println("> down"); } }; } }`,
    });
    const outcome = gwtc(folder, "test", "All");
    expect(verdicts(outcome)).toEqual([
      ...["> up", "ok   p.client.T.testLater", "ok   p.client.T.checkPicked", "FAIL p.client.T.testLater", "> down"],
      "2 passed, 1 failed",
    ]);
    expect(outcome.stdout).toContain("UnsupportedOperationException: delayTestFinish()");
  });
});
