import { RuntimeException } from "../../lang/RuntimeException.ts";

/**
 * An executor refused a task.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class RejectedExecutionException extends RuntimeException {}
