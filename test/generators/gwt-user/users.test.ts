import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../../dist/index.js";
import { GWT_USER, OLDEST_GWT_USER, useJars } from "../../support/gwt-user.ts";
import { compileWith } from "../../support/gwt-user-page.ts";
import { temporaryFolder } from "../../support/temporary-folder.ts";

const jars = useJars(GWT_USER, OLDEST_GWT_USER);

/** `report.txt` is what the generator writes when GWT 2.13 runs it. */
const FIXTURE = "fixtures/gwt-user/generator";

test("a generator sees types, annotations, properties and resources as it does under GWT", async () => {
  const folder = temporaryFolder();
  const [out, extra] = [join(folder, "www"), join(folder, "extra")];
  // gwtc's own side of the generator's API is written for a later level.
  const result = await compile({
    module: "probe.Probe",
    classpath: [FIXTURE, jars[0]],
    out,
    extra,
    verify: true,
    source: "8",
  });
  expect(result.messages.filter(({ severity }) => severity === "error")).toEqual([]);
  const read = (...path: string[]) => readFileSync(join(...path), "utf8");
  expect(read(out, "probe.Probe/report.txt")).toBe(read(FIXTURE, "report.txt"));
  expect(read(out, "probe.Probe/made.txt")).toBe("A");
  expect(read(extra, "probe.Probe/private.txt")).toBe("private");
  expect(existsSync(join(out, "probe.Probe/private.txt"))).toBe(false);

  const page = { said: [] };
  new Function("document", result.permutations[0].script)({
    currentScript: { gwtcDefine: (start) => start(page, {}, "") },
  });
  expect(page.said).toEqual(['a "quoted"\n\\ line']);
});

test("it runs for each value that it reads, and its failures have their causes", async () => {
  const { messages } = await compileWith(jars[1], {
    "p/App.gwt.xml": `<module><inherits name="com.google.gwt.core.Core"/><entry-point class="p.client.App"/>
      <define-property name="mood" values="calm,wild"/>
      <generate-with class="p.Maker"><when-type-is class="java.lang.Object"/></generate-with></module>`,
    "p/client/App.java": `package p.client; import com.google.gwt.core.client.*;
      public class App implements EntryPoint { public void onModuleLoad() { GWT.create(Object.class); } }`,
    "p/Maker.java": `package p; import com.google.gwt.core.ext.*; public class Maker extends Generator {
      public String generate(TreeLogger logger, GeneratorContext context, String name) throws UnableToCompleteException {
        try {
          String mood = context.getPropertyOracle().getSelectionProperty(logger, "mood").getCurrentValue();
          if (mood.equals("wild")) context.getTypeOracle().parse("java.util.List<int>");
          logger.log(TreeLogger.WARN, mood + " " + 1.0 + " " + Class.forName("[Lp.client.App;").getSimpleName());
          context.tryCreate(logger, "p.client", "Forgotten");
          return null;
        } catch (Exception e) {
          logger.branch(TreeLogger.INFO, "reading").log(TreeLogger.ERROR, "no type", e);
          throw new UnableToCompleteException();
        } } }`,
  });
  expect(messages.filter((message) => message.startsWith("App.java")).toSorted()).toEqual([
    "App.java:2: error: no type (com.google.gwt.core.ext.typeinfo.BadTypeArgsException: A type argument is primitive in java.util.List<int> (at p/Maker.java:5))",
    "App.java:2: warning: calm 1.0 App[]",
    "App.java:2: warning: the generator p.Maker has begun p.client.Forgotten, but has not committed it",
  ]);
});
