package p.calls;

import com.google.gwt.user.client.rpc.*;
import java.io.Serializable;
import java.math.*;
import java.util.*;

/** Each class's text shows all that must arrive. */
public class Model {
  public enum Color {
    RED,
    GREEN { @Override public String toString() { return "green"; } }
  }

  public interface Shape extends IsSerializable {}

  public abstract static class Placed implements Shape {
    private int x = 1;

    Placed at(int x) { this.x = x; return this; }
    @Override public String toString() { return "at " + x; }
  }

  public static class Circle extends Placed {
    private long radius;
    transient String cache = "new";
    @GwtTransient Object owner;

    private Circle() throws Exception {}
    Circle(long radius) { this.radius = radius; }
    @Override public String toString() { return "circle " + radius + " " + super.toString(); }
  }

  public static class Secret implements Shape {}

  public static class Wide implements Shape {
    Object anything;
  }

  public abstract static class Spot {}

  /** Nothing calls it, since the only subclass has its own. */
  public static class Spot_CustomFieldSerializer {}

  /** It has no constructor without parameters, and no marker. */
  public static class Point extends Spot {
    final int x;

    Point(int x) { this.x = x; }
    @Override public String toString() { return "point " + x; }
  }

  public static class Point_CustomFieldSerializer {
    public static void serialize(SerializationStreamWriter out, Point point) throws SerializationException {
      out.writeString("p" + point.x);
    }

    public static Point instantiate(SerializationStreamReader in) throws SerializationException {
      return new Point(Integer.parseInt(in.readString().substring(1)));
    }

    public static void deserialize(SerializationStreamReader in, Point point) {}
  }

  public static class Unmarked {
    String lost = "new";
  }

  public static class Scalars extends Unmarked implements Serializable {
    boolean z = true;
    byte b = -128;
    char c = '|';
    short s = -2;
    float f = 1.5f;
    double d = Double.NEGATIVE_INFINITY;
    String text = "a|b\\c\0é";
    Long boxed = Long.MIN_VALUE;
    BigDecimal price = new BigDecimal("-12.50");
    java.sql.Timestamp time = new java.sql.Timestamp(86_400_123L);
    Color color = Color.GREEN;
    Point point = new Point(4);

    @Override public String toString() {
      return Arrays.asList(z, b, c, s, f, d, text.length(), boxed, price, time.getTime(), color, point).toString();
    }
  }

  public static class Frozen implements Serializable {
    private final long id;
    final String name;

    Frozen() { this(0, "new"); }
    Frozen(long id, String name) { this.id = id; this.name = name; }
    @Override public String toString() { return id + " " + name; }
  }

  public static class Stored implements Serializable {
    String key = "k";

    @Override public String toString() { return key; }
  }

  public static class Box<T> implements Serializable {
    T item;

    @Override public String toString() { return "box " + item; }
  }

  public static class Crate<U> extends Box<U> {
    U[][] rows;

    @Override public String toString() { return "crate " + item + Arrays.deepToString(rows); }
  }

  public static class Link<T> implements Serializable {
    T item;

    @Override public String toString() { return "link " + item; }
  }

  /** It cannot stand for a {@code Chain<Character>}. */
  public static class TextChain extends Chain<String> {}

  /** Its type arguments grow without end. */
  public static class Chain<T> implements Serializable {
    T value;
    Chain<Link<T>> next;

    @Override public String toString() { return value + " " + next; }
  }

  public static class Names extends ArrayList<String> {
    Names self = this;

    @Override public String toString() { return super.toString() + (self == this); }
  }

  public static class Containers implements Serializable {
    List<String> list;
    Set<Integer> set;
    Map<Color, int[]> map;
    Placed[][] grid;

    @Override public String toString() {
      StringBuilder entries = new StringBuilder();
      for (Color key : map.keySet()) entries.append(key).append(Arrays.toString(map.get(key)));
      return list + " " + set + " " + entries + " " + Arrays.deepToString(grid) + (grid instanceof Circle[][]);
    }
  }

  public static class Refusal extends Exception {
    int code;

    Refusal() {}
    public Refusal(String why, int code) { super(why); this.code = code; }
    @Override public String toString() { return getMessage() + " " + code; }
  }
}
