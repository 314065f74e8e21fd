import { ReflectiveOperationException } from "./ReflectiveOperationException.ts";

/**
 * A member is not accessible.
 * @constructors (), (String)
 */
export class IllegalAccessException extends ReflectiveOperationException {}
