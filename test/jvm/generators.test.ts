import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { compile } from "../../dist/index.js";
import { Session } from "../../src/devserver/session.ts";
import { isRunning } from "../../src/files/processes.ts";
import { archive } from "../../src/servlets/archive.ts";
import { javac } from "../../src/servlets/java-tools.ts";
import { SHARED_CACHE, useGwtDev } from "../support/gwt-dev.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const jars = useGwtDev();

/** Each request is on a line of its own, from line 3. */
const app = (requests: string[], members = "") => ({
  "p/client/App.java": `package p.client; import com.google.gwt.core.client.*;
    public class App implements EntryPoint { public void onModuleLoad() {
      ${requests.map((name) => `say("" + GWT.create(${name}.class));`).join("\n")}
    } static native void say(String text) /*-{ $wnd.said.push(text); }-*/; ${members}
    interface Made {} interface A extends Made {} interface B extends Made {} interface C extends Made {} }`,
});

/** `statements`, on line 5, set `text`, which the class that is made shows with the JVM's id and the run's number. */
const maker = (statements: string) => ({
  "p/rebind/Maker.java": `package p.rebind; import com.google.gwt.core.ext.*; import java.nio.file.*;
    public class Maker extends Generator { static int runs;
      public String generate(TreeLogger log, GeneratorContext context, String type) throws UnableToCompleteException {
        String text = ""; try {
          ${statements}
        if (text == null) throw new UnableToCompleteException();
        } catch (RuntimeException | UnableToCompleteException e) { throw e; } catch (Exception e) { throw new Error(e); }
        String name = "Made" + Math.abs((type + text).hashCode());
        java.io.PrintWriter out = context.tryCreate(log, "p.client", name);
        if (out == null) return "p.client." + name;
        out.print("package p.client; public class " + name + " { public String toString() { return \\"" + text + "|"
          + ProcessHandle.current().pid() + "|" + ++runs + "\\"; } }");
        context.commit(log, out);
        return "p.client." + name;
      } }`,
});

const MODULE = {
  "p/App.gwt.xml": `<module><inherits name="com.google.gwt.core.Core"/><entry-point class="p.client.App"/>
    <define-property name="mood" values="calm,wild"/><define-property name="unread" values="a,b"/>
    <define-configuration-property name="home" is-multi-valued="false"/>
    <generate-with class="p.rebind.Maker"><when-type-assignable class="p.client.App.Made"/></generate-with></module>`,
};

function saidBy(script: string): string[][] {
  const page = { said: [] };
  new Function("document", script)({ currentScript: { gwtcDefine: (start) => start(page, {}, "") } });
  return page.said.map((line) => line.split("|"));
}

async function build(folder: string, options = {}) {
  const settings = { classpath: [folder, ...jars], out: join(folder, "www"), cacheDir: SHARED_CACHE, draft: true };
  const result = await compile({ module: "p.App", ...settings, ...options });
  const messages = result.messages.map(({ path, line, severity, message, hints }) =>
    [`${path?.split(/[/\\]/).pop()}:${line}: ${severity}: ${message}`, ...hints].join("; "),
  );
  return { ...result, messages };
}

test("a generator sees on the JVM what it sees under GWT", async () => {
  const fixture = "fixtures/gwt-user/generator";
  const folder = temporaryFolder({
    "p/App.gwt.xml": `<module rename-to="app"><inherits name="probe.Probe"/>
      <generate-with class="p.WithJdk"><when-type-is class="probe.client.Main.Report"/></generate-with></module>`,
    "p/WithJdk.java":
      "package p; public class WithJdk extends probe.rebind.ReportGenerator { Object o = new ProcessBuilder(); }",
  });
  const { ok, messages } = await build(folder, { classpath: [folder, fixture, ...jars], extra: join(folder, "extra") });
  expect(ok, messages.join("\n")).toBe(true);
  const read = (...path: string[]) => readFileSync(join(...path), "utf8");
  expect(read(folder, "www/app/report.txt")).toBe(read(fixture, "report.txt"));
  expect(read(folder, "extra/app/private.txt")).toBe("private");
});

test("permutations split by what is read, the JVM ends, and a second compile starts none", async () => {
  const folder = temporaryFolder({
    ...MODULE,
    ...app(["A"]),
    ...maker(`text = java.text.MessageFormat.format("{0}!", context.getPropertyOracle().getSelectionProperty(log, "mood")
      .getCurrentValue()); System.out.println("noise"); log.log(TreeLogger.WARN, "take care");`),
  });
  const first = await build(folder);
  expect(first.messages).toEqual(["App.java:3: warning: the generator p.rebind.Maker: take care"]);
  const said = first.permutations.map(({ properties, script }) => [properties, ...saidBy(script)[0]]);
  const pid = said[0][2];
  expect(said).toEqual([
    [{ mood: ["calm"] }, "calm!", pid, "1"],
    [{ mood: ["wild"] }, "wild!", pid, "2"],
  ]);
  expect(isRunning(Number(pid))).toBe(false);

  const second = await build(folder);
  expect([second.permutations, second.messages]).toEqual([first.permutations, first.messages]);

  vi.stubEnv("JAVA_HOME", join(folder, "no-jdk"));
  onTestFinished(() => void vi.unstubAllEnvs());
  expect((await build(folder)).messages.join("\n")).toMatch(
    /p.rebind.Maker must run on a JVM, but there is no JDK; install/,
  );
});

test("one JVM serves many builds, and a change to anything that was read has effect", async () => {
  const reads = `text = context.getTypeOracle().findType("p.client.App").getFields().length
    + " " + new String(context.getResourcesOracle().getResourceAsStream("p/client/note.txt").readAllBytes())
    + " " + (Maker.class.getResource("extra.txt") != null) + " " + Words.word()
    + " " + Files.readString(Paths.get(context.getPropertyOracle().getConfigurationProperty("home").getValues().get(0)));`;
  const words = (word: string) => ({
    "p/rebind/Words.java": `package p.rebind; class Words { static String word() { return "${word}"; } }`,
  });
  const outside = temporaryFolder({ "file.txt": "out" });
  const folder = temporaryFolder({
    ...MODULE,
    ...app(["A"]),
    ...maker(reads),
    ...words("w"),
    "p/client/note.txt": "n",
  });
  const properties = { home: [join(outside, "file.txt")] };
  const session = new Session({ module: "p.App", classpath: [folder, ...jars], cacheDir: SHARED_CACHE, properties });
  const after = async (files, where = folder) => {
    writeFiles(where, files);
    session.invalidate();
    const { script, messages } = await session.build(new Map());
    expect(messages).toEqual([]);
    return [...script.code.matchAll(/"([^"\n]*)\|(\d+)\|(\d+)"/g)].map((match) => match.slice(1));
  };
  const [[, pid]] = await after({});
  expect(await after(app(["A", "A"]))).toEqual([["0 n false w out", pid, "1"]]);
  expect(await after({ "p/client/unread.txt": "" })).toEqual([["0 n false w out", pid, "1"]]);
  expect(await after(app(["A"], "int field;"))).toEqual([["1 n false w out", pid, "2"]]);
  expect(await after({ "p/client/note.txt": "m" })).toEqual([["1 m false w out", pid, "3"]]);
  expect(await after({ "p/rebind/extra.txt": "" })).toEqual([["1 m true w out", pid, "4"]]);
  expect(await after({ "file.txt": "far" }, outside)).toEqual([["1 m true w far", pid, "5"]]);
  // The run for A is repeated first, since that for B may count on it.
  expect((await after(app(["A", "B"], "int field;"))).map(([, , run]) => run).sort()).toEqual(["5", "7"]);

  const [[text, next]] = await after(words("v"));
  expect([text, isRunning(Number(pid))]).toEqual(["1 m true v far", false]);
  await session.close();
  expect(isRunning(Number(next))).toBe(false);
});

test("a generator's errors, its exceptions and the end of its JVM are errors at the request", async () => {
  const folder = temporaryFolder({
    ...MODULE,
    ...app(["A", "B", "C"]),
    ...maker(`if (type.endsWith("A")) throw new IllegalStateException("odd");
      if (type.endsWith("C")) { System.out.println("last words"); Runtime.getRuntime().halt(3); }
      log.branch(TreeLogger.DEBUG, "the first part").log(TreeLogger.ERROR, "no good"); if (true) throw new UnableToCompleteException();`),
  });
  expect((await build(folder)).messages).toEqual([
    expect.stringMatching(
      /^App.java:3: error: .*Maker.*; java.lang.IllegalStateException: odd; at .*\(Maker.java:5\)$/,
    ),
    "App.java:4: error: the generator p.rebind.Maker: no good; in: the first part",
    "App.java:5: error: the generator p.rebind.Maker has ended its JVM, with status 3; last words",
  ]);
});

test("a generator that hangs is an error, and the earlier output stays", async () => {
  const earlier = { "www/p.App/p.App.nocache.js": "earlier" };
  const folder = temporaryFolder({
    ...MODULE,
    ...earlier,
    ...app(["A", "B"]),
    ...maker("Thread.sleep(Long.MAX_VALUE);"),
  });
  expect((await build(folder, { generatorTimeout: 0.5 })).messages).toEqual([
    "App.java:3: error: the generator p.rebind.Maker has not finished after 0.5 s; --generator-timeout allows more",
  ]);
  expect(readFileSync(join(folder, "www/p.App/p.App.nocache.js"), "utf8")).toBe("earlier");
});

test("a mistake in a generator's source has its file and line", async () => {
  const folder = temporaryFolder({ ...MODULE, ...app(["A"]), ...maker("text = absent;") });
  expect((await build(folder)).messages).toContainEqual(
    expect.stringMatching(/^Maker.java:5: error: javac: cannot find symbol/),
  );
});

test("a gwt-dev without its dependencies is told apart", async () => {
  const folder = temporaryFolder({ ...MODULE, ...app(["A"]), ...maker("") });
  const classpath = [folder, ...jars.filter((jar) => /gwt-(dev|user)-|jsinterop/.test(jar))];
  expect((await build(folder, { classpath })).messages.join("\n")).toMatch(
    /must run on a JVM, but gwt-dev lacks ecj, asm, colt; add org.gwtproject:gwt-dev:2.13.0 and the jars/,
  );
});

test("a generator writes the provider of a property, and a jar's generator may name what only GWT's JRE has", async () => {
  const folder = temporaryFolder({
    "p/App.gwt.xml": MODULE["p/App.gwt.xml"].replace(
      "</module>",
      `<set-configuration-property name="home" value="Kent"/><set-property-fallback name="mood" value="calm"/>
      <property-provider name="mood" generator="p.rebind.Asker"/>
      <replace-with class="p.client.App"><when-type-is class="p.client.App.A"/>
        <when-property-is name="mood" value="wild"/></replace-with></module>`,
    ),
    ...app(["A"], "static native int invisible() /*-{ return [\u200d[1]\u200b].length; }-*/;"),
    "p/rebind/Asker.java": `package p.rebind; import com.google.gwt.core.ext.linker.*; import java.util.*;
      public class Asker implements PropertyProviderGenerator {
        public String generate(com.google.gwt.core.ext.TreeLogger log, SortedSet<String> values, String fallback,
            SortedSet<ConfigurationProperty> settings) {
          Object home = settings.stream().filter(each -> each.getName().equals("home")).findAny().get().getValues();
          return "{ return $wnd.ask('" + values + fallback + home + "'); }"; } }`,
    "lib/Maker.java": `package p.rebind; import com.google.gwt.core.ext.*;
      public class Maker extends Generator { public String generate(TreeLogger log, GeneratorContext context, String type) {
        java.io.PrintWriter out = context.tryCreate(log, "p.client", "Peek");
        out.print("package p.client;\\n public class Peek { public String toString() {"
          + " try { return peek(new java.util.ArrayList<>()); } catch (Error e) { return e.toString(); } }"
          + " static native String peek(Object list) /*-{ list.@java.util.ArrayList::setSize(I)(0); }-*/; }");
        context.commit(log, out);
        return "p.client.Peek"; } }`,
  });
  await javac(
    folder,
    ["-d", "lib", "-implicit:none", "-cp", jars.join(delimiter), "lib/Maker.java"],
    "it does not compile",
  );
  const jar = join(folder, "maker.jar");
  const classFile = "p/rebind/Maker.class";
  writeFileSync(jar, archive(new Map([[classFile, readFileSync(join(folder, "lib", classFile))]])));
  const { permutations, messages } = await build(folder, { classpath: [folder, jar, ...jars] });
  expect(messages).toEqual([expect.stringMatching(/warning: .*missing: java.util.ArrayList.setSize/)]);
  expect(saidBy(permutations[0].script)).toEqual([["java.lang.NoSuchMethodError: java.util.ArrayList.setSize"]]);
  expect(readFileSync(join(folder, "www/p.App/p.App.nocache.js"), "utf8")).toContain("[calm, wild]calm[Kent]");
});

test("a generator of a project with the built-in library has the whole JDK", async () => {
  const folder = temporaryFolder({
    ...MODULE,
    ...app(["A"]),
    ...maker(`text = java.text.MessageFormat.format("made in {0}", new Object[] {getClass().getPackage().getName()});
      javax.xml.parsers.DocumentBuilderFactory.newInstance();`),
  });
  const { permutations, messages } = await build(folder, { library: "builtin" });
  expect([messages, saidBy(permutations[0].script)[0][0]]).toEqual([[], "made in p.rebind"]);
});
