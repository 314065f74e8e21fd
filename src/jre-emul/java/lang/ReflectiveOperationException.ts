import { Exception } from "./Exception.ts";

/**
 * The superclass of the failures of reflection.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class ReflectiveOperationException extends Exception {}
