/** Parses a property provider, and finds where in the module's file its syntax is wrong. */
import { parse } from "acorn";
import { type SyntaxFault, syntaxFaultOf } from "../diagnostics/syntax-fault.ts";
import type { Provider } from "./module.ts";

/** Null if it is a function's body. The fault's offset is in the provider's file. */
export function providerFault(
  { file, offset, text }: Pick<Provider, "file" | "offset" | "text">,
  sourceType: "script" | "module",
): SyntaxFault | null {
  try {
    const options = { allowReturnOutsideFunction: true, allowAwaitOutsideFunction: false, allowHashBang: false };
    parse(text, { ecmaVersion: "latest", sourceType, ...options });
    return null;
  } catch (error) {
    const fault = syntaxFaultOf(error);
    // The text has lost its entities and CDATA marks, so the faulty line is looked up in the file.
    const lineStart = text.lastIndexOf("\n", fault.offset - 1) + 1;
    const [line = ""] = text.slice(lineStart).split("\n", 1);
    const found = line.trim() === "" ? -1 : file.text.indexOf(line, offset + lineStart);
    return { ...fault, offset: found < 0 ? offset : found + fault.offset - lineStart };
  }
}
