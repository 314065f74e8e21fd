package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.Events;
import com.google.gwt.user.client.ui.impl.TextBoxImpl;

/** What the fields for plain text have in common. */
public class TextBoxBase extends FocusWidget
    implements SourcesKeyboardEvents, SourcesChangeEvents, SourcesClickEvents, HasText, HasName {
  /** An alignment of the text in a field. */
  public static class TextAlignConstant {
    private final String css;

    private TextAlignConstant(String css) {
      this.css = css;
    }
  }

  public static final TextAlignConstant ALIGN_LEFT = new TextAlignConstant("left");
  public static final TextAlignConstant ALIGN_CENTER = new TextAlignConstant("center");
  public static final TextAlignConstant ALIGN_RIGHT = new TextAlignConstant("right");
  public static final TextAlignConstant ALIGN_JUSTIFY = new TextAlignConstant("justify");

  protected TextBoxBase(Element field) {
    super(field);
    sinkEvents(Event.ONCHANGE);
  }

  protected TextBoxImpl getImpl() {
    return new TextBoxImpl();
  }

  @Override
  public String getText() {
    return DOM.getElementProperty(getElement(), "value");
  }

  /** Null clears the field. */
  @Override
  public void setText(String text) {
    DOM.setElementProperty(getElement(), "value", text == null ? "" : text);
  }

  @Override
  public String getName() {
    return DOM.getElementProperty(getElement(), "name");
  }

  @Override
  public void setName(String name) {
    DOM.setElementProperty(getElement(), "name", name);
  }

  public boolean isReadOnly() {
    return DOM.getElementPropertyBoolean(getElement(), "readOnly");
  }

  /** Also switches the dependent style name {@code readonly}. */
  public void setReadOnly(boolean locked) {
    DOM.setElementPropertyBoolean(getElement(), "readOnly", locked);
    if (locked) {
      addStyleDependentName("readonly");
    } else {
      removeStyleDependentName("readonly");
    }
  }

  public void setTextAlignment(TextAlignConstant alignment) {
    DOM.setStyleAttribute(getElement(), "textAlign", alignment.css);
  }

  /** The position of the cursor, or the start of the selection. */
  public int getCursorPos() {
    return getImpl().getCursorPos(getElement());
  }

  public void setCursorPos(int position) {
    setSelectionRange(position, 0);
  }

  public int getSelectionLength() {
    return getImpl().getSelectionLength(getElement());
  }

  public String getSelectedText() {
    return getText().substring(getCursorPos(), getCursorPos() + getSelectionLength());
  }

  public void selectAll() {
    setSelectionRange(0, getText().length());
  }

  /** Throws unless the range is within the text. */
  public void setSelectionRange(int start, int length) {
    if (start < 0 || length < 0 || length > getText().length() - start) {
      throw new IndexOutOfBoundsException("The text has no " + length + " characters at " + start);
    }
    getImpl().setSelectionRange(getElement(), start, length);
  }

  /** Called from a keyboard listener, keeps the key from the field. */
  public void cancelKey() {
    if (isHandlingKey()) {
      DOM.eventPreventDefault(Events.current());
    }
  }

  /** Called from {@link KeyboardListener#onKeyPress}, types another character. */
  public void setKey(char character) {
    if (isHandlingKey()) {
      DOM.eventSetKeyCode(Events.current(), character);
    }
  }

  private boolean isHandlingKey() {
    Event event = Events.current();
    boolean isOurs = event != null && DOM.eventGetTarget(event) == getElement();
    return isOurs && (DOM.eventGetType(event) & ~Event.KEYEVENTS) == 0;
  }

  @Override
  public void addChangeListener(ChangeListener listener) {
    standardListeners.changes().add(listener);
  }

  @Override
  public void removeChangeListener(ChangeListener listener) {
    standardListeners.changes().remove(listener);
  }
}
