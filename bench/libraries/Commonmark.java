import java.util.ArrayList;
import java.util.List;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Parses Markdown pages with commonmark, and renders them as HTML. */
public class Commonmark {
  static String line(Dice dice) {
    String[] marked = {"*#*", "**#**", "`#`", "[#](pages/one.html \"A title\")", "[#][manual]", "<b>#</b>", "# \\* & so", "#."};
    return Words.sentence(dice, 5) + " " + marked[dice.below(marked.length)].replace("#", Words.word(dice)) + " " + Words.word(dice) + "\n";
  }

  static String page(Dice dice) {
    StringBuilder page = new StringBuilder("[manual]: pages/manual.html\n\n");
    for (int section = 0; section < 10; section++) {
      page.append("## ").append(line(dice)).append('\n');
      for (int i = 0; i < 6; i++) page.append(line(dice));
      page.append('\n');
      String[] starts = {"- ", "1. ", "> ", "    "};
      String start = starts[dice.below(starts.length)];
      for (int i = 0; i < 4; i++) page.append(start).append(line(dice));
      page.append("\n```java\nif (a < b) ").append(line(dice)).append("```\n\n");
    }
    return page.toString();
  }

  static int run(List<String> pages) {
    Parser parser = Parser.builder().build();
    HtmlRenderer renderer = HtmlRenderer.builder().build();
    int total = 0;
    for (String page : pages) total = Words.checksum(total, renderer.render(parser.parse(page)));
    return total;
  }

  public static void main(String[] args) {
    Dice dice = new Dice();
    List<String> pages = new ArrayList<>();
    for (int i = 0; i < 100; i++) pages.add(page(dice));
    Rounds.measure(() -> run(pages));
  }
}
