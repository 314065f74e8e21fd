import { Enum } from "../Enum.ts";

/**
 * The places where an annotation can stand.
 * @enum
 */
export class ElementType extends Enum<ElementType> {
  static readonly TYPE = new ElementType();
  static readonly FIELD = new ElementType();
  static readonly METHOD = new ElementType();
  static readonly PARAMETER = new ElementType();
  static readonly CONSTRUCTOR = new ElementType();
  static readonly LOCAL_VARIABLE = new ElementType();
  static readonly ANNOTATION_TYPE = new ElementType();
  static readonly PACKAGE = new ElementType();
  static readonly TYPE_PARAMETER = new ElementType();
  static readonly TYPE_USE = new ElementType();
  static readonly MODULE = new ElementType();
  static readonly RECORD_COMPONENT = new ElementType();
}
