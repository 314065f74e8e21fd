import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { compileSketch, locales } from "../support/module.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const RULE = '<generate-with class="p.rebind.Maker"><when-type-assignable class="p.client.Made"/></generate-with>';
const MADE = `package p.client; import java.util.*;
  /** @note one two
   *   three */
  public interface Made {
    /** @gwt.typeArgs names <java.lang.String>
     * @gwt.typeArgs <java.lang.String, java.lang.Integer> */
    Map count(List names, int[][] grid) throws java.io.IOException;
    class Sub { @Deprecated(since = "1") static final int X = 1; }
    interface Child extends Made {}
  }`;

function withGenerator(files: object, code = "say(GWT.create(Made.class));", elements = "", options = {}) {
  return compileSketch({ code, elements: RULE + elements, files: { "client/Made.java": MADE, ...files }, options });
}

/** The body has `type`, and `make(name, expression)`, which generates a class whose `toString` gives the expression. */
function inJava(body: string): object {
  const source = `package p.rebind; import com.google.gwt.core.ext.*; import com.google.gwt.core.ext.typeinfo.*;
    import com.google.gwt.user.rebind.*; import java.io.*; import java.util.*;
    public class Maker extends Generator { TreeLogger logger; GeneratorContext context;
      public String generate(TreeLogger logger, GeneratorContext context, String name) throws UnableToCompleteException {
        this.logger = logger; this.context = context;
        try { if (name == null) throw new UnableToCompleteException(); JClassType type = context.getTypeOracle().getType(name);\n${body}
        } catch (UnableToCompleteException | RuntimeException e) { throw e; } catch (Exception e) { throw new Error(e); } }
      String show(String name, Object text) { return make(name, '"' + escape("" + text) + '"'); }
      String make(String name, String expression) {
        PrintWriter out = context.tryCreate(logger, "p.client", name);
        if (out == null) return "p.client." + name;
        ClassSourceFileComposerFactory composer = new ClassSourceFileComposerFactory("p.client", name);
        composer.addImport("com.google.gwt.core.client.GWT");
        composer.setJavaDocCommentForClass("Made.");
        SourceWriter source = composer.createSourceWriter(context, out);
        source.println("public String toString() { return " + expression + "; }");
        source.commit(logger);
        return composer.getCreatedClassName();
      } }`;
  return { "rebind/Maker.java": source };
}

test("a Java generator sees types, members and tags", async () => {
  const { run } = await withGenerator(
    inJava(`JMethod method = type.getMethods()[0];
      return show("Shown", Arrays.asList(method, method.getReturnType(), method.getParameters()[0].getType().isParameterized(),
        method.getParameters()[1].getType().getJNISignature(), Arrays.asList(type.getMetaData("note")[0]), Arrays.asList(type.getSubtypes()),
        type.getNestedType("Sub").getField("X"), type.findNestedType("Child").getOverridableMethods()[0] == method));`),
  );
  expect(run()).toEqual([
    "[public abstract java.util.Map count(java.util.List names, int[][] grid) throws java.io.IOException, java.util.Map<java.lang.String,java.lang.Integer>, " +
      "java.util.List<java.lang.String>, [[I, [one, two, three], [interface p.client.Made.Child], static final int X, true]",
  ]);
});

test("a Java generator reads properties and resources, writes resources, and its code may call GWT.create", async () => {
  const body = `if (type.getName().equals("Made")) return make("Outer", "\\"outer \\" + GWT.create(Made.Child.class)");
    String locale = context.getPropertyOracle().getPropertyValue(logger, "locale");
    OutputStream copy = context.tryCreateResource(logger, "data/copy.txt");
    if (copy != null) { getClass().getResourceAsStream("data.txt").transferTo(copy); context.commitResource(logger, copy); }
    InputStream in = Thread.currentThread().getContextClassLoader().getResourceAsStream("p/rebind/data.txt");
    return show("Inner_" + locale, locale + " " + new BufferedReader(new InputStreamReader(in, "UTF-8")).readLine());`;
  const gen = temporaryFolder();
  const { run, output } = await withGenerator(
    { ...inJava(body), "rebind/data.txt": 'é "x"\n' },
    undefined,
    locales("fr"),
    { gen },
  );
  expect([run(), run("fr")]).toEqual([['outer default é "x"'], ['outer fr é "x"']]);
  expect(readFileSync(join(output, "data/copy.txt"), "utf8")).toBe('é "x"\n');
  expect(readFileSync(join(gen, "p/client/Inner_fr.java"), "utf8")).toContain(
    "/**\n * Made.\n */\npublic class Inner_fr {\n  public String",
  );
});

test("a JavaScript module is a generator too", async () => {
  const source = `export default { generate(type, context) {
    const [field] = context.findClass("p.client.Made.Sub").fields;
    const text = JSON.stringify(type.methods[0].parameters[0].name + field.annotations[0].values.since + context.property("none"));
    context.addClass("p.client.Shown", \`package p.client; public class Shown { public String toString() { return \${text}; } }\`);
    return "p.client.Shown";
  } };`;
  expect((await withGenerator({ "rebind/Maker.mjs": source })).run()).toEqual(["names1null"]);
});

test.each([
  [{}, /^App.gwt.xml:2: the generator p.rebind.Maker is not on the classpath/],
  [
    { "rebind/Maker.class": "" },
    /^App.gwt.xml:2: .*Maker.class has no source, .* but gwt-dev 2.x is not on the classpath; add org.gwtproject:gwt-dev:/,
  ],
  [
    inJava('new java.io.File("x"); return null;'),
    /^App.gwt.xml:2: .*Maker must run on a JVM, but gwt-dev 2.x is not .*Maker.java:7: java.io.File is not in the part of the JDK.*$/,
  ],
  [inJava("return nam;"), /^Maker.java:7: cannot find the variable 'nam'/m],
  [
    inJava(
      'logger.branch(TreeLogger.INFO, "looking", null).log(TreeLogger.ERROR, "no good", null); throw new UnableToCompleteException();',
    ),
    /^App.java:3: no good; while: looking$/,
  ],
  [
    inJava('throw new IllegalStateException("broken");'),
    /^App.java:3: .* has thrown java.lang.IllegalStateException: broken \(at p\/rebind\/Maker\.java:7\)$/,
  ],
  [inJava('return make("Bad", "missing");'), /^Bad.java:\d+: cannot find the variable 'missing'/],
  [inJava('return make("Bad", "(");'), /^Bad.java:\d+: expected an expression/],
  [inJava('return "p.client.Gone";'), /p.client.Gone cannot stand for p.client.Made/],
  [
    inJava('context.commitResource(logger, context.tryCreateResource(logger, "../x")); return null;'),
    /must stay in the module's folder/,
  ],
  [{ "rebind/Maker.mjs": "\nexport default {" }, /Maker.mjs:2 cannot be loaded: SyntaxError/],
  [
    { "rebind/Maker.mjs": "export default { generate() { throw new Error('no') } }" },
    /^App.java:3: .* has failed: Error: no; at .*Maker.mjs:1/,
  ],
])("a generator's fault is an error that says so (%#)", async (files, expected) => {
  const { ok, messages } = await withGenerator(files);
  expect([ok, messages.join("\n")]).toEqual([false, expect.stringMatching(expected)]);
});

test("the example describes a parcel", async () => {
  const { permutations } = await compile({
    module: "com.example.trace.Trace",
    classpath: ["examples/generator/src"],
    out: temporaryFolder(),
  });
  const output = { textContent: "" };
  new Function("document", permutations[0].script)({
    currentScript: { gwtcDefine: (start) => start({}, { getElementById: () => output }, "") },
  });
  expect(output.textContent).toBe("label: Books\nweight: 2.5 kg\nfragile: false\n");
});
