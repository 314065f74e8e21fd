import { IllegalStateException } from "../lang/IllegalStateException.ts";

/**
 * A formatter was used after its end.
 * @constructors ()
 */
export class FormatterClosedException extends IllegalStateException {}
