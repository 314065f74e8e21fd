/** Writes the `Serializer` of a service. Its code may use private members: see `PRIVILEGED_PACKAGE`. */
import { groupBy } from "../../../collections/group-by.ts";
import { digestOf } from "../../../files/digests.ts";
import { PRIVILEGED_PACKAGE } from "../../../frontend/declare/access.ts";
import { leafOf } from "../../../ir/types.ts";
import type { ClassInfo, VariableInfo } from "../../generator.ts";
import { componentOf, RPC, streamKind } from "../../rpc/wire-types.ts";
import { quote } from "../../source-text.ts";
import { HIDDEN_CLASSES, isAtomic, isOfJre } from "./jre-classes.ts";
import type { Policy, PolicyEntry } from "./policy.ts";
import type { RpcClasses } from "./rpc-classes.ts";
import { bracketsOf } from "./type-arguments.ts";

const READER = `${RPC}.SerializationStreamReader $stream`;
const WRITER = `${RPC}.SerializationStreamWriter $stream`;
const FAILURE = `${RPC}.SerializationException`;
const VALUE = "java.lang.Object $value";
const ID = "java.lang.String $id";

/** The name of a custom field serializer's method, for each direction. */
const METHODS = { toClient: "deserialize", toServer: "serialize" } as const;
type Way = keyof typeof METHODS;

/** Gives the name of the class. */
export function addSerializer(classes: RpcClasses, policy: Policy, service: ClassInfo): string {
  const carried = [...policy].filter(([, { toClient, toServer }]) => toClient.hasInstances || toServer.hasInstances);
  const dispatch = (way: Way, bodyOf: (type: string) => string): string => {
    const numbered = carried.flatMap(([type, entry], at) => (entry[way].hasInstances ? { type, at } : []));
    const cases = groupBy(numbered, ({ type }) => bodyOf(type)).map(
      ([body, group]) => `      ${group.map(({ at }) => `case ${at}:`).join(" ")} ${body}\n`,
    );
    return `switch (NUMBERS.getOrDefault($id, -1)) {\n${cases.join("")}      default: throw new ${FAILURE}($id);\n    }`;
  };
  const transfer = (way: Way) => dispatch(way, (type) => `${transferSource(classes, policy, type, way)} return;`);
  const registration = ([type, { id }]: [string, PolicyEntry]): string => {
    const hidden = HIDDEN_CLASSES.get(type);
    return `    add(${hidden ? `${hidden.instance}.getClass()` : `${sourceName(classes, type)}.class`}, ${quote(id)});\n`;
  };
  const body = `  private static final java.util.Map<Class<?>, java.lang.String> IDS = new java.util.HashMap<>();
  private static final java.util.Map<java.lang.String, java.lang.Integer> NUMBERS = new java.util.HashMap<>();
  static {
${carried.map(registration).join("")}  }
  private static void add(Class<?> $type, ${ID}) {
    IDS.put($type, $id);
    NUMBERS.put($id, NUMBERS.size());
  }
  public java.lang.String getSerializationSignature(Class<?> $type) { return IDS.get($type); }
  public java.lang.Object instantiate(${READER}, ${ID}) throws ${FAILURE} {
    ${dispatch("toClient", (type) => `return ${creationSource(classes, type)};`)}
  }
  public void deserialize(${READER}, ${VALUE}, ${ID}) throws ${FAILURE} {
    ${transfer("toClient")}
  }
  public void serialize(${WRITER}, ${VALUE}, ${ID}) throws ${FAILURE} {
    ${transfer("toServer")}
  }
`;
  return addClass(classes, `${service.simpleName}_Serializer`, ` implements ${RPC}.impl.Serializer`, body);
}

/** The erasure, as source writes it. A class that has no public name goes by its interface. */
export function sourceName(classes: RpcClasses, type: string): string {
  const hidden = HIDDEN_CLASSES.get(type);
  if (hidden !== undefined) return `java.util.${hidden.kind}`;
  return (classes.find(leafOf(type))?.canonicalName ?? leafOf(type)) + bracketsOf(type);
}

/** Services that need the same code share its class. */
function addClass(classes: RpcClasses, stem: string, supertypes: string, body: string): string {
  const simpleName = `${stem}_${digestOf(body).slice(0, 8)}`;
  const name = `${PRIVILEGED_PACKAGE}.${simpleName}`;
  const source = `package ${PRIVILEGED_PACKAGE};\n\npublic final class ${simpleName}${supertypes} {\n${body}}\n`;
  classes.context.addClass(name, source);
  return name;
}

function creationSource(classes: RpcClasses, type: string): string {
  const name = sourceName(classes, type);
  const info = classes.find(type);
  if (info === null) return `new ${name.replace("[]", "[$stream.readInt()]")}`;
  if (info.form === "enum") return `${name}.values()[$stream.readInt()]`;
  const serializer = classes.serializerOf(info);
  if (serializer?.methods.some((method) => method.name === "instantiate" && method.modifiers.includes("static")))
    return `${serializer.canonicalName}.instantiate($stream)`;
  if (!info.constructors.some(({ parameters, throws }) => parameters.length === 0 && throws.length > 0))
    return `new ${name}()`;
  // JSNI does not have to catch what the constructor declares.
  const maker = `  static native ${name} make() /*-{ return @${name}::new()(); }-*/;\n`;
  return `${addClass(classes, `${info.simpleName}_Maker`, "", maker)}.make()`;
}

/** The statements that read or write all the state of `$value`. */
function transferSource(classes: RpcClasses, policy: Policy, type: string, way: Way): string {
  const component = componentOf(type);
  if (component !== null) return arraySource(component, way);
  const statements: string[] = [];
  let level = classes.find(type);
  if (level?.form === "enum") return way === "toServer" ? "$stream.writeInt(((Enum<?>) $value).ordinal());" : "";
  for (; level !== null && policy.get(level.name)?.[way].hasFields; level = classes.superclassOf(level)) {
    const custom = classes.serializerOf(level)?.canonicalName;
    const serializer = custom ?? addFieldSerializer(classes, level);
    if (serializer !== null)
      statements.push(`${serializer}.${METHODS[way]}($stream, (${sourceName(classes, level.name)}) $value);`);
    if (custom !== undefined) break;
  }
  return statements.join(" ");
}

function arraySource(component: string, way: Way): string {
  const kind = streamKind(component);
  if (kind === "Object")
    return `${RPC}.core.java.lang.Object_Array_CustomFieldSerializer.${METHODS[way]}($stream, (java.lang.Object[]) $value);`;
  const array = `((${component}[]) $value)`;
  return way === "toServer"
    ? `$stream.writeInt(${array}.length); for (${component} $item : ${array}) $stream.write${kind}($item);`
    : `for (int $at = 0; $at < ${array}.length; $at++) ${array}[$at] = $stream.read${kind}();`;
}

/** For the class's own fields. Null if it has none. */
function addFieldSerializer(classes: RpcClasses, info: ClassInfo): string | null {
  const self = `${info.canonicalName} $value`;
  const fields = classes.fieldsOf(info);
  // Only JSNI can assign to a final field, and one of gwtc's JRE may be final where the JDK's is not.
  const isFinal = ({ modifiers }: VariableInfo) => modifiers.includes("final") || (isOfJre(info) && !isAtomic(info));
  const writes = fields.map(
    ({ name, type }) => `$stream.write${streamKind(type.name)}($value.${isAtomic(info) ? "get()" : name});`,
  );
  const reads = fields.map((field) => {
    const read = `(${sourceName(classes, field.type.name)}) $stream.read${streamKind(field.type.name)}()`;
    if (isAtomic(info)) return `$value.set(${read});`;
    return isFinal(field) ? `set_${field.name}($value, ${read});` : `$value.${field.name} = ${read};`;
  });
  if (classes.isEnhanced(info)) {
    const mapping = "com.google.gwt.core.client.impl.WeakMapping";
    const key = quote(`server-enhanced-data-${info.name}`);
    writes.unshift(`$stream.writeString((java.lang.String) ${mapping}.get($value, ${key}));`);
    reads.unshift(`${mapping}.set($value, ${key}, $stream.readString());`);
  }
  if (writes.length === 0) return null;
  const setters = fields.filter(isFinal).map(({ name, type }) => {
    const head = `private static native void set_${name}(${self}, ${sourceName(classes, type.name)} $new)`;
    return `  ${head} /*-{ $value.@${info.canonicalName}::${name} = $new; }-*/;\n`;
  });
  const body = `  static void serialize(${WRITER}, ${self}) throws ${FAILURE} {
    ${writes.join("\n    ")}
  }
  static void deserialize(${READER}, ${self}) throws ${FAILURE} {
    ${reads.join("\n    ")}
  }
${setters.join("")}`;
  return addClass(classes, `${info.simpleName}_Fields`, "", body);
}
