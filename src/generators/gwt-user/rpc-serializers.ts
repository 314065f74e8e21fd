/** The serializers that GWT's generator writes name private parts of GWT's JRE in JSNI. This names gwtc's in their place. */

const COLLECTIONS = "@java.util.Collections::";

/** JSNI that gives an instance of each class. */
const INSTANCES: Readonly<Record<string, string>> = {
  "Arrays.ArrayList": "@java.util.Arrays::asList(*)([])",
  "Collections.EmptyList": `${COLLECTIONS}emptyList()()`,
  "Collections.EmptyMap": `${COLLECTIONS}emptyMap()()`,
  "Collections.EmptySet": `${COLLECTIONS}emptySet()()`,
  "Collections.SingletonList": `${COLLECTIONS}singletonList(*)(null)`,
};

export function forOwnJre(className: string, source: string): string {
  if (className.endsWith("_FieldSerializer"))
    return source.replaceAll("@java.lang.Throwable::detailMessage", "@java.lang.Throwable::message");
  if (!className.endsWith("_TypeSerializer")) return source;
  return source.replace(/@javaemul\.internal\.HashCodes::\w+\(\*\)\(@([^:]+)::class\)/g, (_, type: string) => {
    const instance = INSTANCES[type.replace(/^java\.util\./, "")];
    const literal = instance === undefined ? `@${type}::class` : `${instance}.@java.lang.Object::getClass()()`;
    return `(${literal}).@java.lang.Object::hashCode()()`;
  });
}
