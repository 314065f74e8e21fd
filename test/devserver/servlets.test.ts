import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { startGwtc } from "../support/command.ts";
import { useJdk } from "../support/jdk.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const visit = useBrowser();
useJdk();

const app = (label) => ({
  "src/p/client/App.java": `package p.client; public class App { public void onModuleLoad() { ask("${label} "); }
    native void ask(String label) /*-{ fetch("count").then((r) => r.text()).then((t) => $doc.body.append(label + t)); }-*/; }`,
});
const shared = (step) => ({
  "src/p/client/Shared.java": `package p.client; public class Shared { public static final int STEP = ${step}; }`,
});
const servlet = (expression) => ({
  "src/p/server/Count.java": `package p.server; import jakarta.servlet.http.*; public class Count extends HttpServlet { int count;
    protected void doGet(HttpServletRequest in, HttpServletResponse out) throws java.io.IOException {
      byte[] unit = getServletContext().getResourceAsStream("/p.App/unit.txt").readAllBytes();
      out.getWriter().print((${expression}) + new String(unit)); } }`,
});

test("servlets keep their state over an edit of the client, start anew after one of theirs, and show its errors", async () => {
  const folder = temporaryFolder({
    "src/p/App.gwt.xml": `<module><inherits name="com.google.gwt.core.Core"/><entry-point class="p.client.App"/>
      <servlet path="/count" class="p.server.Count"/></module>`,
    "src/p/public/App.html": '<!doctype html><body><script src="p.App.nocache.js"></script>',
    "src/p/public/unit.txt": "kg",
    ...app("first"),
    ...shared(1),
    ...servlet("count += p.client.Shared.STEP"),
  });
  const server = startGwtc(folder, "serve", "p.App", "--port", "0");
  const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
  const { page } = await visit();
  await page.goto(url);
  await page.getByText("first 1kg").waitFor();
  writeFiles(folder, app("second"));
  await page.getByText(/second [2-9]kg/).waitFor();
  writeFiles(folder, shared(10));
  await page.getByText(/second \d0kg/).waitFor();
  writeFiles(folder, servlet("missing"));
  expect(await page.locator("#gwtc-errors").textContent()).toMatch(/Count.java:4: error[\s\S]*missing/);
  for (const _ of [1, 2]) expect((await fetch(`${url}count`)).status).toBe(503);
  expect(server.output().match(/the servlets do not compile/g)).toHaveLength(1);
});
