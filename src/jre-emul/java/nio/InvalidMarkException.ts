import { IllegalStateException } from "../lang/IllegalStateException.ts";

/**
 * A buffer was reset without a mark.
 * @constructors ()
 */
export class InvalidMarkException extends IllegalStateException {}
