/** Writes `compilation-mappings.txt`, from which a server can pick a page's script itself. */
import type { Decision } from "../modules/permutations.ts";
import type { OutputFile } from "./write-output.ts";

export function compilationMappings(paths: Decision<string>): OutputFile {
  const entries = (node: Decision<string>, values: string): string[] =>
    node.kind === "result"
      ? [`${node.result}\n${values}`]
      : [...node.branches].flatMap(([value, branch]) => entries(branch, `${values}${node.property.name} ${value}\n`));
  return { path: "compilation-mappings.txt", content: `${entries(paths, "").join("\n")}\n` };
}
