/** Reads what a class file declares (JVMS 4), and none of its code. A file that is damaged gives an `InputError`. */
import { InputError } from "../../diagnostics/input-error.ts";
import type { Annotation, AnnotationValue } from "../types/annotations.ts";
import type { Constant } from "../types/symbols.ts";
import { Damage, Reader } from "./reader.ts";
import { nameOfDescriptor } from "./signature-syntax.ts";

/** Classes go by their binary names, with dots. */
export interface ClassFile extends Declared {
  readonly superclass: string | null;
  readonly interfaces: readonly string[];
  readonly fields: readonly FileField[];
  readonly methods: readonly FileMethod[];
  /** Every nested class that the file mentions, itself included. */
  readonly nested: readonly NestedClass[];
  readonly permitted: readonly string[] | null;
  /** The names of a record's components. */
  readonly components: readonly string[] | null;
}

interface Declared {
  readonly name: string;
  readonly access: number;
  /** The generic one. */
  readonly signature: string | null;
  /** Those of the retention `RUNTIME`, then those of `CLASS`. */
  readonly annotations: readonly Annotation[];
}

export interface FileField extends Declared {
  readonly descriptor: string;
  readonly constant: Constant | undefined;
}

/** The lists of parameters may leave out the first ones, which the compiler has added. */
export interface FileMethod extends Declared {
  readonly descriptor: string;
  readonly exceptions: readonly string[];
  readonly defaultValue: AnnotationValue | null;
  /** A list for each retention. */
  readonly parameterAnnotations: readonly (readonly (readonly Annotation[])[])[];
  /** From `javac -parameters`. */
  readonly parameterNames: readonly (string | null)[] | null;
  /** From `javac -g`: by slot, the variables that exist when the method begins. */
  readonly variableNames: ReadonlyMap<number, string>;
}

export interface NestedClass {
  readonly name: string;
  /** Null for a local or an anonymous class. */
  readonly outer: string | null;
  readonly simpleName: string | null;
  readonly access: number;
}

export const Access = {
  static: 0x8,
  varargs: 0x80,
  interface: 0x200,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;

const MAGIC = 0xcafebabe;
const RETENTIONS = ["RuntimeVisible", "RuntimeInvisible"];
const DEEPEST_VALUE = 100;

/** The release of Java that a class file needs. */
export function javaReleaseOf(content: Uint8Array): number {
  return (content[7] ?? 0) - 44;
}

export function readClassFile(content: Uint8Array, displayPath: string): ClassFile {
  return orDamaged(displayPath, () => readClass(new Reader(content)));
}

/** Runs work on the content of a class file. */
export function orDamaged<T>(displayPath: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    throw new InputError(
      `cannot read the class file ${displayPath}: ${error.message}`,
      "build or download it again, or take it off the classpath",
    );
  }
}

function readClass(reader: Reader): ClassFile {
  if (reader.int() !== MAGIC) throw new Damage("it does not begin as a class file does");
  reader.skip(4);
  reader.readConstants();
  const [access, name, superclass] = [reader.short(), reader.className(), reader.optional(() => reader.className())];
  const interfaces = reader.list(() => reader.className());
  const fields = reader.list(() => readField(reader));
  const methods = reader.list(() => readMethod(reader));
  const attributes = reader.attributes();
  const classNames = (part: Reader) => part.list(() => part.className());
  const [nested, permitted, record] = ["InnerClasses", "PermittedSubclasses", "Record"].map((key) =>
    attributes.get(key),
  );
  return {
    ...declared(name, access, attributes),
    superclass,
    interfaces,
    fields,
    methods,
    nested: nested?.list(() => readNested(nested)) ?? [],
    permitted: permitted === undefined ? null : classNames(permitted),
    components: record?.list(() => readComponent(record)) ?? null,
  };
}

function declared(name: string, access: number, attributes: ReadonlyMap<string, Reader>): Declared {
  const annotated = RETENTIONS.flatMap((retention) => attributes.get(`${retention}Annotations`) ?? []);
  return {
    name,
    // Before Java 5, an attribute said this.
    access: attributes.has("Synthetic") ? access | Access.synthetic : access,
    signature: attributes.get("Signature")?.text() ?? null,
    annotations: annotated.flatMap(readAnnotations),
  };
}

function readNested(reader: Reader): NestedClass {
  return {
    name: reader.className(),
    outer: reader.optional(() => reader.className()),
    simpleName: reader.optional(() => reader.text()),
    access: reader.short(),
  };
}

function readComponent(reader: Reader): string {
  const name = reader.text();
  reader.skip(2);
  reader.attributes();
  return name;
}

function readField(reader: Reader): FileField {
  const [access, name, descriptor, attributes] = [reader.short(), reader.text(), reader.text(), reader.attributes()];
  const constant = attributes.get("ConstantValue")?.constant(descriptor);
  return { ...declared(name, access, attributes), descriptor, constant };
}

function readMethod(reader: Reader): FileMethod {
  const [access, name, descriptor, attributes] = [reader.short(), reader.text(), reader.text(), reader.attributes()];
  const [exceptions, value, names, code] = ["Exceptions", "AnnotationDefault", "MethodParameters", "Code"].map((key) =>
    attributes.get(key),
  );
  const annotated = RETENTIONS.flatMap((retention) => attributes.get(`${retention}ParameterAnnotations`) ?? []);
  return {
    ...declared(name, access, attributes),
    descriptor,
    exceptions: exceptions?.list(() => exceptions.className()) ?? [],
    defaultValue: value === undefined ? null : readValue(value, 0),
    parameterAnnotations: annotated.map((part) => part.list(() => readAnnotations(part), part.byte())),
    parameterNames: names?.list(() => readParameterName(names), names.byte()) ?? null,
    variableNames: new Map(code === undefined ? [] : readVariableNames(code)),
  };
}

function readParameterName(reader: Reader): string | null {
  const name = reader.optional(() => reader.text());
  reader.skip(2);
  return name;
}

function readVariableNames(code: Reader): (readonly [slot: number, name: string])[] {
  code.skip(4);
  code.skip(code.int());
  code.skip(8 * code.short());
  const table = code.attributes().get("LocalVariableTable");
  const variables = table?.list(() => {
    const [start, , name, , slot] = [table.short(), table.short(), table.text(), table.short(), table.short()];
    return start === 0 ? [[slot, name] as const] : [];
  });
  return variables?.flat() ?? [];
}

function readAnnotations(reader: Reader): Annotation[] {
  return reader.list(() => readAnnotation(reader, 0));
}

function readAnnotation(reader: Reader, depth: number): Annotation {
  const type = nameOfDescriptor(reader.text());
  return { kind: "annotation", type, values: reader.list(() => [reader.text(), readValue(reader, depth + 1)]) };
}

function readValue(reader: Reader, depth: number): AnnotationValue {
  if (depth > DEEPEST_VALUE) throw new Damage("an annotation nests too deeply");
  const tag = String.fromCharCode(reader.byte());
  switch (tag) {
    case "s":
      return { kind: "constant", type: "java.lang.String", value: reader.text() };
    case "e":
      return { kind: "enum", type: nameOfDescriptor(reader.text()), name: reader.text() };
    case "c":
      return { kind: "class", name: nameOfDescriptor(reader.text()) };
    case "@":
      return readAnnotation(reader, depth);
    case "[":
      return { kind: "array", values: reader.list(() => readValue(reader, depth + 1)) };
    default:
      return { kind: "constant", type: nameOfDescriptor(tag), value: reader.constant(tag) };
  }
}
