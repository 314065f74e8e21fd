/** Compiles a small module, and runs its permutations without a browser. */
import { join } from "node:path";
import { compile, type ModuleOptions } from "../../dist/index.js";
import { type Files, temporaryFolder } from "./temporary-folder.ts";

export interface Sketch {
  /** The body of `onModuleLoad`, on line 3 of App.java. It can call `say(value)`. */
  readonly code: string;
  /** Elements of the module, on line 2 of its file. */
  readonly elements?: string;
  /** By their paths under `p/`. */
  readonly files?: Files;
  readonly options?: Partial<ModuleOptions>;
}

export async function compileSketch({ code, elements = "", files = {}, options = {} }: Sketch) {
  const folder = temporaryFolder({
    "p/App.gwt.xml": `<module><inherits name="com.google.gwt.i18n.I18N"/><entry-point class="p.client.App"/>\n${elements}</module>`,
    "p/client/App.java": `package p.client; import com.google.gwt.core.client.*; import com.google.gwt.i18n.client.*;
      import java.util.*; public class App implements EntryPoint { public void onModuleLoad() {\n${code}\n}
      static void say(Object value) { show(value instanceof Object[] all ? Arrays.asList(all).toString() : "" + value); }
      static native void show(String text) /*-{ $wnd.said.push(text); }-*/; }`,
    ...Object.fromEntries(Object.entries(files).map(([path, content]) => [`p/${path}`, content])),
  });
  const out = join(folder, "www");
  const result = await compile({ module: "p.App", classpath: [folder], out, verify: true, ...options });
  const messages = result.messages.map(({ path, line, message, hints }) =>
    [`${path?.split(/[/\\]/).pop()}:${line}: ${message}`, ...hints].join("; "),
  );
  const scriptOf = (locale: string): string => {
    const found = result.permutations.find(({ properties }) => properties.locale?.includes(locale) ?? true);
    if (found === undefined) throw new Error(messages.join("\n"));
    return found.script;
  };
  const run = (locale = "default"): string[] => {
    const page = { said: [] };
    new Function("document", scriptOf(locale))({ currentScript: { gwtcDefine: (start) => start(page, {}, "") } });
    return page.said;
  };
  return { ...result, messages, scriptOf, run, folder, output: join(out, "p.App") };
}

export function locales(...values: string[]): string {
  return `<extend-property name="locale" values="${values}"/>`;
}
