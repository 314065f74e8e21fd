/** Writes uses of members that JUnit would reach by reflection. Where Java's rules forbid one, JSNI makes it. */
import type { ClassView, DeclarationView, FieldView, MethodView, TypeView } from "../frontend/reflection/views.ts";
import { descriptorOf } from "../text/descriptors.ts";
import { has } from "./declarations.ts";

const OBJECT = "java.lang.Object";

export function isPrimitive({ element, name }: TypeView): boolean {
  return element === null && !name.endsWith("[]");
}

/** Arguments and receivers are expressions of any reference type, or of the primitive type that is needed. */
export class MemberAccess {
  /** Native methods, for the class in which the expressions stand. */
  readonly methods: string[] = [];
  readonly #names = new Map<string, string>();

  constructor(private readonly packageName: string) {}

  /** `receiver` is not used for a static method. */
  call(method: MethodView, receiver: string, args: readonly string[] = []): string {
    const types = method.parameters.map(({ type }) => type);
    if (this.#reachesAll(method, types)) return `${this.#selected(method, receiver)}(${castAll(types, args)})`;
    const signature = `(${types.map(({ name }) => descriptorOf(name)).join("")})(${types.map((_, index) => `arg${index}`)})`;
    return this.#onMember(method, signature, receiver, types, args, method.returnType.name === "void");
  }

  /** The value of a field, or of a method that takes nothing. */
  read(member: FieldView | MethodView, receiver: string): string {
    if ("parameters" in member) return this.call(member, receiver);
    return this.#reachesAll(member, [])
      ? this.#selected(member, receiver)
      : this.#onMember(member, "", receiver, [], [], false);
  }

  write(field: FieldView, receiver: string, value: string): string {
    const types = [field.type];
    if (this.#reachesAll(field, types)) return `${this.#selected(field, receiver)} = ${castAll(types, [value])}`;
    return this.#onMember(field, " = arg0", receiver, types, [value], true);
  }

  /** `outer` is used for an inner class only. */
  create(maker: MethodView, args: readonly string[], outer = "null"): string {
    const { owner } = maker;
    const types = maker.parameters.map(({ type }) => type);
    const around = owner.isInner ? owner.enclosing : null;
    if (this.#reachesAll(maker, types)) {
      const creation = around
        ? `((${around.canonicalName}) ${outer}).new ${owner.simpleName}`
        : `new ${owner.canonicalName}`;
      return `${creation}(${castAll(types, args)})`;
    }
    const taken = [...(around ? [around] : []), ...types].map(({ name }) => descriptorOf(name)).join("");
    const given = [...(around ? ["value"] : []), ...types.map((_, index) => `arg${index}`)];
    return this.#native(`@${owner.name}::new(${taken})(${given})`, types, [outer, ...args], false);
  }

  classLiteral(type: ClassView | TypeView): string {
    const [element, source] = "element" in type ? [type.element, type.source] : [type, type.canonicalName];
    if (element === null || this.#reaches(element, element)) return `${source}.class`;
    return `(java.lang.Class<?>) ${this.#native(`@${type.name}::class`, [], ["null"], false)}`;
  }

  #selected(member: FieldView | MethodView, receiver: string): string {
    const { canonicalName } = member.owner;
    return `${has(member, "static") ? canonicalName : `((${canonicalName}) ${receiver})`}.${member.name}`;
  }

  #onMember(
    member: FieldView | MethodView,
    use: string,
    receiver: string,
    types: readonly TypeView[],
    args: readonly string[],
    isVoid: boolean,
  ): string {
    const [prefix, value] = has(member, "static") ? ["", "null"] : ["value.", receiver];
    return this.#native(`${prefix}@${member.owner.name}::${member.name}${use}`, types, [value, ...args], isVoid);
  }

  #reachesAll(member: FieldView | MethodView, types: readonly TypeView[]): boolean {
    return (
      this.#reaches(member.owner, member) &&
      types.every(({ element }) => element === null || this.#reaches(element, element))
    );
  }

  #reaches(owner: ClassView, member: DeclarationView): boolean {
    const isNear = owner.packageName === this.packageName;
    if (!isNear && owner.packageName === "") return false;
    if (has(member, "private") || !(isNear || has(member, "public"))) return false;
    const around = member === owner ? owner.enclosing : owner;
    return around === null || this.#reaches(around, around);
  }

  /** The expression has `value`, and an `arg0` and so on for each type. */
  #native(expression: string, types: readonly TypeView[], args: readonly string[], isVoid: boolean): string {
    const name = this.#names.get(expression) ?? `reach${this.#names.size}`;
    if (!this.#names.has(expression)) {
      const [type, statement] = isVoid ? ["void", expression] : [OBJECT, `return ${expression}`];
      const parameters = types.map((each, index) => `, ${isPrimitive(each) ? each.name : OBJECT} arg${index}`).join("");
      this.methods.push(
        `  private static native ${type} ${name}(${OBJECT} value${parameters}) /*-{ ${statement}; }-*/;\n`,
      );
    }
    this.#names.set(expression, name);
    return `${name}(${args.join(", ")})`;
  }
}

function castAll(types: readonly TypeView[], args: readonly string[]): string {
  return types.map(({ source }, index) => `(${source}) ${args[index]}`).join(", ");
}
