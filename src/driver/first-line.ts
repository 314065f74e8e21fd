/** Gives an optimized script the values that are put in last, in a line before it. */
import type { GeneratedCode, GeneratedScript } from "../backend/generate.ts";
import { changedMap } from "../backend/lazy-map.ts";
import { VARIANT } from "../link/link.ts";
import type { PackagedModule } from "../modules/module.ts";
import { unicodeEscape } from "../text/unicode-escape.ts";

/** JavaScript expressions by the names of their constants, for the script and then for each fragment. */
export type Constants = readonly ReadonlyMap<string, string>[];

/** What JSNI may read with GWT 2, besides `$wnd`, `$doc` and `$moduleBase`. */
function pageVariables(name: string): [string, string][] {
  return [
    ["$moduleName", name],
    ["$strongName", `$doc[Symbol.for($moduleBase+${name})]`],
    ["$stats", "$wnd.__gwtStatsEvent?event=>$wnd.__gwtStatsEvent(event):null"],
    ["$sessionId", "$wnd.__gwtStatsSessionId||null"],
  ];
}

/** With several variants, the bootstrap script says which is the page's. */
export function withFirstLines(
  script: GeneratedScript,
  variants: readonly Constants[],
  module: PackagedModule,
): GeneratedScript {
  const name = JSON.stringify(module.outputName);
  const fill = <Code extends GeneratedCode>(file: Code, index: number): Code => {
    const constants = [...(variants[0]?.[index]?.keys() ?? [])].map((constant) => {
      const values = variants.map((variant) => variant[index]?.get(constant));
      const distinct = [...new Set(values)];
      if (distinct.length === 1) return `${constant}=${distinct[0]}`;
      const variant = `$doc[Symbol.for(${JSON.stringify(VARIANT + module.outputName)})]`;
      return `${constant}=[${distinct}][[${values.map((value) => distinct.indexOf(value))}][${variant}]]`;
    });
    const variables = (module.isGwt2 ? pageVariables(name) : []).filter(([variable]) =>
      (file.outerNames ?? file.code).includes(variable),
    );
    const line =
      (constants.length === 0 ? "" : `const ${constants};`) +
      (variables.length === 0 ? "" : `var ${variables.map((parts) => parts.join("="))};`);
    if (line === "") return file;
    const code = `${line.replace(/[^\0-\x7f]/g, unicodeEscape)}\n${file.code}`;
    const { map } = file;
    return { ...file, code, map: map && changedMap(map, () => ({ mappings: `;${map.mappings}` })) };
  };
  const filled = fill(script, 0);
  if (script.fragments.length === 0) return filled;
  return { ...filled, fragments: script.fragments.map((fragment, index) => fill(fragment, index + 1)) };
}
