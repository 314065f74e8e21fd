package five;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import base.Log;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.*;
import java.util.stream.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.*;

@Tag("rows")
class Parameters {
  private enum Color { RED, GREEN, GREY }

  record Word(String text) {
    static Word of(String text) { return new Word(text + "!"); }
  }

  static class Squares implements ArgumentsProvider {
    public Stream<Arguments> provideArguments(ExtensionContext context) {
      return Stream.of(arguments(context.getRequiredTestMethod().getName(), 4));
    }
  }

  static final List<String> FRUIT = List.of("fig", "pear");

  static void log(Object... values) { Log.line("rows", Arrays.deepToString(values)); }

  @BeforeEach void up(TestInfo info) { Log.line("each row", "up " + info.getTags() + info.getTestMethod().get().getName()); }
  @AfterEach void down() { Log.line("each row", "down"); }

  @ParameterizedTest @ValueSource(ints = {1, 2, -3}) void positive(long n) { log(n); assertTrue(n > 0); }
  @ParameterizedTest @ValueSource(doubles = {-0.0, Double.NaN}) @ValueSource(floats = 0.1f) void reals(double x) { log(x); }
  @ParameterizedTest @ValueSource(chars = {'a', '\n'}) void chars(char c) { log((int) c); }
  @ParameterizedTest @ValueSource(classes = {String.class, Color.class}) void classes(Class<?> type) { log(type); }
  @ParameterizedTest @ValueSource(longs = Long.MIN_VALUE) void narrowed(int n) {}
  @ParameterizedTest @NullAndEmptySource @ValueSource(strings = " \"x\" ") void texts(String text) { log(text); }
  @ParameterizedTest @EmptySource void noInts(int[] values) { log(values.length); }
  @ParameterizedTest @EmptySource void noList(List<String> values) { log(values); }
  @ParameterizedTest @NullSource void nullInt(int n) {}
  @ParameterizedTest @EnumSource void colors(Color color) { log(color); Assumptions.assumeTrue(color != Color.GREY); }
  @ParameterizedTest @EnumSource(value = Color.class, mode = EnumSource.Mode.MATCH_ALL, names = "G.*") void matched(Object color) { log(color); }
  @ParameterizedTest @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "RED") void excluded(Color color) { log(color); }
  @ParameterizedTest @FieldSource("FRUIT") void fruit(String name, TestInfo info) { log(name, info.getDisplayName()); }
  @ParameterizedTest @ArgumentsSource(Squares.class) void provided(String name, int n) { log(name, n); }

  @ParameterizedTest(name = "{1} isn''t {0}")
  @CsvSource({"a, 0x10, RED, true", "'b, c' ,1_000,GREEN,FALSE", ",3,GREY,true", "'',4,RED,true", "'it''s',5,BLUE,true", "few"})
  void csv(String text, int n, Color color, boolean flag, TestInfo info) { log(text, n, color, flag, info.getDisplayName()); }

  @ParameterizedTest
  @CsvSource(delimiter = '|', nullValues = "N/A", useHeadersInDisplayName = true, textBlock = """
      DAY | SUM | WORD
      # a comment
      2024-02-29 | 1.50 | hi
      N/A        | N/A  | 'a | b'
      """)
  void converted(LocalDate day, BigDecimal sum, Word word) { log(day, sum, word); }

  @ParameterizedTest @CsvFileSource(resources = "rows.csv", numLinesToSkip = 1) void file(String name, Integer n) { log(name, n); }

  @ParameterizedTest @MethodSource void same(String text, List<Integer> numbers) { log(text, numbers); }
  private static Stream<Arguments> same() { return Stream.of(arguments("a", List.of(1)), arguments(Named.of("none", "b"), null)); }

  @ParameterizedTest @MethodSource({"range", "five.Parameters#pairs"}) void several(int n) { log(n); }
  static IntStream range() { return IntStream.range(7, 9); }
  static Object[][] pairs() { return new Object[][] {{1, "x"}, {'A', "y"}}; }

  @ParameterizedTest @MethodSource("broken") void sourceThrows(int n) {}
  static List<Integer> broken() { throw new IllegalStateException(); }
  @ParameterizedTest @MethodSource("absent") void sourceIsMissing(int n) {}
  @ParameterizedTest @MethodSource("nothing") void sourceIsEmpty(int n) {}
  static int[] nothing() { return new int[0]; }
  @Disabled @ParameterizedTest @ValueSource(ints = {1, 2}) void disabled(int n) {}

  @RepeatedTest(3) void again(RepetitionInfo info, TestInfo test) { log(test.getDisplayName()); assertNotEquals(2, info.getCurrentRepetition()); }
  @RepeatedTest(value = 4, failureThreshold = 2) void givesUp(RepetitionInfo info) { log(info.getFailureCount()); fail(); }

  @TestFactory Stream<DynamicNode> made() {
    return Stream.of(
        DynamicTest.dynamicTest("first", () -> log("first")),
        DynamicContainer.dynamicContainer("group", DynamicTest.stream(Stream.of(1, 2), n -> "n" + n, n -> assertEquals(1, n))));
  }

  @TestFactory DynamicTest single() { return DynamicTest.dynamicTest("only", () -> log("only")); }
  @TestFactory List<String> notTests() { return List.of("text"); }

  @Nested @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  class Shared {
    int sum;
    List<Integer> numbers() { return List.of(sum + 1, sum + 2); }
    @ParameterizedTest @MethodSource("numbers") void adds(int n) { log(sum += n); }
  }
}
