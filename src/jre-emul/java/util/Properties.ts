import { JsArray } from "../../gwtc/js/JsArray.ts";
import { SynchronizedCollection, SynchronizedSet } from "../../gwtc/util/synchronized-collections.ts";
import { InputStream } from "../io/InputStream.ts";
import { InputStreamReader } from "../io/InputStreamReader.ts";
import { OutputStream } from "../io/OutputStream.ts";
import { PrintStream } from "../io/PrintStream.ts";
import { PrintWriter } from "../io/PrintWriter.ts";
import { Reader } from "../io/Reader.ts";
import { StringWriter } from "../io/StringWriter.ts";
import { Writer } from "../io/Writer.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { String } from "../lang/String.ts";
import { StandardCharsets } from "../nio/charset/StandardCharsets.ts";
import { Collection } from "./Collection.ts";
import { Collections } from "./Collections.ts";
import { ConcurrentHashMap } from "./concurrent/ConcurrentHashMap.ts";
import { Date } from "./Date.ts";
import { Enumeration } from "./Enumeration.ts";
import { BiConsumer } from "./function/BiConsumer.ts";
import { BiFunction } from "./function/BiFunction.ts";
import { Function } from "./function/Function.ts";
import { HashMap } from "./HashMap.ts";
import { HashSet } from "./HashSet.ts";
import { Hashtable } from "./Hashtable.ts";
import { Map } from "./Map.ts";
import { Set } from "./Set.ts";
import { TreeSet } from "./TreeSet.ts";

/** A table of strings, with another behind it for defaults. As on the JVM, a `ConcurrentHashMap` holds them. */
export class Properties extends Hashtable<Object, Object> {
  private entries: ConcurrentHashMap<Object, Object> = construct<ConcurrentHashMap<Object, Object>>().new$sized(8);

  constructor(protected defaults: Properties | null = null) {
    super();
  }

  new$sized(capacity: int): void {
    this.entries = construct<ConcurrentHashMap<Object, Object>>().new$sized(capacity);
  }

  setProperty(key: string, value: string): unknown {
    return this.put(key, value);
  }

  getProperty(key: string): string | null {
    const value = this.entries.get(key);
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
    for (const entry of this.entrySet())
      if (is<string>(entry.getKey()) && is<string>(entry.getValue())) names.add(entry.getKey() as string);
    return Collections.unmodifiableSet<string>(names);
  }

  propertyNames(): Enumeration<unknown> {
    const names = new Hashtable<string, Object>();
    for (let table: Properties | null = this; table !== null; table = table.defaults)
      for (const entry of table.entrySet()) names.put(cast<string>(entry.getKey()), entry);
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

  size(): int {
    return this.entries.size();
  }

  isEmpty(): boolean {
    return this.entries.isEmpty();
  }

  containsKey(key: unknown): boolean {
    return this.entries.containsKey(key);
  }

  containsValue(value: unknown): boolean {
    return this.entries.containsValue(value);
  }

  get(key: unknown): Object | null {
    return this.entries.get(key);
  }

  getOrDefault(key: unknown, fallback: Object): Object {
    return this.entries.getOrDefault(key, fallback);
  }

  put(key: Object, value: Object): Object | null {
    return this.entries.put(key, value);
  }

  putAll(other: Map<Extends<Object>, Extends<Object>>): void {
    this.entries.putAll(other);
  }

  remove(key: unknown): Object | null {
    return this.entries.remove(key);
  }

  remove$mapping(key: unknown, value: unknown): boolean {
    return this.entries.remove$mapping(key, value);
  }

  replace(key: Object, value: Object): Object | null {
    return this.entries.replace(key, value);
  }

  replace$mapping(key: Object, expected: Object, value: Object): boolean {
    return this.entries.replace$mapping(key, expected, value);
  }

  putIfAbsent(key: Object, value: Object): Object | null {
    return this.entries.putIfAbsent(key, value);
  }

  computeIfAbsent(key: Object, mapper: Function<Super<Object>, Extends<Object>>): Object | null {
    return this.entries.computeIfAbsent(key, mapper);
  }

  computeIfPresent(key: Object, mapper: BiFunction<Super<Object>, Super<Object>, Extends<Object>>): Object | null {
    return this.entries.computeIfPresent(key, mapper);
  }

  compute(key: Object, mapper: BiFunction<Super<Object>, Super<Object>, Extends<Object>>): Object | null {
    return this.entries.compute(key, mapper);
  }

  merge(key: Object, value: Object, merger: BiFunction<Super<Object>, Super<Object>, Extends<Object>>): Object | null {
    return this.entries.merge(key, value, merger);
  }

  forEach(action: BiConsumer<Super<Object>, Super<Object>>): void {
    this.entries.forEach(action);
  }

  replaceAll(mapper: BiFunction<Super<Object>, Super<Object>, Extends<Object>>): void {
    this.entries.replaceAll(mapper);
  }

  clear(): void {
    this.entries.clear();
  }

  hashCode(): int {
    return this.entries.hashCode();
  }

  toString(): string {
    return this.entries.toString();
  }

  contains(value: unknown): boolean {
    return this.entries.contains(value);
  }

  keys(): Enumeration<Object> {
    return this.entries.keys();
  }

  elements(): Enumeration<Object> {
    return this.entries.elements();
  }

  keySet(): Set<Object> {
    return new SynchronizedSet<Object>(this.entries.keySet());
  }

  values(): Collection<Object> {
    return new SynchronizedCollection<Object>(this.entries.values());
  }

  entrySet(): Set<Map.Entry<Object, Object>> {
    return new SynchronizedSet<Map.Entry<Object, Object>>(this.entries.entrySet());
  }

  equals(other: unknown): boolean {
    return other === this || this.entries.equals(other);
  }

  clone(): unknown {
    const copy = super.clone() as Properties;
    copy.entries = construct<ConcurrentHashMap<Object, Object>>().new$copy(this.entries);
    return copy;
  }

  private text(comments: string | null, isAscii: boolean): string {
    let text =
      comments === null
        ? ""
        : `#${unicodeEscaped(pure<string>`${comments}.replace(/\r\n?/g, "\n").replace(/\n(?![#!])/g, "\n#")`, "[^\\0-\\xff]")}\n`;
    text += `#${new Date()}\n`;
    for (const key of construct<TreeSet<Object>>().new$copy(this.keySet())) {
      const line = `${escaped(cast<string>(key)).replace(" ", "\\ ")}=${pure<string>`${escaped(cast<string>(this.entries.get(key)))}.replace(/^ /, "\\ ")`}`;
      text += `${isAscii ? unicodeEscaped(line, "[^ -~]") : line}\n`;
    }
    return text;
  }

  list(out: PrintStream | PrintWriter): void {
    out.println("-- listing properties --");
    const all = new HashMap<string, string>();
    for (const name of this.stringPropertyNames()) all.put(name, this.getProperty(name)!);
    for (const entry of all.entrySet())
      out.println(
        `${entry.getKey()}=${entry.getValue().length() > 40 ? `${entry.getValue().substring(0, 37)}...` : entry.getValue()}`,
      );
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
