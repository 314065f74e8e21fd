/** What the wire format says of a class: its fields, its serializer and its signature. See docs/rpc.md. */
import { isPrimitive } from "../../ir/types.ts";
import type { ClassInfo, GeneratorContext, MethodInfo, VariableInfo } from "../generator.ts";

export const RPC = "com.google.gwt.user.client.rpc";
export const OBJECT = "java.lang.Object";
export const STRING = "java.lang.String";
export const THROWABLE = "java.lang.Throwable";

const PRIMITIVE_CODES: ReadonlyMap<string, string> = new Map(
  Object.entries({ boolean: "Z", byte: "B", char: "C", short: "S", int: "I", long: "J", float: "F", double: "D" }),
);

/** Whether a signature hashes only the name of the class. */
export function isOpaque(type: string): boolean {
  return /^java\.lang\.(Boolean|Byte|Character|Double|Exception|Float|Integer|Long|Object|Short|String|Throwable)$/.test(
    type,
  );
}

export interface JreType {
  /** A method of `JreCodecs`. */
  readonly codec: string;
  readonly serializer: string;
  readonly isExtensible: boolean;
}

export function componentOf(type: string): string | null {
  return type.endsWith("[]") ? type.slice(0, -2) : null;
}

/** As `Class.getName()` has it, but a letter for a primitive. */
export function wireName(type: string): string {
  const component = componentOf(type);
  if (component === null) return PRIMITIVE_CODES.get(type) ?? type;
  return isPrimitive(component) || componentOf(component) ? `[${wireName(component)}` : `[L${component};`;
}

/** What follows `read` and `write` in the method for a declared type. */
export function streamKind(type: string): string {
  if (isPrimitive(type)) return type.charAt(0).toUpperCase() + type.slice(1);
  return type === STRING ? "String" : "Object";
}

export function isCarried({ modifiers, annotations }: VariableInfo): boolean {
  return (
    !modifiers.includes("static") &&
    !modifiers.includes("transient") &&
    !annotations.some(({ type }) => /(^|\.)GwtTransient$/.test(type))
  );
}

/** The signature of the first method that a custom field serializer lacks, or has with the wrong parameters. */
export function missingMethod(info: ClassInfo, methods: readonly MethodInfo[]): string | undefined {
  const wanted: [name: string, stream: string, takesValue: boolean][] = [
    ["serialize", "SerializationStreamWriter", true],
    ["deserialize", "SerializationStreamReader", true],
  ];
  if (methods.some(({ name }) => name === "instantiate"))
    wanted.push(["instantiate", "SerializationStreamReader", false]);
  for (const [name, stream, takesValue] of wanted) {
    const fits = ({ parameters: [first, ...rest] }: MethodInfo): boolean =>
      first?.type.name === `${RPC}.${stream}` &&
      rest.length === Number(takesValue) &&
      rest.every(({ type }) => type.name === OBJECT || info.ancestors.includes(type.name));
    if (!methods.some((method) => method.name === name && fits(method)))
      return `${name}(${takesValue ? `${stream}, ${info.simpleName}` : stream})`;
  }
  return undefined;
}

export function crc32(text: string): number {
  let crc = -1;
  for (const byte of Buffer.from(text)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

export class WireTypes {
  readonly jre = new Map<string, JreType>();

  constructor(readonly context: GeneratorContext) {
    const table = context.readResource(`${RPC.replaceAll(".", "/")}/impl/jre-types.properties`)?.bytes ?? [];
    const rows = Buffer.from(table)
      .toString()
      .matchAll(/^(java\S+) = (\w+) (\S+)( \+)?/gm);
    for (const [, name = "", codec = "", serializer, plus] of rows)
      this.jre.set(name, { codec, serializer: `${RPC}.core.${serializer}`, isExtensible: plus !== undefined });
  }

  /** The server has the JDK's own class, whose fields it cannot reach. */
  isJre(name: string): boolean {
    return this.jre.has(name) || this.context.findClass(name)?.isOfJdk === true;
  }

  superclassOf({ superclass }: ClassInfo): ClassInfo | null {
    return superclass && this.context.findClass(superclass.name);
  }

  serializerOf({ name }: ClassInfo): ClassInfo | null {
    return this.isJre(name) ? null : this.context.findClass(`${name}_CustomFieldSerializer`);
  }

  isMarked(info: ClassInfo): boolean {
    return (
      info.ancestors.some((name) => name === "java.io.Serializable" || name === `${RPC}.IsSerializable`) ||
      this.jre.has(info.name) ||
      this.serializerOf(info) !== null
    );
  }

  /** The class's own, in the order in which they travel. */
  fieldsOf(info: ClassInfo): VariableInfo[] {
    if (this.isJre(info.name)) return [];
    const fields = info.fields.filter((field) => isCarried(field) && !field.modifiers.includes("final"));
    return fields.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** The class, then the superclasses whose state travels with it. One that has a codec of its own ends the list. */
  levelsOf(info: ClassInfo): ClassInfo[] {
    const above = this.jre.has(info.name) || this.serializerOf(info) !== null ? null : this.superclassOf(info);
    return above !== null && this.isMarked(above) ? [info, ...this.levelsOf(above)] : [info];
  }

  signatureOf(type: string): string {
    return `${wireName(type)}/${crc32(this.#hashed(type))}`;
  }

  #hashed(type: string): string {
    const name = wireName(type);
    const component = componentOf(type);
    if (component !== null) return name + this.#hashed(component);
    if (isPrimitive(type) || isOpaque(type)) return name;
    const known = this.jre.get(type);
    if (known !== undefined) return `${name}${known.serializer}${RPC}.CustomFieldSerializer${OBJECT}`;
    const info = this.context.findClass(type);
    if (info === null) return name;
    const serializer = this.serializerOf(info);
    if (serializer !== null) return name + this.#hashed(serializer.name);
    if (info.form === "enum") return name + info.enumConstants.join("");
    const fields = this.fieldsOf(info).map((field) => field.name + wireName(field.type.name));
    return name + fields.join("") + (info.superclass === null ? "" : this.#hashed(info.superclass.name));
  }
}
