/** Chooses gwtc's linker for a module, and says what of the module's linkers and settings has no effect. */

import { errorAt, type Report, warningAt } from "../diagnostics/diagnostic.ts";
import type { Linker } from "../link/link.ts";
import { isPrimary } from "../modules/linkers.ts";
import type { LinkerJob, Module, PackagedModule } from "../modules/module.ts";
import { compiledValues } from "../modules/properties.ts";

const SPLITTING = "gwtc decides what each split point loads";
const NAMES = "gwtc chooses its own names";
const LOADING = "gwtc has its own bootstrap script";

/** Settings of GWT's own compiler and linkers, and why gwtc does not follow them. */
const IDLE_SETTINGS: Readonly<Record<string, string>> = {
  "compiler.splitpoint.initial.sequence": SPLITTING,
  "compiler.splitpoint.leftovermerge.size": SPLITTING,
  "iframe.linker.deferredjs.subdir": "fragments stand beside their script",
  "compiler.enum.obfuscate.names": "an enum's constants keep their names",
  "js.identifier.blacklist": NAMES,
  "js.identifier.blacklist.suffixes": NAMES,
  installCode: LOADING,
  installScriptJs: LOADING,
  computeScriptBaseJs: LOADING,
};

export function hasLinker({ linkers }: PackagedModule, job: LinkerJob): boolean {
  return linkers.some((linker) => linker.job === job);
}

/** The command line's goes before the module's. */
export function chooseLinker(module: PackagedModule, given: Linker | undefined): Linker {
  return given ?? (hasLinker(module, "single") ? "single" : "script");
}

export function checkLinkers(module: Module, given: Linker | undefined, report: Report): void {
  for (const linker of module.linkers) {
    const { file, offset, name, className, job } = linker;
    if (isPrimary(linker) && given !== undefined) continue;
    const refusal = module.isGwt2 ? errorAt : warningAt;
    if (job === "missing") report(refusal(file, offset, `the linker ${className} is not on the classpath`));
    if (job === "foreign") {
      const message = `the linker ${name} is skipped, since gwtc cannot run ${className}`;
      report(warningAt(file, offset, message, "the output lacks any files that it would write"));
    }
    if (job === "foreignPrimary") {
      const message = `the linker ${name} decides how the module is loaded, and gwtc cannot run ${className}`;
      report(refusal(file, offset, message, "give --linker to use one of gwtc's in its place"));
    }
  }
  for (const [name, reason] of Object.entries(module.isGwt2 ? IDLE_SETTINGS : {})) {
    const { values = [], setAt = null } = module.configuration.get(name) ?? {};
    const isGwtsOwn = /com[/\\]google[/\\]gwt[/\\]core[/\\]\w+\.gwt\.xml$/.test(setAt?.file.path ?? "");
    if (values.length > 0 && !isGwtsOwn)
      report(warningAt(setAt?.file ?? null, setAt?.offset ?? 0, `${name} has no effect: ${reason}`));
  }
  const stackMode = module.properties.get("compiler.stackMode");
  if (stackMode !== undefined && compiledValues(stackMode).includes("emulated"))
    report(warningAt(null, 0, "gwtc emulates no stack traces", "use --source-maps, or --style pretty"));
}
