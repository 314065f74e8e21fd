import { TemporalAccessor } from "./TemporalAccessor.ts";

/**
 * A question about a date or a time.
 * @interface
 */
export abstract class TemporalQuery<R> {
  abstract queryFrom(temporal: TemporalAccessor): R;
}
