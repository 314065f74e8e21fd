package c.client;

import com.google.gwt.junit.client.GWTTestCase;
import com.google.gwt.user.client.ui.HasText;
import com.google.gwt.user.client.ui.HasWidgets;
import com.google.gwt.user.client.ui.RootPanel;
import com.google.gwt.user.client.ui.Widget;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** What the library's tests share: their module, a log of events, and an empty page. */
public abstract class Case extends GWTTestCase {
  protected static final int PATIENCE = 20_000;

  protected final List<String> log = new ArrayList<>();

  @Override
  public String getModuleName() {
    return "c.Cases";
  }

  @Override
  protected void gwtTearDown() {
    RootPanel.get().clear();
  }

  /** Compares what has been logged since the last call. */
  protected void assertLogged(String... expected) {
    assertEquals(List.of(expected), log);
    log.clear();
  }

  protected static <T extends Widget> T shown(T widget) {
    RootPanel.get().add(widget);
    return widget;
  }

  /** The texts of a panel's children, joined. */
  protected static String textsOf(HasWidgets panel) {
    StringBuilder texts = new StringBuilder();
    for (Iterator<Widget> children = panel.iterator(); children.hasNext(); ) {
      texts.append(((HasText) children.next()).getText());
    }
    return texts.toString();
  }
}
