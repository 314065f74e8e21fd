package small.client;

import com.google.gwt.core.client.EntryPoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fills and logs a list and a map. */
public class Containers implements EntryPoint {
  public void onModuleLoad() {
    List<String> list = new ArrayList<>();
    Map<String, Integer> map = new HashMap<>();
    for (int i = 0; i < 20; i++) {
      list.add("item " + i);
      map.put(list.get(i), i * i);
    }
    Log.line(list.toString());
    Log.line(map.toString());
  }
}
