import { Throwable } from "./Throwable.ts";

/**
 * A failure that a program is not expected to catch.
 * @constructors (), (String), (String, Throwable), (Throwable), protected (String, Throwable, boolean, boolean)
 */
export class Error extends Throwable {}
