package p.client;

import java.io.Serializable;
import java.math.*;
import java.util.*;

/** A graph of everything that can travel. {@link #describe} gives the same text for two graphs of the same shape. */
public class Node implements Serializable {
  enum Suit { HEARTS, SPADES { } }

  static class Tags extends ArrayList<String> {
    short weight = 7;
  }

  static class Leaf extends Node {
    private char text = '|';
  }

  private long number;
  double real;
  String text;
  transient int skipped;
  Node next;
  Node[] others;
  Serializable value;
  List<Node> list;
  Map<String, Node> map;

  private static final String[] TEXTS = {null, "", "|", "\\", "\\!", "\0", "\ud800", "\udc00a", "\"'</\u2028", "é😀\n"};
  private static final long[] LONGS = {0, -1, Long.MIN_VALUE, Long.MAX_VALUE, (1L << 53) + 1};
  private static final double[] REALS = {0.0, -0.0, Double.NaN, -1 / 0.0, Double.MIN_VALUE, Double.MAX_VALUE, 0.1};

  static Node random(Random random) {
    Node[] all = new Node[1 + random.nextInt(12)];
    Arrays.setAll(all, i -> random.nextBoolean() ? new Node() : new Leaf());
    for (Node node : all) {
      Node some = all[random.nextInt(all.length)];
      node.number = random.nextBoolean() ? LONGS[random.nextInt(LONGS.length)] : random.nextLong();
      node.real = REALS[random.nextInt(REALS.length)];
      node.text = TEXTS[random.nextInt(TEXTS.length)];
      node.next = all[random.nextInt(all.length)];
      node.others = random.nextBoolean() ? new Node[] {null, some} : new Leaf[0];
      Serializable[] values = values(node);
      node.value = values[random.nextInt(values.length)];
      List<List<Node>> lists = Arrays.asList(new ArrayList<>(Arrays.asList(all)), new LinkedList<>(Arrays.asList(some, null)),
          Arrays.asList(some), Collections.emptyList(), Collections.singletonList(some), some.list instanceof LinkedList ? some.list : null);
      node.list = lists.get(random.nextInt(lists.size()));
      List<Map<String, Node>> maps = Arrays.asList(new HashMap<>(), new TreeMap<>(), new LinkedHashMap<>(4, 1, true));
      node.map = maps.get(random.nextInt(maps.size()));
      node.map.put("k" + node.text, some);
    }
    return all[0];
  }

  static Serializable[] values(Node of) {
    Stack<String> stack = new Stack<>();
    stack.push(of.text);
    Tags tags = new Tags();
    tags.add(of.text);
    return new Serializable[] {of.number, of.real, (float) of.real, (int) of.number, (short) of.number, (byte) of.number,
        (char) of.number, true, of.text, Suit.SPADES, new Point(3), new Date(of.number >> 20), BigInteger.valueOf(of.number),
        new BigDecimal("1.50"), stack, tags, new Vector<>(tags), new HashSet<>(tags), new LinkedHashSet<>(tags),
        new TreeSet<>(Arrays.asList("b", "a")), new java.sql.Timestamp(1234567), new java.sql.Date(0), new java.sql.Time(0)};
  }

  static Node chain(int length) {
    Node head = null;
    for (int i = 0; i < length; i++) {
      Node node = new Node();
      node.next = head;
      head = node;
    }
    return head;
  }

  public String describe() {
    List<Node> seen = new ArrayList<>(Collections.singleton(this));
    Map<Node, Integer> numbers = new IdentityHashMap<>();
    numbers.put(null, -1);
    numbers.put(this, 0);
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < seen.size(); i++) {
      Node node = seen.get(i);
      List<Node> links = new ArrayList<>(Collections.singleton(node.next));
      links.addAll(node.others == null ? List.of() : Arrays.asList(node.others));
      links.addAll(node.list == null ? List.of() : node.list);
      links.addAll(node.map == null ? List.of() : node.map.values());
      for (Node link : links) {
        all.append(numbers.computeIfAbsent(link, added -> seen.add(added) ? seen.size() - 1 : 0)).append(' ');
      }
      Object value = node.value instanceof Date ? (Object) ((Date) node.value).getTime() : node.value;
      all.append(Arrays.asList(node.getClass().getName(), node.number, Double.doubleToLongBits(node.real), node.text,
          value instanceof Number && !(value instanceof Long) ? Double.doubleToLongBits(((Number) value).doubleValue()) : value,
          node.value == null ? null : node.value.getClass().getName(), node.map == null ? null : node.map.keySet()));
    }
    return all.toString();
  }
}
