/** Writes the Java that makes the rows of a parameterized test, and turns their values into arguments. */
import type { AnnotationView, ClassView, ElementView, MethodView, TypeView } from "../frontend/reflection/views.ts";
import { capitalized, quote } from "../generators/source-text.ts";
import { classesIn, has } from "./declarations.ts";
import type { MemberAccess } from "./member-access.ts";
import { isPrimitive } from "./member-access.ts";
import type { RowSource } from "./plan.ts";

export const IMPL = "com.google.gwt.junit.client.impl";

const BOXES: Readonly<Record<string, string>> = { int: "Integer", char: "Character" };
const BOX = /^java\.lang\.(?:Boolean|Byte|Character|Short|Integer|Long|Float|Double)$/;

/** The elements of `@ValueSource`, and the type that each holds. */
const VALUE_TYPES = ["short", "byte", "int", "long", "float", "double", "char", "boolean"];

const EMPTY: Readonly<Record<string, string>> = {
  "java.lang.String": '""',
  "java.util.Collection": "java.util.Collections.emptySet()",
  ...Object.fromEntries(
    ["List", "Set", "Map", "SortedSet", "SortedMap", "NavigableSet", "NavigableMap"].map((name) => [
      `java.util.${name}`,
      `java.util.Collections.empty${name}()`,
    ]),
  ),
};

export function stringsIn(annotation: AnnotationView, element: string): string[] {
  return [annotation.value(element)].flat().map(String);
}

/** The one static method that makes the class of a string, or else its constructor. */
function factoryOf({ methods, constructors, name }: ClassView): MethodView | undefined {
  const takesText = (method: MethodView, types = ["java.lang.String"]) =>
    !has(method, "private") && method.parameters.length === 1 && types.includes(method.parameters[0]?.type.name ?? "");
  const named = (wanted: string) =>
    methods.find(
      (method) => method.name === wanted && takesText(method, ["java.lang.String", "java.lang.CharSequence"]),
    );
  if (name.startsWith("java.time.")) return named("parse") ?? named("of");
  if (name === "java.lang.Class") return named("forName");
  const factories = methods.filter(
    (method) => has(method, "static") && takesText(method) && method.returnType.name === name,
  );
  return factories.length === 1 && name !== "java.util.Locale"
    ? factories[0]
    : constructors.find((maker) => takesText(maker));
}

function parserOf(type: TypeView, box: string | null, access: MemberAccess): string {
  if (box !== null) return `text -> ${IMPL}.Conversions.parse(text, ${box}.class)`;
  const factory = type.element === null || type.name.endsWith("[]") ? undefined : factoryOf(type.element);
  if (type.element?.superclass?.name === "java.lang.Enum" && !type.name.endsWith("[]"))
    return `text -> ${IMPL}.Row.constants(${access.classLiteral(type)}, "INCLUDE", text).get(0)`;
  if (
    factory === undefined ||
    type.name === "java.lang.String" ||
    (has(factory.owner, "abstract") && factory.name === "<init>")
  )
    return "null";
  return `text -> ${factory.name === "<init>" ? access.create(factory, ["text"]) : access.call(factory, "null", ["text"])}`;
}

/** The value at that index of the row in that variable. JUnit 5 makes many types of a string, and JUnit 4 none. */
export function argumentOf(type: TypeView, index: number, parses: boolean, access: MemberAccess, row = "row"): string {
  const { name } = type;
  const primitive = isPrimitive(type);
  const box = primitive ? `java.lang.${BOXES[name] ?? capitalized(name)}` : BOX.test(name) ? name : null;
  const literal = box === null ? access.classLiteral(type) : `${box}.class`;
  const value = `${row}.get(${index}, ${literal}, ${primitive}, ${parses ? parserOf(type, box, access) : "null"})`;
  return primitive ? `((${box}) ${value}).${name}Value()` : value;
}

function literalOf(value: ElementView, type: string): string {
  if (type === "long") return `${value}L`;
  if (type !== "float" && type !== "double") return `(${type}) ${value}`;
  const text = Object.is(value, -0) ? "-0.0" : String(value);
  return `(${type}) java.lang.Double.parseDouble(${quote(text)})`;
}

function csvOf(annotation: AnnotationView, owner: ClassView, access: MemberAccess): string[] {
  const value = (element: string) => annotation.value(element);
  const text = (element: string) => quote(String(value(element)));
  const delimiter = String(value("delimiterString")) || String.fromCharCode(Number(value("delimiter")) || 0x2c);
  const settings = [
    quote(delimiter),
    `(char) ${value("quoteCharacter")}`,
    value("ignoreLeadingAndTrailingWhitespace"),
    text("emptyValue"),
  ];
  const reader = `new ${IMPL}.Csv(${[...settings, ...stringsIn(annotation, "nullValues").map(quote)].join(", ")})`;
  const skipped = Number(value("useHeadersInDisplayName")) + Number(value("numLinesToSkip"));
  if (annotation.name === "CsvFileSource")
    return stringsIn(annotation, "resources")
      .map(quote)
      .map(
        (name) =>
          `${reader}.file(${skipped}, ${name}, (${access.classLiteral(owner)}).getResourceAsStream(${name}), ${text("encoding")})`,
      );
  if (value("textBlock") !== "") return [`${reader}.block(${skipped}, ${text("textBlock")})`];
  return [`${reader}.lines(${[skipped, ...stringsIn(annotation, "value").map(quote)].join(", ")})`];
}

function emptyOf(type: TypeView, access: MemberAccess): string {
  if (type.name.endsWith("[]"))
    return `java.lang.reflect.Array.newInstance((${access.classLiteral(type)}).getComponentType(), 0)`;
  const maker = type.element?.constructors.find(({ parameters }) => parameters.length === 0);
  return EMPTY[type.name] ?? (maker ? access.create(maker, []) : "null");
}

/** What takes the rows: the class that resources are found beside, and the type of the first argument. */
export interface RowTaker {
  readonly owner: ClassView;
  readonly first: TypeView | undefined;
}

/** Expressions that each give some rows. `shared` is the instance, where all tests of the class have one. */
export function rowsOf(source: RowSource, { owner, first }: RowTaker, shared: string, access: MemberAccess): string[] {
  const PROVIDER = "org.junit.jupiter.params.provider";
  if (source.kind === "provider")
    return [`((${PROVIDER}.ArgumentsProvider) ${access.create(source.maker, [])}).provideArguments(facts)`];
  if (source.kind === "member") {
    const value = access.read(source.member, shared);
    const supplies = "type" in source.member && source.member.type.name === "java.util.function.Supplier";
    return [supplies ? `((java.util.function.Supplier<?>) ${value}).get()` : value];
  }
  const { annotation } = source;
  const single = (values: readonly string[]) => [
    `new java.lang.Object[][] {${values.map((value) => `{${value}}`).join(", ")}}`,
  ];
  switch (annotation.name) {
    case "ValueSource":
      return single([
        ...VALUE_TYPES.flatMap((type) => [annotation.value(`${type}s`)].flat().map((value) => literalOf(value, type))),
        ...stringsIn(annotation, "strings").map(quote),
        ...classesIn(annotation, "classes").map((type) => (type ? access.classLiteral(type) : "null")),
      ]);
    case "EnumSource": {
      const [named] = classesIn(annotation, "value");
      const type = named?.name === `${PROVIDER}.NullEnum` ? first : named;
      const choice = [String(annotation.value("mode")), ...stringsIn(annotation, "names")].map(quote);
      return type ? [`${IMPL}.Row.constants(${access.classLiteral(type)}, ${choice.join(", ")})`] : [];
    }
    case "NullSource":
      return single(["null"]);
    case "EmptySource":
      return first
        ? [`java.util.List.of(${PROVIDER}.Arguments.of(new java.lang.Object[] {${emptyOf(first, access)}}))`]
        : [];
    default:
      return csvOf(annotation, owner, access);
  }
}
