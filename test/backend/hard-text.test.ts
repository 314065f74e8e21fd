import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, type ModuleOptions } from "../../dist/index.js";
import { LINKERS } from "../../src/driver/choices.ts";
import { serve, useBrowser } from "../support/browser.ts";
import { type Files, temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const newPage = useBrowser();

const STYLES = ["obf", "pretty", "detailed"] as const;

/** Compiles `p.App`, whose classes report through `$wnd.said`, and gives what they say on a page of each charset. */
async function saidBy(files: Files, options: Partial<ModuleOptions>, charsets: readonly string[]): Promise<string[][]> {
  const folder = temporaryFolder(files);
  const out = join(folder, "www");
  const { messages } = await compile({ module: "p.App", classpath: [folder], out, ...options });
  expect(messages).toEqual([]);
  const url = await serve(out);
  const { page, errors } = await newPage();
  const said: string[][] = [];
  for (const charset of charsets) {
    const type = options.linker === "esm" ? 'type="module"' : charset === "utf-16" ? 'charset="utf-8"' : "";
    const html = `<!doctype html><meta charset="${charset}"><script>said = []</script><script ${type} src="p.App/p.App.nocache.js"></script>`;
    writeFiles(out, { [`${charset}.html`]: charset === "utf-16" ? Buffer.from(`\ufeff${html}`, "utf16le") : html });
    await page.goto(`${url}${charset}.html`);
    await expect
      .poll(async () => errors.length + Number(await page.evaluate("said.length")), { timeout: 10_000 })
      .not.toBe(0);
    expect(errors, charset).toEqual([]);
    said.push(JSON.parse(await page.evaluate("JSON.stringify(said)")));
  }
  return said;
}

const TEXT = "</script></SCRIPT ><!--<script>-->\u2028\u2029\ud800 \udc00😀é\0\x1b$&\\u0041\ufeff";
const ESCAPED = TEXT.replace(/[^ -[\]-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`).replace(
  "\\u005c",
  "\\\\",
);

const STRINGS = {
  "p/App.gwt.xml": `<module><inherits name="com.google.gwt.i18n.I18N"/><entry-point class="p.client.App"/>
    <extend-property name="locale" values="fr"/>
    <property-provider name="locale"><![CDATA[
      $wnd.provided = "${ESCAPED}" + /<\\/script>é😀/.test("</script>é😀"); // </script>
      return "fr";
    ]]></property-provider></module>`,
  "p/client/Words.properties": "word = plain",
  "p/client/Words_fr.properties": `word = ${ESCAPED}`,
  "p/client/App.java": `package p.client;
    interface Words extends com.google.gwt.i18n.client.Constants { String word(); }
    class App {
      static class Größe𝒳 { int größe𝒳 = 1; }
      void onModuleLoad() {
        Words words = com.google.gwt.core.client.GWT.create(Words.class);
        Größe𝒳 é = new Größe𝒳();
        say("${ESCAPED}", words.word(), é.getClass().getSimpleName() + é.größe𝒳);
      }
      static native void say(String literal, String word, String name) /*-{
        // </script> <!-- é
        var script = 2, ü = { é: 1 };
        $wnd.said.push(literal, word, "${ESCAPED}", \`${ESCAPED}\`, $wnd.provided, name);
        $wnd.said.push([/[</script>]<!--é/.test("s<!--é"), 1 < /script>/.source.length, 0 < !--script, ü.é].join());
        $wnd.said.push(String.raw\`</script>\t\\d é\${ü.é}\`);
      }-*/;
    }`,
};

test.each(LINKERS.flatMap((linker) => (["obf", "pretty"] as const).map((style) => [linker, style] as const)))(
  "hard strings survive the linker %s in the style %s, on a page of any charset",
  async (linker, style) => {
    const charsets = style === "obf" ? ["utf-8", "windows-1251", "shift_jis", "iso-2022-jp", "utf-16"] : ["gbk"];
    const expected = [TEXT, TEXT, TEXT, TEXT, `${TEXT}true`, "Größe𝒳1", "true,true,false,1", "</script>\t\\d é1"];
    const said = await saidBy(STRINGS, { linker, style, sourceMaps: style === "pretty" }, charsets);
    expect(said).toEqual(charsets.map(() => expected));
  },
);

const NAMES =
  `constructor prototype __proto__ arguments await name length window eval function let in typeof delete with
  export debugger undefined NaN Infinity async of get caller call apply valueOf hasOwnProperty then document globalThis
  Math Array Symbol Error BigInt $wnd $doc $moduleBase $ a`.split(/\s+/);

/** The name as that of a package, a class, an enum's constant, a record's component, a label and so on. */
function classNamed(name: string): string {
  return `package p.client.${name};
    public class ${name} {
      interface I { default int ${name}(int ${name}, long other) { return ${name} + (int) other; } }
      static class S implements I { static int ${name} = $wndLength() + 1; static int ${name}() { return ${name}++; } }
      enum E { ${name} }
      record R(int ${name}) {}
      int ${name} = $wndLength() + 10;
      int ${name}() { return ${name}; }
      static native int $wndLength() /*-{ return $wnd.said.length * 0; }-*/;
      native int viaScript() /*-{ return this.@p.client.${name}.${name}::${name} + this.@p.client.${name}.${name}::${name}()(); }-*/;
      public static String run() {
        int ${name} = $wndLength() + 100;
        java.util.function.IntSupplier captured = () -> ${name} + new int[${name}].length + (int) java.lang.Math.sqrt(${name});
        ${name}: for (;;) for (int i = 0; ; i++) if (i > ${name}) break ${name};
        ${name} self = new ${name}() { int ${name}() { return super.${name}() + 1; } };
        java.util.Map<String, Integer> map = new java.util.HashMap<>();
        map.put("${name}", ${name});
        return self.getClass().getSuperclass().getSimpleName() + " " + self.viaScript() + " " + S.${name}() + S.${name} + " "
            + new S().${name}(${name}, 5L) + " " + captured.getAsInt() + " " + E.valueOf("${name}") + " " + new R(${name}) + " " + map;
      }
    }`;
}

const NAMED = {
  "p/App.gwt.xml": '<module><entry-point class="p.client.App"/></module>',
  "p/client/App.java": `package p.client; class App {
    void onModuleLoad() { ${NAMES.map((name) => `say(p.client.${name}.${name}.run());`).join(" ")} }
    static native void say(String text) /*-{ $wnd.said.push(text); }-*/;
  }`,
  ...Object.fromEntries(NAMES.map((name) => [`p/client/${name}/${name}.java`, classNamed(name)])),
};

test.each(STYLES.flatMap((style) => [true, false].map((draft) => [style, draft] as const)))(
  "JavaScript's names are Java's to use in the style %s (draft: %s)",
  async (style, draft) => {
    // A module is strict code, and reserves the most words.
    const [said] = await saidBy(NAMED, { style, draft, linker: "esm" }, ["utf-8"]);
    expect(said).toEqual(NAMES.map((name) => `${name} 21 12 105 210 ${name} R[${name}=100] {${name}=100}`));
  },
);
