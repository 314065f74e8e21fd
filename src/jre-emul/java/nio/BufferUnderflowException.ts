import { RuntimeException } from "../lang/RuntimeException.ts";

/**
 * A buffer has too little left to read.
 * @constructors ()
 */
export class BufferUnderflowException extends RuntimeException {}
