import { Enum } from "../Enum.ts";

/**
 * How long an annotation is kept.
 * @enum
 */
export class RetentionPolicy extends Enum<RetentionPolicy> {
  static readonly SOURCE = new RetentionPolicy();
  static readonly CLASS = new RetentionPolicy();
  static readonly RUNTIME = new RetentionPolicy();
}
