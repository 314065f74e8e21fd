import static support.Lines.*;

import java.util.*;
import org.commonmark.node.*;
import org.commonmark.parser.*;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.markdown.MarkdownRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

public class UseCommonmark {
  public static void main(String[] args) throws Exception {
    Parser parser = Parser.builder().build();
    show(HtmlRenderer.builder().escapeHtml(true).build().render(parser.parse("# *Hi* &copy;\n\n<b>[a](/b)")));
    show("--");

    String text = """
        Title
        =====
        1. **bold _both_** and `code`\\
           next &#x1F600; &ouml;
        2. > quoted [link][ref] ![image](<a b.png> "t") <https://example.com/\u00e4>

        ```java
        int x = 1 < 2;
        ```
        <div>
        *raw*
        </div>

        [REF]: /url 'title'
        ***
        """;
    Node document = Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES).build().parse(text);
    show(HtmlRenderer.builder().percentEncodeUrls(true).sanitizeUrls(true).build().render(document));
    show(TextContentRenderer.builder().build().render(document));
    show(MarkdownRenderer.builder().build().render(document));
    document.accept(new AbstractVisitor() {
      @Override
      public void visit(Link link) {
        show(link, link.getSourceSpans());
      }
    });
  }
}
