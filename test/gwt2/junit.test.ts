import { delimiter } from "node:path";
import { expect, test } from "vitest";
import { needBrowser } from "../support/browser.ts";
import { gwtc } from "../support/command.ts";
import { GWT_USER, useJars } from "../support/gwt-user.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const jars = useJars(GWT_USER);
needBrowser("chromium");

test("a GWTTestCase runs as GWT 2 runs it", { timeout: 120_000 }, () => {
  const folder = temporaryFolder({
    "p/App.gwt.xml":
      '<module><inherits name="com.google.gwt.user.User"/><set-configuration-property name="greeting" value="plain"/></module>',
    "p/client/AppTest.java": `package p.client;
      import com.google.gwt.core.client.*; import com.google.gwt.junit.*;
      import com.google.gwt.junit.client.WithProperties; import com.google.gwt.junit.client.WithProperties.Property;
      public class AppTest extends com.google.gwt.junit.client.GWTTestCase {
        public String getModuleName() { return "p.App"; }
        public void testFinally() { delayTestFinish(5000); Scheduler.get().scheduleFinally(() -> finishTest()); }
        public void testOwnHandler() {
          GWT.setUncaughtExceptionHandler(thrown -> {});
          GWT.reportUncaughtException(new IllegalStateException("unexpected"));
        }
        public void testHeard() { delayTestFinish(5000); GWT.reportUncaughtException(new Error("expected")); }
        protected void reportUncaughtException(Throwable thrown) {
          if (thrown.getMessage().equals("expected")) finishTest(); else super.reportUncaughtException(thrown);
        }
        public void testCause() { assertNotNull(new junit.framework.AssertionFailedError("a").initCause(new Error()).getCause()); }
        public void testPlain() { assertEquals("plain", System.getProperty("greeting")); }
        @WithProperties({@Property(name = "greeting", value = "own"), @Property(name = "gwt.strictCspTestingEnabled", value = "true")})
        public void testProperties() { assertEquals("owntrue", System.getProperty("greeting") + System.getProperty("gwt.strictCspTestingEnabled")); }
        @DoNotRunWith(Platform.Prod) public void testNotHere() { fail(); }
        @DoNotRunWith(Platform.HtmlUnitBug) public void testHere() { assertTrue(GWT.isScript()); }
      }`,
  });
  const { stdout, status } = gwtc(folder, "test", "-cp", [".", ...jars].join(delimiter));
  const verdicts = [...stdout.matchAll(/^(\w+) +p\.client\.AppTest\.(\w+)/gm)].map(([, word, name]) => [name, word]);
  expect(Object.fromEntries(verdicts)).toEqual({
    testFinally: "ok",
    testOwnHandler: "FAIL",
    testHeard: "ok",
    testCause: "ok",
    testPlain: "ok",
    testProperties: "ok",
    testNotHere: "skip",
    testHere: "ok",
  });
  expect(verdicts).toHaveLength(8);
  expect(status).toBe(1);
});
