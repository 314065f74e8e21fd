/** What GWT-RPC says of one class, whatever its type arguments: its subclasses, fields, serializer and signature. */
import { groupBy } from "../../../collections/group-by.ts";
import { interned } from "../../../collections/interned.ts";
import { once } from "../../../collections/once.ts";
import type { ClassInfo, GeneratorContext, VariableInfo } from "../../generator.ts";
import { componentOf, crc32, isCarried, isOpaque, RPC, THROWABLE, wireName } from "../../rpc/wire-types.ts";
import { annotationOf, OBJECT } from "../java-types.ts";
import { findRpcClass, isOfJre, PLAIN_CLASSES } from "./jre-classes.ts";
import type { RpcSettings } from "./settings.ts";

const SUFFIX = "_CustomFieldSerializer";
/** The serializer of a class may be in its package under this one. */
const CORE = `${RPC}.core.`;
const MARKERS = ["java.io.Serializable", `${RPC}.IsSerializable`];
/** Most of gwt-user's source is in these packages, and none of it is serializable. */
const LOCALE_DATA = /^com\.google\.gwt\.i18n\.(?:client|shared)\.impl\.(?:cldr|plurals)$/;

export function isAbstract({ form, modifiers }: ClassInfo): boolean {
  return form !== "enum" && (form === "interface" || form === "annotation" || modifiers.includes("abstract"));
}

export class RpcClasses {
  readonly #classes = new Map<string, ClassInfo | null>();
  readonly #subtypes = once(() => {
    // Those without a place are gwtc's own, such as its JUnit, and so are on no server.
    const own = this.context.allClasses(LOCALE_DATA).flatMap(({ name, place }) => (place === null ? [] : name));
    const served = own.flatMap((name) =>
      name.startsWith(CORE) && name.endsWith(SUFFIX) ? name.slice(CORE.length, -SUFFIX.length) : [],
    );
    const classes = [...new Set([...PLAIN_CLASSES, ...served, ...own])].flatMap((name) => this.find(name) ?? []);
    const pairs = classes.flatMap((info) => [...new Set([...info.ancestors, OBJECT])].map((name) => ({ name, info })));
    return new Map(groupBy(pairs, ({ name }) => name).map(([name, found]) => [name, found.map(({ info }) => info)]));
  });

  constructor(
    readonly context: GeneratorContext,
    readonly settings: RpcSettings,
  ) {}

  find(name: string): ClassInfo | null {
    return interned(this.#classes, name, () => findRpcClass(name, this.context));
  }

  /** The class itself comes first. */
  subtypesOf(name: string): ClassInfo[] {
    const info = this.find(name);
    return info === null ? [] : [...new Set([info, ...(this.#subtypes().get(name) ?? [])])];
  }

  is(name: string, ancestor: string): boolean {
    return name === ancestor || ancestor === OBJECT || (this.find(name)?.ancestors.includes(ancestor) ?? false);
  }

  superclassOf({ superclass }: ClassInfo): ClassInfo | null {
    return superclass && this.find(superclass.name);
  }

  serializerOf({ name }: ClassInfo): ClassInfo | null {
    return this.find(name + SUFFIX) ?? this.find(CORE + name + SUFFIX);
  }

  /** Whether it is serializable by its own word, and not only by that of a superclass. */
  isMarkedItself(info: ClassInfo): boolean {
    return this.serializerOf(info) !== null || this.#hasMarker(info);
  }

  isMarked(info: ClassInfo): boolean {
    return this.serializerOf(info) !== null || this.#inheritsMarker(info);
  }

  #hasMarker({ interfaces }: ClassInfo): boolean {
    return interfaces.some(({ name }) => MARKERS.some((marker) => this.is(name, marker)));
  }

  /** Most of the JDK's serializable classes have state that the wire format has no form for. */
  #inheritsMarker(info: ClassInfo): boolean {
    if (isOfJre(info)) {
      const isPlain = info.form === "enum" || info.name === "java.lang.Number" || PLAIN_CLASSES.includes(info.name);
      const isServed = this.serializerOf(info) !== null && info.ancestors.some((name) => MARKERS.includes(name));
      return isPlain || isServed || this.is(info.name, THROWABLE);
    }
    const above = this.superclassOf(info);
    return info.form === "enum" || this.#hasMarker(info) || (above !== null && this.#inheritsMarker(above));
  }

  /** Whether other classes of its package could name it. */
  isVisible(info: ClassInfo): boolean {
    const outer = info.enclosing === null ? null : this.find(info.enclosing);
    return !info.modifiers.includes("private") && (outer === null || this.isVisible(outer));
  }

  /** Whether a persistence layer adds fields on the server, which the client must keep and send back. */
  isEnhanced(info: ClassInfo): boolean {
    const { detachable } = annotationOf(info, "javax.jdo.annotations.PersistenceCapable") ?? {};
    return (
      this.settings.enhancedClasses.includes(info.canonicalName) ||
      annotationOf(info, "javax.persistence.Entity") !== null ||
      String(detachable).toLowerCase() === "true"
    );
  }

  /** The class's own, in the order in which they travel. */
  fieldsOf(info: ClassInfo): VariableInfo[] {
    return info.fields
      .filter((field) => isCarried(field) && (this.settings.hasFinalFields || !field.modifiers.includes("final")))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** Why no instance of exactly this class can travel, whatever its fields hold. */
  flawOf(info: ClassInfo): string | null {
    if (isAbstract(info)) return "is abstract";
    if (this.settings.isBlacklisted(info.canonicalName)) return "is on the rpc.blacklist";
    if (this.serializerOf(info) !== null) return null;
    if (!this.isMarked(info))
      return isOfJre(info) ? "has no form in the wire format" : "implements neither IsSerializable nor Serializable";
    if (!this.isVisible(info)) return "is private";
    if (info.form === "enum") return null;
    if (info.enclosing !== null && !info.modifiers.includes("static")) return "is an inner class, and not static";
    if (info.constructors.every(({ parameters }) => parameters.length > 0))
      return "has no constructor without parameters";
    const above = info.ancestors.flatMap((name) => this.find(name) ?? []).find((each) => isOfJre(each));
    const isContainer = above?.ancestors.some((name) => name === "java.util.Collection" || name === "java.util.Map");
    return above && isContainer && !isAbstract(above) && !this.isMarked(above)
      ? `extends ${above.name}, so it needs a custom field serializer`
      : null;
  }

  checksumOf(type: string): number {
    return crc32(this.#hashed(type));
  }

  #hashed(type: string): string {
    const name = wireName(type);
    const component = componentOf(type);
    if (component !== null) return name + this.#hashed(component);
    const info = this.find(type);
    if (info === null || isOpaque(type) || type === "junit.framework.AssertionFailedError") return name;
    const serializer = this.serializerOf(info);
    if (serializer !== null) return name + this.#hashed(serializer.name);
    if (info.form === "enum") return name + info.enumConstants.join("");
    const fields = this.fieldsOf(info).map((field) => field.name + wireName(field.type.name));
    return name + fields.join("") + (info.superclass === null ? "" : this.#hashed(info.superclass.name));
  }
}
