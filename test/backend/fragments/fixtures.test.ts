import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../../dist/index.js";
import { installedPath } from "../../../src/installation/installation.ts";
import { serve, useBrowser } from "../../support/browser.ts";
import { temporaryFolder } from "../../support/temporary-folder.ts";

const newPage = useBrowser();
const FIXTURES = installedPath("fixtures/language");
const NAMES = ["InitOrder", "InnerClasses", "Overloads"];

test.for([true, false])("fixtures behind split points print what the JVM does, draft: %s", async (draft) => {
  const calls = NAMES.map(
    (name) => `if (isChosen("${name}")) GWT.runAsync(new RunAsyncCallback() {
      public void onSuccess() { try { ${name}.main(new String[0]); } catch (Throwable e) { onFailure(e); } System.out.println("END"); }
      public void onFailure(Throwable reason) { System.out.println(reason); } });`,
  );
  const folder = temporaryFolder({
    "M.gwt.xml": '<module><source path=""/><entry-point class="Chooser"/></module>',
    "Chooser.java": `import com.google.gwt.core.client.*; public class Chooser implements EntryPoint {
      static native boolean isChosen(String name) /*-{ return $wnd.location.search == "?" + name; }-*/;
      public void onModuleLoad() { ${calls.join("\n")} } }`,
    "www/index.html": '<!doctype html><link rel="icon" href="data:,"><script src="M/M.nocache.js"></script>',
  });
  for (const name of NAMES) cpSync(join(FIXTURES, `${name}.java`), join(folder, `${name}.java`));
  const out = join(folder, "www");
  const { messages, permutations } = await compile({ module: "M", classpath: [folder], out, draft, verify: true });
  expect(messages).toEqual([]);
  expect(permutations[0]?.fragments).toHaveLength(NAMES.length + 1);

  const { page, errors } = await newPage();
  const url = await serve(out);
  const lines: string[] = [];
  page.on("console", (message) => lines.push(message.text()));
  for (const name of NAMES) {
    await page.goto(`${url}index.html?${name}`);
    await expect.poll(() => lines.at(-1), { timeout: 15_000 }).toBe("END");
    expect(lines.splice(0).join("\n")).toBe(`${readFileSync(join(FIXTURES, `${name}.out`), "utf8")}END`);
  }
  expect(errors).toEqual([]);
});
