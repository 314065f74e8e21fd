/** Turns a native method into an ES2020 function expression and the accessors it calls, or reports why it cannot. */

import { encodingErrorAt } from "../../diagnostics/bad-bytes.ts";
import { type Diagnostic, errorAt } from "../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../diagnostics/source-file.ts";
import { latePackage } from "../../installation/late-packages.ts";
import type { ClassTable } from "../declare/class-table.ts";
import type { Absence } from "../declare/problems.ts";
import type { TypedMethod } from "../typed/tree.ts";
import { withHoistedFunctions } from "./hoist-functions.ts";
import { parseBody } from "./parse-body.ts";
import { resolveReference } from "./resolve-reference.ts";
import { type Accessor, rewriteBody } from "./rewrite-body.ts";

export interface TranslatedBody {
  readonly code: string;
  readonly accessors: readonly Accessor[];
  /** The offset in the file of the body's opening brace. */
  readonly start: number;
}

/** Names that Java allows for a parameter and JavaScript does not. The body reaches one as `name_`. */
const RESERVED: ReadonlySet<string> = new Set("debugger delete enum export function in typeof var with".split(" "));

/** `String.raw` would give the escapes that the output has for such characters, so its text goes into plain strings. */
const RAW_TEMPLATE = /\bString\s*\.\s*raw\s*`/;
const ESCAPED_IN_OUTPUT = /[^\r\n -~]|<!--|<\/script/i;

export function translateBody(
  method: TypedMethod,
  file: SourceFile,
  classes: ClassTable,
  report: (diagnostic: Diagnostic, absence?: Absence) => void,
): TranslatedBody | null {
  const { body, symbol } = method;
  if (body?.kind !== "jsni") {
    const hint = "write its JavaScript between /*-{ and }-*/, before the semicolon";
    report(errorAt(file, method.pos, `the native method ${symbol.name} has no JSNI body`, hint));
    return null;
  }
  const header = `function(${parameterNames(method).join(",")})`;
  let text = header + file.text.slice(body.start, body.end);
  const inFile = (offset: number): number => body.start + Math.max(0, offset - header.length);
  let failed = false;
  const error = (offset: number, message: string, ...hints: readonly string[]) => {
    failed = true;
    report(errorAt(file, inFile(offset), message, ...hints));
  };
  let parsed = parseBody(text);
  // GWT passes over invisible characters between tokens, which come with code that is copied from a web page.
  while ("offset" in parsed && /\p{Cf}/u.test(text.charAt(parsed.offset))) {
    text = `${text.slice(0, parsed.offset)} ${text.slice(parsed.offset + 1)}`;
    parsed = parseBody(text);
  }
  if (!("root" in parsed)) {
    const at = inFile(parsed.offset);
    report(encodingErrorAt(file, at) ?? errorAt(file, at, `syntax error in JSNI: ${parsed.message}`));
    return null;
  }
  const { code: rewritten, accessors } = rewriteBody(text, parsed, {
    error,
    resolve(written) {
      const target = resolveReference(written, symbol.owner, classes);
      if (target.kind !== "unresolved") return target;
      failed = true;
      report(errorAt(file, inFile(written.start), target.message, ...target.hints), target.absence);
      return null;
    },
  });
  if (failed) return null;
  const code = classes.sources.hasGwtUser ? withHoistedFunctions(rewritten) : rewritten;
  const keepsTemplates = !(RAW_TEMPLATE.test(code) && ESCAPED_IN_OUTPUT.test(code));
  const lowered = parsed.isRecent || !keepsTemplates ? toEs2020(code, keepsTemplates) : code;
  if (typeof lowered === "string") return { code: lowered, accessors, start: body.start };
  error(0, `this JSNI cannot be translated to ES2020: ${lowered.reason}`);
  return null;
}

function parameterNames({ parameters }: TypedMethod): string[] {
  const taken = new Set(parameters.map(({ name }) => name));
  return parameters.map(({ name }) => {
    if (!RESERVED.has(name)) return name;
    let renamed = `${name}_`;
    while (taken.has(renamed)) renamed += "_";
    return renamed;
  });
}

function toEs2020(code: string, keepsTemplates: boolean): string | { readonly reason: string } {
  const esbuild = latePackage("esbuild");
  const prefix = "var $jsni$body = ";
  try {
    const supported = { "template-literal": keepsTemplates };
    const output = esbuild.transformSync(prefix + code, { target: "es2020", supported, logLevel: "silent" }).code;
    if (output.startsWith(prefix)) return output.slice(prefix.length).replace(/;\s*$/, "");
    // The functions that stand in for newer syntax precede the body, and need a scope.
    return `function(){${output}return $jsni$body.apply(this,arguments)}`;
  } catch (error) {
    const reason = error instanceof Error ? /ERROR: (.*)/.exec(error.message)?.[1] : undefined;
    if (reason === undefined) throw error;
    return { reason };
  }
}
