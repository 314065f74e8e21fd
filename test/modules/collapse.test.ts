import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { serve, useBrowser } from "../support/browser.ts";
import { saidAt } from "../support/gwt-user-page.ts";
import { compileSketch, locales } from "../support/module.ts";

const open = useBrowser();

test.each(["script", "single", "esm"] as const)(
  "collapsed locales share a script and its fragments: %s",
  async (linker) => {
    const { messages, permutations, output } = await compileSketch({
      code: `say(GWT.<Texts>create(Texts.class).hello());
      GWT.runAsync(new RunAsyncCallback() {
        public void onFailure(Throwable thrown) { say(thrown); }
        public void onSuccess() { say(NumberFormat.getDecimalFormat().format(1.5) + " " + GWT.<Later>create(Later.class).word()); say("done"); }
      });`,
      elements: `${locales("de", "fr")}<collapse-all-properties/>
      <replace-with class="p.client.Later.German">
        <when-type-is class="p.client.Later"/><when-property-is name="locale" value="de"/>
      </replace-with>`,
      files: {
        "client/Texts.java":
          "package p.client; interface Texts extends com.google.gwt.i18n.client.Constants { String hello(); }",
        "client/Texts.properties": "hello=Hello",
        "client/Texts_fr.properties": "hello=Salut",
        "client/Later.java": `package p.client; class Later { String word() { return "later"; }
        static class German extends Later { String word() { return "spaeter"; } } }`,
        "public/index.html": `<script ${linker === "esm" ? 'type="module"' : ""} src="p.App.nocache.js"></script>`,
      },
      options: { linker },
    });
    expect([messages, permutations.length]).toEqual([[], 1]);
    expect(readdirSync(output).filter((name) => name.endsWith(".cache.js")).length).toBe(linker === "single" ? 0 : 2);
    const url = await serve(output);
    const said = [];
    for (const locale of ["default", "de", "fr"])
      said.push(await saidAt(await open(), `${url}index.html?locale=${locale}`));
    expect(said).toEqual([
      ["Hello", "1.5 later"],
      ["Hello", "1,5 spaeter"],
      ["Salut", "1,5 later"],
    ]);
  },
);
