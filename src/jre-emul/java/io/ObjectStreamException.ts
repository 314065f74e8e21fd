import { IOException } from "./IOException.ts";

/**
 * A fault in serialization. Classes name it in `readResolve`.
 * @constructors protected (), protected (String)
 */
export abstract class ObjectStreamException extends IOException {}
