package org.junit.jupiter.api;

import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** A test that is made as the tests run. */
public class DynamicTest extends DynamicNode {
  private final Executable code;

  private DynamicTest(String displayName, Executable code) {
    super(displayName);
    this.code = Objects.requireNonNull(code);
  }

  public static DynamicTest dynamicTest(String displayName, Executable code) {
    return new DynamicTest(displayName, code);
  }

  public static <T> Stream<DynamicTest> stream(
      Stream<T> inputs, Function<? super T, String> naming, ThrowingConsumer<? super T> test) {
    return inputs.map(input -> dynamicTest(naming.apply(input), () -> test.accept(input)));
  }

  public static <T> Stream<DynamicTest> stream(
      Iterator<T> inputs, Function<? super T, String> naming, ThrowingConsumer<? super T> test) {
    return stream(streamOf(inputs), naming, test);
  }

  public static <T> Stream<DynamicTest> stream(Stream<? extends Named<T>> inputs, ThrowingConsumer<? super T> test) {
    return inputs.map(input -> dynamicTest(input.getName(), () -> test.accept(input.getPayload())));
  }

  public static <T> Stream<DynamicTest> stream(Iterator<? extends Named<T>> inputs, ThrowingConsumer<? super T> test) {
    return stream(streamOf(inputs), test);
  }

  public Executable getExecutable() {
    return code;
  }

  private static <T> Stream<T> streamOf(Iterator<T> items) {
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
  }
}
