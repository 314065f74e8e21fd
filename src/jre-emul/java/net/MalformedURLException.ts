import { IOException } from "../io/IOException.ts";

/**
 * A text is no URL.
 * @constructors (), (String)
 */
export class MalformedURLException extends IOException {}
