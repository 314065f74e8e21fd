package com.google.gwt.user.client.ui.impl;

import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.impl.Events;
import com.google.gwt.user.client.ui.RichTextArea;

/** The editable document in the frame of a {@link RichTextArea}. Its content outlives the frame's reloads. */
public final class RichTextEditor implements RichTextArea.ExtendedFormatter {
  private final Element frame;

  /** The body in the frame; while there is none, a body in a document that loads and runs nothing. */
  private Element body = inertBody();

  public RichTextEditor(Element frame) {
    this.frame = frame;
    Events.listen(frame, "load", event -> open());
  }

  /** What holds the content now. */
  public Element body() {
    return body;
  }

  /** Makes the frame's document editable, and moves the content into it. */
  public native void open() /*-{
    var frame = this.@RichTextEditor::frame;
    var old = this.@RichTextEditor::body;
    var page = frame.contentDocument;
    if (!page || !page.body || page.body == old) {
      return;
    }
    this.@RichTextEditor::body = page.body;
    page.body.replaceChildren(...old.childNodes);
    page.body.contentEditable = "true";
    page.body.setAttribute("role", "textbox");
    page.body.setAttribute("aria-multiline", "true");
    Object.assign(page.body.style, {minHeight: "calc(100% - 16px)", outline: "none"});
    var forward = $entry(function (event) {
      if (@com.google.gwt.user.client.impl.Events::typeOf(*)(event) & frame.__eventBits) {
        @com.google.gwt.user.client.impl.Events::deliver(*)(event, frame);
      }
    });
    var names = "click dblclick mousedown mouseup mousemove wheel keydown keypress keyup focus blur";
    names.split(" ").forEach(function (name) {
      page.defaultView.addEventListener(name, forward);
    });
  }-*/;

  /** Moves the content out, before the frame leaves the page. */
  public void close() {
    Element keeper = inertBody();
    moveChildren(body, keeper);
    body = keeper;
  }

  public native void setFocus(boolean takes) /*-{
    var view = this.@RichTextEditor::frame.contentWindow;
    if (view && takes) {
      view.focus();
      this.@RichTextEditor::body.focus();
    } else if (view) {
      this.@RichTextEditor::frame.blur();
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
    execute(frame, command, argument);
  }

  private static native void execute(Element frame, String command, String argument) /*-{
    frame.contentDocument?.execCommand(command, false, argument);
  }-*/;

  private native boolean state(String command) /*-{
    return !!this.@RichTextEditor::frame.contentDocument?.queryCommandState(command);
  }-*/;

  private native String value(String command) /*-{
    return this.@RichTextEditor::frame.contentDocument?.queryCommandValue(command) || "";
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
