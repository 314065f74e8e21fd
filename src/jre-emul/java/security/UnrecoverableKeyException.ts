import { UnrecoverableEntryException } from "./UnrecoverableEntryException.ts";

/**
 * A key cannot be taken from a store.
 * @constructors (), (String)
 */
export class UnrecoverableKeyException extends UnrecoverableEntryException {}
