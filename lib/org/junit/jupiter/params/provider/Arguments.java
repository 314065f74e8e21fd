package org.junit.jupiter.params.provider;

import java.util.Objects;

/** The arguments of one run of a test. */
public interface Arguments {
  Object[] get();

  static Arguments of(Object... arguments) {
    Objects.requireNonNull(arguments, "the array of arguments is null");
    return () -> arguments;
  }

  static Arguments arguments(Object... arguments) {
    return of(arguments);
  }

  static ArgumentSet argumentSet(String name, Object... arguments) {
    return new ArgumentSet(name, of(arguments).get());
  }

  /** Arguments whose run has a name. */
  final class ArgumentSet implements Arguments {
    private final String name;
    private final Object[] arguments;

    private ArgumentSet(String name, Object[] arguments) {
      this.name = name;
      this.arguments = arguments;
    }

    public String getName() {
      return name;
    }

    @Override
    public Object[] get() {
      return arguments;
    }
  }
}
