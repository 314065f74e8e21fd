import com.google.gson.Gson;
import com.google.gson.JsonParser;
import com.google.gson.reflect.TypeToken;
import java.util.*;

/** Turns objects into JSON and back with Gson, which uses reflection. */
public class GsonBinding {
  enum State { OPEN, PAID, SENT }

  static class Line {
    String item;
    int count;
    double price;
  }

  static class Order {
    long id;
    String note;
    boolean urgent;
    State state;
    List<Line> lines = new ArrayList<>();
    Map<String, Integer> tags = new LinkedHashMap<>();
  }

  static Order order(Dice dice) {
    Order order = new Order();
    order.id = 5_000_000_000L + dice.below(60000);
    order.note = "\"" + Words.sentence(dice, 6) + "\"\n";
    order.urgent = dice.below(2) == 0;
    order.state = State.values()[dice.below(3)];
    for (int i = 0; i < 4; i++) {
      Line line = new Line();
      line.item = Words.word(dice);
      line.count = dice.below(500);
      line.price = dice.below(9000) / 4.0 + 0.125;
      order.lines.add(line);
      order.tags.put(Words.word(dice), i);
    }
    return order;
  }

  static int run(Gson gson, List<Order> orders) {
    String json = gson.toJson(orders);
    List<Order> copies = gson.fromJson(json, new TypeToken<List<Order>>() {});
    int total = JsonParser.parseString(json).getAsJsonArray().size();
    for (Order copy : copies) total += copy.lines.get(1).count + copy.tags.size() + copy.state.ordinal();
    return Words.checksum(total, json);
  }

  public static void main(String[] args) {
    Dice dice = new Dice();
    List<Order> orders = new ArrayList<>();
    for (int i = 0; i < 2000; i++) orders.add(order(dice));
    Gson gson = new Gson();
    Rounds.measure(() -> run(gson, orders));
  }
}
