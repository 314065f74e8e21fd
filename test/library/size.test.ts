import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { serve, useBrowser } from "../support/browser.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const newPage = useBrowser();

/** Lower it when the output shrinks. */
const MOST_BYTES = 4800;

test("a module with one Button is one small script, and works", async () => {
  const folder = temporaryFolder({
    "p/One.gwt.xml": `<module><inherits name="com.google.gwt.user.User"/><entry-point class="p.client.One"/></module>`,
    "p/public/One.html": `<!doctype html><body><script src="p.One.nocache.js"></script>`,
    "p/client/One.java": `package p.client;
      import com.google.gwt.user.client.Window;
      import com.google.gwt.user.client.ui.*;
      public class One implements com.google.gwt.core.client.EntryPoint {
        public void onModuleLoad() {
          RootPanel.get().add(new Button("Press", sender -> Window.alert("Pressed")));
        }
      }`,
  });
  const { permutations } = await compile({ module: "p.One", classpath: [folder], out: folder });
  expect(permutations).toHaveLength(1);
  expect(permutations[0]?.script.length).toBeLessThanOrEqual(MOST_BYTES);

  const { page } = await newPage();
  const alerts: string[] = [];
  page.on("dialog", (dialog) => {
    alerts.push(dialog.message());
    return dialog.accept();
  });
  await page.goto(`${await serve(folder)}p.One/One.html`);
  await page.click("text=Press");
  expect(alerts).toEqual(["Pressed"]);
});
