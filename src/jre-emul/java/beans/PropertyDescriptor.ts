import type { Annotation } from "../lang/annotation/Annotation.ts";
import { Boolean } from "../lang/Boolean.ts";
import type { Class } from "../lang/Class.ts";
import type { Method } from "../lang/reflect/Method.ts";
import { FeatureDescriptor } from "./FeatureDescriptor.ts";
import { IntrospectionException } from "./IntrospectionException.ts";
import type { Transient } from "./Transient.ts";

/** A property of a bean: a getter, a setter, or both. */
export class PropertyDescriptor extends FeatureDescriptor {
  /** @throws IntrospectionException */
  constructor(
    name: string,
    private readonly getter: Method | null,
    private readonly setter: Method | null,
  ) {
    super();
    this.setName(name);
    if (getter !== null && setter !== null && getter.getReturnType() !== setter.getParameterTypes()[0])
      throw new IntrospectionException("type mismatch between read and write methods");
    let mark: Annotation | null =
      getter === null ? null : getter.getAnnotation<Annotation>(classOf<Transient>() as unknown as Class<Annotation>);
    if (mark === null && setter !== null)
      mark = setter.getAnnotation<Annotation>(classOf<Transient>() as unknown as Class<Annotation>);
    if (mark !== null) this.setValue("transient", Boolean.valueOf((mark as unknown as Transient).value()));
  }

  getReadMethod(): Method | null {
    return this.getter;
  }

  getWriteMethod(): Method | null {
    return this.setter;
  }

  getPropertyType(): Class<unknown> | null {
    if (this.getter !== null) return this.getter.getReturnType();
    return this.setter === null ? null : this.setter.getParameterTypes()[0];
  }
}
