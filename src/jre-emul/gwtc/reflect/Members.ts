import type { Annotation } from "../../java/lang/annotation/Annotation.ts";
import type { Class } from "../../java/lang/Class.ts";
import { Constructor } from "../../java/lang/reflect/Constructor.ts";
import { Field } from "../../java/lang/reflect/Field.ts";
import type { GenericDeclaration } from "../../java/lang/reflect/GenericDeclaration.ts";
import { Method } from "../../java/lang/reflect/Method.ts";
import { Modifier } from "../../java/lang/reflect/Modifier.ts";
import type { TypeVariable } from "../../java/lang/reflect/TypeVariable.ts";
import { JsArray } from "../js/JsArray.ts";
import { JsMap } from "../js/JsMap.ts";
import { annotationsOf } from "./annotations.ts";
import { variablesOf } from "./generic-types.ts";
import { Json } from "./Json.ts";
import { LeftOutError } from "./LeftOutError.ts";
import { Linked } from "./Linked.ts";

const tables: Json = Json.parse(Linked.classes());
const byClass: JsMap<Class<unknown>, Members> = JsMap.create();

/** What the tables say about one class. Each `Field`, `Method` and `Constructor` that it gives is a new one, as in the JDK. */
export class Members {
  private variables: TypeVariable<GenericDeclaration>[] | null = null;
  private annotations: Annotation[] | null = null;

  private constructor(
    readonly owner: Class<unknown>,
    readonly record: Json,
  ) {}

  static of(type: Class<unknown>): Members {
    let members: Members | null = byClass.get(type);
    if (members === null) {
      const record =
        type.isArray() || type.isPrimitive()
          ? Json.parse('{"whole":["fields","methods","constructors","nested"]}')
          : tables.list("classes").find(type.getName());
      if (record === null) throw LeftOutError.ofClass("the description of", type.getName());
      members = new Members(type, record);
      byClass.set(type, members);
    }
    return members;
  }

  /** The number of the proxy class for these interfaces. */
  static proxyFor(interfaces: Class<unknown>[]): int {
    const names = JsArray.create<string>();
    for (const each of interfaces) names.push(each.getName());
    const found = tables.list("proxies").find(names.join("+"));
    if (found === null) throw LeftOutError.ofClass("the proxy class for", names.join("+"));
    return found.asNumber();
  }

  typeParameters(): TypeVariable<GenericDeclaration>[] {
    if (this.variables === null) this.variables = variablesOf(this.record.list("variables"), this.owner);
    return this.variables.clone();
  }

  declaredAnnotations(): Annotation[] {
    if (this.annotations === null) this.annotations = annotationsOf(this.record.list("annotations"));
    return this.annotations.clone();
  }

  /** Throws unless the table has all the members of that kind and name. A null name stands for every name. */
  private table(kind: string, name: string | null): Json {
    if (!this.record.list("whole").includes(kind) && (name === null || !tables.list(kind).includes(name)))
      throw LeftOutError.ofClass(`the ${kind} of`, this.owner.getName());
    return this.record.list(kind);
  }

  fields(name: string | null): JsArray<Field> {
    const table = this.table("fields", name);
    const found = JsArray.create<Field>();
    for (let i = 0; i < table.length(); i++)
      if (name === null || name.equals(table.at(i).text("name"))) found.push(new Field(this.owner, table.at(i)));
    return found;
  }

  /** The JDK's classes have other private fields than ours. One stands for them all, and is closed as they are. */
  declaredFields(): JsArray<Field> {
    const found = this.fields(null);
    if (this.record.has("hiddenField"))
      found.push(
        new Field(
          this.owner,
          Json.parse(`{"name":"(hidden)","modifiers":2,"type":${this.record.number("hiddenField")}}`),
        ),
      );
    return found;
  }

  memberClasses(): Class<unknown>[] {
    return classesOf(this.table("nested", null));
  }

  methods(name: string | null): JsArray<Method> {
    const table = this.table("methods", name);
    const found = JsArray.create<Method>();
    for (let i = 0; i < table.length(); i++)
      if (name === null || name.equals(table.at(i).text("name"))) found.push(new Method(this.owner, table.at(i)));
    return found;
  }

  constructors<T>(): JsArray<Constructor<T>> {
    const table = this.table("constructors", null);
    const found = JsArray.create<Constructor<T>>();
    for (let i = 0; i < table.length(); i++) found.push(new Constructor<T>(this.owner as Class<T>, table.at(i)));
    return found;
  }

  /** Every described class has its constructor without parameters. */
  constructorWith<T>(parameters: Class<unknown>[]): Constructor<T> | null {
    const table = this.record.list("constructors");
    for (let i = 0; i < table.length(); i++) {
      const candidate = new Constructor<T>(this.owner as Class<T>, table.at(i));
      if (candidate._takes(parameters)) return candidate;
    }
    if (parameters.length > 0) this.table("constructors", null);
    return null;
  }

  /** Its own first, then those of its interfaces, then those of its superclass. */
  publicFields(name: string | null, found: JsArray<Field>): void {
    const own = this.fields(name);
    for (let i = 0; i < own.length(); i++) {
      let isNew = Modifier.isPublic(own.get(i).getModifiers());
      for (let j = 0; j < found.length(); j++) if (found.get(j).equals(own.get(i))) isNew = false;
      if (isNew) found.push(own.get(i));
    }
    for (const each of this.owner.getInterfaces()) Members.of(each).publicFields(name, found);
    if (this.owner.getSuperclass() !== null) Members.of(this.owner.getSuperclass()!).publicFields(name, found);
  }

  /** Those that nothing overrides or hides. */
  publicMethods(name: string | null): JsArray<Method> {
    const found = JsArray.create<Method>();
    const own = this.methods(name);
    for (let i = 0; i < own.length(); i++) if (Modifier.isPublic(own.get(i).getModifiers())) found.push(own.get(i));
    if (this.owner.getSuperclass() !== null) inherit(this.owner.getSuperclass()!, name, found);
    for (const each of this.owner.getInterfaces()) inherit(each, name, found);
    return found;
  }
}

function inherit(parent: Class<unknown>, name: string | null, found: JsArray<Method>): void {
  const inherited = Members.of(parent).publicMethods(name);
  for (let i = 0; i < inherited.length(); i++) {
    const method = inherited.get(i);
    let isKept = !(parent.isInterface() && Modifier.isStatic(method.getModifiers()));
    for (let j = found.length() - 1; isKept && j >= 0; j--) {
      if (!found.get(j)._hasSignatureOf(method)) continue;
      if (supersedes(found.get(j).getDeclaringClass(), method.getDeclaringClass())) isKept = false;
      else if (supersedes(method.getDeclaringClass(), found.get(j).getDeclaringClass())) found.remove(j, 1);
    }
    if (isKept) found.push(method);
  }
}

function supersedes(owner: Class<unknown>, other: Class<unknown>): boolean {
  return owner.isInterface() === other.isInterface() ? other.isAssignableFrom(owner) : other.isInterface();
}

/** Of those that differ only in their results, that with the narrowest. */
export function methodWith(methods: JsArray<Method>, parameters: Class<unknown>[]): Method | null {
  let best: Method | null = null;
  for (let i = 0; i < methods.length(); i++) {
    const method = methods.get(i);
    if (!method._takes(parameters)) continue;
    const result = method.getReturnType();
    if (best === null || (best.getReturnType() !== result && best.getReturnType().isAssignableFrom(result)))
      best = method;
  }
  return best;
}

export function classesOf(numbers: Json): Class<unknown>[] {
  const classes = newArray<Class<unknown>>(numbers.length());
  for (let i = 0; i < classes.length; i++) classes[i] = Linked.type(numbers.at(i).asNumber())!;
  return classes;
}

/** With a space after each. */
export function wordsOf(modifiers: int): string {
  const words = Modifier.toString$flags(modifiers);
  return words.isEmpty() ? "" : `${words} `;
}
