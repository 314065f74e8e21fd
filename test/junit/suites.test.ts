import { expect, test } from "vitest";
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
    "test/B.java": "import org.junit.jupiter.api.*; class B { @RepeatedTest(2) void again() {} }",
  });
  const { status, stdout, stderr } = gwtc(folder, "test");
  expect([status, stdout]).toEqual([1, "ok   A.fine\n1 passed, 1 failed\n"]);
  expect(stderr).toMatch(/B.java:1:\d+: error: .*RepeatedTest[\s\S]*gwtc has its own JUnit/);
});

test("TestRunner in a main method does not pass for want of tests", () => {
  const folder = temporaryFolder({
    "src/A.java": `public class A extends junit.framework.TestCase { public void testAny() {}
      public static void main(String[] args) { junit.textui.TestRunner.run(A.class); } }`,
  });
  expect(gwtc(folder, "run", "A").stdout).toMatch(/only gwtc test can list them[\s\S]*1 run, 1 failed/);
});
