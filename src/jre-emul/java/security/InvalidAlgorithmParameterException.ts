import { GeneralSecurityException } from "./GeneralSecurityException.ts";

/**
 * An algorithm cannot use its parameters.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class InvalidAlgorithmParameterException extends GeneralSecurityException {}
