/** A test that cannot be run is an error in the terminal, the exit status and the XML report alike. */
import { chmodSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { needBrowser } from "../support/browser.ts";
import { gwtc } from "../support/command.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";
import { zip64 } from "../support/zip.ts";

const GOOD = { "test/Good.java": "public class Good { @org.junit.Test public void ok() {} }" };
const inPage = (elements = "", body = "") => ({
  "src/p/M.gwt.xml": `<module><inherits name="com.google.gwt.user.User"/>${elements}</module>`,
  "test/p/client/T.java": `package p.client; public class T extends com.google.gwt.junit.client.GWTTestCase {
    public String getModuleName() { return "p.M"; } public void testAny() { ${body} } }`,
});

/** Gives what has been printed. */
function expectErrors(folder: string, names: string[], ...words: string[]): string {
  const { status, stdout, stderr } = gwtc(folder, "test", "--junit-xml", "r.xml", ...words);
  const xml = readFileSync(join(folder, "r.xml"), "utf8");
  const inXml = [...xml.matchAll(/classname="(.*?)" name="(.*?)".*\n<error/g)].map(
    ([, type, name]) => `${type.replace("$", ".")}.${name}`,
  );
  expect([stdout.match(/(?<=^FAIL ).*/gm) ?? [], inXml, status]).toEqual([names, names, names.length > 0 ? 1 : 0]);
  expect(stdout).toMatch(new RegExp(` passed, ${names.length} failed\n$`));
  expect(xml).toMatch(new RegExp(`<testsuites [^>]*errors="${names.length}"`));
  return stdout + stderr;
}

test("what may be a test and cannot be read is an error, unless it is excluded, and other such files are none", () => {
  const folder = temporaryFolder({
    ...GOOD,
    "test/Base.java": "public abstract class Base { @org.junit.Test public void any() {} }",
    "test/Lost.java": "import org.junit.*; public class Lost extends Gone { @Test public void a() {} }",
    "test/LostBaseTest.java": "public class LostBaseTest extends Gone {}",
    "test/Misplaced.java": "package a.b; public class Misplaced { @org.junit.Test public void a() {} }",
    "test/Mixed.java": `import org.junit.jupiter.api.*;
      class Mixed { @Nested class Inner { @TestTemplate void many() {} } }`,
    "test/Runner.java": "@org.junit.runner.RunWith(Gone.class) public class Runner {}",
    "test/Unparsed.java": "public class Unparsed extends Base { int }",
    "src/Servlet.java": "public class Servlet extends Gone {}",
    "src/Draft.java": "class Draft { /* junit */ int }",
    "other/src/x/Far.java": "package x; public class Far { @org.junit.Test public void a() {} }",
  });
  const names = ["Lost", "LostBaseTest", "Misplaced", "Mixed.Inner", "Runner", "Unparsed"];
  expectErrors(
    folder,
    names.map((name) => `${name}.(compile)`),
  );
  expectErrors(folder, [], ...["Lost*", "Mi*", "test/Runner.java", "Unparsed"].flatMap((name) => ["--exclude", name]));
});

test("a library's class with a missing annotation is no test, unless it has the name of one", () => {
  const folder = temporaryFolder(GOOD);
  const members = ["Expect", "ExpectTest"].map((name) => ({
    name: `${name}.java`,
    content: `public class ${name} { @gone.Nullable org.junit.rules.TestRule rule() { return null; } }`,
  }));
  writeFileSync(join(folder, "lib.jar"), zip64(members));
  expectErrors(folder, ["ExpectTest.(compile)"], "-cp", `test${delimiter}lib.jar`);
});

test("a method that only a JVM can run fails no test that does not call it", () => {
  const folder = temporaryFolder({
    "test/Base.java": `public abstract class Base extends junit.framework.TestCase {
      protected void load() { System.loadLibrary("a"); } }`,
    "test/SumTest.java": "public class SumTest extends Base { public void testSum() { assertEquals(2, 1 + 1); } }",
  });
  expect(expectErrors(folder, [])).toMatch(/^1 passed, 0 failed$/m);
});

test("a pattern that finds nothing is an error, and so is a run without any test", () => {
  const folder = temporaryFolder(GOOD);
  expectErrors(folder, ["Absent.(not found)"], "Good", "Absent");
  expect(expectErrors(folder, ["gwtc.(test run)"], "--exclude", "Good")).toContain("leave no test");
});

test("a browser that does not start has its own words shown, and the other tests run", () => {
  const folder = temporaryFolder({
    ...GOOD,
    ...inPage(),
    browser: "#!/bin/sh\necho libnss3.so is missing >&2; exit 127",
  });
  chmodSync(join(folder, "browser"), 0o755);
  vi.stubEnv("GWTC_CHROMIUM", join(folder, "browser"));
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(expectErrors(folder, ["p.client.T.testAny"])).toMatch(/ok {3}Good.ok.*status 127\n *libnss3.so is missing/s);
  vi.stubEnv("GWTC_CHROMIUM", join(folder, "absent"));
  expect(expectErrors(folder, ["p.client.T.testAny"])).toContain("absent cannot be run");
});

test("a test that computes for longer than a connection stays open is no error", () => {
  const folder = temporaryFolder({
    "test/A.java": `public class A { @org.junit.Test public void a() {} @org.junit.Test public void c() {}
      @org.junit.Test public native void b() /*-{ Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 7000); }-*/; }`,
  });
  expect(expectErrors(folder, [])).toContain("3 passed");
});

test("each option works, or is refused", () => {
  const folder = temporaryFolder({
    ...inPage(
      '<inherits name="com.google.gwt.i18n.I18N"/>',
      `com.google.gwt.core.client.GWT.create(Words.class);
      System.out.println("readable: " + java.util.Arrays.toString(new Error().getStackTrace()).contains("thrownBy"));`,
    ),
    "src/p/client/Words.java": "package p.client; interface Words extends com.google.gwt.i18n.client.Constants {}",
  });
  for (const words of ["--linker esm", "--property a=b", "--style obf", "--cache-dir c"]) {
    const { status, stderr } = gwtc(folder, "test", ...words.split(" "));
    expect([status, stderr]).toEqual([2, expect.stringContaining(words.split(" ")[0])]);
  }
  expect(expectErrors(folder, [], "--browser", "node", "--gen", "gen")).toContain("readable: true");
  expect(expectErrors(folder, [], "--browser", "node", "--web", "--style", "obf")).toContain("readable: false");
  expect(existsSync(join(folder, "gen/p/client"))).toBe(true);
});

describe("in a browser", () => {
  needBrowser("chromium");
  test.each([
    ["var a = 1;\nvar b = ;", /src\/p\/public\/my bad.js:2:9: SyntaxError/],
    ["\n\nmissing();", /src\/p\/public\/my bad.js:3:1: ReferenceError/],
    [null, /cannot load .*my%20bad.js/],
  ])("a script of the module that is broken is named, with its line: %j", (text, message) => {
    const files = { ...inPage('<script src="my bad.js"/>'), ...(text && { "src/p/public/my bad.js": text }) };
    expect(expectErrors(temporaryFolder(files), ["p.client.T.testAny"])).toMatch(message);
  });
});
