package shop;

public enum Size {
  SMALL,
  LARGE {
    @Override
    public String toString() {
      return "big";
    }
  }
}
