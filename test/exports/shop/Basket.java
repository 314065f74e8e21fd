package shop;

import java.lang.annotation.*;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.*;
import java.util.concurrent.CompletableFuture;
import java.util.function.*;

/**
 * What a customer is about to buy, in {@code List<Item>} order.
 *
 * <p>It ends no comment: *&#47;
 */
public class Basket implements Iterable<Item> {
  @Target(ElementType.TYPE_USE)
  @interface Nullable {}

  @interface NonNull {}

  static {
    System.out.println("Basket is initialized");
  }

  public static final int LIMIT = 3;
  public static int made;
  public @Nullable String owner;
  private final List<Item> items = new ArrayList<>();

  public Basket() {
    made++;
  }

  /**
   * Adds one item.
   *
   * @param item what to add
   * @return this basket
   */
  public Basket add(@NonNull Item item) {
    if (items.size() == LIMIT) throw new FullException(LIMIT, new IllegalStateException("no room"));
    items.add(item);
    return this;
  }

  public Basket add(String name, long cents) {
    return add(new Item(name, cents, Size.SMALL));
  }

  public List<Item> items() {
    return items;
  }

  public Iterator<Item> iterator() {
    return items.iterator();
  }

  public Optional<Item> find(Predicate<Item> test) {
    return items.stream().filter(test).findFirst();
  }

  public Map<Size, Set<String>> bySize() {
    Map<Size, Set<String>> names = new EnumMap<>(Size.class);
    for (Item item : items) names.computeIfAbsent(item.size(), size -> new TreeSet<>()).add(item.name());
    return names;
  }

  public BigDecimal total(Rule rule) {
    return BigDecimal.valueOf(items.stream().mapToLong(rule::price).sum(), 2);
  }

  public void accept(Visitor visitor) {
    for (Item item : items) visitor.visit(item);
  }

  public int ownerLength() {
    return owner.length();
  }

  public void save(java.io.File file) {}

  public void print() {
    new java.io.File("x").delete();
  }

  public static Rule halfPrice() {
    return item -> item.cents() / 2;
  }

  public static IntUnaryOperator adder(int step) {
    return value -> value + step;
  }

  public static String kind(int value) {
    return "int";
  }

  public static String kind(double value) {
    return "double";
  }

  public static String kind(long value) {
    return "long";
  }

  public static String kind(char value) {
    return "char";
  }

  public static String kind(String value) {
    return "String";
  }

  public static String classOf(Object value) {
    return value.getClass().getSimpleName();
  }

  public static boolean[] flags() {
    return new boolean[] {true};
  }

  public static String kind(Object value) {
    return value instanceof Map ? "Map " + value : "Object";
  }

  public static String kind(byte[] value) {
    return "byte[] " + value[0];
  }

  public static String kind(boolean first, float... rest) {
    return "floats " + Arrays.toString(rest);
  }

  public static void sort(String[] names, int[] counts) {
    Arrays.sort(names);
    Arrays.sort(counts);
  }

  public static BigInteger square(BigInteger value, Optional<Integer> more) {
    return value.multiply(value).add(BigInteger.valueOf(more.orElse(0)));
  }

  public static <T> T same(T value) {
    return value;
  }

  public static List<@Nullable Character> letters(Map<String, List<Short>> table) {
    return Arrays.asList(table.toString().charAt(1), null);
  }

  public static CompletableFuture<Integer> lengthOf(CompletableFuture<String> text) {
    return text.thenApply(each -> 12 / each.length());
  }

  public static Box<Double> ratio() {
    return new Box<>(0.5);
  }

  public static String describe(Box<Double> box, Class<?> type) {
    return box.get() + " " + type.getName();
  }

  /** Holds one value. */
  public static class Box<T> {
    private T value;

    public Box(T value) {
      this.value = value;
    }

    public T get() {
      return value;
    }

    public void set(T value) {
      this.value = value;
    }
  }
}
