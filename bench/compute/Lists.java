import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Searches a graph that is kept in lists, and sums lists of boxed numbers. */
public class Lists {
  static class Town {
    final List<Town> roads = new ArrayList<>();
    int distance;
  }

  static List<Integer> distancesFrom(Town start, List<Town> towns) {
    for (Town town : towns) town.distance = -1;
    List<Integer> distances = new ArrayList<>();
    Deque<Town> waiting = new ArrayDeque<>();
    start.distance = 0;
    waiting.add(start);
    while (!waiting.isEmpty()) {
      Town town = waiting.remove();
      distances.add(town.distance * 50);
      for (Town next : town.roads) {
        if (next.distance < 0) {
          next.distance = town.distance + 1;
          waiting.add(next);
        }
      }
    }
    return distances;
  }

  static int run() {
    Dice dice = new Dice();
    List<Town> towns = new ArrayList<>();
    for (int i = 0; i < 3000; i++) towns.add(new Town());
    for (int i = 0; i < 12000; i++) towns.get(dice.below(3000)).roads.add(towns.get(dice.below(3000)));
    int total = 0;
    for (int i = 0; i < 300; i++) {
      for (int distance : distancesFrom(towns.get(i), towns)) total += distance;
    }
    return total;
  }

  public static void main(String[] args) {
    Rounds.measure(Lists::run);
  }
}
