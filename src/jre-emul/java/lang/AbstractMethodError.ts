import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.ts";

/**
 * An abstract method was called.
 * @constructors (), (String)
 */
export class AbstractMethodError extends IncompatibleClassChangeError {}
