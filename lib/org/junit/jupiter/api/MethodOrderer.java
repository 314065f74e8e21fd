package org.junit.jupiter.api;

/** The orders that {@link TestMethodOrder} can name. gwtc sorts the tests as it compiles them. */
public interface MethodOrderer {
  class OrderAnnotation implements MethodOrderer {}

  class MethodName implements MethodOrderer {}

  class Alphanumeric extends MethodName {}

  class DisplayName implements MethodOrderer {}

  class Random implements MethodOrderer {}
}
