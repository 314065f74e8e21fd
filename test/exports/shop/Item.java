package shop;

public record Item(String name, long cents, Size size) implements Comparable<Item> {
  public String toString(String prefix) {
    return prefix + name;
  }

  public int compareTo(Item other) {
    return name.compareTo(other.name);
  }
}
