/** Writes lines of settings, reads them back, and escapes them for HTML. */
public class Strings {
  static String write(Dice dice) {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < 2000; line++) {
      text.append(dice.below(3) == 0 ? "width" : "<label>").append(line).append(" = ");
      text.append(dice.below(10000)).append('\n');
    }
    return text.toString();
  }

  static int read(String text) {
    int total = 0;
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf('\n', start);
      String line = text.substring(start, end);
      int sign = line.indexOf('=');
      String key = line.substring(0, sign).trim();
      if (key.startsWith("width")) total += Integer.parseInt(line.substring(sign + 1).trim());
      else if (key.toUpperCase().equals("<LABEL>7")) total++;
      start = end + 1;
    }
    return total;
  }

  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '<') escaped.append("&lt;");
      else if (c == '>') escaped.append("&gt;");
      else escaped.append(c);
    }
    return escaped.toString();
  }

  static int run() {
    Dice dice = new Dice();
    int total = 0;
    for (int i = 0; i < 50; i++) {
      String text = write(dice);
      total += read(text) + escape(text).lastIndexOf("&gt;");
    }
    return total;
  }

  public static void main(String[] args) {
    Rounds.measure(Strings::run);
  }
}
