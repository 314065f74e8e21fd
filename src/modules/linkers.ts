/** The linkers that a module defines and adds. gwtc does the work of GWT's own, and never runs any other. */

import type { Classpath } from "./classpath.ts";
import type { AddedLinker, LinkerJob } from "./module.ts";
import type { Place } from "./xml.ts";

const CORE = "com.google.gwt.core.linker";

/** By the name that GWT's modules give each, with its class. */
const KNOWN: readonly (readonly [name: string, className: string, job: LinkerJob])[] = [
  ["std", `${CORE}.IFrameLinker`, "script"],
  ["xs", `${CORE}.XSLinker`, "script"],
  ["xsiframe", `${CORE}.CrossSiteIframeLinker`, "script"],
  ["direct_install", `${CORE}.DirectInstallLinker`, "script"],
  ["sso", `${CORE}.SingleScriptLinker`, "single"],
  ["symbolMaps", `${CORE}.SymbolMapsLinker`, "symbolMaps"],
  ["junitSymbolMaps", "com.google.gwt.junit.linker.JUnitSymbolMapsLinker", "symbolMaps"],
  ["soycReport", `${CORE}.SoycReportLinker`, "report"],
  ["precompress", "com.google.gwt.precompress.linker.PrecompressLinker", "precompress"],
  ["rpcLog", "com.google.gwt.user.linker.rpc.RpcLogLinker", "rpc"],
  ["rpcPolicyManifest", "com.google.gwt.user.linker.rpc.RpcPolicyManifestLinker", "rpc"],
];

export function isPrimary({ job }: AddedLinker): boolean {
  return job === "script" || job === "single" || job === "foreignPrimary";
}

export class Linkers {
  /** GWT's own are known also where no module defines them, as with the built-in library. */
  readonly #classes = new Map(KNOWN.map(([name, className]) => [name, className]));
  readonly #added = new Map<string, AddedLinker>();

  constructor(
    private readonly classpath: Classpath,
    private readonly refuse: (place: Place, message: string, ...hints: string[]) => void,
  ) {}

  /** In their order, with at most one that is primary. */
  get added(): AddedLinker[] {
    return [...this.#added.values()];
  }

  define(place: Place, name: string, className: string): void {
    this.#classes.set(name, className);
    if (this.#added.has(name)) this.add(place, name);
  }

  add({ file, offset }: Place, name: string): void {
    const className = this.#classes.get(name);
    if (className === undefined) {
      this.refuse({ file, offset }, `there is no linker ${name}`, "define it with <define-linker> first");
      return;
    }
    const linker = { file, offset, name, className, job: this.#jobOf(className) };
    if (isPrimary(linker)) for (const earlier of this.added.filter(isPrimary)) this.#added.delete(earlier.name);
    this.#added.set(name, linker);
  }

  #jobOf(className: string): LinkerJob {
    const known = KNOWN.find(([, candidate]) => candidate === className);
    if (known !== undefined) return known[2];
    const path = className.replaceAll(".", "/");
    const text = (extension: string) => {
      const resource = this.classpath.find(path + extension);
      return resource && Buffer.from(resource.read()).toString("latin1");
    };
    const source = text(".java")?.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, "");
    if (source !== undefined)
      return /@[\w.]*LinkerOrder\s*\([^)]*\bPRIMARY\b/.test(source) ? "foreignPrimary" : "foreign";
    const compiled = text(".class");
    if (compiled === null) return "missing";
    // The name of the annotation's constant is an entry of the class's constant pool, after its length.
    return compiled.includes("LinkerOrder$Order;") && compiled.includes("\0\x07PRIMARY") ? "foreignPrimary" : "foreign";
  }
}
