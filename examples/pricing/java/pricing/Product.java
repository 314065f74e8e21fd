package pricing;

import java.math.BigDecimal;

public enum Product {
  TEA("Tea", "4.35"),
  CUP("Cup", "11.90");

  final String label;
  final BigDecimal price;

  Product(String label, String price) {
    this.label = label;
    this.price = new BigDecimal(price);
  }
}
