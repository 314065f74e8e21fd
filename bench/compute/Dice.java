/** Numbers that look random, and are the same in every language. */
final class Dice {
  private int state = 42;

  int below(int limit) {
    state = (state * 75 + 74) % 65537;
    return state % limit;
  }
}
