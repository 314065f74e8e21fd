package p.client;

public final class Point implements java.io.Serializable {
  private final int x;

  Point(int x) {
    this.x = x;
  }

  @Override
  public String toString() {
    return "" + x;
  }
}
