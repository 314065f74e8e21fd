import { AnnotatedElement } from "./AnnotatedElement.ts";
import { GenericDeclaration } from "./GenericDeclaration.ts";
import { Type } from "./Type.ts";

/**
 * A type parameter of a class, a method or a constructor.
 * @interface
 */
export abstract class TypeVariable<D extends GenericDeclaration> {
  abstract getBounds(): Type[];

  abstract getGenericDeclaration(): D;

  abstract getName(): string;
}
export interface TypeVariable<D extends GenericDeclaration> extends Type, AnnotatedElement {}
