/**
 * The JRE as GWT-RPC sees it. A server has the JDK's classes, whose state is not that of gwtc's. So their fields are stated
 * here: those that travel, and those that say what a custom field serializer sends.
 */
import type { ClassInfo, GeneratorContext, TypeInfo, VariableInfo } from "../../generator.ts";
import { BOXES, OBJECT, rawType, STRING } from "../java-types.ts";

const ATOMIC = "java.util.concurrent.atomic.Atomic";

/** Those that travel without a custom field serializer. */
export const PLAIN_CLASSES = Object.entries({
  io: "IOException UnsupportedEncodingException",
  lang: `ArithmeticException ArrayIndexOutOfBoundsException ArrayStoreException AssertionError ClassCastException
    CloneNotSupportedException Error Exception IllegalArgumentException IllegalStateException IndexOutOfBoundsException
    InterruptedException NegativeArraySizeException NumberFormatException RuntimeException SecurityException
    StringIndexOutOfBoundsException Throwable UnsupportedOperationException`,
  "lang.annotation": "ElementType RetentionPolicy",
  math: "RoundingMode",
  security: "DigestException GeneralSecurityException NoSuchAlgorithmException",
  text: "Normalizer$Form",
  util: "ConcurrentModificationException EmptyStackException NoSuchElementException Stack TooManyListenersException",
  "util.concurrent": "CancellationException ExecutionException RejectedExecutionException TimeUnit TimeoutException",
  "util.concurrent.atomic": "AtomicBoolean AtomicInteger AtomicLong",
  "util.stream": "Collector$Characteristics",
}).flatMap(([folder, names]) => names.split(/\s+/).map((name) => `java.${folder}.${name}`));

/** The classes that have no public name: the interface of each, and Java that gives an instance. */
export const HIDDEN_CLASSES: ReadonlyMap<string, { readonly kind: string; readonly instance: string }> = new Map([
  ["java.util.Arrays$ArrayList", { kind: "List", instance: "java.util.Arrays.asList()" }],
  ["java.util.Collections$EmptyList", { kind: "List", instance: "java.util.Collections.emptyList()" }],
  ["java.util.Collections$EmptyMap", { kind: "Map", instance: "java.util.Collections.emptyMap()" }],
  ["java.util.Collections$EmptySet", { kind: "Set", instance: "java.util.Collections.emptySet()" }],
  ["java.util.Collections$SingletonList", { kind: "List", instance: "java.util.Collections.singletonList(null)" }],
]);

const variable = (name: string, brackets = ""): TypeInfo => ({ ...rawType(OBJECT + brackets), variable: name });
const generic = (name: string, ...typeArguments: TypeInfo[]): TypeInfo => ({ ...rawType(name), typeArguments });

const [E, K, V] = [variable("E"), variable("K"), variable("V")];

const FIELDS: Readonly<Record<string, Readonly<Record<string, TypeInfo>>>> = {
  "java.lang.Throwable": { message: rawType(STRING) },
  "java.lang.Enum": { name: rawType(STRING), ordinal: rawType("int") },
  "java.math.BigDecimal": { digits: rawType("java.math.BigInteger") },
  "java.math.MathContext": { rounding: rawType("java.math.RoundingMode") },
  "java.util.ArrayList": { item: E },
  "java.util.Arrays$ArrayList": { items: variable("E", "[]") },
  "java.util.Collections$SingletonList": { item: E },
  "java.util.EnumMap": { key: K, values: variable("V", "[]") },
  "java.util.HashMap": { key: K, value: V },
  "java.util.HashSet": { item: E },
  "java.util.IdentityHashMap": { key: K, value: V },
  "java.util.LinkedList": { item: E },
  "java.util.MissingResourceException": { className: rawType(STRING), key: rawType(STRING) },
  "java.util.TreeMap": { key: K, value: V, order: generic("java.util.Comparator", rawType(OBJECT)) },
  "java.util.TreeSet": { map: generic("java.util.NavigableMap", E, rawType("java.lang.Boolean")) },
  "java.util.Vector": { item: E },
  "java.util.logging.LogRecord": { level: rawType("java.util.logging.Level"), thrown: rawType("java.lang.Throwable") },
  [`${ATOMIC}Boolean`]: { value: rawType("boolean") },
  [`${ATOMIC}Integer`]: { value: rawType("int") },
  [`${ATOMIC}Long`]: { value: rawType("long") },
};

/** Whether it is gwtc's own. A project may have the source of a class that gwtc lacks. */
export function isOfJre({ isOfJdk, place }: ClassInfo): boolean {
  return isOfJdk && place === null;
}

/** Its one field is reached through `get` and `set`. */
export function isAtomic({ name }: ClassInfo): boolean {
  return name.startsWith(ATOMIC);
}

/** Whether it is a supertype of classes that travel, which a server with an older JDK lacks. */
export function isRecent(name: string): boolean {
  return /^java\.(?:util\.Sequenced|lang\.constant\.|lang\.Record$)/.test(name);
}

/** Null for a primitive type, an array, and a class that is not on the source path. */
export function findRpcClass(name: string, context: GeneratorContext): ClassInfo | null {
  if (BOXES.has(name) || name === "void" || name.endsWith("[]")) return null;
  const hidden = HIDDEN_CLASSES.get(name);
  const info = context.findClass(hidden ? `java.util.Abstract${hidden.kind}` : name);
  if (info === null || !isOfJre(info)) return info;
  const modifiers = name === "java.lang.Enum" ? ["final"] : [];
  const fields = Object.entries(FIELDS[name] ?? {}).map(
    ([field, type]): VariableInfo => ({ name: field, type, modifiers, tags: [], annotations: [], place: null }),
  );
  if (hidden === undefined) return { ...info, fields };
  const superclass = generic(info.name, ...info.typeParameters.map((each) => variable(each)));
  const markers = ["java.io.Serializable", ...(hidden.kind === "List" ? ["java.util.RandomAccess"] : [])];
  return {
    ...info,
    name,
    canonicalName: name.replace("$", "."),
    modifiers: ["private", "static"],
    superclass,
    interfaces: markers.map(rawType),
    ancestors: [name, ...info.ancestors, ...markers],
    fields,
  };
}
