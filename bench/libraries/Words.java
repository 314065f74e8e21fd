/** Text that looks random, in which short words are the commonest. */
final class Words {
  private static final String[] SYLLABLES = {"ka", "lo", "min", "ter", "su", "an", "vel", "or", "pi", "des", "un", "ra"};

  static String word(Dice dice) {
    StringBuilder word = new StringBuilder();
    for (int left = 1 + dice.below(4); left > 0; left--) word.append(SYLLABLES[dice.below(SYLLABLES.length)]);
    return word.toString();
  }

  static String sentence(Dice dice, int words) {
    StringBuilder sentence = new StringBuilder(word(dice));
    for (int i = 1; i < words; i++) sentence.append(' ').append(word(dice));
    return sentence.toString();
  }

  /** Stays so small that it needs no wrapping, which GWT leaves out in places. */
  static int checksum(int sum, String text) {
    for (int i = 0; i < text.length(); i++) sum = (sum * 31 + text.charAt(i)) & 0xffffff;
    return sum;
  }
}
