import { GeneralSecurityException } from "./GeneralSecurityException.ts";

/**
 * No provider has that name.
 * @constructors (), (String)
 */
export class NoSuchProviderException extends GeneralSecurityException {}
