import { GeneralSecurityException } from "./GeneralSecurityException.ts";

/**
 * Something is wrong with a key.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class KeyException extends GeneralSecurityException {}
