import { Exception } from "./Exception.ts";

/**
 * An exception that needs no declaration.
 * @constructors (), (String), (String, Throwable), (Throwable), protected (String, Throwable, boolean, boolean)
 */
export class RuntimeException extends Exception {}
