/** Accepts GWT's single-dash options, so that a build script changes only its executable. */
import type { Option } from "commander";

/** The options that GWT, or `java`, names differently. Any other only lacks a dash and is in camel case. */
const RENAMED: ReadonlyMap<string, string> = new Map([
  ["-cp", "--classpath"],
  ["--cp", "--classpath"],
  ["-war", "--out"],
  ["-draftCompile", "--draft"],
  ["-compileReport", "--report"],
  ["-failOnError", "--strict"],
  ["-localWorkers", "--workers"],
  ["-createMessages", "--messages"],
  ["-createConstantsWithLookup", "--with-lookup"],
  ["-bindAddress", "--host"],
  ["-sourceLevel", "--source"],
  ["-generateJsInteropExports", "--exports"],
  ["-includeJsInteropExports", "--include-exports"],
  ["-excludeJsInteropExports", "--exclude-exports"],
  ["-setProperty", "--property"],
  ["-checkAssertions", "--ea"],
  ["-soyc", "--report"],
  ["-soycReport", "--report"],
  ["-nosoycReport", "--no-report"],
  ["-launcherDir", "--out"],
  ["-XcodeSplitting", "--code-splitting"],
  ["-XnocodeSplitting", "--no-code-splitting"],
  ["-XdisableRunAsync", "--no-code-splitting"],
  ["-XdisableCastChecking", "--xcheck-casts"],
  ["-XdisableClusterSimilarFunctions", "--xcluster-functions"],
  ["-XdisableGeneratingOnShards", "--xgenerate-on-shards"],
  ["-XdisableUpdateCheck", "--xcheck-for-updates"],
  ["-XdisableSoycHtml", "--xsoyc-html-only"],
  ["-XsoycDetailed", "--xdetailed-soyc"],
  ["-XcompilePerFile", "--incremental"],
  ["-noincremental", "--incremental"],
  ["-nogenerateJsInteropExports", "--no-exports"],
  ["-nodraftCompile", "--no-draft"],
  ["-nocompileReport", "--no-report"],
  ["-nocheckAssertions", "--no-ea"],
  ["-nofailOnError", "--no-strict"],
  ["-nosaveSource", "--no-save-source"],
  ["-novalidateOnly", "--no-validate-only"],
]);

/** `-Dgwt.args="-web -port 0"` holds options, and the property for benchmark reports stands for one. */
export function withGwtArgs(words: readonly string[]): string[] {
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const expanded = words.slice(0, end).flatMap((word) => {
    const [, name, value = ""] = /^-D(gwt\.args|com\.google\.gwt\.junit\.reportPath)=(.*)$/s.exec(word) ?? [];
    if (name !== "gwt.args") return name === undefined ? [word] : ["--benchmark-dir", value];
    return [...value.matchAll(/"([^"]*)"|\S+/g)].map(([plain, quoted]) => quoted ?? plain);
  });
  return [...expanded, ...words.slice(end)];
}

/** The value of an option, and whatever follows `--`, stay as they are. */
export function withLongOptions(words: readonly string[], options: readonly Option[]): string[] {
  const rewritten: string[] = [];
  let isValue = false;
  for (const [index, word] of words.entries()) {
    if (word === "--" && !isValue) return [...rewritten, ...words.slice(index)];
    const long: string | null = isValue ? null : longFormOf(word);
    const option: Option | undefined = options.find((known) => known.long === long);
    rewritten.push(option?.long ?? (long === "--help" || long === "--version" ? long : word));
    isValue = option?.required ?? false;
  }
  return rewritten;
}

/** Null for a word that is no option. */
function longFormOf(word: string): string | null {
  if (!word.startsWith("-")) return null;
  if (word.startsWith("--")) return RENAMED.get(word) ?? word;
  // Neither form of a switch that begins with X has an effect.
  const plain = word.replace(/^-X(?:no|disable)?(.)/, (_, first: string) => `-x${first.toLowerCase()}`);
  return RENAMED.get(word) ?? `-${plain.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
}
