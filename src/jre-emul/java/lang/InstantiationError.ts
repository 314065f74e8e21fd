import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.ts";

/**
 * An abstract class was to be instantiated.
 * @constructors (), (String)
 */
export class InstantiationError extends IncompatibleClassChangeError {}
