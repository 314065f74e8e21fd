import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.ts";

/**
 * A member is no longer accessible.
 * @constructors (), (String)
 */
export class IllegalAccessError extends IncompatibleClassChangeError {}
