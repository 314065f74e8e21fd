import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.ts";

/**
 * A field no longer exists.
 * @constructors (), (String)
 */
export class NoSuchFieldError extends IncompatibleClassChangeError {}
