import { Byte } from "../../java/lang/Byte.ts";
import { Character } from "../../java/lang/Character.ts";
import { Class } from "../../java/lang/Class.ts";
import { Double } from "../../java/lang/Double.ts";
import { Float } from "../../java/lang/Float.ts";
import { IllegalStateException } from "../../java/lang/IllegalStateException.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Iterable } from "../../java/lang/Iterable.ts";
import { Long } from "../../java/lang/Long.ts";
import { Number } from "../../java/lang/Number.ts";
import { RuntimeException } from "../../java/lang/RuntimeException.ts";
import { Short } from "../../java/lang/Short.ts";
import { Throwable } from "../../java/lang/Throwable.ts";
import { BigInteger } from "../../java/math/BigInteger.ts";
import { Collection } from "../../java/util/Collection.ts";
import { CompletableFuture } from "../../java/util/concurrent/CompletableFuture.ts";
import { CompletionException } from "../../java/util/concurrent/CompletionException.ts";
import { CompletionStage } from "../../java/util/concurrent/CompletionStage.ts";
import { BiConsumer } from "../../java/util/function/BiConsumer.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { List } from "../../java/util/List.ts";
import { Map } from "../../java/util/Map.ts";
import { Optional } from "../../java/util/Optional.ts";
import { OptionalDouble } from "../../java/util/OptionalDouble.ts";
import { OptionalInt } from "../../java/util/OptionalInt.ts";
import { OptionalLong } from "../../java/util/OptionalLong.ts";
import { Set } from "../../java/util/Set.ts";
import { JsBigInt } from "../js/JsBigInt.ts";
import { EngineError } from "../runtime/EngineError.ts";

/**
 * What the boundary of `gwtc lib` needs of Java's values. `src/exports/runtime/tables.ts` lists these methods, and only
 * JavaScript calls them.
 */
export class Values {
  /** The JavaScript primitive for a box or a `BigInteger`. Null for any other object. */
  static primitiveOf(value: unknown): unknown {
    if (is<Integer>(value) || is<Short>(value) || is<Byte>(value) || is<Float>(value))
      return pure<unknown>`${(value as Number).doubleValue()}`;
    if (is<Long>(value)) return intrinsic<JsBigInt>("longToBigInt", (value as Long).longValue());
    if (is<BigInteger>(value)) return (value as BigInteger)._value;
    return is<Character>(value) || is<string>(value) ? pure<string>`"" + ${value!.toString()}` : null;
  }

  /** The kind of shape that an object has where nothing else is known. */
  static kindOf(value: unknown): string {
    if (is<Throwable>(value)) return "error";
    if (is<Set<unknown>>(value)) return "set";
    if (is<List<unknown>>(value)) return "list";
    if (is<Map<unknown, unknown>>(value)) return "map";
    if (is<CompletionStage<unknown>>(value)) return "promise";
    const isOptional =
      is<Optional<unknown>>(value) || is<OptionalInt>(value) || is<OptionalLong>(value) || is<OptionalDouble>(value);
    return isOptional ? "optional" : is<Class<unknown>>(value) ? "class" : "object";
  }

  static equal(value: unknown, other: unknown): boolean {
    return value!.equals(other);
  }

  static hashOf(value: unknown): int {
    return value!.hashCode();
  }

  static textOf(value: unknown): string {
    return value!.toString();
  }

  static classNameOf(value: unknown): string {
    return value!.getClass().getName();
  }

  static store(array: unknown[], index: int, value: unknown): void {
    array[index] = value;
  }

  static iteratorOf(items: unknown): Iterator<unknown> {
    return is<Iterable<unknown>>(items) ? (items as Iterable<unknown>).iterator() : (items as Iterator<unknown>);
  }

  static hasNext(items: Iterator<unknown>): boolean {
    return items.hasNext();
  }

  static next(items: Iterator<unknown>): unknown {
    return items.next();
  }

  static entriesOf(map: Map<Object, Object>): Iterable<unknown> {
    return map.entrySet();
  }

  static keyOf(entry: Map.Entry<Object, Object>): unknown {
    return entry.getKey();
  }

  static valueIn(entry: Map.Entry<Object, Object>): unknown {
    return entry.getValue();
  }

  static add(items: Collection<Object>, item: Object): void {
    items.add(item);
  }

  static put(map: Map<Object, Object>, key: Object, value: Object): void {
    map.put(key, value);
  }

  /** Null if it is empty. */
  static contentOf(optional: unknown): unknown {
    if (is<Optional<unknown>>(optional)) return (optional as Optional<Object>).orElse(null!);
    if (is<OptionalInt>(optional))
      return (optional as OptionalInt).isEmpty() ? null : Integer.valueOf((optional as OptionalInt).getAsInt());
    if (is<OptionalLong>(optional))
      return (optional as OptionalLong).isEmpty() ? null : Long.valueOf((optional as OptionalLong).getAsLong());
    return (optional as OptionalDouble).isEmpty() ? null : Double.valueOf((optional as OptionalDouble).getAsDouble());
  }

  static newOptional(content: Object | null): unknown {
    return Optional.ofNullable(content);
  }

  static newOptionalInt(content: Integer | null): unknown {
    return content === null ? OptionalInt.empty() : OptionalInt.of(content.intValue());
  }

  static newOptionalLong(content: Long | null): unknown {
    return content === null ? OptionalLong.empty() : OptionalLong.of(content.longValue());
  }

  static newOptionalDouble(content: Double | null): unknown {
    return content === null ? OptionalDouble.empty() : OptionalDouble.of(content.doubleValue());
  }

  static newBigInteger(digits: string): unknown {
    return new BigInteger(pure<JsBigInt>`BigInt(${digits})`);
  }

  static newFuture(): unknown {
    return new CompletableFuture<Object>();
  }

  static settle(future: CompletableFuture<Object>, value: Object, failure: Throwable | null): void {
    if (failure === null) future.complete(value);
    else future.completeExceptionally(failure);
  }

  static whenDone(stage: CompletionStage<Object>, listener: BiConsumer<Object, Throwable>): void {
    stage.whenComplete(
      lambda((value, failure) =>
        listener.accept(
          value,
          failure instanceof CompletionException && failure.getCause() !== null ? failure.getCause()! : failure,
        ),
      ),
    );
  }

  /** Stands in Java for a value of JavaScript's. */
  static newHolder(): unknown {
    return new ScriptValue();
  }

  /** Stands in Java for what a callback has thrown. */
  static newFailure(message: string): Throwable {
    return new ScriptFailure(message);
  }

  static messageOf(thrown: Throwable): string | null {
    return thrown.getMessage();
  }

  static causeOf(thrown: Throwable): Throwable | null {
    return thrown.getCause();
  }

  static stackOf(thrown: Throwable): string {
    return reads<string>`${thrown._origin}?.stack ?? ""`;
  }

  /** The exception for what has left Java, which may be an error of the engine's. */
  static caught(rethrow: EngineError): Throwable {
    try {
      writes`${rethrow}()`;
    } catch (e) {
      return e as Throwable;
    }
    throw new IllegalStateException();
  }
}

class ScriptValue {}

class ScriptFailure extends RuntimeException {
  constructor(message: string) {
    super(message);
  }
}
