/** What `Formatter` asks of its rarer arguments. It names none of their classes, so a program pays only for those it makes. */
import { ClockReading } from "./ClockReading.ts";
import { Digits } from "./Digits.ts";

/**
 * A `BigInteger`.
 * @interface
 */
export abstract class IntegerArgument {
  abstract _signedDigits(radix: int): string;
}

/**
 * A `BigDecimal`.
 * @interface
 */
export abstract class DecimalArgument {
  abstract _digits(): Digits;
}

/**
 * Something that `%t` can read.
 * @interface
 */
export abstract class TimeArgument {
  abstract _clockReading(): ClockReading;
}
