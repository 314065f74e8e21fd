/** Writes calls to members that JUnit would reach by reflection. Where Java's rules forbid one, JSNI makes it. */
import type { ClassView, MethodView } from "../frontend/reflection/views.ts";
import { has } from "./declarations.ts";

export class MemberAccess {
  /** Native methods, for the class in which the expressions stand. */
  readonly methods: string[] = [];
  readonly #names = new Map<string, string>();

  constructor(private readonly packageName: string) {}

  /** `receiver` is of any type. It is not used for a static method. */
  call(method: MethodView, receiver: string): string {
    const { owner, name } = method;
    const isStatic = has(method, "static");
    if (!this.#reaches(owner, method))
      return this.#native(
        `${isStatic ? "" : "value."}@${owner.name}::${name}()()`,
        isStatic ? "null" : receiver,
        method.returnType.name === "void",
      );
    return `${isStatic ? owner.canonicalName : `((${owner.canonicalName}) ${receiver})`}.${name}()`;
  }

  /** `argument` is the outer instance of an inner class, or the string that the constructor takes. */
  create(maker: MethodView, argument: string): string {
    const { owner, parameters } = maker;
    const outer = owner.isInner ? owner.enclosing : null;
    if (this.#reaches(owner, maker)) {
      if (outer !== null) return `((${outer.canonicalName}) ${argument}).new ${owner.simpleName}()`;
      return `new ${owner.canonicalName}(${parameters.length > 0 ? argument : ""})`;
    }
    const taken = outer?.name ?? parameters[0]?.type.name;
    if (taken === undefined) return this.#native(`@${owner.name}::new()()`, "null");
    return this.#native(`@${owner.name}::new(L${taken.replaceAll(".", "/")};)(value)`, argument);
  }

  classLiteral(type: ClassView): string {
    if (this.#reaches(type, type)) return `${type.canonicalName}.class`;
    return `(java.lang.Class<?>) ${this.#native(`@${type.name}::class`, "null")}`;
  }

  #reaches(owner: ClassView, member: ClassView | MethodView): boolean {
    const isNear = owner.packageName === this.packageName;
    if (!isNear && owner.packageName === "") return false;
    if (has(member, "private") || !(isNear || has(member, "public"))) return false;
    const around = member === owner ? owner.enclosing : owner;
    return around === null || this.#reaches(around, around);
  }

  #native(expression: string, argument: string, isVoid = false): string {
    const name = this.#names.get(expression) ?? `reach${this.#names.size}`;
    if (!this.#names.has(expression)) {
      const [type, statement] = isVoid ? ["void", expression] : ["java.lang.Object", `return ${expression}`];
      this.methods.push(`  private static native ${type} ${name}(java.lang.Object value) /*-{ ${statement}; }-*/;\n`);
    }
    this.#names.set(expression, name);
    return `${name}(${argument})`;
  }
}
