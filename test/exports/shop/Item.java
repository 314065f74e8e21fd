package shop;

public record Item(String name, long cents, Size size) implements Comparable<Item> {
  public int compareTo(Item other) {
    return name.compareTo(other.name);
  }
}
