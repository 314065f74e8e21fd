import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";

/**
 * A method of security got a bad argument.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class InvalidParameterException extends IllegalArgumentException {}
