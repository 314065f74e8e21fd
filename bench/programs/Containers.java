import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fills and prints a list and a map. */
public class Containers {
  public static void main(String[] args) {
    List<String> list = new ArrayList<>();
    Map<String, Integer> map = new HashMap<>();
    for (int i = 0; i < 20; i++) {
      list.add("item " + i);
      map.put(list.get(i), i * i);
    }
    System.out.println(list);
    System.out.println(map);
  }
}
