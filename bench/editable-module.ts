/** The module that a benchmark of builds works on, in a folder of its own, and the edits that it makes. */
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { Command } from "commander";
import { jdkTool } from "../src/jvm/jdk.ts";
import { gwtClasspath } from "./compilers.ts";
import { writeLargeProgram } from "./large-program.ts";
import { execute } from "./processes.ts";

/** In a top-level class, and with no annotation before it. */
const METHOD_HEAD =
  /(?<=[;}]\s*\n)^(?: {2}| {4}|\t)(?:public |private |protected |static )*[\w<>, ]*\w [a-z]\w*\(.*\) \{$/m;
const UI_ROOT = /<ui:UiBinder\b[^>]*>/;

export const EDITS = [
  {
    name: "a new statement in a method",
    place: METHOD_HEAD,
    edit: (text: string, n: number) => text.replace(METHOD_HEAD, `$&\n    System.out.println("edit " + ${n});`),
  },
  {
    name: "a new method, and a call of it",
    place: METHOD_HEAD,
    edit: (text: string, n: number) =>
      text.replace(METHOD_HEAD, `    static void added${n}() {}\n$&\n    added${n}();`),
  },
  {
    name: "a new style in a .ui.xml",
    place: UI_ROOT,
    edit: (text: string, n: number) => text.replace(UI_ROOT, `$&<ui:style field="s${n}">p { top: ${n}px; }</ui:style>`),
  },
] as const;

export interface ModuleFlags {
  readonly lines: string;
  readonly module?: string;
  readonly classpath?: string;
  readonly property?: readonly string[];
  readonly peer?: boolean;
}

export function commandFor(script: string, lines: number): Command {
  return new Command(`npm run ${script} --`)
    .option("--lines <count>", "of a generated application", String(lines))
    .option("--module <name>", "a module of your own, in its place")
    .option("--classpath <entries>", "for that module; its folders are copied")
    .option("--property <name=value...>", "for both compilers")
    .option("--peer", "also with GWT, which needs a JDK 17 and Maven");
}

export class EditableModule {
  readonly name: string;
  readonly classpath: readonly string[];
  readonly #sources: readonly string[];
  #edits = 0;

  constructor(
    { module, classpath = "", lines }: ModuleFlags,
    private readonly folder: string,
  ) {
    this.name = module ?? "p.App";
    this.classpath =
      module === undefined
        ? [writeModules(join(folder, "generated"), Number(lines))]
        : classpath.split(delimiter).map((entry, index) => copied(entry, join(folder, String(index))));
    this.#sources = filesIn(folder).filter((file) => /\.(?:java|ui\.xml)$/.test(file));
  }

  /** Each edit is to another file of the client's. False if none has a place for it. */
  apply({ place, edit }: (typeof EDITS)[number]): boolean {
    const files = this.#sources.filter((file) => /\bclient\b/.test(file) && place.test(readFileSync(file, "utf8")));
    const file = files[(++this.#edits * 7919) % files.length];
    if (file !== undefined) writeFileSync(file, edit(readFileSync(file, "utf8"), this.#edits));
    return file !== undefined;
  }

  /** With GWT's jars, and the class files from which it loads generators. */
  async classpathForGwt(): Promise<string> {
    const classes = join(this.folder, "classes");
    mkdirSync(classes);
    const path = [...this.classpath, classes, await gwtClasspath()].join(delimiter);
    const generators = this.#sources.filter((file) => readFileSync(file, "utf8").includes("com.google.gwt.core.ext"));
    const javac = [jdkTool("javac"), "-nowarn", "-proc:none", "-encoding", "UTF-8", "-cp", path, "-d", classes];
    if (generators.length > 0) execute([...javac, ...generators]);
    return path;
  }
}

/** The same generated application, but for one class that has four versions. */
export const FOUR_PERMUTATIONS = "p.Four";

function writeModules(folder: string, lines: number): string {
  const client = join(folder, "p/client");
  mkdirSync(client, { recursive: true });
  const main = writeLargeProgram(client, lines);
  for (const file of filesIn(client)) writeFileSync(file, `package p.client; ${readFileSync(file, "utf8")}`);
  const flavors = ["A", "B", "C", "D"];
  writeFileSync(
    join(client, "App.java"),
    `package p.client;
    public class App implements com.google.gwt.core.client.EntryPoint {
      ${flavors.map((name) => `public static class ${name} { public String toString() { return "${name}"; } }`).join(" ")}
      public void onModuleLoad() { Object flavor = com.google.gwt.core.client.GWT.create(A.class);
        System.out.println(flavor); ${main}.main(new String[0]); }
    }`,
  );
  const rules = flavors.map(
    (name) => `<replace-with class="p.client.App.${name}">
      <when-type-is class="p.client.App.A"/><when-property-is name="flavor" value="${name}"/></replace-with>`,
  );
  const core = '<inherits name="com.google.gwt.core.Core"/><entry-point class="p.client.App"/>';
  writeFileSync(join(folder, "p/App.gwt.xml"), `<module>${core}</module>`);
  writeFileSync(
    join(folder, "p/Four.gwt.xml"),
    `<module>${core}<define-property name="flavor" values="${flavors}"/>
      <property-provider name="flavor">return "A";</property-provider>${rules.join("")}</module>`,
  );
  return folder;
}

function filesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.sort().map((name) => join(folder, name));
}

function copied(entry: string, copy: string): string {
  const location = resolve(process.env.INIT_CWD ?? ".", entry);
  if (!statSync(location).isDirectory()) return location;
  cpSync(location, copy, { recursive: true });
  return copy;
}
