/** Rewrites the frames of a compiled script, in any text, as places in the Java source. */
import { SourceMapConsumer } from "source-map";
import type { GeneratedScript } from "../backend/generate.ts";
import { NAME_HASH } from "../backend/stable-names.ts";

/** As V8, Firefox and `printStackTrace` write a frame: a name, then a file with a line and perhaps a column. */
const FRAME = /^(\s*)(?:at (?:(.*?) ?\()?|(\S*)@)(\S*?program\.js)(?:\?[^\s()]*?)?:(\d+)(?::(\d+))?\)?$/;
const OTHER_FRAME = /^\s+at .*(?::\d+\)?|<anonymous>\)?|\(native\))$|^\S*@\S+:\d+:\d+$|^\s+\.\.\. \d+ more$/;
/** The files of the machinery, whose frames tell the user nothing. */
const HIDDEN =
  /^(?:gwtc|junit|org\/junit|org\/opentest4j|com\/google\/gwt\/(?:junit|dev))\/|^java\/lang\/\w*(?:Throwable|Exception|Error)\.ts|^com\/google\/gwt\/core\/client\/GWT\.java$|_harness\.java$|\.gwt\.xml$/;
/** A function through which JSNI reaches a member of Java's. */
const ACCESSOR = /\$\$.*_access$/;

/** The file of a fragment has its number. */
export const FRAGMENT = /gwtc\.(\d+)\.program\.js$/;

/** `linesBefore` is the number of lines that stand before the mapped code in each file. */
export async function withJavaFrames(
  text: string,
  script: GeneratedScript | null,
  linesBefore: number,
): Promise<string> {
  if (!script?.map) return text;
  const [main, ...fragments] = await Promise.all(
    [script, ...script.fragments].map(({ map }) => map && new SourceMapConsumer(map)),
  );
  try {
    let callee = "";
    const lines = text.split("\n").flatMap((line) => {
      const [, indent = "", v8Name, firefoxName, file = "", generatedLine, column] = FRAME.exec(line) ?? [];
      const number = FRAGMENT.exec(file)?.[1];
      const consumer = number === undefined ? main : fragments[Number(number)];
      if (generatedLine === undefined || !consumer) return OTHER_FRAME.test(line) ? [] : [line];
      const at = { line: Math.max(1, Number(generatedLine) - linesBefore), column: Number(column ?? 1) - 1 };
      const bias = column === undefined ? SourceMapConsumer.LEAST_UPPER_BOUND : SourceMapConsumer.GREATEST_LOWER_BOUND;
      const { source, line: original } = consumer.originalPositionFor({ ...at, bias });
      const [name = "", receiver = ""] = (v8Name ?? firefoxName ?? "")
        .replace(/^new | \[as.*|[/<]+$/g, "")
        .split(".")
        .reverse()
        .map((part) => part.replace(NAME_HASH, ""));
      // A native method is two functions: its JavaScript, named with a `$` more, and the one that calls that.
      const isWrapper = callee === `$${name}`;
      callee = name;
      if (source === null || HIDDEN.test(source) || ACCESSOR.test(name) || isWrapper) return [];
      const [, folder = "", type = "", extension = ""] = /^(.*?)([^/]*)(\.\w+)$/.exec(decodeURIComponent(source)) ?? [];
      const method = folder.replaceAll("/", ".") + methodName(type, name, receiver);
      return [`${indent.includes("\t") ? indent : "\t"}at ${method}(${type}${extension}:${original})`];
    });
    const distinct = lines.filter((line, index) => !line.includes("\tat ") || line !== lines[index - 1]);
    return withoutOwnConstructors(distinct).join("\n");
  } finally {
    for (const consumer of [main, ...fragments]) consumer?.destroy();
  }
}

/** As on a JVM, a stack begins where its exception was made, not inside the constructors of the exception's class. */
function withoutOwnConstructors(lines: readonly string[]): string[] {
  const kept: string[] = [];
  let thrown = "";
  let firstFrame = 0;
  for (const line of lines) {
    const constructed = /^\s+at (\S+)\.<init>\(/.exec(line)?.[1];
    if (constructed !== undefined && constructed === thrown) kept.length = firstFrame;
    else kept.push(line);
    if (constructed !== undefined) continue;
    if (line.includes("\tat ")) thrown = "";
    else thrown = /^\s*(?:Uncaught |Caused by: |Suppressed: )?([\w$.]*[A-Z][\w$]*)(?:: |$)/.exec(line)?.[1] ?? thrown;
    firstFrame = kept.length;
  }
  return kept;
}

/** `type` is the class that the file is named for. A function's name begins with its class; a method's has a receiver. */
function methodName(type: string, name: string, receiver: string): string {
  const owner = `${type.replaceAll("$", "\\$")}(?:\\$[\\p{L}\\p{N}]+)*`;
  const [, prefix, rest = name] = new RegExp(`^\\$?(${owner})_(.+)`, "u").exec(name) ?? [];
  const method = rest.replace(/_\d+$/, "").replace(/^(?:anonymous)?$/, "<anonymous>");
  if (prefix !== undefined) return `${prefix}.${method.replace(/^(?:cl)?init$/, "<$&>")}`;
  return `${new RegExp(`^${owner}(?=\\$$)`, "u").exec(receiver)?.[0] ?? type}.${method}`;
}
