/** What GSS gives is compared with GWT's output in `test/gwt2`. These are its mistakes, and what GWT cannot parse. */

import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../../dist/index.js";
import { serve, useBrowser } from "../../support/browser.ts";
import { expectAtCarets } from "../../support/carets.ts";
import { GWT_USER, OLDEST_GWT_USER, useJars } from "../../support/gwt-user.ts";
import { compileWith, saidAt } from "../../support/gwt-user-page.ts";
import { temporaryFolder } from "../../support/temporary-folder.ts";

const jars = useJars(GWT_USER, OLDEST_GWT_USER);
const open = useBrowser();

function moduleWith(settings: Record<string, string>): string {
  const properties = Object.entries({ enableGss: "true", ...settings }).map(
    ([name, value]) => `<set-configuration-property name="CssResource.${name}" value="${value}"/>`,
  );
  return `<module rename-to="app"><inherits name="com.google.gwt.resources.Resources"/>${properties.join("")}
    <inherits name="com.google.gwt.i18n.I18N"/><extend-property name="locale" values="ar"/>
    <set-property name="user.agent" value="safari"/><entry-point class="p.client.App"/></module>`;
}

/** Lines of files. A `^` stands where a message must point, and a line that has one is followed by that message. */
const MISTAKES = {
  "App.java": [
    ["package p.client; import com.google.gwt.core.client.*; import com.google.gwt.resources.client.*;"],
    ["public class App implements EntryPoint { public void onModuleLoad() { GWT.create(All.class); }"],
    ["interface Css extends CssResource {"],
    ["String ^absent();", "there is no class .absent"],
    ["int ^pair(); }", "the constant pair is not one number"],
    ["interface All extends ClientBundle { Css wrong(); CssResource loops(); CssResource old(); TextResource text();"],
    ['@Source({"old.css", "loops.gss"}) CssResource ^mixed(); } }', "all CSS or all GSS"],
  ],
  "wrong.gss": [
    ["@def PAIR 1px 2px; @def WIDTH 1px; @defmixin size(W) { width: W; } @defmixin lost() {"],
    ["top: ^NOWHERE; } a { @mixin lost(); } b { @mixin lost(); }", "the constant NOWHERE is not defined"],
    ["a { top: 0; width: ^WITDH; }", "WITDH is not defined did you mean 'WIDTH'"],
    ["^@def A B; @def B A;", "the constant A is defined by itself"],
    ["^@def EMPTY;", "@def needs a name, a value"],
    ["a { top: ^add(1px, 1em); }", 'add\\(\\) cannot mix the units "px" and "em"'],
    ["a { top: ^mult(2, 1px); }", "only in its first argument"],
    ["a { top: ^divide(1px, 0); }", "no finite number"],
    ['a { top: ^sub(eval("1"), 1); }', "cannot take a value from Java"],
    ["a { color: ^adjustBrightness(rde, 1); }", "needs an opaque colour, and rde is none"],
    ["a { color: ^makeTranslucent(red); }", "do not match those of makeTranslucent\\(colour, alpha\\)"],
    ["a { top: ^divid(4px, 2); left: own(1); }", "warning: divid\\(\\) is no function.*did you mean 'divide'"],
    ["a { top: ^-WIDTH; }", "warning: -WIDTH stays as it is: write mult\\(WIDTH, -1\\)"],
    ["@def small 1px; a { top: ^small; }", "warning: small stays as it is: .* in capitals"],
    ["^// a { top: 0; }", "warning: .*// begins no comment"],
    ["a { top: ^$i; }", "not the variable of an enclosing @for"],
    ["a { top: 0; ^top: 1px; }", "sets top twice.*@alternate"],
    ["a { @mixin ^siez(1px); }", "there is no @defmixin siez did you mean 'size'"],
    ["a { @mixin ^size(1px, 2px); }", "do not match those of size\\(W\\)"],
    ["@defmixin again() { @mixin ^again(); } a { @mixin again(); }", "includes itself"],
    ["@defmixin small(^w) {}", "must be a name in capitals"],
    ['^@require "later"; @provide "later";', "nothing before this provides later"],
    ["@component KID extends ^NONE {}", "there is no component NONE"],
    ['@if (is("^no.such", "x")) {}', "the module has no property no.such"],
    ["@if (^MISSING) {}", "no configuration property MISSING"],
    ["@if (^CssResource.style) {}", "must be true or false"],
    ['^@if (is("safari") &&) {}', "this is not a condition"],
    ["a {} ^@elseif (X) {}", "@elseif must follow @if"],
    ['@if (eval("true")) { ^@def LATE 1px; }', "cannot stand under a condition that the page decides"],
    ['^@sprite a { gwt-image: "x"; }', "there is no at-rule @sprite in GSS, write gwt-sprite"],
    ["^@meida print {}", "did you mean 'media'"],
    ['a { ^gwt-sprite: "text"; }', "text is not an ImageResource"],
    ['a { ^top: resourceUrl("none"); }', "has no method none"],
    ["^.stray { top: 0; } .empty {}", "the class .stray has no method"],
    ["/* @noflip */ a { top: 0; ^float: left; }", "warning: this is mirrored, as in GWT"],
  ],
  "loops.gss": [
    ["^@for $i from 1 to MANY {}", "@for needs a variable, whole numbers and a block"],
    ["^@for $i from 1 to 2 step 0 {}", "must be 1 or more"],
    ["^@for $i from 1 to 99999999 {}", "the limit is"],
    ["@for $i from 1 to 2 { ^@for $i from 1 to 2 {} }", "the variable of an outer loop"],
  ],
  "old.css": [["@def gap 1px; a { top: gap; color: ^RED; font-family: ARIAL; }", "the constant RED is not defined"]],
};

test("one compile shows each mistake once, at its place", async () => {
  const files = Object.entries(MISTAKES);
  const folder = temporaryFolder({
    "p/App.gwt.xml": moduleWith({ conversionMode: "strict", allowedFunctions: "own" }),
    "p/client/text.txt": "",
    ...Object.fromEntries(
      files.map(([name, lines]) => [`p/client/${name}`, lines.map(([line]) => line.replace("^", "")).join("\r\n")]),
    ),
  });
  const { messages } = await compile({ module: "p.App", classpath: [folder, jars[0]], out: join(folder, "www") });
  expectAtCarets(messages, files);
});

const MODERN = `
@layer base, top;
@property --angle { syntax: "<length>"; inherits: false; initial-value: 0px; }
:root { --Gap: calc( GAP + 2px ); --block: {a:b}; --Case: 1; --case: 2; }
@media (GAP <= width <= 900px) { .sm\\:card { display: grid; grid-template: [a] "x y" 1fr / auto 2fr; } }
@container side (min-width: 20em) { .card { width: min(GAP, 50% - 0px); color: rgb(1 2 3 / 50%); flex: 1 0px; } }
.card { color: var(--Gap); & :is(a, b):nth-child(2n + 1 of b) { margin-inline: calc(2*GAP); } top: 0; }
q::after { content: "« a"; width: calc(100% - (GAP*2)); height: clamp(2*GAP, 5vw, 9em); top: calc((3*GAP) + 1em); }
`;

test("newer CSS passes through, in whichever encoding its file has", async () => {
  const mixin = "@defmixin below(TOP) { top: calc((3*TOP) + 1em); }";
  const source = `@def GAP 4px;${mixin}${MODERN.replace("top: calc((3*GAP) + 1em)", "@mixin below(GAP)")}`;
  const { messages, out } = await compileWith(jars[1], {
    "p/App.gwt.xml": moduleWith({}),
    "p/public/index.html": '<!doctype html><script src="app.nocache.js"></script>',
    "p/client/marked.gss": `\ufeff${source.replaceAll("\n", "\r\n")}`,
    "p/client/latin.gss": Buffer.from(`@charset "ISO-8859-1";\n${source}`, "latin1"),
    "p/client/wide.gss": Buffer.from(`\ufeff${source}`, "utf16le"),
    "p/client/App.java": `package p.client; import com.google.gwt.core.client.*; import com.google.gwt.resources.client.*;
      import com.google.gwt.resources.client.CssResource.NotStrict;
      public class App implements EntryPoint {
        interface All extends ClientBundle { @NotStrict CssResource marked(); @NotStrict CssResource latin(); @NotStrict CssResource wide(); }
        public void onModuleLoad() {
          All all = GWT.create(All.class);
          say(all.marked().getText()); say(all.latin().getText()); say(all.wide().getText()); say("done");
        }
        static native void say(String text) /*-{ $wnd.said.push(text); }-*/;
      }`,
  });
  expect(messages).toEqual([]);
  const visit = await open();
  const said = await saidAt(visit, `${await serve(out)}app/index.html`);
  const [written, ...compiled] = await visit.page.evaluate(
    (texts) =>
      texts.map((text) => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(text);
        return Array.from(sheet.cssRules, (rule) => rule.cssText);
      }),
    [MODERN.replaceAll("GAP", "4px"), ...said],
  );
  expect(written).toHaveLength(7);
  expect(compiled).toEqual([written, written, written]);
});

test("with GSS enabled, CSS needs a conversion mode", async () => {
  const { messages } = await compileWith(jars[0], {
    "p/App.gwt.xml": moduleWith({}),
    "p/client/old.css": "",
    "p/client/App.java": `package p.client; import com.google.gwt.core.client.*; import com.google.gwt.resources.client.*;
      public class App implements EntryPoint { interface All extends ClientBundle { CssResource old(); }
        public void onModuleLoad() { GWT.create(All.class); } }`,
  });
  expect(messages).toEqual([expect.stringMatching(/^App.java:2: error: .*CssResource.conversionMode is off/)]);
});
