import { ReflectiveOperationException } from "./ReflectiveOperationException.ts";

/**
 * No method has that signature.
 * @constructors (), (String)
 */
export class NoSuchMethodException extends ReflectiveOperationException {}
