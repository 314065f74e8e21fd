import { TimeZone } from "../../java/util/TimeZone.ts";

/** The zone that the program has made its default. While there is none, the engine's counts. */
export class DefaultZone {
  static chosen: TimeZone | null = null;
}
