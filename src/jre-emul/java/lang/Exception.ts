import { Throwable } from "./Throwable.ts";

/**
 * A condition that a program may want to catch.
 * @constructors (), (String), (String, Throwable), (Throwable), protected (String, Throwable, boolean, boolean)
 */
export class Exception extends Throwable {}
