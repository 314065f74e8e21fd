import { RuntimeException } from "./RuntimeException.ts";

/**
 * No case of an exhaustive switch matched, or a record's accessor failed in a pattern.
 * @final
 * @constructors (String, Throwable)
 */
export class MatchException extends RuntimeException {}
