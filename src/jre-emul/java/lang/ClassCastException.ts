import { RuntimeException } from "./RuntimeException.ts";

/**
 * A value does not have the type that a cast asks for.
 * @constructors (), (String)
 */
export class ClassCastException extends RuntimeException {}
