import { IOException } from "./IOException.ts";

/**
 * Buffers could not be brought to the device.
 * @constructors (String)
 */
export class SyncFailedException extends IOException {}
