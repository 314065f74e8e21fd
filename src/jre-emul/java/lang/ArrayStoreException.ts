import { RuntimeException } from "./RuntimeException.ts";

/**
 * An array cannot hold a value of that type.
 * @constructors (), (String)
 */
export class ArrayStoreException extends RuntimeException {}
