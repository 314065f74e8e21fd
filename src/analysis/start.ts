/** The method that a script runs. It calls the entry, and reports what that throws. */

import { evaluate, getLocal, initializeClass, staticCall } from "../ir/build.ts";
import { copyNode } from "../ir/copy.ts";
import type { Expression, IrMethod, MethodReference, Statement } from "../ir/nodes.ts";
import type { Settings } from "../ir/program.ts";
import { OBJECT, STRING } from "../ir/types.ts";
import { SUPPORT, THROWABLE } from "./support.ts";

const PRINTERS = {
  raise: SUPPORT.raise,
  printAndRaise: SUPPORT.printAndRaise,
  print: SUPPORT.uncaught,
  printWithoutFrames: SUPPORT.uncaughtWithoutFrames,
};

export function startMethod(entry: MethodReference, { uncaught, checks }: Settings): IrMethod {
  const args = entry.selector.includes("()") ? [] : [commandLine()];
  const run = [evaluate(initializeClass(entry.owner)), evaluate(staticCall(entry, "void", args))];
  return {
    selector: "<start>()",
    kind: "static",
    parameters: [],
    returnType: "void",
    body:
      uncaught === "rethrow"
        ? run
        : [printingUncaught(run, PRINTERS[uncaught], uncaught === "raise" || checks === "none")],
    position: { file: "", line: 1, column: 1 },
  };
}

function commandLine(): Expression {
  const type = `${STRING}[]`;
  const code = "globalThis.process?.argv?.slice(2) ?? []";
  const words: Expression = copyNode({ kind: "script", type: OBJECT, effect: "reads", code, args: [] });
  return copyNode({
    kind: "intrinsic",
    type,
    name: "stampArray",
    args: [words, copyNode({ kind: "arrayLiteral", type, elements: [] })],
  });
}

/** A page shows JavaScript's own errors, and converting them would cost a small module more than its code. */
function printingUncaught(
  body: readonly Statement[],
  printer: MethodReference,
  passesScriptErrors: boolean,
): Statement {
  const local = { name: "thrown", type: THROWABLE };
  const report = evaluate(staticCall(printer, "void", [getLocal(local)]));
  const catches = [{ types: [THROWABLE], local, body: [report] }];
  return copyNode({
    kind: "try",
    body,
    catches,
    finalizer: [],
    passesScriptErrors,
    isLastResort: true,
  });
}
