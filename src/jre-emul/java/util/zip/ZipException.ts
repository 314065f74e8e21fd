import { IOException } from "../../io/IOException.ts";

/**
 * An archive or a compressed stream is damaged.
 * @constructors (), (String)
 */
export class ZipException extends IOException {}
