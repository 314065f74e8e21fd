import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.ts";

/**
 * A method no longer exists.
 * @constructors (), (String)
 */
export class NoSuchMethodError extends IncompatibleClassChangeError {}
