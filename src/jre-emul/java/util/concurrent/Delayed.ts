import { Comparable } from "../../lang/Comparable.ts";
import { TimeUnit } from "./TimeUnit.ts";

/**
 * Something that is due later.
 * @interface
 */
export abstract class Delayed {
  abstract getDelay(unit: TimeUnit): long;
}
export interface Delayed extends Comparable<Delayed> {}
