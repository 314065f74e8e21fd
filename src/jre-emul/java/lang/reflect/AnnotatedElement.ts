import { annotationsByType, findAnnotation } from "../../../gwtc/reflect/annotations.ts";
import { Annotation } from "../annotation/Annotation.ts";
import { Class } from "../Class.ts";

/**
 * What can have annotations.
 * @interface
 */
export abstract class AnnotatedElement {
  abstract getDeclaredAnnotations(): Annotation[];

  getAnnotations(): Annotation[] {
    return this.getDeclaredAnnotations();
  }

  getAnnotation<A extends Annotation>(type: Class<A>): A | null {
    return findAnnotation(this.getAnnotations(), type);
  }

  isAnnotationPresent(type: Class<Extends<Annotation>>): boolean {
    return this.getAnnotation(type) !== null;
  }

  getDeclaredAnnotation<A extends Annotation>(type: Class<A>): A | null {
    return findAnnotation(this.getDeclaredAnnotations(), type);
  }

  getAnnotationsByType<A extends Annotation>(type: Class<A>): A[] {
    return this.getDeclaredAnnotationsByType(type);
  }

  getDeclaredAnnotationsByType<A extends Annotation>(type: Class<A>): A[] {
    return annotationsByType(this.getDeclaredAnnotations(), type);
  }
}
