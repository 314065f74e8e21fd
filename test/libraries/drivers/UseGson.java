import static support.Lines.*;

import com.google.gson.*;
import com.google.gson.annotations.*;
import com.google.gson.reflect.TypeToken;
import java.math.BigDecimal;
import java.net.URI;
import java.util.*;
import java.util.concurrent.atomic.AtomicLong;

public class UseGson {
  enum State { OPEN, @SerializedName("done") CLOSED }

  record Line(String item, int count, BigDecimal price) {}

  static class Entity {
    long id = 9007199254740993L;
  }

  static class Order extends Entity {
    @SerializedName(value = "who", alternate = "customer") private final String customerName;
    List<Line> lines = new ArrayList<>();
    Map<State, double[]> totals = new TreeMap<>();
    State state;
    Date placedAt = new Date(86_400_000L);
    transient int cached = 1;
    @Since(2) char grade = 'A';

    Order(String customerName) {
      this.customerName = customerName;
    }
  }

  static class Box<T> {
    T value;
  }

  public static void main(String[] args) throws Exception {
    JsonObject object = JsonParser.parseString("{a: [1, 2.50, 'x'], b: null}").getAsJsonObject();
    object.addProperty("c", true);
    show(object, object.getAsJsonArray("a").get(1).getAsDouble(), new Gson().toJson(List.of("<", 1)));
    attempt(() -> object.getAsJsonArray("a").getAsInt());
    show("--");

    Order order = new Order("Zo\u00eb <z>");
    order.lines.add(new Line("pen", 2, new BigDecimal("1.50")));
    order.totals.put(State.CLOSED, new double[] {3, 1e21});
    Gson gson = new GsonBuilder().setDateFormat("yyyy-MM-dd'T'HH:mmZ").create();
    String json = gson.toJson(order);
    Order back = gson.fromJson(json, Order.class);
    show(json, back.id, back.lines, back.cached, back.placedAt.getTime(), gson.toJson(back).equals(json));
    show(new GsonBuilder().setPrettyPrinting().serializeNulls().setVersion(1).setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_DASHES).create().toJson(order));
    show(gson.fromJson("{customer: 'Bo', state: 'done', unknown: [{}]}", Order.class).state);
    Box<List<Line>> box = gson.fromJson("{value: [{item: 'ink'}]}", new TypeToken<Box<List<Line>>>() {});
    show(box.value, gson.fromJson("{a: [1, true, {b: null}]}", Object.class));
    show(gson.toJson(List.of(new UUID(1, 2), URI.create("a:b"), Locale.CANADA, new AtomicLong(3), Currency.getInstance("EUR"), BitSet.valueOf(new long[] {5}))));
    JsonSerializer<Line> compact = (line, type, context) -> new JsonPrimitive(line.count() + " " + line.item());
    show(new GsonBuilder().registerTypeAdapter(Line.class, compact).create().toJson(order.lines));
    attempt(() -> gson.fromJson("{lines: [{count: 'many'}]}", Order.class));
    attempt(() -> gson.fromJson("{lines: 3}", Order.class));
    attempt(() -> gson.toJson(Double.NaN));
  }
}
