package pricing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules that a server would apply to an order. Nothing here knows of JavaScript. */
public class Basket {
  /** One row of a bill. */
  public record Line(String text, BigDecimal amount) {}

  private final Map<Product, Integer> counts = new EnumMap<>(Product.class);

  /** @throws IllegalArgumentException if the count is negative */
  public void set(Product product, int count) {
    if (count < 0) throw new IllegalArgumentException("Nobody can buy " + count + " of anything.");
    counts.put(product, count);
  }

  /** The last line is the total. */
  public List<Line> bill(Optional<String> coupon) {
    List<Line> lines = new ArrayList<>();
    counts.forEach((product, count) -> {
      if (count > 0) lines.add(new Line(count + " × " + product.label, product.price.multiply(BigDecimal.valueOf(count))));
    });
    if (coupon.filter("SAVE10"::equalsIgnoreCase).isPresent()) {
      lines.add(new Line("Coupon", sum(lines).movePointLeft(1).setScale(2, RoundingMode.HALF_EVEN).negate()));
    }
    lines.add(new Line("Total", sum(lines)));
    return lines;
  }

  private static BigDecimal sum(List<Line> lines) {
    return lines.stream().map(Line::amount).reduce(new BigDecimal("0.00"), BigDecimal::add);
  }
}
