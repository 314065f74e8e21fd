package com.google.gwt.user.client;

import com.google.gwt.user.client.impl.Events;

/**
 * The page's elements and events. Children and siblings are always elements: text is skipped. A "property" is a field
 * of the JavaScript object, and an "element attribute" is an attribute in the markup.
 */
public class DOM {
  public static native Element createElement(String tag) /*-{
    return $doc.createElement(tag);
  }-*/;

  public static Element createAnchor() {
    return createElement("a");
  }

  public static Element createButton() {
    return createElement("button");
  }

  public static Element createCaption() {
    return createElement("caption");
  }

  public static Element createCol() {
    return createElement("col");
  }

  public static Element createColGroup() {
    return createElement("colgroup");
  }

  public static Element createDiv() {
    return createElement("div");
  }

  public static Element createFieldSet() {
    return createElement("fieldset");
  }

  public static Element createForm() {
    return createElement("form");
  }

  public static Element createIFrame() {
    return createElement("iframe");
  }

  public static Element createImg() {
    return createElement("img");
  }

  public static Element createLabel() {
    return createElement("label");
  }

  public static Element createLegend() {
    return createElement("legend");
  }

  public static Element createOptions() {
    return createElement("options");
  }

  public static Element createSelect() {
    return createElement("select");
  }

  public static Element createSpan() {
    return createElement("span");
  }

  public static Element createTable() {
    return createElement("table");
  }

  public static Element createTBody() {
    return createElement("tbody");
  }

  public static Element createTD() {
    return createElement("td");
  }

  public static Element createTextArea() {
    return createElement("textarea");
  }

  public static Element createTFoot() {
    return createElement("tfoot");
  }

  public static Element createTH() {
    return createElement("th");
  }

  public static Element createTHead() {
    return createElement("thead");
  }

  public static Element createTR() {
    return createElement("tr");
  }

  public static Element createInputCheck() {
    return createInput("checkbox");
  }

  public static Element createInputPassword() {
    return createInput("password");
  }

  public static Element createInputText() {
    return createInput("text");
  }

  public static Element createInputRadio(String group) {
    Element radio = createInput("radio");
    setElementProperty(radio, "name", group);
    return radio;
  }

  private static Element createInput(String type) {
    Element input = createElement("input");
    setElementProperty(input, "type", type);
    return input;
  }

  public static Element createSelect(boolean multiple) {
    Element list = createSelect();
    setElementPropertyBoolean(list, "multiple", multiple);
    return list;
  }

  /** Null if the page has none. */
  public static native Element getElementById(String id) /*-{
    return $doc.getElementById(id);
  }-*/;

  /** Whether both are the same element. */
  public static boolean compare(Element first, Element second) {
    return first == second;
  }

  public static native Element getParent(Element element) /*-{
    return element.parentElement;
  }-*/;

  public static native Element getFirstChild(Element parent) /*-{
    return parent.firstElementChild;
  }-*/;

  public static native Element getNextSibling(Element element) /*-{
    return element.nextElementSibling;
  }-*/;

  /** Null where there is no such index. */
  public static native Element getChild(Element parent, int index) /*-{
    return parent.children[index];
  }-*/;

  public static native int getChildCount(Element parent) /*-{
    return parent.childElementCount;
  }-*/;

  /** -1 if it is not a child. */
  public static native int getChildIndex(Element parent, Element child) /*-{
    return Array.prototype.indexOf.call(parent.children, child);
  }-*/;

  /** Whether the second is the first, or anywhere in it. */
  public static native boolean isOrHasChild(Element outer, Element inner) /*-{
    return !!outer && outer.contains(inner);
  }-*/;

  public static native void appendChild(Element parent, Element child) /*-{
    parent.appendChild(child);
  }-*/;

  public static native void insertBefore(Element parent, Element child, Element next) /*-{
    parent.insertBefore(child, next);
  }-*/;

  /** Appends if there is no such index. */
  public static void insertChild(Element parent, Element child, int index) {
    Element next = getChild(parent, index);
    if (next != child) {
      insertBefore(parent, child, next);
    }
  }

  public static native void removeChild(Element parent, Element child) /*-{
    parent.removeChild(child);
  }-*/;

  /** Adds an option to a {@code select}; at the end if there is no such index. */
  public static native void insertListItem(Element list, String text, String value, int index) /*-{
    list.add(new $wnd.Option(text, value), list.options[index]);
  }-*/;

  public static native void setOptionText(Element list, String text, int index) /*-{
    list.options[index].text = text;
  }-*/;

  public static native String getInnerHTML(Element element) /*-{
    return element.innerHTML;
  }-*/;

  /** The HTML is not cleaned: never pass what a user wrote. */
  public static native void setInnerHTML(Element element, String html) /*-{
    element.innerHTML = html;
  }-*/;

  public static native String getInnerText(Element element) /*-{
    return element.textContent;
  }-*/;

  public static native void setInnerText(Element element, String text) /*-{
    element.textContent = text;
  }-*/;

  /** The element as HTML. */
  public static native String toString(Element element) /*-{
    return element.outerHTML;
  }-*/;

  public static String getImgSrc(Element image) {
    return getElementProperty(image, "src");
  }

  public static void setImgSrc(Element image, String url) {
    setElementProperty(image, "src", url);
  }

  public static native String getElementAttribute(Element element, String name) /*-{
    return element.getAttribute(name);
  }-*/;

  public static native void setElementAttribute(Element element, String name, String value) /*-{
    element.setAttribute(name, value);
  }-*/;

  public static native void removeElementAttribute(Element element, String name) /*-{
    element.removeAttribute(name);
  }-*/;

  /** The property as a string, or null. */
  public static native String getElementProperty(Element element, String name) /*-{
    var value = element[name];
    return value == null ? null : "" + value;
  }-*/;

  public static native boolean getElementPropertyBoolean(Element element, String name) /*-{
    return !!element[name];
  }-*/;

  /** The number that the property begins with, or 0. */
  public static native int getElementPropertyInt(Element element, String name) /*-{
    return parseInt(element[name], 10) | 0;
  }-*/;

  public static native void setElementProperty(Element element, String name, String value) /*-{
    element[name] = value;
  }-*/;

  public static native void setElementPropertyBoolean(Element element, String name, boolean value) /*-{
    element[name] = value;
  }-*/;

  public static native void setElementPropertyInt(Element element, String name, int value) /*-{
    element[name] = value;
  }-*/;

  /** An older name of {@link #getElementProperty}. */
  public static String getAttribute(Element element, String name) {
    return getElementProperty(element, name);
  }

  /** An older name of {@link #getElementPropertyBoolean}. */
  public static boolean getBooleanAttribute(Element element, String name) {
    return getElementPropertyBoolean(element, name);
  }

  /** An older name of {@link #getElementPropertyInt}. */
  public static int getIntAttribute(Element element, String name) {
    return getElementPropertyInt(element, name);
  }

  /** An older name of {@link #setElementProperty}. */
  public static void setAttribute(Element element, String name, String value) {
    setElementProperty(element, name, value);
  }

  /** An older name of {@link #setElementPropertyBoolean}. */
  public static void setBooleanAttribute(Element element, String name, boolean value) {
    setElementPropertyBoolean(element, name, value);
  }

  /** An older name of {@link #setElementPropertyInt}. */
  public static void setIntAttribute(Element element, String name, int value) {
    setElementPropertyInt(element, name, value);
  }

  /** Reads the element's own style, not the computed one. Names are in camel case. */
  public static native String getStyleAttribute(Element element, String name) /*-{
    return element.style[name];
  }-*/;

  public static native void setStyleAttribute(Element element, String name, String value) /*-{
    element.style[name] = value;
  }-*/;

  public static native int getIntStyleAttribute(Element element, String name) /*-{
    return parseInt(element.style[name], 10) | 0;
  }-*/;

  /** A length is taken as pixels, with or without a doctype. */
  public static void setIntStyleAttribute(Element element, String name, int value) {
    setStyleAttribute(element, name, "");
    setStyleAttribute(element, name, "" + value);
    if ("".equals(getStyleAttribute(element, name))) {
      setStyleAttribute(element, name, value + "px");
    }
  }

  /** The distance of the border from the left of the document; 0 for an element outside the page. */
  public static native int getAbsoluteLeft(Element element) /*-{
    return element.isConnected ? Math.round(element.getBoundingClientRect().left + $wnd.scrollX) : 0;
  }-*/;

  /** The distance of the border from the top of the document; 0 for an element outside the page. */
  public static native int getAbsoluteTop(Element element) /*-{
    return element.isConnected ? Math.round(element.getBoundingClientRect().top + $wnd.scrollY) : 0;
  }-*/;

  /** Scrolls as little as will show the element. */
  public static native void scrollIntoView(Element element) /*-{
    element.scrollIntoView({block: "nearest", inline: "nearest"});
  }-*/;

  public static int windowGetClientWidth() {
    return getElementPropertyInt(viewport(), "clientWidth");
  }

  public static int windowGetClientHeight() {
    return getElementPropertyInt(viewport(), "clientHeight");
  }

  /** Without a doctype it is the body that reports the size of the window. */
  private static native Element viewport() /*-{
    return $doc.compatMode == "BackCompat" ? $doc.body : $doc.documentElement;
  }-*/;

  /** Chooses the events, as bits of {@link Event}, that the element passes to its listener. Replaces earlier bits. */
  public static void sinkEvents(Element element, int bits) {
    Events.sink(element, bits);
  }

  public static native int getEventsSunk(Element element) /*-{
    return element.__eventBits | 0;
  }-*/;

  /** The listener also serves the elements within that have none. Null removes it. */
  public static void setEventListener(Element element, EventListener listener) {
    Events.setListener(element, listener);
  }

  /** Only the preview that was added last is asked. */
  public static void addEventPreview(EventPreview preview) {
    Events.addPreview(preview);
  }

  public static void removeEventPreview(EventPreview preview) {
    Events.removePreview(preview);
  }

  /** Sends all clicks, presses and moves of the mouse to one element, until it is released or the window is left. */
  public static void setCapture(Element element) {
    Events.capture(element);
  }

  public static void releaseCapture(Element element) {
    Events.release(element);
  }

  public static Element getCaptureElement() {
    return Events.captured();
  }

  /** The event that is being handled, or null. */
  public static Event eventGetCurrentEvent() {
    return Events.current();
  }

  /** One of the {@code ON} bits of {@link Event}. */
  public static int eventGetType(Event event) {
    return Events.typeOf(event);
  }

  public static native String eventGetTypeString(Event event) /*-{
    return event.type == "wheel" ? "mousewheel" : event.type;
  }-*/;

  public static native Element eventGetTarget(Event event) /*-{
    return event.target && event.target.nodeType == 1 ? event.target : null;
  }-*/;

  /** The element that sank the event. */
  public static native Element eventGetCurrentTarget(Event event) /*-{
    return event.currentTarget;
  }-*/;

  /** The element that the mouse has left, or null. */
  public static native Element eventGetFromElement(Event event) /*-{
    return event.type == "mouseout" ? event.target : event.relatedTarget;
  }-*/;

  /** The element that the mouse has entered, or null. */
  public static native Element eventGetToElement(Event event) /*-{
    return event.type == "mouseover" ? event.target : event.relatedTarget;
  }-*/;

  public static native boolean eventGetAltKey(Event event) /*-{
    return !!event.altKey;
  }-*/;

  public static native boolean eventGetCtrlKey(Event event) /*-{
    return !!event.ctrlKey;
  }-*/;

  public static native boolean eventGetMetaKey(Event event) /*-{
    return !!event.metaKey;
  }-*/;

  public static native boolean eventGetShiftKey(Event event) /*-{
    return !!event.shiftKey;
  }-*/;

  public static native boolean eventGetRepeat(Event event) /*-{
    return !!event.repeat;
  }-*/;

  public static native int eventGetClientX(Event event) /*-{
    return (event.clientX ?? -1) | 0;
  }-*/;

  public static native int eventGetClientY(Event event) /*-{
    return (event.clientY ?? -1) | 0;
  }-*/;

  public static native int eventGetScreenX(Event event) /*-{
    return (event.screenX ?? -1) | 0;
  }-*/;

  public static native int eventGetScreenY(Event event) /*-{
    return (event.screenY ?? -1) | 0;
  }-*/;

  /** One of the {@code BUTTON} bits of {@link Event}; for a movement, those of all the buttons that are held. */
  public static native int eventGetButton(Event event) /*-{
    return /^mouse(move|over|out)$/.test(event.type) ? event.buttons : [1, 4, 2][event.button] || -1;
  }-*/;

  /** The character for a key press; the key's code when it goes down or up. */
  public static native int eventGetKeyCode(Event event) /*-{
    return event.__keyCode || event.which || event.keyCode || -1;
  }-*/;

  /** Changes what later listeners see and, for a key press in a text box, the character that is typed. */
  public static native void eventSetKeyCode(Event event, char key) /*-{
    event.__keyCode = key;
    if (event.type == "keypress" && event.target.setRangeText) {
      // Waits for the insertion, so that a listener can still cancel the key.
      var replace = function (input) {
        if (!event.defaultPrevented && event.__keyCode == key && input.inputType == "insertText") {
          input.preventDefault();
          $doc.execCommand("insertText", false, String.fromCharCode(key));
        }
      };
      var box = event.target;
      box.addEventListener("beforeinput", replace, {once: true});
      $wnd.setTimeout(function () {
        box.removeEventListener("beforeinput", replace);
      });
    }
  }-*/;

  /** About 3 for a notch of the wheel; negative is up. */
  public static native int eventGetMouseWheelVelocityY(Event event) /*-{
    var lines = event.deltaY * [1 / 40, 1, 3][event.deltaMode];
    return Math.sign(lines) * Math.ceil(Math.abs(lines)) | 0;
  }-*/;

  /** With true, keeps the event from the elements around the current one. That cannot be undone. */
  public static native void eventCancelBubble(Event event, boolean cancel) /*-{
    event.cancelBubble = cancel;
  }-*/;

  public static native void eventPreventDefault(Event event) /*-{
    event.preventDefault();
  }-*/;

  public static native String eventToString(Event event) /*-{
    return "" + event;
  }-*/;
}
