import { VirtualMachineError } from "./VirtualMachineError.ts";

/**
 * Calls were nested too deeply.
 * @constructors (), (String)
 */
export class StackOverflowError extends VirtualMachineError {}
