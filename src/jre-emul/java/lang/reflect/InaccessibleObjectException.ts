import { RuntimeException } from "../RuntimeException.ts";

/**
 * A member cannot be made accessible.
 * @constructors (), (String)
 */
export class InaccessibleObjectException extends RuntimeException {}
