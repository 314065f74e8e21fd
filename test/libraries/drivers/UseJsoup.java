import static support.Lines.*;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.jsoup.Jsoup;
import org.jsoup.nodes.*;
import org.jsoup.parser.Parser;
import org.jsoup.safety.Safelist;

public class UseJsoup {
  public static void main(String[] args) throws Exception {
    Document page = Jsoup.parse("<title>T</title><p class=x>One &amp; <a href=../b?q=1>two<p>&eacute;", "https://example.com/a/c/");
    show(page.title(), page.select("p").size(), page.expectFirst("p.x > a").absUrl("href"), page.text());
    show(Jsoup.clean("<b onclick=x>ok</b><script>bad()</script>", Safelist.basic()));
    show("--");

    show(page.outerHtml());
    Document soup = Jsoup.parse("<table>lost<tr><td><b>1<i>2</b>3</i><td colspan=2><svg><foreignObject/></svg></table><ul><li>a<li id=b>b<li>c</ul><!-- c -->");
    show(soup.body().html());
    for (String query : new String[] {"li:nth-child(odd)", "td:has(i)", "li:matches((?i)B)", "[colspan^=2]", "#b ~ li, ul:not(:empty)", "li:contains(c"}) {
      attempt(() -> soup.select(query).eachText());
    }
    soup.expectFirst("#b").addClass("on").wrap("<div></div>").before("<hr>").text("<\u20ac\ud83d\ude00>");
    soup.outputSettings().charset("ascii").prettyPrint(false);
    show(soup.select("ul"), soup.expectFirst(".on").cssSelector(), soup.clone().hasSameValue(soup));
    show(Jsoup.parse("<?xml version='1.0'?><a:b X='1'><![CDATA[<c>]]><d/></a:b>", Parser.xmlParser()).outerHtml());
    byte[] latin = "<meta charset=iso-8859-1><p>caf\u00e9".getBytes(StandardCharsets.ISO_8859_1);
    Document decoded = Jsoup.parse(new ByteArrayInputStream(latin), null, "");
    show(decoded.charset(), decoded.text(), Entities.unescape("&notin; &notit; &#128;"));
    Parser strict = Parser.htmlParser().setTrackErrors(5).setTrackPosition(true);
    show(Jsoup.parse("<p>\n<b x x></i>", strict).expectFirst("b").sourceRange(), strict.getErrors());
  }
}
