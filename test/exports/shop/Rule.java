package shop;

public interface Rule {
  long price(Item item);

  default Rule twice() {
    return item -> 2 * price(item);
  }
}
