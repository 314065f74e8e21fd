import { GeneralSecurityException } from "./GeneralSecurityException.ts";

/**
 * An entry cannot be taken from a store.
 * @constructors (), (String)
 */
export class UnrecoverableEntryException extends GeneralSecurityException {}
