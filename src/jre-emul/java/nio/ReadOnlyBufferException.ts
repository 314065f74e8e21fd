import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";

/**
 * A buffer that can only be read was to be changed.
 * @constructors ()
 */
export class ReadOnlyBufferException extends UnsupportedOperationException {}
