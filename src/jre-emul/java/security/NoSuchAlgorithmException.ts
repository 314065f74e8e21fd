import { GeneralSecurityException } from "./GeneralSecurityException.ts";

/**
 * No algorithm has that name.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class NoSuchAlgorithmException extends GeneralSecurityException {}
