import { KeyException } from "./KeyException.ts";

/**
 * A key cannot be used.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class InvalidKeyException extends KeyException {}
