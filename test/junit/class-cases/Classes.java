import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.junit.jupiter.api.*;
import org.junit.jupiter.params.*;
import org.junit.jupiter.params.provider.*;

class Classes {
  enum Size { SMALL, LARGE }

  @ParameterizedClass
  @MethodSource("rows")
  static class Fields {
    static List<Arguments> made;

    @Parameter(1) private int count;
    @Parameter(0) String word;

    @BeforeAll static void start() { made = List.of(Arguments.of("a", 1), Arguments.of("b", "2")); }
    @AfterAll static void end() { System.out.println("> fields: end"); }
    static List<Arguments> rows() { return made; }

    @BeforeParameterizedClassInvocation static void open(String word, int count) { System.out.println("> fields: open " + word + count); }
    @AfterParameterizedClassInvocation(injectArguments = false) static void close() { System.out.println("> fields: close"); }
    @BeforeEach void each() { System.out.println("> fields: each " + word); }

    @Test void failsOnce() { assertNotEquals(2, count); }
    @Test @Disabled void disabled() {}
    @ParameterizedTest @ValueSource(strings = {"x", "y"}) void inner(String own) { System.out.println("> fields: " + word + own); }

    @Nested
    @ParameterizedClass
    @EnumSource
    class Within {
      final Size size;

      Within(Size size) { this.size = size; }

      @Test void seesBoth() { System.out.println("> fields: " + word + size); }
    }
  }

  @ParameterizedClass
  @CsvSource({"1, SMALL", "x, LARGE"})
  record Converted(long number, Size size) {
    @Test void prints() { System.out.println("> converted: " + this); }
  }

  @ParameterizedClass
  @MethodSource("rows")
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  static class Shared {
    int runs;
    @Parameter AutoCloseable resource;

    List<AutoCloseable> rows() { return List.of(() -> System.out.println("> shared: one"), () -> System.out.println("> shared: two")); }

    @BeforeParameterizedClassInvocation void open() { System.out.println("> shared: open " + (resource != null)); }
    @Test void counts() { System.out.println("> shared: " + ++runs); }
  }

  @ParameterizedClass
  @ValueSource(ints = {1, 2})
  abstract static class Base {
    @Parameter protected int number;

    @Test void inherited() { System.out.println("> " + getClass().getSimpleName() + ": " + number); }
  }

  static class Heir extends Base {}

  @ValueSource(ints = 3)
  static class Wider extends Base {}

  @ParameterizedClass
  @ValueSource(ints = {1, 2})
  record BadStart(int number) {
    @BeforeParameterizedClassInvocation static void open(int number) { assertNotEquals(1, number); }
    @AfterParameterizedClassInvocation static void close(int number) { System.out.println("> bad start: close " + number); }
    @Test void runsOnce() { System.out.println("> bad start: " + number); }
  }

  @ParameterizedClass
  @MethodSource("rows")
  record None(int number) {
    static List<Integer> rows() { return List.of(); }

    @Test void never() {}
  }
}
