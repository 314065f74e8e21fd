import { AnnotatedElement } from "./AnnotatedElement.ts";
import { TypeVariable } from "./TypeVariable.ts";

/**
 * What can have type parameters.
 * @interface
 */
export abstract class GenericDeclaration {
  abstract getTypeParameters(): TypeVariable<Any<GenericDeclaration>>[];
}
export interface GenericDeclaration extends AnnotatedElement {}
