import { GeneralSecurityException } from "./GeneralSecurityException.ts";

/**
 * A signature could not be made or read.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class SignatureException extends GeneralSecurityException {}
