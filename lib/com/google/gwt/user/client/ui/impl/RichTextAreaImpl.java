package com.google.gwt.user.client.ui.impl;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.impl.Events;
import com.google.gwt.user.client.ui.RichTextArea;

/**
 * The editable document in the frame of a {@link RichTextArea}. Its content outlives the frame's reloads. A module may
 * replace it with a subclass.
 */
public class RichTextAreaImpl implements RichTextArea.ExtendedFormatter {
  /** The frame. */
  protected Element elem;

  /** The body in the frame; while there is none, a body in a document that loads and runs nothing. */
  private Element body = inertBody();

  public RichTextAreaImpl() {
    elem = createElement();
    Events.listen(elem, "load", event -> initElement());
  }

  protected Element createElement() {
    return DOM.createIFrame();
  }

  public Element getElement() {
    return elem;
  }

  public boolean isBasicEditingSupported() {
    return true;
  }

  public boolean isExtendedEditingSupported() {
    return true;
  }

  public String getHTML() {
    return getHTMLImpl();
  }

  public void setHTML(String markup) {
    setHTMLImpl(markup);
  }

  public String getText() {
    return getTextImpl();
  }

  public void setText(String text) {
    setTextImpl(text);
  }

  protected String getHTMLImpl() {
    return DOM.getInnerHTML(body);
  }

  protected void setHTMLImpl(String markup) {
    DOM.setInnerHTML(body, markup);
  }

  protected String getTextImpl() {
    return DOM.getInnerText(body);
  }

  protected void setTextImpl(String text) {
    DOM.setInnerText(body, text);
  }

  /** Makes the frame's document editable, and moves the content into it. */
  public native void initElement() /*-{
    var old = this.@RichTextAreaImpl::body;
    var page = this.@RichTextAreaImpl::elem.contentDocument;
    if (!page || !page.body || page.body == old) {
      return;
    }
    this.@RichTextAreaImpl::body = page.body;
    page.body.replaceChildren(...old.childNodes);
    page.body.contentEditable = "true";
    page.body.setAttribute("role", "textbox");
    page.body.setAttribute("aria-multiline", "true");
    Object.assign(page.body.style, {minHeight: "calc(100% - 16px)", outline: "none"});
    this.@RichTextAreaImpl::onElementInitialized()();
  }-*/;

  /** The frame has a new document, which has been made editable. */
  protected void onElementInitialized() {
    hookEvents();
  }

  /** Hands the events of the frame's document to the widget. */
  protected native void hookEvents() /*-{
    var frame = this.@RichTextAreaImpl::elem;
    var forward = $entry(function (event) {
      if (@com.google.gwt.user.client.impl.Events::typeOf(*)(event) & frame.__eventBits) {
        @com.google.gwt.user.client.impl.Events::deliver(*)(event, frame);
      }
    });
    frame.__hooks?.abort();
    frame.__hooks = new $wnd.AbortController();
    var names = "click dblclick mousedown mouseup mousemove wheel keydown keypress keyup focus blur";
    names.split(" ").forEach(function (name) {
      frame.contentWindow.addEventListener(name, forward, {signal: frame.__hooks.signal});
    });
  }-*/;

  protected native void unhookEvents() /*-{
    this.@RichTextAreaImpl::elem.__hooks?.abort();
  }-*/;

  /** Moves the content out, before the frame leaves the page. */
  public void uninitElement() {
    unhookEvents();
    Element keeper = inertBody();
    moveChildren(body, keeper);
    body = keeper;
  }

  public native void setFocus(boolean takes) /*-{
    var view = this.@RichTextAreaImpl::elem.contentWindow;
    if (view && takes) {
      view.focus();
      this.@RichTextAreaImpl::body.focus();
    } else if (view) {
      this.@RichTextAreaImpl::elem.blur();
    }
  }-*/;

  private static native Element inertBody() /*-{
    return $doc.implementation.createHTMLDocument("").body;
  }-*/;

  private static native void moveChildren(Element from, Element to) /*-{
    to.append(...from.childNodes);
  }-*/;

  private void run(String command) {
    run(command, null);
  }

  private void run(String command, String argument) {
    setFocus(true);
    execute(elem, command, argument);
  }

  private static native void execute(Element frame, String command, String argument) /*-{
    frame.contentDocument?.execCommand(command, false, argument);
  }-*/;

  private native boolean state(String command) /*-{
    return !!this.@RichTextAreaImpl::elem.contentDocument?.queryCommandState(command);
  }-*/;

  private native String value(String command) /*-{
    return this.@RichTextAreaImpl::elem.contentDocument?.queryCommandValue(command) || "";
  }-*/;

  @Override
  public boolean isBold() {
    return state("bold");
  }

  @Override
  public boolean isItalic() {
    return state("italic");
  }

  @Override
  public boolean isUnderlined() {
    return state("underline");
  }

  @Override
  public boolean isStrikethrough() {
    return state("strikeThrough");
  }

  @Override
  public boolean isSubscript() {
    return state("subscript");
  }

  @Override
  public boolean isSuperscript() {
    return state("superscript");
  }

  @Override
  public void toggleBold() {
    run("bold");
  }

  @Override
  public void toggleItalic() {
    run("italic");
  }

  @Override
  public void toggleUnderline() {
    run("underline");
  }

  @Override
  public void toggleStrikethrough() {
    run("strikeThrough");
  }

  @Override
  public void toggleSubscript() {
    run("subscript");
  }

  @Override
  public void toggleSuperscript() {
    run("superscript");
  }

  @Override
  public String getForeColor() {
    return value("foreColor");
  }

  @Override
  public String getBackColor() {
    return value("backColor");
  }

  @Override
  public void setForeColor(String color) {
    run("foreColor", color);
  }

  @Override
  public void setBackColor(String color) {
    run("hiliteColor", color);
  }

  @Override
  public void setFontName(String family) {
    run("fontName", family);
  }

  public void setFontSize(RichTextArea.FontSize size) {
    run("fontSize", size.toString());
  }

  public void setJustification(RichTextArea.Justification side) {
    run(side.toString().replace(" ", ""));
  }

  @Override
  public void selectAll() {
    run("selectAll");
  }

  @Override
  public void createLink(String url) {
    run("createLink", url);
  }

  @Override
  public void removeLink() {
    run("unlink");
  }

  @Override
  public void insertImage(String url) {
    run("insertImage", url);
  }

  @Override
  public void insertHorizontalRule() {
    run("insertHorizontalRule");
  }

  @Override
  public void insertOrderedList() {
    run("insertOrderedList");
  }

  @Override
  public void insertUnorderedList() {
    run("insertUnorderedList");
  }

  @Override
  public void leftIndent() {
    run("outdent");
  }

  @Override
  public void rightIndent() {
    run("indent");
  }

  @Override
  public void removeFormat() {
    run("removeFormat");
  }
}
