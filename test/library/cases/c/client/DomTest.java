package c.client;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;

public class DomTest extends Case {
  private final Element parent = DOM.createDiv();

  public void testChildrenAreCountedWithoutText() {
    DOM.setInnerHTML(parent, "a<b>b</b>c<i>d</i>");
    Element span = DOM.createSpan();
    DOM.insertChild(parent, span, 1);
    assertEquals(3, DOM.getChildCount(parent));
    assertEquals(1, DOM.getChildIndex(parent, span));
    assertTrue(DOM.compare(span, DOM.getNextSibling(DOM.getFirstChild(parent))));
    assertNull(DOM.getChild(parent, 3));
  }

  public void testAnElementContainsItselfAndItsDescendants() {
    DOM.setInnerHTML(parent, "<p><b></b></p>");
    Element inner = DOM.getFirstChild(DOM.getFirstChild(parent));
    assertTrue(DOM.isOrHasChild(parent, parent) && DOM.isOrHasChild(parent, inner));
    assertFalse(DOM.isOrHasChild(inner, parent));
    assertNull(DOM.getParent(parent));
  }

  public void testTextIsNotMarkup() {
    DOM.setInnerText(parent, "<i>&");
    assertEquals("&lt;i&gt;&amp;", DOM.getInnerHTML(parent));
    DOM.setInnerText(parent, null);
    assertEquals("", DOM.getInnerText(parent));
  }

  public void testPropertiesAreNotAttributes() {
    DOM.setElementProperty(parent, "className", "note");
    assertEquals("note", DOM.getElementAttribute(parent, "class"));
    assertNull(DOM.getElementAttribute(parent, "className"));
    assertNull(DOM.getElementProperty(parent, "unheardOf"));
    assertEquals(0, DOM.getElementPropertyInt(parent, "unheardOf"));
  }

  public void testAnIntegerLengthIsInPixels() {
    DOM.setIntStyleAttribute(parent, "width", 12);
    DOM.setIntStyleAttribute(parent, "zIndex", 3);
    assertEquals("12px", DOM.getStyleAttribute(parent, "width"));
    assertEquals("3", DOM.getStyleAttribute(parent, "zIndex"));
  }

  public void testAListenerHearsOnlyTheEventsThatAreSunk() {
    DOM.setEventListener(parent, event -> log.add(DOM.eventGetTypeString(event)));
    click(parent);
    assertLogged();
    DOM.sinkEvents(parent, Event.ONCLICK);
    click(parent);
    assertLogged("click");
    DOM.sinkEvents(parent, Event.ONKEYUP);
    click(parent);
    assertLogged();
  }

  private static native void click(Element element) /*-{
    element.click();
  }-*/;
}
