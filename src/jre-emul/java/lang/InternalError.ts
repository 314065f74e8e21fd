import { VirtualMachineError } from "./VirtualMachineError.ts";

/**
 * Something happened that should be impossible.
 * @constructors (), (String), (String, Throwable), (Throwable)
 */
export class InternalError extends VirtualMachineError {}
