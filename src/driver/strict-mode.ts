/** An ES module is strict code throughout, so the `esm` linker refuses JavaScript that only sloppy mode can parse. */

import { getLineInfo, parseExpressionAt } from "acorn";
import { type Diagnostic, errorAt, type Report } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import { syntaxFaultOf } from "../diagnostics/syntax-fault.ts";
import type { Expression, Jsni, Statement } from "../ir/nodes.ts";
import type { Module } from "../modules/module.ts";
import { type Decision, resultsOf } from "../modules/permutations.ts";
import { providerFault } from "../modules/provider-syntax.ts";
import type { JavaProgram } from "./java-program.ts";

/** Only the providers of the properties that choose between scripts are in the output. */
export function checkStrictProviders({ properties }: Module, decision: Decision<unknown>, report: Report): void {
  for (const name of new Set([...resultsOf(decision).values()].flatMap((values) => [...values.keys()]))) {
    const provider = properties.get(name)?.provider;
    const fault = provider && providerFault(provider, "module");
    if (provider && fault) report(refusal(provider.file, fault.offset, fault.message));
  }
}

export function checkStrictJsni(program: JavaProgram, report: Report, what?: string): void {
  for (const { body } of [...program.loaded].flatMap(({ methods }) => methods)) {
    const jsni = jsniOf(body?.at(-1));
    if (jsni === null) continue;
    try {
      parseExpressionAt(jsni.code, 0, { ecmaVersion: 2020, sourceType: "module" });
    } catch (error) {
      const fault = syntaxFaultOf(error);
      const { line } = getLineInfo(jsni.code, fault.offset);
      const position =
        line === 1 ? jsni.position : { ...jsni.position, line: jsni.position.line + line - 1, column: 1 };
      const { file, offset } = program.placeOf(position);
      report(refusal(file, offset, fault.message, what));
    }
  }
}

function refusal(file: SourceFile, offset: number, cause: string, what?: string): Diagnostic {
  if (what !== undefined) return errorAt(file, offset, `${what} needs strict JavaScript: ${cause}`);
  return errorAt(file, offset, `the esm linker needs strict JavaScript: ${cause}`, "use another linker");
}

/** The last statement of a native method calls its body. */
function jsniOf(statement: Statement | undefined): Jsni | null {
  const value: Expression | null =
    statement?.kind === "return" || statement?.kind === "evaluate" ? statement.value : null;
  const call = value?.kind === "fromScript" ? value.operand : value;
  return call?.kind === "jsni" ? call : null;
}
