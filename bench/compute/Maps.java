import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Counts in hash maps with keys that are strings, numbers and objects. */
public class Maps {
  static class Customer {
    final int id;
    final String city;

    Customer(int id, String city) {
      this.id = id;
      this.city = city;
    }
  }

  static int run() {
    Dice dice = new Dice();
    Customer[] customers = new Customer[5000];
    for (int i = 0; i < customers.length; i++) customers[i] = new Customer(i * 7, "city " + dice.below(800));
    int total = 0;
    for (int day = 0; day < 20; day++) {
      Map<String, Integer> visits = new HashMap<>();
      Map<Integer, Customer> byId = new HashMap<>();
      Set<Customer> served = new HashSet<>();
      for (int i = 0; i < 20000; i++) {
        Customer customer = customers[dice.below(customers.length)];
        visits.put(customer.city, visits.getOrDefault(customer.city, 0) + 1);
        if (served.add(customer)) byId.put(customer.id, customer);
        if (byId.containsKey(i)) total++;
      }
      for (Map.Entry<String, Integer> entry : visits.entrySet()) total += entry.getKey().length() * entry.getValue();
      total += served.size();
    }
    return total;
  }

  public static void main(String[] args) {
    Rounds.measure(Maps::run);
  }
}
