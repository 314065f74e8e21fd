package c.client;

import static org.junit.Assert.assertThrows;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.ui.*;
import java.util.Iterator;

public class PanelsTest extends Case {
  private final Label a = new Label("a");
  private final Label b = new Label("b");
  private final Label c = new Label("c");

  private <T extends HasWidgets> T filled(T panel) {
    panel.add(a);
    panel.add(b);
    panel.add(c);
    return panel;
  }

  public void testInsertingAChildAgainMovesIt() {
    VerticalPanel panel = filled(new VerticalPanel());
    panel.insert(a, 2);
    assertEquals("bac", textsOf(panel));
    panel.insert(c, 0);
    assertEquals("cba", textsOf(panel));
    assertEquals("cba", DOM.getInnerText(panel.getElement()));
  }

  public void testABadIndexLeavesTheWidgetWhereItWas() {
    FlowPanel home = filled(new FlowPanel());
    assertThrows(IndexOutOfBoundsException.class, () -> new HorizontalPanel().insert(a, 1));
    assertSame(home, a.getParent());
  }

  public void testNullIsNoChild() {
    HasWidgets[] panels = {
      new AbsolutePanel(), new DeckPanel(), new DisclosurePanel(), new DockPanel(), new FlexTable(), new FlowPanel(),
      new HorizontalPanel(), new HorizontalSplitPanel(), new HTMLPanel(""), new PopupPanel(), new SimplePanel(),
      new StackPanel(), new TabPanel(), new Tree(), new VerticalPanel(),
    };
    for (HasWidgets panel : panels) {
      assertFalse(panel.remove(null));
    }
  }

  public void testAStackPanelMayWrapItsChildren() {
    StackPanel panel = new StackPanel() {
      @Override
      public void insert(Widget child, int position) {
        super.insert(new ScrollPanel(child), position);
      }
    };
    panel.add(a, "1");
    panel.add(b, "2");
    assertEquals("1a2b", DOM.getInnerText(panel.getElement()));
  }

  private static native void setParent(Widget child, Widget parent) /*-{
    child.@com.google.gwt.user.client.ui.Widget::setParent(Lcom/google/gwt/user/client/ui/Widget;)(parent);
  }-*/;

  public void testJsniCanSetTheParent() {
    setParent(a, RootPanel.get());
    assertSame(RootPanel.get(), a.getParent());
    assertTrue(a.isAttached());
    setParent(a, null);
    assertNull(a.getParent());
    assertFalse(a.isAttached());
  }

  public void testAWidgetHasOneParent() {
    FlowPanel first = filled(new FlowPanel());
    SimplePanel second = new SimplePanel();
    second.setWidget(b);
    assertEquals("ac", textsOf(first));
    assertFalse(first.remove(b));
    assertThrows(IllegalStateException.class, () -> second.add(c));
    second.setWidget(c);
    assertNull(b.getParent());
  }

  public void testAnIteratorRemovesOnlyWhatItHasGiven() {
    FlowPanel panel = filled(new FlowPanel());
    Iterator<Widget> children = panel.iterator();
    assertThrows(IllegalStateException.class, children::remove);
    children.next();
    children.remove();
    assertSame(b, children.next());
    assertEquals("bc", textsOf(panel));
  }

  public void testADeckShowsOneChildAndFollowsIt() {
    DeckPanel deck = filled(new DeckPanel());
    assertEquals(-1, deck.getVisibleWidget());
    deck.showWidget(2);
    assertTrue(c.isVisible());
    assertFalse(a.isVisible());
    deck.remove(a);
    assertEquals(1, deck.getVisibleWidget());
    assertTrue(a.isVisible());
  }

  public void testADockHasOneCenter() {
    DockPanel dock = new DockPanel();
    dock.add(a, DockPanel.CENTER);
    assertThrows(IllegalArgumentException.class, () -> dock.add(b, DockPanel.CENTER));
    dock.remove(a);
    dock.add(b, DockPanel.CENTER);
    assertSame(DockPanel.CENTER, dock.getWidgetDirection(b));
  }

  public void testAnAbsolutePanelPlacesItsChildrenInThePage() {
    AbsolutePanel panel = shown(new AbsolutePanel());
    panel.setPixelSize(90, 90);
    panel.add(a, 11, 23);
    panel.setWidgetPosition(a, 40, 5);
    assertEquals(40, a.getAbsoluteLeft() - panel.getAbsoluteLeft());
    assertEquals(5, panel.getWidgetTop(a));
  }

  public void testAnHtmlPanelPutsAWidgetAtAnId() {
    String id = HTMLPanel.createUniqueId();
    HTMLPanel panel = new HTMLPanel("(<span id='" + id + "'></span>)");
    panel.add(a, id);
    assertEquals("(a)", DOM.getInnerText(panel.getElement()));
    assertFalse(id.equals(HTMLPanel.createUniqueId()));
  }

  public void testACompositeIsAttachedWithItsWidget() {
    Composite composite = new Composite() {
      {
        initWidget(a);
      }

      @Override
      protected void onLoad() {
        log.add("load " + a.isAttached());
      }
    };
    shown(composite).removeFromParent();
    assertLogged("load true");
    assertFalse(a.isAttached());
  }

  public void testAListenerCanRefuseATab() {
    TabPanel tabs = new TabPanel();
    tabs.add(a, "A");
    tabs.add(b, "B");
    tabs.addTabListener(new TabListener() {
      public boolean onBeforeTabSelected(SourcesTabEvents sender, int index) {
        return index == 0;
      }

      public void onTabSelected(SourcesTabEvents sender, int index) {
        log.add("selected " + index);
      }
    });
    tabs.selectTab(0);
    tabs.selectTab(1);
    assertLogged("selected 0");
    assertEquals(0, tabs.getDeckPanel().getVisibleWidget());
    tabs.remove(a);
    assertEquals("B", tabs.getTabBar().getTabHTML(0));
  }

  public void testAPopupIsAttachedWhileItShows() {
    PopupPanel popup = new PopupPanel();
    popup.setWidget(a);
    popup.addPopupListener((sender, automatically) -> log.add("closed " + automatically));
    popup.show();
    assertTrue(a.isAttached());
    popup.hide();
    popup.hide();
    assertFalse(a.isAttached());
    assertLogged("closed false");
  }
}
