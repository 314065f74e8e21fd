import { Exception } from "../lang/Exception.ts";

/**
 * The root of the checked exceptions of security.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class GeneralSecurityException extends Exception {}
