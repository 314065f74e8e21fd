import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Filters, maps, sums and groups a list of sales. */
public class Streams {
  static class Sale {
    final String region;
    final int units;
    final int price;

    Sale(String region, int units, int price) {
      this.region = region;
      this.units = units;
      this.price = price;
    }
  }

  static int query(List<Sale> sales, int least) {
    int revenue = sales.stream().filter(sale -> sale.units > least).mapToInt(sale -> sale.units * sale.price).sum();
    List<String> regions =
        sales.stream().filter(sale -> sale.price < least).map(sale -> sale.region).collect(Collectors.toList());
    Map<String, List<Sale>> byRegion = sales.stream().collect(Collectors.groupingBy(sale -> sale.region));
    boolean hasLarge = sales.stream().anyMatch(sale -> sale.units * sale.price > 1870 + least);
    return revenue % 1000 + regions.size() + byRegion.get("region 3").size() + (hasLarge ? 1 : 0);
  }

  static int run() {
    Dice dice = new Dice();
    List<Sale> sales = new ArrayList<>();
    for (int i = 0; i < 5000; i++) sales.add(new Sale("region " + dice.below(12), dice.below(20), dice.below(100)));
    int total = 0;
    for (int i = 0; i < 150; i++) total += query(sales, i % 20);
    return total;
  }

  public static void main(String[] args) {
    Rounds.measure(Streams::run);
  }
}
