package com.google.gwt.user.client.ui;

import com.google.gwt.core.client.JavaScriptObject;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/** The top of a tree of widgets: the body of the page, or an element in it. It is attached until the page is left. */
public class RootPanel extends AbsolutePanel {
  private static JavaScriptObject byElement;

  private RootPanel(Element element) {
    super(element);
    onAttach();
    detachWithPage();
  }

  /** The panel for the body. */
  public static RootPanel get() {
    return of(getBodyElement());
  }

  /** The panel for the element with that id, or null if there is none. A null id stands for the body. */
  public static RootPanel get(String id) {
    Element element = id == null ? getBodyElement() : DOM.getElementById(id);
    return element == null ? null : of(element);
  }

  public static native Element getBodyElement() /*-{
    return $doc.body;
  }-*/;

  private static native RootPanel of(Element element) /*-{
    var panels = @RootPanel::byElement || (@RootPanel::byElement = new Map());
    if (!panels.has(element)) {
      panels.set(element, @RootPanel::new(Lcom/google/gwt/user/client/Element;)(element));
    }
    return panels.get(element);
  }-*/;

  /** A page that the browser keeps for the back button must go on working. */
  private native void detachWithPage() /*-{
    $wnd.addEventListener("pagehide", $entry((event) => event.persisted || this.@RootPanel::leavePage()()));
  }-*/;

  private void leavePage() {
    if (isAttached()) {
      onDetach();
    }
  }
}
