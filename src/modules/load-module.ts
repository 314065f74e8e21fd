/** Reads a module's XML, and that of each module it inherits, once and at the place of its first `<inherits>`. */

import { posix } from "node:path";
import { errorAt, type Report, warningAt } from "../diagnostics/diagnostic.ts";
import type { Resource } from "./classpath.ts";
import { type Classpath, joinPath, splitPath } from "./classpath.ts";
import { testsIn } from "./conditions.ts";
import { Configuration } from "./configuration.ts";
import { decodeXml } from "./decode.ts";
import { suggestModules } from "./find-modules.ts";
import { Linkers } from "./linkers.ts";
import type { Condition, Module, Root, Rule, SourceRoot } from "./module.ts";
import { MODULE_SUFFIX } from "./module.ts";
import { Properties } from "./properties.ts";
import { validate } from "./schema.ts";
import { settle } from "./settle.ts";
import { splitList } from "./split-list.ts";
import { type Place, parseXml, type XmlElement } from "./xml.ts";

/** An open jar gives every development build the same resources. */
const parsed = new WeakMap<Resource, XmlElement>();

/** Every module inherits it, whether it says so or not. */
const CORE = "com.google.gwt.core.Core";
const OUTPUT_NAME = /^[\p{L}\p{N}_$-]+(\.[\p{L}\p{N}_$-]+)*$/u;

function modulePath(name: string): string {
  return name.replaceAll(".", "/") + MODULE_SUFFIX;
}

/** The command line's values for client properties and configuration properties, by their names. */
export type Overrides = Readonly<Record<string, readonly string[]>>;

/** Null after errors, which it has reported. */
export function loadModule(
  name: string,
  classpath: Classpath,
  report: Report,
  overrides: Overrides = {},
  /** As the overrides, but before them, and only for the client properties that the module has. */
  defaults: Overrides = {},
): Module | null {
  let failed = false;
  const loader = new ModuleLoader(classpath, (diagnostic) => {
    failed ||= diagnostic.severity === "error";
    report(diagnostic);
  });
  const module = loader.load(name, overrides, defaults);
  return failed ? null : module;
}

function attribute(element: XmlElement, name: string): string {
  return element.attributes.get(name) ?? "";
}

class ModuleLoader {
  readonly #inherited = new Set<string>();
  readonly #entryPoints: (Place & { className: string })[] = [];
  readonly #sourceRoots: SourceRoot[] = [];
  readonly #resourceRoots: Root[] = [];
  readonly #publicRoots: Root[] = [];
  readonly #scripts = new Set<string>();
  readonly #stylesheets = new Set<string>();
  readonly #servlets = new Map<string, string>();
  readonly #rules: Rule[] = [];
  readonly #properties: Properties;
  readonly #configuration: Configuration;
  readonly #linkers: Linkers;
  /** In GWT 2, `when-property-is` may name a property that is defined later. */
  readonly #tested: XmlElement[] = [];
  #collapsesAll = false;
  #localesSetAt: Place | null = null;

  constructor(
    private readonly classpath: Classpath,
    private readonly report: Report,
  ) {
    this.#properties = new Properties(report);
    // With the built-in library, these elements may be meant for modules that only GWT 2 has.
    const refuse = ({ file, offset }: Place, message: string, ...hints: string[]) =>
      report((this.#isGwt2 ? errorAt : warningAt)(file, offset, message, ...hints));
    this.#configuration = new Configuration(report, refuse);
    this.#linkers = new Linkers(classpath, refuse);
  }

  get #isGwt2(): boolean {
    return this.classpath.gwtUser !== null;
  }

  load(name: string, overrides: Overrides, defaults: Overrides): Module {
    if (name !== CORE) this.#inherit(CORE, null);
    const root = this.#inherit(name, null);
    const outputName = root?.attributes.get("rename-to") ?? name;
    if (root !== null && !OUTPUT_NAME.test(outputName)) {
      this.#error(
        root,
        `"${outputName}" cannot name the module's output`,
        "use letters, digits, _ $ - and single dots",
      );
    }
    this.#checkLocales();
    this.#checkTested();
    for (const [property, values] of Object.entries(defaults))
      if (this.#properties.byName.has(property)) this.#properties.select(null, property, values);
    for (const [property, values] of Object.entries(overrides)) {
      if (this.#configuration.byName.has(property)) this.#configuration.override(property, values);
      else this.#properties.select(null, property, values.flatMap(splitList));
    }
    if (this.#collapsesAll)
      for (const property of this.#properties.byName.keys()) this.#properties.collapse(null, property, ["*"]);
    const module = {
      name,
      outputName,
      inherited: this.#inherited,
      entryPoints: this.#entryPoints,
      sourceRoots: this.#sourceRoots,
      resourceRoots: this.#resourceRoots,
      publicRoots: this.#publicRoots,
      scripts: [...this.#scripts],
      stylesheets: [...this.#stylesheets],
      servlets: this.#servlets,
      properties: this.#properties.byName,
      configuration: this.#configuration.byName,
      rules: this.#rules,
      linkers: this.#linkers.added,
      isGwt2: this.#isGwt2,
    };
    return settle(module, this.report);
  }

  #checkTested(): void {
    for (const element of this.#tested) {
      const name = attribute(element, "name");
      if (this.#properties.byName.has(name) || this.#configuration.byName.has(name)) continue;
      this.report(warningAt(element.file, element.offset, `there is no property ${name}, so this never holds`));
    }
  }

  #checkLocales(): void {
    const { selected, fallback } = this.#properties.byName.get("locale") ?? {};
    const place = this.#localesSetAt;
    if (!place || !selected || selected.length === 1 || selected.some((one) => one === "default" || one === fallback))
      return;
    const hint = `add <set-property-fallback name="locale" value="${selected[0]}"/>`;
    this.report(warningAt(place.file, place.offset, "a page that asks for none of these locales cannot start", hint));
  }

  #inherit(name: string, from: Place | null): XmlElement | null {
    if (this.#inherited.has(name)) return null;
    this.#inherited.add(name);
    const root = this.#read(name, from);
    if (root === null) return null;
    const [folder] = splitPath(modulePath(name));
    for (const element of root.children) this.#apply(element, folder);
    const lacks = (...names: string[]) => !root.children.some((child) => names.includes(child.name));
    const implied = (name: string, path: string) => ({
      ...root,
      name,
      attributes: new Map([["path", path]]),
      children: [],
    });
    if (lacks("source", "super-source")) this.#apply(implied("source", "client"), folder);
    if (lacks("public")) this.#apply(implied("public", "public"), folder);
    return root;
  }

  #read(name: string, from: Place | null): XmlElement | null {
    const path = modulePath(name);
    const resource = this.classpath.find(path);
    if (resource === null) {
      const siblings = [...this.classpath.list(splitPath(path)[0]).files.keys()].filter((file) =>
        file.endsWith(MODULE_SUFFIX),
      );
      const hints = [`no folder or jar of the classpath has ${path}`];
      hints.push(...suggestModules(name, this.classpath));
      if (hints.length === 1 && siblings.length > 0)
        hints.push(`its package has ${siblings.map((file) => file.slice(0, -MODULE_SUFFIX.length)).join(", ")}`);
      if (!this.#isGwt2 && name.startsWith("com.google.gwt.user.theme."))
        hints.push("gwtc's look is com.google.gwt.user.theme.Theme");
      if (!this.#isGwt2 && /^com\.google\.(gwt|web\.bindery)\./.test(name))
        hints.push("for the modules of GWT 2, put gwt-user.jar on the classpath");
      this.#error(from, `cannot find the module ${name}`, ...hints);
      return null;
    }
    const file = parsed.has(resource) ? null : decodeXml(resource, this.report);
    const root = parsed.get(resource) ?? (file && parseXml(file, this.report));
    if (root === null) return null;
    if (resource.isInJar) parsed.set(resource, root);
    if (root.name === "module") return validate(root, this.report);
    this.#error(root, `the root element of a module file is <module>, not <${root.name}>`);
    return null;
  }

  /** The schema has checked the element's name and attributes. */
  #apply(element: XmlElement, folder: string): void {
    const { file, offset, name: kind } = element;
    const name = attribute(element, "name");
    const className = attribute(element, "class");
    switch (kind) {
      case "inherits":
        this.#inherit(name, element);
        return;
      case "entry-point":
        this.#entryPoints.push({ file, offset, className });
        return;
      case "source":
      case "super-source":
        this.#sourceRoots.push({ ...this.#root(element, folder), isSuper: kind === "super-source" });
        return;
      case "public":
        this.#publicRoots.push(this.#publicRoot(element, folder));
        return;
      case "resource":
        this.#resourceRoots.push(this.#root(element, folder));
        return;
      case "script":
        this.#scripts.add(attribute(element, "src"));
        if (element.text.trim() !== "") {
          this.report(
            warningAt(file, offset, "the body of <script> is ignored: the module always waits for its scripts"),
          );
        }
        return;
      case "stylesheet":
        this.#stylesheets.add(attribute(element, "src"));
        return;
      case "servlet":
        if (!attribute(element, "path").startsWith("/"))
          this.#error(element, "the path of a servlet must begin with /");
        this.#servlets.set(attribute(element, "path"), className);
        return;
      case "define-linker":
        this.#linkers.define(element, name, className);
        return;
      case "add-linker":
        for (const linker of splitList(name)) this.#linkers.add(element, linker);
        return;
      case "replace-with":
      case "generate-with":
        this.#rules.push({ kind, file, offset, className, condition: this.#condition(element) });
        return;
      case "fail":
        this.#rules.push({ kind, file, offset, condition: this.#condition(element) });
        return;
      case "collapse-all-properties":
        this.#collapsesAll = this.#switchOf(element, "value");
        return;
      default:
        if (kind.endsWith("-configuration-property")) this.#applyToConfiguration(element, name);
        else this.#applyToProperty(element, name);
    }
  }

  #applyToConfiguration(element: XmlElement, name: string): void {
    if (this.#properties.byName.has(name)) {
      this.#error(element, `${name} is not a configuration property`, "use <set-property>");
      return;
    }
    switch (element.name) {
      case "define-configuration-property": {
        const key = ["is-multi-valued", "is_multi_valued"].find((spelling) => element.attributes.has(spelling));
        this.#configuration.define(element, name, key !== undefined && this.#switchOf(element, key));
        return;
      }
      case "set-configuration-property":
        this.#configuration.set(element, name, attribute(element, "value"));
        return;
      case "extend-configuration-property":
        this.#configuration.extend(element, name, attribute(element, "value"));
        return;
      case "clear-configuration-property":
        this.#configuration.clear(element, name);
        return;
    }
  }

  #applyToProperty(element: XmlElement, name: string): void {
    if (this.#configuration.byName.has(name)) {
      this.#error(element, `${name} is a configuration property`, "use <set-configuration-property>");
      return;
    }
    const values = splitList(attribute(element, "values") || attribute(element, "value"));
    switch (element.name) {
      case "define-property":
        this.#properties.define(element, name, values);
        return;
      case "extend-property": {
        this.#properties.extend(element, name, values);
        if (this.#isGwt2) this.#properties.alsoSelect(name, values);
        const fallback = attribute(element, "fallback-value");
        if (fallback !== "" && this.#properties.byName.has(name))
          this.#properties.fallBack(element, name, values, fallback);
        return;
      }
      case "set-property":
        if (element.children.length > 0) this.#restrict(element, name, values);
        else if (this.#isGwt2) this.#properties.select(element, name, values);
        else this.#properties.set(element, name, values);
        if (name === "locale") this.#localesSetAt = element;
        return;
      case "set-property-fallback":
        this.#properties.setFallback(element, name, attribute(element, "value"));
        return;
      case "collapse-property":
        this.#properties.collapse(element, name, values);
        return;
      case "property-provider": {
        const gives = element.attributes.get("gives");
        this.#properties.provide(element, name, gives === undefined ? null : splitList(gives));
        return;
      }
    }
  }

  #restrict(element: XmlElement, name: string, values: readonly string[]): void {
    const condition = this.#condition(element);
    if (testsIn(condition).some((test) => "className" in test))
      this.#error(element, "the value of a property cannot depend on a type");
    else this.#properties.restrict(element, name, values, condition);
  }

  #root(element: XmlElement, moduleFolder: string): Root {
    const written = attribute(element, "path").replaceAll("\\", "/").replace(/^\/+/, "");
    const folder = posix.normalize(`${joinPath(moduleFolder, written) || "."}/`).replace(/^\.\/$|\/$/, "");
    if (folder.split("/").includes("..")) this.#error(element, `the path ${written} leads out of the classpath`);
    const patterns = (singular: string) => [
      ...splitList(attribute(element, `${singular}s`)),
      ...element.children.filter((child) => child.name === singular).map((child) => attribute(child, "name")),
    ];
    const filter = {
      includes: patterns("include"),
      excludes: [...patterns("exclude"), ...patterns("skip")],
      defaultExcludes: this.#switchOf(element, "defaultexcludes"),
      caseSensitive: this.#switchOf(element, "casesensitive"),
    };
    return { folder, filter, vetoes: this.#isGwt2 ? patterns("exclude") : [] };
  }

  /** A source folder in another case shows by the classes that are missing, but nothing would miss public files. */
  #publicRoot(element: XmlElement, moduleFolder: string): Root {
    const root = this.#root(element, moduleFolder);
    const [other] = this.classpath.hasFolder(root.folder) ? [] : this.classpath.foldersIgnoringCase(root.folder);
    if (other !== undefined) {
      const message = `the folder ${other} is not copied, since upper and lower case must match`;
      this.report(warningAt(element.file, element.offset, message, `rename it to ${root.folder}`));
    }
    return root;
  }

  /** It is on unless the attribute says otherwise. */
  #switchOf(element: XmlElement, name: string): boolean {
    const value = element.attributes.get(name) ?? "yes";
    if (/^(yes|true|on)$/i.test(value)) return true;
    if (!/^(no|false|off)$/i.test(value)) this.#error(element, `${name} must be yes or no, not "${value}"`);
    return false;
  }

  /** A rule itself is the conjunction of its children. */
  #condition(element: XmlElement): Condition {
    const kind = element.name;
    if (kind === "when-type-is" || kind === "when-type-assignable")
      return { kind, className: attribute(element, "class") };
    if (kind === "when-linker-added") return { kind, name: attribute(element, "name") };
    if (kind === "when-property-is") {
      const name = attribute(element, "name");
      // Its value may be one that a later module adds.
      if (this.#isGwt2) this.#tested.push(element);
      else if (!this.#configuration.byName.has(name)) this.#properties.find(element, name, []);
      return { kind, name, value: attribute(element, "value") };
    }
    const conditions = element.children.map((child) => this.#condition(child));
    return { kind: kind === "any" || kind === "none" ? kind : "all", conditions };
  }

  #error(place: Place | null, message: string, ...hints: string[]): void {
    this.report(errorAt(place?.file ?? null, place?.offset ?? 0, message, ...hints));
  }
}
