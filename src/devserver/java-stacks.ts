/** Rewrites the frames of a compiled script, in any text, as places in the Java source. */
import { type RawSourceMap, SourceMapConsumer } from "source-map";

/** As V8, Firefox and `printStackTrace` write a frame: a name, then a file with a line and perhaps a column. */
const FRAME = /^(\s*)(?:at (?:(.*?) ?\()?|(\S*)@)(\S*?program\.js)(?:\?[^\s()]*?)?:(\d+)(?::(\d+))?\)?$/;
const OTHER_FRAME = /^\s+at .*(?::\d+\)?|<anonymous>\)?|\(native\))$|^\S*@\S+:\d+:\d+$/;
/** The frames of the machinery, which tell the user nothing. */
const HIDDEN =
  /^(?:gwtc|junit|org\/junit|org\/opentest4j|com\/google\/gwt\/(?:junit|dev))\/|^java\/lang\/\w*(?:Throwable|Exception|Error)\.ts/;

/** `linesBefore` is the number of lines that stand before the mapped code in the file. */
export function withJavaFrames(text: string, map: RawSourceMap | null, linesBefore: number): Promise<string> {
  if (map === null) return Promise.resolve(text);
  return SourceMapConsumer.with(map, null, (consumer) => {
    const lines = text.split("\n").flatMap((line) => {
      const [, indent = "", v8Name, firefoxName, , generatedLine, column] = FRAME.exec(line) ?? [];
      if (generatedLine === undefined) return OTHER_FRAME.test(line) || /^\s+\.\.\. \d+ more$/.test(line) ? [] : [line];
      const at = { line: Math.max(1, Number(generatedLine) - linesBefore), column: Number(column ?? 1) - 1 };
      const bias = column === undefined ? SourceMapConsumer.LEAST_UPPER_BOUND : SourceMapConsumer.GREATEST_LOWER_BOUND;
      const { source, line: original } = consumer.originalPositionFor({ ...at, bias });
      if (source === null || HIDDEN.test(source)) return [];
      const [, folder = "", type = "", extension = ""] = /^(.*?)([^/]*)(\.\w+)$/.exec(decodeURIComponent(source)) ?? [];
      const name = (v8Name ?? firefoxName ?? "").replace(/^Unknown\.|^new |.*\.| \[as.*|[/<]+$/g, "");
      const method = name.replace(new RegExp(`^${type.replaceAll("$", "\\$")}[\\w$]*?_|_\\d+$`, "g"), "");
      return [
        `${indent.includes("\t") ? indent : "\t"}at ${folder.replaceAll("/", ".")}${type}.${method}(${type}${extension}:${original})`,
      ];
    });
    return lines.filter((line, index) => !line.includes("\tat ") || line !== lines[index - 1]).join("\n");
  });
}
