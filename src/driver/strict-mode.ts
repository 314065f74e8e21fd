/** An ES module is strict code throughout, so the `esm` linker refuses JSNI that only sloppy mode can parse. */
import { parseExpressionAt } from "acorn";
import { errorAt, type Report } from "../diagnostics/diagnostic.ts";
import type { Expression, Jsni, Statement } from "../ir/nodes.ts";
import type { JavaProgram } from "./java-program.ts";

export function checkStrictMode(program: JavaProgram, report: Report): void {
  const written = [...program.loaded].filter(({ name }) => !/^(java|gwtc)\./.test(name));
  for (const { body } of written.flatMap(({ methods }) => methods)) {
    const jsni = jsniOf(body?.at(-1));
    if (jsni === null) continue;
    try {
      parseExpressionAt(jsni.code, 0, { ecmaVersion: 2020, sourceType: "module" });
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const [, cause = "", line = "1"] = /^(.*) \((\d+):\d+\)$/.exec(error.message) ?? [];
      const position =
        line === "1" ? jsni.position : { ...jsni.position, line: jsni.position.line + Number(line) - 1, column: 1 };
      const { file, offset } = program.placeOf(position);
      report(
        errorAt(file, offset, `the esm linker needs strict JavaScript: ${cause.toLowerCase()}`, "use another linker"),
      );
    }
  }
}

/** The last statement of a native method calls its body. */
function jsniOf(statement: Statement | undefined): Jsni | null {
  const value: Expression | null =
    statement?.kind === "return" || statement?.kind === "evaluate" ? statement.value : null;
  const call = value?.kind === "fromScript" ? value.operand : value;
  return call?.kind === "jsni" ? call : null;
}
