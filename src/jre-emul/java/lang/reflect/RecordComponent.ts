import { annotationsOf } from "../../../gwtc/reflect/annotations.ts";
import { typeOf } from "../../../gwtc/reflect/generic-types.ts";
import { Json } from "../../../gwtc/reflect/Json.ts";
import { Linked } from "../../../gwtc/reflect/Linked.ts";
import { Members, methodWith } from "../../../gwtc/reflect/Members.ts";
import { Annotation } from "../annotation/Annotation.ts";
import { Class } from "../Class.ts";
import { AnnotatedElement } from "./AnnotatedElement.ts";
import { Method } from "./Method.ts";
import { Type } from "./Type.ts";

/**
 * A component of a record.
 * @final
 */
export class RecordComponent {
  /** @internal */
  constructor(
    private readonly owner: Class<unknown>,
    private readonly record: Json,
  ) {}

  getDeclaringRecord(): Class<unknown> {
    return this.owner;
  }

  getName(): string {
    return this.record.text("name");
  }

  getType(): Class<unknown> {
    return Linked.type(this.record.number("type"))!;
  }

  getGenericType(): Type {
    return typeOf(this.record.list(this.record.has("generic") ? "generic" : "type"), null);
  }

  getAccessor(): Method {
    return methodWith(Members.of(this.owner).methods(this.getName()), newArray<Class<unknown>>(0))!;
  }

  getDeclaredAnnotations(): Annotation[] {
    return annotationsOf(this.record.list("annotations"));
  }

  toString(): string {
    return `${this.getType().getTypeName()} ${this.getName()}`;
  }
}
export interface RecordComponent extends AnnotatedElement {}
