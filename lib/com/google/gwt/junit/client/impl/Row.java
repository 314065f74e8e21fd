package com.google.gwt.junit.client.impl;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.provider.Arguments;

/** The arguments of one run of a parameterized test. */
public final class Row {
  /** Gives rows. */
  public interface Source {
    Object get() throws Throwable;
  }

  /** Makes an argument of a string. */
  public interface Parser {
    Object parse(String text) throws Throwable;
  }

  interface Visitor {
    void visit(Row row, String name) throws Throwable;
  }

  private static final int LONGEST_TEXT = 512;
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(index|arguments|argumentsWithNames|\\d+)(,[^}]*)?\\}|''");

  private final Object[] values;
  private final String ownName;
  /** What JUnit 4 puts after the name of a test. */
  public String suffix;

  private Row(Object[] values, String ownName) {
    this.values = values;
    this.ownName = ownName;
  }

  private static Row of(Object item) {
    if (item instanceof Arguments arguments) {
      return new Row(arguments.get(), item instanceof Arguments.ArgumentSet set ? set.getName() : null);
    }
    boolean isSpread = item instanceof Object[] && !item.getClass().getComponentType().isArray();
    return new Row(isSpread ? (Object[]) item : new Object[] {item}, null);
  }

  /** Those of JUnit 4's runner, which are all made before the first test. */
  public static List<Row> listed(Object rows, String pattern) {
    List<Row> all = new ArrayList<>();
    for (Iterator<?> items = itemsOf(rows); items.hasNext(); ) {
      Object item = items.next();
      Row row = new Row(item instanceof Object[] values ? values : new Object[] {item}, null);
      row.suffix = "[" + row.name(pattern, all.size()) + "]";
      all.add(row);
    }
    return all;
  }

  /** Those of JUnit 5, which are made one by one. Gives their number. */
  static int forEach(Source[] sources, String pattern, Visitor visitor) throws Throwable {
    int count = 0;
    for (Source source : sources) {
      for (Iterator<?> items = itemsOf(source.get()); items.hasNext(); ) {
        Row row = of(items.next());
        visitor.visit(row, row.name(pattern, ++count));
      }
    }
    return count;
  }

  static Iterator<?> itemsOf(Object items) {
    if (items instanceof BaseStream<?, ?> stream) {
      return stream.iterator();
    }
    if (items instanceof Iterable<?> iterable) {
      return iterable.iterator();
    }
    if (items instanceof Iterator<?> iterator) {
      return iterator;
    }
    if (items == null || !items.getClass().isArray()) {
      throw new IllegalArgumentException(items + " is no stream, collection, iterator or array");
    }
    return java.util.stream.IntStream.range(0, Array.getLength(items)).mapToObj(at -> Array.get(items, at)).iterator();
  }

  /** The constants of an enum, as the mode of an {@code @EnumSource} chooses them. */
  public static List<?> constants(Class<?> type, String mode, String... names) {
    List<Object> all = Arrays.asList((Object[]) type.getEnumConstants());
    boolean arePatterns = mode.startsWith("MATCH");
    for (String name : arePatterns ? new String[0] : names) {
      if (all.stream().noneMatch(constant -> ((Enum<?>) constant).name().equals(name))) {
        throw new IllegalArgumentException(type.getName() + " has no constant " + name);
      }
    }
    return all.stream().filter(constant -> {
      String name = ((Enum<?>) constant).name();
      long hits = Arrays.stream(names).filter(arePatterns ? name::matches : name::equals).count();
      return names.length == 0 || switch (mode) {
        case "MATCH_ALL" -> hits == names.length;
        case "EXCLUDE", "MATCH_NONE" -> hits == 0;
        default -> hits > 0;
      };
    }).toList();
  }

  /** JUnit 4 wants as many values as there are places for them. */
  public void checkSize(int size) {
    if (values.length != size) {
      throw new IllegalArgumentException("the row has " + values.length + " values, but " + size + " are needed");
    }
  }

  /** {@code type} is the box of a primitive. Without a parser, a string is not converted. */
  public Object get(int index, Class<?> type, boolean isPrimitive, Parser parser) throws Throwable {
    if (index >= values.length) {
      throw new IllegalArgumentException("the row has no value for parameter " + (index + 1));
    }
    Object value = values[index] instanceof Named<?> named ? named.getPayload() : values[index];
    if (value instanceof String text && parser != null && !type.isInstance(text)) {
      return parser.parse(text);
    }
    Object widened = isPrimitive ? Conversions.widen(value, type) : value;
    if (widened == null ? isPrimitive : !type.isInstance(widened)) {
      throw new IllegalArgumentException(textOf(value) + " does not fit parameter " + (index + 1) + ", of " + type.getName());
    }
    return widened;
  }

  void closeIf(boolean closes) throws Exception {
    for (Object value : values) {
      if (closes && value instanceof AutoCloseable closeable) {
        closeable.close();
      }
    }
  }

  String name(String pattern, int index) {
    return PLACEHOLDER.matcher(pattern).replaceAll(match -> java.util.regex.Matcher.quoteReplacement(switch ("" + match.group(1)) {
      case "null" -> "'";
      case "index" -> "" + index;
      case "arguments", "argumentsWithNames" ->
          ownName != null ? ownName : Arrays.stream(values).map(Row::textOf).collect(Collectors.joining(", "));
      default -> {
        int at = Integer.parseInt(match.group(1));
        yield at < values.length ? textOf(values[at]) : match.group();
      }
    }));
  }

  private static String textOf(Object value) {
    String text;
    try {
      text = Arrays.deepToString(new Object[] {value});
      text = text.substring(1, text.length() - 1);
    } catch (RuntimeException broken) {
      text = value.getClass().getName();
    }
    text = text.replace("\n", "\\n").replace("\r", "\\r");
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 3) + "..." : text;
  }
}
