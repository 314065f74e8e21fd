import { SourceMap } from "node:module";
import { describe, expect, test } from "vitest";
import { Session } from "../../src/devserver/session.ts";
import { GWT_USER, useJars } from "../support/gwt-user.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const names = { method: "first", field: "first", native: "min", exported: "first", namespace: "one" };

const sources = ({ method, field, native, exported, namespace }) => {
  const java = (code) => `package p.client; import jsinterop.annotations.*; ${code}`;
  return {
    "p/App.gwt.xml": '<module><entry-point class="p.client.App"/></module>',
    "p/client/Base.java": java(`public class Base {
      @JsProperty(name = "${field}Field") public int size = 4;
      @JsMethod(name = "${method}Method") public int get() { return 1; }
      @JsMethod(namespace = "${namespace}", name = "${exported}") public static int five() { return 5; }
      @JsMethod(namespace = "Math", name = "${native}") static native int pick(int a, int b); }`),
    "p/client/Sub.java": java("public class Sub extends Base { public int get() { return size + pick(10, 20); } }"),
    "p/client/App.java": java(`public class App { public void onModuleLoad() { show(new Sub()); }
      native void show(Object it) /*-{ $wnd.it = it; }-*/; }`),
  };
};

test("a rebuild follows each edit of a name in JavaScript", async () => {
  const folder = temporaryFolder(sources(names));
  const session = new Session({ module: "p.App", classpath: [folder], exports: true });
  const edits = [{}, { method: "b" }, { field: "b" }, { native: "max" }, { exported: "b" }, { namespace: "two" }];
  let now = names;
  for (const edit of edits) {
    now = { ...now, ...edit };
    writeFiles(folder, sources(now));
    session.invalidate();
    const { script, messages } = await session.build(new Map());
    expect(messages).toEqual([]);
    const page = { Math };
    new Function("$wnd", "$doc", "$moduleBase", script.code)(page, undefined, "");
    const results = [
      page.it[`${now.method}Method`](),
      page.it[`${now.field}Field`],
      page[now.namespace][now.exported](),
    ];
    expect(results, JSON.stringify(edit)).toEqual([now.native === "min" ? 14 : 24, 4, 5]);
  }
});

test("a rebuild imports the npm packages that its code uses, and no others", async () => {
  const app = (code) => ({
    "p/client/App.java": `package p.client; public class App { void onModuleLoad() { ${code} } }`,
  });
  const folder = temporaryFolder({
    "p/App.gwt.xml": '<module><entry-point class="p.client.App"/></module>',
    "p/client/Slug.java": `package p.client; class Slug { static void make() { run(); }
      @jsinterop.annotations.JsMethod(namespace = "npm:slugify") static native void run(); }`,
  });
  const session = new Session({ module: "p.App", classpath: [folder], linker: "esm" });
  const imports = [];
  for (const code of ["", "Slug.make();", "Slug.make(); new Object() {};", ""]) {
    writeFiles(folder, app(code));
    session.invalidate();
    imports.push((await session.build(new Map())).script.imports.includes('"slugify"'));
  }
  expect(imports).toEqual([false, true, true, false]);
});

test("an overlay that is no longer reached lends its interface to no object", async () => {
  const app = (code) => ({
    "p/client/App.java": `package p.client; public class App { interface Sized {}
      static class Plain extends com.google.gwt.core.client.JavaScriptObject implements Sized {
        protected Plain() {} static native Plain make() /*-{ return {}; }-*/; }
      void onModuleLoad() { ${code} show(any() instanceof Sized); }
      native Object any() /*-{ return {}; }-*/; native void show(boolean is) /*-{ $wnd.is = is; }-*/; }`,
  });
  const folder = temporaryFolder({ "p/App.gwt.xml": '<module><entry-point class="p.client.App"/></module>' });
  const session = new Session({ module: "p.App", classpath: [folder] });
  const verdicts = [];
  for (const code of ["", "Plain.make();", ""]) {
    writeFiles(folder, app(code));
    session.invalidate();
    const page = {};
    new Function("$wnd", "$doc", "$moduleBase", (await session.build(new Map())).script.code)(page, undefined, "");
    verdicts.push(page.is);
  }
  expect(verdicts).toEqual([false, true, false]);
});

describe("with gwt-user", () => {
  const jars = useJars(GWT_USER);

  test("the one statement of a native method maps to its own line", async () => {
    const folder = temporaryFolder({
      "p/App.gwt.xml": '<module><entry-point class="p.client.App"/></module>',
      "p/client/App.java": `package p.client; public class App { public native void onModuleLoad() /*-{

        $wnd.marked();
      }-*/; }`,
    });
    const { code, map } = (await new Session({ module: "p.App", classpath: [folder, ...jars] }).build(new Map()))
      .script;
    const before = code.slice(0, code.indexOf("$wnd.marked")).split("\n");
    const entry = new SourceMap({ ...map }).findEntry(before.length - 1, before.at(-1).length);
    expect([entry.originalSource, entry.originalLine + 1]).toEqual(["p/client/App.java", 3]);
  });

  test("a rebuild follows the overlay types that implement an interface, although nothing names them", async () => {
    const overlay = (clause) => ({
      "p/client/Plain.java": `package p.client; class Plain extends com.google.gwt.core.client.JavaScriptObject ${clause} {
        protected Plain() {} public final native int size() /*-{ return this.size; }-*/; }`,
    });
    const folder = temporaryFolder({
      "p/App.gwt.xml": '<module><entry-point class="p.client.App"/></module>',
      "p/client/Sized.java": "package p.client; interface Sized { int size(); }",
      "p/client/App.java": `package p.client; public class App {
        public void onModuleLoad() { Object it = make(); show(it instanceof Sized ? ((Sized) it).size() : -1); }
        native Object make() /*-{ return { size: 3 }; }-*/; native void show(int size) /*-{ $wnd.size = size; }-*/; }`,
    });
    const session = new Session({ module: "p.App", classpath: [folder, ...jars] });
    const sizes = [];
    for (const clause of ["", "implements Sized", ""]) {
      writeFiles(folder, overlay(clause));
      session.invalidate();
      const page = {};
      new Function("$wnd", "$doc", "$moduleBase", (await session.build(new Map())).script.code)(page, undefined, "");
      sizes.push(page.size);
    }
    expect(sizes).toEqual([-1, 3, -1]);
  });
});
