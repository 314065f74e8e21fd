import { GeneralSecurityException } from "./GeneralSecurityException.ts";

/**
 * A store of keys failed.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class KeyStoreException extends GeneralSecurityException {}
