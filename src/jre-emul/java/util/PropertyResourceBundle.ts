import { InputStream } from "../io/InputStream.ts";
import { Reader } from "../io/Reader.ts";
import { StringReader } from "../io/StringReader.ts";
import { String } from "../lang/String.ts";
import { StandardCharsets } from "../nio/charset/StandardCharsets.ts";
import { Arrays } from "./Arrays.ts";
import { Enumeration } from "./Enumeration.ts";
import { HashMap } from "./HashMap.ts";
import { Map } from "./Map.ts";
import { Objects } from "./Objects.ts";
import { Properties } from "./Properties.ts";
import { ResourceBundle } from "./ResourceBundle.ts";
import { Set } from "./Set.ts";

/** A bundle from a properties file. */
export class PropertyResourceBundle extends ResourceBundle {
  private readonly values: Map<string, string> = new HashMap<string, string>();

  /** @throws IOException */
  constructor(source: InputStream) {
    super();
    this.read(new StringReader(decoded(source.readAllBytes())));
  }

  /** @throws IOException */
  new$text(source: Reader): void {
    this.read(source);
  }

  /** @throws IOException */
  private read(source: Reader): void {
    const properties = new Properties();
    properties.load(source);
    for (const key of properties.stringPropertyNames()) this.values.put(key, properties.getProperty(key)!);
  }

  handleGetObject(key: string): unknown {
    return this.values.get(Objects.requireNonNull(key));
  }

  getKeys(): Enumeration<string> {
    return this._keys();
  }

  protected handleKeySet(): Set<string> {
    return this.values.keySet();
  }
}

/** The Javadoc asks for UTF-8, and for ISO-8859-1 where that fails. */
function decoded(bytes: byte[]): string {
  const text = String.new$decoded(bytes, StandardCharsets.UTF_8);
  const isSound = Arrays.equals$of(text.getBytes$in(StandardCharsets.UTF_8), bytes);
  return isSound ? text : String.new$decoded(bytes, StandardCharsets.ISO_8859_1);
}
