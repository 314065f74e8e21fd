import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Sorts objects with comparators, and an array of numbers. */
public class Sorting {
  static class Player {
    final String name;
    final int score;

    Player(String name, int score) {
      this.name = name;
      this.score = score;
    }
  }

  static int run() {
    Dice dice = new Dice();
    List<Player> players = new ArrayList<>();
    for (int i = 0; i < 30000; i++) players.add(new Player("p" + dice.below(9000), dice.below(500)));
    players.sort(Comparator.<Player>comparingInt(player -> player.score).thenComparing(player -> player.name));
    int total = players.get(1000).name.length();
    players.sort((one, other) -> other.name.length() - one.name.length());
    int[] numbers = new int[100000];
    for (int i = 0; i < numbers.length; i++) numbers[i] = dice.below(60000);
    Arrays.sort(numbers);
    for (int i = 0; i < players.size(); i += 100) total += players.get(i).score + numbers[i];
    return total;
  }

  public static void main(String[] args) {
    Rounds.measure(Sorting::run);
  }
}
