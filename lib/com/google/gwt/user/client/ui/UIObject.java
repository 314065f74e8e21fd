package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/**
 * Something on the page that is one element, with a size and style names. The first style name is the primary one; a
 * dependent name is the primary name, a hyphen and a suffix, and follows when the primary name changes.
 */
public abstract class UIObject {
  private Element element;

  /** Whether the element's own style lets it be displayed. */
  public static boolean isVisible(Element element) {
    return !"none".equals(DOM.getStyleAttribute(element, "display"));
  }

  public static void setVisible(Element element, boolean visible) {
    DOM.setStyleAttribute(element, "display", visible ? "" : "none");
  }

  protected static String getStyleName(Element element) {
    return DOM.getElementProperty(element, "className");
  }

  protected static String getStylePrimaryName(Element element) {
    String names = getStyleName(element) + " ";
    return names.substring(0, names.indexOf(' '));
  }

  /** Replaces all style names. */
  protected static void setStyleName(Element element, String names) {
    DOM.setElementProperty(element, "className", names);
  }

  /** Adds or removes a style name, or several with spaces between them. */
  protected static void setStyleName(Element element, String name, boolean add) {
    toggleClasses(element, checked(element, name), add);
  }

  protected static void setStylePrimaryName(Element element, String name) {
    renameClasses(element, checked(element, name));
  }

  private static String checked(Element element, String name) {
    if (element == null) {
      throw new IllegalStateException("There is no element yet: call setElement or initWidget first");
    }
    if (name.trim().isEmpty()) {
      throw new IllegalArgumentException("A style name needs some text");
    }
    return name.trim();
  }

  private static native void toggleClasses(Element element, String names, boolean add) /*-{
    names.split(/\s+/).forEach(function (name) {
      element.classList.toggle(name, add);
    });
  }-*/;

  private static native void renameClasses(Element element, String primary) /*-{
    var [old, ...others] = element.className.split(/\s+/);
    var renamed = others.map((name) => name.startsWith(old + "-") ? primary + name.slice(old.length) : name);
    element.className = [primary, ...renamed].join(" ");
  }-*/;

  public Element getElement() {
    return element;
  }

  /** A subclass calls this before anything else. A later element takes the place of the earlier in the page. */
  protected void setElement(Element replacement) {
    if (element != null) {
      replace(element, replacement);
    }
    element = replacement;
  }

  private static native void replace(Element old, Element replacement) /*-{
    old.replaceWith(replacement);
  }-*/;

  /** The element that carries the style names. */
  protected Element getStyleElement() {
    return element;
  }

  /** All style names, with spaces between them. */
  public String getStyleName() {
    return getStyleName(getStyleElement());
  }

  /** Replaces all style names. */
  public void setStyleName(String names) {
    setStyleName(getStyleElement(), names);
  }

  public void addStyleName(String name) {
    setStyleName(getStyleElement(), name, true);
  }

  public void removeStyleName(String name) {
    setStyleName(getStyleElement(), name, false);
  }

  public String getStylePrimaryName() {
    return getStylePrimaryName(getStyleElement());
  }

  public void setStylePrimaryName(String name) {
    setStylePrimaryName(getStyleElement(), name);
  }

  public void addStyleDependentName(String suffix) {
    addStyleName(getStylePrimaryName() + "-" + suffix);
  }

  public void removeStyleDependentName(String suffix) {
    removeStyleName(getStylePrimaryName() + "-" + suffix);
  }

  /** In any CSS unit. */
  public void setWidth(String length) {
    DOM.setStyleAttribute(element, "width", length);
  }

  /** In any CSS unit. */
  public void setHeight(String length) {
    DOM.setStyleAttribute(element, "height", length);
  }

  public void setSize(String width, String height) {
    setWidth(width);
    setHeight(height);
  }

  /** A negative value leaves that dimension as it is. */
  public void setPixelSize(int across, int down) {
    if (across >= 0) {
      setWidth(across + "px");
    }
    if (down >= 0) {
      setHeight(down + "px");
    }
  }

  /** In pixels, with padding and border. */
  public int getOffsetWidth() {
    return DOM.getElementPropertyInt(element, "offsetWidth");
  }

  /** In pixels, with padding and border. */
  public int getOffsetHeight() {
    return DOM.getElementPropertyInt(element, "offsetHeight");
  }

  public int getAbsoluteLeft() {
    return DOM.getAbsoluteLeft(getElement());
  }

  public int getAbsoluteTop() {
    return DOM.getAbsoluteTop(getElement());
  }

  public String getTitle() {
    return DOM.getElementProperty(element, "title");
  }

  /** Sets the tool tip. Null or "" removes it. */
  public void setTitle(String tip) {
    setTitleOf(element, tip);
  }

  static void setTitleOf(Element target, String tip) {
    if (tip != null && !tip.isEmpty()) {
      DOM.setElementAttribute(target, "title", tip);
    } else {
      DOM.removeElementAttribute(target, "title");
    }
  }

  public boolean isVisible() {
    return isVisible(element);
  }

  public void setVisible(boolean visible) {
    setVisible(element, visible);
  }

  /** Asks for more events, as bits of {@link Event}. */
  public void sinkEvents(int bits) {
    DOM.sinkEvents(getElement(), DOM.getEventsSunk(getElement()) | bits);
  }

  public void unsinkEvents(int bits) {
    DOM.sinkEvents(getElement(), ~bits & DOM.getEventsSunk(getElement()));
  }

  /** The element as HTML. */
  @Override
  public String toString() {
    return element == null ? "(null handle)" : DOM.toString(element);
  }
}
