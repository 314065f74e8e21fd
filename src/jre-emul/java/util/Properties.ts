import { JsArray } from "../../gwtc/js/JsArray.ts";
import { InputStream } from "../io/InputStream.ts";
import { InputStreamReader } from "../io/InputStreamReader.ts";
import { OutputStream } from "../io/OutputStream.ts";
import { Reader } from "../io/Reader.ts";
import { StringWriter } from "../io/StringWriter.ts";
import { Writer } from "../io/Writer.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { String } from "../lang/String.ts";
import { StandardCharsets } from "../nio/charset/StandardCharsets.ts";
import { Collections } from "./Collections.ts";
import { Date } from "./Date.ts";
import { Enumeration } from "./Enumeration.ts";
import { HashSet } from "./HashSet.ts";
import { Hashtable } from "./Hashtable.ts";
import { Set } from "./Set.ts";
import { TreeSet } from "./TreeSet.ts";

/** A table of strings, with another behind it for defaults. */
export class Properties extends Hashtable<Object, Object> {
  constructor(protected defaults: Properties | null = null) {
    super();
  }

  new$sized(capacity: int): void {
    superConstructor(capacity);
  }

  setProperty(key: string, value: string): unknown {
    return this.put(key, value);
  }

  getProperty(key: string): string | null {
    const value = this.get(key);
    if (value instanceof String) return value as unknown as string;
    return this.defaults === null ? null : this.defaults.getProperty(key);
  }

  getProperty$orElse(key: string, fallback: string | null): string | null {
    const value = this.getProperty(key);
    return value === null ? fallback : value;
  }

  stringPropertyNames(): Set<string> {
    const names = new HashSet<string>();
    if (this.defaults !== null) names.addAll(this.defaults.stringPropertyNames());
    for (const key of this.keySet()) if (is<string>(key) && is<string>(this.get(key))) names.add(key as string);
    return Collections.unmodifiableSet<string>(names);
  }

  propertyNames(): Enumeration<unknown> {
    const names = new Hashtable<string, Object>();
    for (let table: Properties | null = this; table !== null; table = table.defaults)
      for (const key of table.keySet()) names.put(cast<string>(key), key);
    return names.keys();
  }

  /** @throws IOException */
  load$bytes(source: InputStream): void {
    this.load(new InputStreamReader(source, StandardCharsets.ISO_8859_1));
  }

  /** @throws IOException */
  load(source: Reader): void {
    const text = new StringWriter();
    source.transferTo(text);
    const lines = reads<
      JsArray<string>
    >`${text.toString()}.split(/\r\n?|\n/).map((line) => line.replace(/^[ \t\f]+/, ""))`;
    for (let i = 0; i < lines.length(); i++) {
      let line = lines.get(i);
      if (line.isEmpty() || line.startsWith("#") || line.startsWith("!")) continue;
      while (pure<boolean>`/(^|[^\\])(\\\\)*\\$/.test(${line})`)
        line = `${line.substring(0, line.length() - 1)}${++i < lines.length() ? lines.get(i) : ""}`;
      const parts = reads<JsArray<string>>`/^((?:\\.|[^=: \t\f])*)[ \t\f]*[=:]?[ \t\f]*(.*)/s.exec(${line})`;
      if (!line.isEmpty()) this.put(unescaped(parts.get(1)), unescaped(parts.get(2)));
    }
  }

  /** @throws IOException */
  store(target: Writer, comments: string | null): void {
    target.write$text(this.text(comments, false));
    target.flush();
  }

  /** @throws IOException */
  store$bytes(target: OutputStream, comments: string | null): void {
    const bytes = this.text(comments, true).getBytes$in(StandardCharsets.ISO_8859_1);
    target.write$range(bytes, 0, bytes.length);
    target.flush();
  }

  private text(comments: string | null, isAscii: boolean): string {
    let text =
      comments === null
        ? ""
        : `#${unicodeEscaped(pure<string>`${comments}.replace(/\r\n?/g, "\n").replace(/\n(?![#!])/g, "\n#")`, "[^\\0-\\xff]")}\n`;
    text += `#${new Date()}\n`;
    for (const key of construct<TreeSet<Object>>().new$copy(this.keySet())) {
      const line = `${escaped(cast<string>(key)).replace(" ", "\\ ")}=${pure<string>`${escaped(cast<string>(this.get(key)))}.replace(/^ /, "\\ ")`}`;
      text += `${isAscii ? unicodeEscaped(line, "[^ -~]") : line}\n`;
    }
    return text;
  }
}

function unescaped(text: string): string {
  if (pure<boolean>`/\\u/.test(${text}.replace(/\\(u[\da-fA-F]{4}|[^u])/g, ""))`)
    throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
  return pure<string>`${text}.replace(/\\(u....|.)/gs, (all, code) => code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : ("\t\n\r\f"["tnrf".indexOf(code)] ?? code))`;
}

function escaped(text: string): string {
  return pure<string>`${text}.replace(/[\\=:#!\t\n\r\f]/g, (unit) => "\\" + ("tnrf"["\t\n\r\f".indexOf(unit)] ?? unit))`;
}

function unicodeEscaped(text: string, units: string): string {
  return pure<string>`${text}.replace(new RegExp(${units}, "g"), (unit) => "\\u" + unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0"))`;
}
