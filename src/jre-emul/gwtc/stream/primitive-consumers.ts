/** A consumer of boxes as one of primitives. One that is both is used as it is, so that nothing is boxed. */

import { Double } from "../../java/lang/Double.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Long } from "../../java/lang/Long.ts";
import { Consumer } from "../../java/util/function/Consumer.ts";
import { DoubleConsumer } from "../../java/util/function/DoubleConsumer.ts";
import { IntConsumer } from "../../java/util/function/IntConsumer.ts";
import { LongConsumer } from "../../java/util/function/LongConsumer.ts";
import { Objects } from "../../java/util/Objects.ts";

export function asIntConsumer(action: Consumer<Super<Integer>>): IntConsumer {
  if (is<IntConsumer>(Objects.requireNonNull(action))) return action as unknown as IntConsumer;
  return lambda((value) => action.accept(Integer.valueOf(value)));
}

export function asLongConsumer(action: Consumer<Super<Long>>): LongConsumer {
  if (is<LongConsumer>(Objects.requireNonNull(action))) return action as unknown as LongConsumer;
  return lambda((value) => action.accept(Long.valueOf(value)));
}

export function asDoubleConsumer(action: Consumer<Super<Double>>): DoubleConsumer {
  if (is<DoubleConsumer>(Objects.requireNonNull(action))) return action as unknown as DoubleConsumer;
  return lambda((value) => action.accept(Double.valueOf(value)));
}
