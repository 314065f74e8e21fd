import { VirtualMachineError } from "./VirtualMachineError.ts";

/**
 * An allocation was too large.
 * @constructors (), (String)
 */
export class OutOfMemoryError extends VirtualMachineError {}
