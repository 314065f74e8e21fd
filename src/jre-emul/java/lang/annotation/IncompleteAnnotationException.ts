import { Class } from "../Class.ts";
import { RuntimeException } from "../RuntimeException.ts";
import { Annotation } from "./Annotation.ts";

/** An annotation lacks an element that its type has gained. */
export class IncompleteAnnotationException extends RuntimeException {
  constructor(
    private readonly type: Class<Extends<Annotation>>,
    private readonly name: string,
  ) {
    super(`${type.getName()} missing element ${name.toString()}`);
  }

  annotationType(): Class<Extends<Annotation>> {
    return this.type;
  }

  elementName(): string {
    return this.name;
  }
}
