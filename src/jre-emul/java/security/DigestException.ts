import { GeneralSecurityException } from "./GeneralSecurityException.ts";

/**
 * A digest could not be made.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class DigestException extends GeneralSecurityException {}
