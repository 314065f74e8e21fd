import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { serve, useBrowser } from "../../support/browser.ts";
import { GWT_USER, OLDEST_GWT_USER, useJars } from "../../support/gwt-user.ts";
import { compileWith, saidAt } from "../../support/gwt-user-page.ts";
import { BUNDLE_MODULE } from "./bundle-module.ts";

const jars = useJars(GWT_USER, OLDEST_GWT_USER);
const open = useBrowser();

/** GWT cannot parse this, so the browser is the judge: it must read the same rules before and after. */
const MODERN = `
@layer base, top;
@property --angle { syntax: "<length>"; inherits: false; initial-value: 0px; }
:root { --gap: calc( 1px + 2px ); --block: {a:b}; --none: ; }
@media (400px <= width <= 900px) and (orientation: landscape) { .card { display: grid; grid-template: [a] "x y" 1fr / auto 2fr; } }
@supports (display: grid) and (not (display: inline-grid)) { .card > :is(a, .card):not([x="a b" i]) { flex: 1 0px; } }
@container side (min-width: 20em) { .card { width: min(10px, 50% - 0px); color: rgb(1 2 3 / 50%); } }
@scope (.card) to (.card > p) { img { aspect-ratio: 16 / 9; } }
.card { color: red; & .card:nth-child(2n + 1 of b) { margin-inline: 1px; } &:hover { inset: 0; } color: blue; }
a { left: 1px; } b { inset: 2px; } a { left: 3px; }
em::-moz-thing { order: 1; } strong { order: 1; }
@keyframes spin { from { rotate: 0deg; } 50.5% { transition: top 0s; } }
@font-face { font-family: X; src: url("a b.woff2") format("woff2"); unicode-range: U+0025-00FF, u+4??; }
`;

test("a bundle gives what it gives under GWT, in both directions, and modern CSS passes through", async () => {
  const { messages, out } = await compileWith(jars[0], {
    ...BUNDLE_MODULE,
    "p/App.gwt.xml": '<module rename-to="app"><inherits name="p.Bundles"/><entry-point class="p.client.App"/></module>',
    "p/client/modern.css": MODERN,
    "p/client/App.java": `package p.client; import com.google.gwt.core.client.*; import com.google.gwt.resources.client.*;
      public class App implements EntryPoint {
        interface Modern extends CssResource { String card(); }
        interface Styles extends ClientBundle { Modern modern(); @Source("modern.css") TextResource written(); }
        public void onModuleLoad() {
          Styles styles = GWT.create(Styles.class);
          keep(Bundles.rules(styles.modern().getText()), Bundles.rules(styles.written().getText().replace("card", styles.modern().card())));
        }
        static native void keep(String compiled, String written) /*-{ $wnd.modern = [compiled, written]; }-*/;
      }`,
  });
  expect(messages).toEqual([]);
  const url = await serve(out);
  for (const locale of ["default", "ar"]) {
    const visit = await open();
    const said = await saidAt(visit, `${url}app/index.html?locale=${locale}`);
    expect(`${said.join("\n")}\n`).toBe(readFileSync(join(import.meta.dirname, `bundles-${locale}.out`), "utf8"));
    expect(visit.errors).toEqual([]);
    if (locale === "ar") continue;
    const [compiled, written] = await visit.page.evaluate<string[]>("modern");
    expect(compiled).toBe(written);
    expect(compiled).toContain("@scope");
  }
});

test("each mistake is reported at its line", async () => {
  const { ok, messages } = await compileWith(jars[1], {
    "p/App.gwt.xml": `<module><inherits name="com.google.gwt.resources.Resources"/><entry-point class="p.client.App"/></module>`,
    "p/client/App.java": `package p.client; import com.google.gwt.core.client.*; import com.google.gwt.resources.client.*;
      public class App implements EntryPoint { public void onModuleLoad() { GWT.create(All.class); GWT.create(All.Modern.class); }
      interface Css extends CssResource { String absent();
        int word(); }
      interface All extends ClientBundle { Css wrong(); CssResource open(); TextResource text();
        ImageResource nowhere();
        @Source("text.txt") ImageResource notAnImage();
        interface Modern extends ClientBundle { CssResource modern(); }
        String notAResource();
        @Source({"text.txt", "text.txt"}) DataResource two();
      } }`,
    "p/client/text.txt": "text",
    "p/client/modern.gss": "",
    "p/client/open.css": "a {}\nb { color: red;",
    "p/client/wrong.css": `@def word red;
      .stray {}
      @sprite a { gwt-image: "text"; }
      @url U missing; @url UNUSED gone; @def IDLE value("gone"); b { background: U; top: A; left: B; }
      @if no.such x {}
      a {} @else {}
      a { width: value("text.getWidth"); }
      a { color red; }
      @def A B; @def B A;
      @import "other.css";
      a: {}`,
  });
  expect(ok).toBe(false);
  expect(messages).toEqual([
    expect.stringMatching(/^App.java:3: error: there is no class .absent in .*wrong.css$/),
    "App.java:4: error: the constant word is not one number, so word() must return String",
    expect.stringMatching(/^App.java:6: error: nowhere\(\) has no file: there is no nowhere.png or /),
    expect.stringMatching(/^App.java:7: error: cannot use the image .*text.txt: it is not a PNG/),
    "App.java:8: error: this stylesheet is GSS, which is not enabled",
    "App.java:9: error: notAResource() returns no type of resource",
    "App.java:10: error: two() takes one file, and its @Source names several",
    "open.css:2: error: this is not valid CSS: unclosed block",
    "wrong.css:2: error: the class .stray has no method in the CssResource",
    "wrong.css:3: error: text is not an ImageResource",
    "wrong.css:4: error: p.client.App.All has no method missing() that gives a value",
    "wrong.css:5: error: the module has no property no.such",
    "wrong.css:6: error: @else must follow @if or @elif",
    "wrong.css:7: error: com.google.gwt.resources.client.TextResource has no method getWidth() that gives a value",
    "wrong.css:8: warning: this is not valid CSS: unknown word color",
    "wrong.css:9: error: the constant A is defined by itself, through B",
    "wrong.css:9: error: the constant B is defined by itself, through A",
    expect.stringMatching(/^wrong.css:10: warning: @import is left out/),
    expect.stringMatching(/^wrong.css:11: warning: this is not a valid selector/),
  ]);
});
