import { VirtualMachineError } from "./VirtualMachineError.ts";

/**
 * A serious failure without a known cause.
 * @constructors (), (String)
 */
export class UnknownError extends VirtualMachineError {}
