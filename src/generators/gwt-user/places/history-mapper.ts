/** Implements a `PlaceHistoryMapper` from the tokenizers that `@WithTokenizers` lists, and those that its factory gives. */
import { annotationValues } from "../../declarations.ts";
import type { ClassInfo, DeclarationInfo, Generator, GeneratorContext, PlaceInfo, TypeInfo } from "../../generator.ts";
import { generatedName, implementingClass, quote } from "../../source-text.ts";
import { JavaTypes, rawType, simpleNameOf } from "../java-types.ts";

const SHARED = "com.google.gwt.place.shared";
const TOKENIZER = `${SHARED}.PlaceTokenizer`;

interface Tokenizer {
  /** As messages call it. */
  readonly name: string;
  readonly java: string;
  readonly prefix: string;
  /** The class of the places that it is for. */
  readonly type: TypeInfo;
  readonly place: PlaceInfo | null;
}

export const generator: Generator = {
  generate(mapper, context) {
    if (mapper.form !== "interface") return null;
    const types = new JavaTypes(context);
    const [factory] =
      types.asSupertype(rawType(mapper.name), `${SHARED}.PlaceHistoryMapperWithFactory`)?.typeArguments ?? [];
    const tokenizers = tokenizersOf(mapper, factory, types, context);
    checkDistinct(tokenizers, context);
    for (const { name, owner, place } of mapper.abstractMethods)
      if (!["getPlace", "getToken", "setFactory"].includes(name) && !owner.startsWith(SHARED))
        context.error(`a PlaceHistoryMapper cannot have the method ${name}`, place);

    // A subclass has more ancestors, so it is tried before its superclass.
    const depth = ({ type }: Tokenizer) => types.classOf(type)?.ancestors.length ?? 0;
    const byPlace = tokenizers
      .toSorted((a, b) => depth(b) - depth(a))
      .map(
        ({ java, prefix, type }) =>
          `  if (place instanceof ${types.erasure(type)})\n    return new PrefixAndToken(${quote(prefix)}, ((${TOKENIZER}) ${java}).getToken(place));\n`,
      );
    const byPrefix = tokenizers.map(
      ({ java, prefix }) => `  if (${quote(prefix)}.equals(prefix)) return (${TOKENIZER}) ${java};\n`,
    );
    const name = generatedName(mapper, "Impl$");
    const source = implementingClass(name, mapper, [
      `protected PrefixAndToken getPrefixAndToken(${SHARED}.Place place) {\n${byPlace.join("")}  return null;\n}`,
      `protected ${TOKENIZER}<?> getTokenizer(String prefix) {\n${byPrefix.join("")}  return null;\n}`,
    ]);
    const base = `com.google.gwt.place.impl.AbstractPlaceHistoryMapper<${factory?.source ?? "Void"}>`;
    context.addClass(
      name,
      source.replace(" implements ", () => ` extends ${base} implements `),
    );
    return name;
  },
};

function tokenizersOf(
  mapper: ClassInfo,
  factory: TypeInfo | undefined,
  types: JavaTypes,
  context: GeneratorContext,
): Tokenizer[] {
  const describe = (
    tokenizer: TypeInfo,
    name: string,
    java: string,
    place: PlaceInfo | null,
    method?: DeclarationInfo,
  ): Tokenizer[] => {
    const [type] = types.asSupertype(tokenizer, TOKENIZER)?.typeArguments ?? [];
    if (type === undefined || !types.is(type, `${SHARED}.Place`)) {
      context.error(`${name} does not say which place it is for`, place, "give PlaceTokenizer its type argument");
      return [];
    }
    const marked = [method ?? [], types.classOf(tokenizer) ?? []].flat();
    const nested = type.name.replace(/.*\./, "").replaceAll("$", ".");
    const [prefix = nested] = marked.flatMap((each) => annotationValues(each, `${SHARED}.Prefix`) ?? []).map(String);
    if (prefix.includes(":")) context.error(`the prefix "${prefix}" of ${name} cannot have a colon`, place);
    return [{ name, java, prefix, type, place }];
  };
  const getters =
    factory === undefined
      ? []
      : types.methods(
          factory,
          ({ modifiers, parameters, returnType }) =>
            modifiers.includes("public") && parameters.length === 0 && types.is(returnType, TOKENIZER),
        );
  const listed = (annotationValues(mapper, `${SHARED}.WithTokenizers`) ?? []).flatMap(
    (name) => context.findClass(String(name)) ?? [],
  );
  return [
    ...getters.flatMap((method) =>
      describe(method.returnType, `${method.name}()`, `factory.${method.name}()`, method.place, method),
    ),
    ...listed.flatMap(({ name, canonicalName }) =>
      describe(
        rawType(name),
        canonicalName,
        `com.google.gwt.core.client.GWT.create(${canonicalName}.class)`,
        mapper.place,
      ),
    ),
  ];
}

function checkDistinct(tokenizers: readonly Tokenizer[], context: GeneratorContext): void {
  for (const [at, { name, prefix, type, place }] of tokenizers.entries()) {
    const other = tokenizers.slice(0, at).find((each) => each.prefix === prefix || each.type.name === type.name);
    if (other?.type.name === type.name)
      context.error(`both ${other.name} and ${name} are for ${simpleNameOf(type)}`, place);
    else if (other !== undefined)
      context.error(
        `both ${other.name} and ${name} have the prefix "${prefix}"`,
        place,
        "give one another with @Prefix",
      );
  }
}
