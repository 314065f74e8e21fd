import { IOException } from "./IOException.ts";

/**
 * A file does not exist.
 * @constructors (), (String)
 */
export class FileNotFoundException extends IOException {}
