import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { openClasspath } from "../../src/driver/open-classpath.ts";
import { modulesOn } from "../../src/modules/find-modules.ts";
import { loadModule } from "../../src/modules/load-module.ts";
import { serve, useBrowser } from "../support/browser.ts";
import { GWT_USER, OLDEST_GWT_USER, useJars } from "../support/gwt-user.ts";
import { compileWith, saidAt } from "../support/gwt-user-page.ts";
import { writeFiles } from "../support/temporary-folder.ts";

const jars = useJars(GWT_USER, OLDEST_GWT_USER);
const open = useBrowser();

test.each([0, 1])("every module of gwt-user loads (%i)", (index) => {
  const classpath = openClasspath({ classpath: [jars[index]] }, () => {});
  const names = modulesOn(classpath).filter((name) => /^com\.google\./.test(name));
  const all = `<module>${names.map((name) => `<inherits name="${name}"/>`).join("")}</module>`;
  const file = { path: "All.gwt.xml", displayPath: "All.gwt.xml", read: () => Buffer.from(all) };
  const entry = { list: (folder) => ({ files: new Map(folder === "" ? [[file.path, file]] : []), folders: [] }) };
  const messages: string[] = [];
  loadModule(
    "All",
    openClasspath({ classpath: [jars[index]] }, () => {}, entry),
    ({ message }) => messages.push(message),
  );
  expect(messages).toEqual([]);
  expect(names.length).toBeGreaterThan(90);
});

const FILES = {
  "p/App.gwt.xml": `<module rename-to="app">
    <inherits name="com.google.gwt.useragent.UserAgent"/><inherits name="com.google.gwt.precompress.Precompress"/>
    <source path="client"/><super-source path="jre"/><entry-point class="p.client.App"/>
    <define-property name="locale" values="default,fr,fr_CA,de"/><set-property-fallback name="locale" value="de"/>
    <property-provider name="locale" generator="com.google.gwt.i18n.linker.LocalePropertyProviderGenerator"/>
    ${Object.entries({ searchorder: "cookie,queryparam,meta", cookie: "tongue", queryparam: "in", usemeta: "Y" })
      .map(
        ([name, value]) => `<define-configuration-property name="locale.${name}" is-multi-valued="false"/>
          <set-configuration-property name="locale.${name}" value="${value}"/>`,
      )
      .join("")}
    <collapse-property name="locale" values="fr*,default"/>
    <define-property name="french" values="yes,no"/><set-property name="french" value="no"/>
    <set-property name="french" value="yes">
      <any><when-property-is name="locale" value="fr"/><when-property-is name="locale" value="fr_CA"/></any>
    </set-property>
    <replace-with class="p.client.App.French">
      <when-type-is class="p.client.App.Words"/><when-property-is name="french" value="yes"/>
    </replace-with>
    <set-property name="compiler.useSourceMaps" value="true"/>
    <set-configuration-property name="includeSourceMapUrl" value="/maps/__MODULE__/__HASH__/__FRAGMENT__"/>
  </module>`,
  "p/jre/java/sql/Time.java":
    'package java.sql; public class Time { public static String origin() { return "replaced"; } }',
  "p/jre/java/util/BitSet.java": "package java.util; public class BitSet {}",
  "p/client/App.java": `package p.client; import com.google.gwt.core.client.*;
    public class App implements EntryPoint {
      public static class Words { String hello() { return "hello"; } }
      public static class French extends Words { String hello() { return "salut"; } }
      public void onModuleLoad() {
        Words words = GWT.create(Words.class);
        say(words.hello() + " " + System.getProperty("locale") + " " + java.sql.Time.origin(), GWT.getPermutationStrongName(), count(20));
      }
      static int count(int n) { return n < 2 ? n : count(n - 1) + count(n - 2); }
      static native void say(String text, String name, int count) /*-{
        $wnd.count = count;
        $wnd.said.push(text, $moduleName + " " + $stats + " " + $wnd.__gwt_Locale, $strongName === name && name, $moduleBase, "done");
      }-*/;
    }`,
};

test("a module has GWT 2's providers, collapsing, linkers, maps and super-sources", async () => {
  const { messages, permutations, folder, out } = await compileWith(jars[0], FILES, (root) => ({
    extra: join(root, "extra"),
    saveSource: true,
  }));
  expect(messages).toEqual([expect.stringMatching(/BitSet.java is ignored, since gwtc emulates that class$/)]);
  // No rule tells the browsers apart.
  expect(permutations.map(({ properties }) => properties)).toEqual([
    { locale: ["default", "fr", "fr_CA"] },
    { locale: ["de"] },
  ]);
  const [shared, german] = permutations.map(({ path }) => /(\w+)\.cache\.js$/.exec(path)[1]);

  const read = (...path: string[]) => readFileSync(join(...path), "utf8");
  const script = read(out, "app", `${shared}.cache.js`);
  expect(script).toContain(`\n//# sourceMappingURL=/maps/app/${shared}/0\n`);
  expect(String(gunzipSync(readFileSync(join(out, "app", `${shared}.cache.js.gz`))))).toBe(script);
  expect(readdirSync(join(out, "app")).filter((name) => /map\b/i.test(name))).toEqual([]);
  expect(read(out, "app/compilation-mappings.txt")).toContain(`${german}.cache.js\nlocale de\n`);
  for (const maps of [join(out, "WEB-INF/deploy/app/symbolMaps"), join(folder, "extra/app/symbolMaps")]) {
    const map = JSON.parse(read(maps, `${shared}_sourceMap0.json`));
    expect([map.sources.includes("p/client/App.java"), map.sourcesContent]).toEqual([true, undefined]);
    const row = /^([\w$]+),p.client.App::count\(I\)I,p.client.App,count,p.client.App.java,9,0$/m;
    expect(script).toContain(`function ${row.exec(read(maps, `${shared}.symbolMap`))?.[1]}(`);
  }
  expect(existsSync(join(folder, "extra/app/src/p/client/App.java"))).toBe(true);

  const tag = '<script src="app/app.nocache.js"></script>';
  writeFiles(out, {
    "plain.html": tag,
    "meta.html": `<meta name="gwt:property" content="locale=default">${tag}`,
    "cookie.html": `<script>document.cookie = "a=b"; document.cookie = "tongue=fr_CA";</script>${tag}`,
    "moved.html": '<meta name="app::gwt:property" content="baseUrl=app/"><script src="copy.js"></script>',
    "copy.js": read(out, "app/app.nocache.js"),
  });
  const url = await serve(out);
  for (const [page, text, asked, name] of [
    ["plain.html?in=fr_BE", "salut fr", "fr_BE", shared],
    ["meta.html", "hello default", "default", shared],
    ["cookie.html?in=de", "salut fr_CA", "fr_CA", shared],
    ["moved.html?in=it", "hello de", "it", german],
  ])
    expect(await saidAt(await open(), url + page)).toEqual([
      `${text} replaced`,
      `app null ${asked}`,
      name,
      `${url}app/`,
    ]);
});
