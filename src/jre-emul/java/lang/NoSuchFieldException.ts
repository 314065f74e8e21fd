import { ReflectiveOperationException } from "./ReflectiveOperationException.ts";

/**
 * No field has that name.
 * @constructors (), (String)
 */
export class NoSuchFieldException extends ReflectiveOperationException {}
