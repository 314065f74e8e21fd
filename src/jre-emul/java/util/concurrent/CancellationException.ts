import { IllegalStateException } from "../../lang/IllegalStateException.ts";

/**
 * A task was cancelled.
 * @constructors (), (String)
 */
export class CancellationException extends IllegalStateException {}
