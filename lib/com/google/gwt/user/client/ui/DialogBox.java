package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.Aria;
import com.google.gwt.user.client.impl.Events;

/** A popup with a caption, by which it can be dragged. Styles: {@code gwt-DialogBox}, and in it {@code Caption}. */
public class DialogBox extends PopupPanel implements HasHTML, MouseListener {
  private static final int PIXELS_PER_KEY = 10;

  private final FlexTable frame = new FlexTable();
  private final HTML titleBar = new HTML();
  private int gripX;
  private int gripY;

  /** A modal dialog. */
  public DialogBox() {
    this(false);
  }

  /** A modal dialog. */
  public DialogBox(boolean hidesItself) {
    this(hidesItself, true);
  }

  public DialogBox(boolean hidesItself, boolean blocksPage) {
    super(hidesItself, blocksPage);
    setStyleName("gwt-DialogBox");
    titleBar.setStyleName("Caption");
    titleBar.addMouseListener(this);
    Events.dragByTouch(titleBar.getElement());
    Events.listen(getElement(), "keydown", this::moveByKey);
    Aria.refer(Aria.role(getElement(), "dialog"), "labelledby", titleBar.getElement());

    Tables.tighten(Aria.role(frame.getElement(), "presentation"));
    frame.setBorderWidth(0);
    frame.setHeight("100%");
    frame.setWidget(0, 0, titleBar);
    HTMLTable.CellFormatter cells = frame.getCellFormatter();
    cells.setWidth(1, 0, "100%");
    cells.setHeight(1, 0, "100%");
    cells.setHorizontalAlignment(1, 0, HasHorizontalAlignment.ALIGN_CENTER);
    cells.setVerticalAlignment(1, 0, HasVerticalAlignment.ALIGN_MIDDLE);
    super.setWidget(frame);
  }

  /** Reads the caption. */
  @Override
  public String getText() {
    return titleBar.getText();
  }

  /** Sets the caption. */
  @Override
  public void setText(String text) {
    titleBar.setText(text);
  }

  @Override
  public String getHTML() {
    return titleBar.getHTML();
  }

  @Override
  public void setHTML(String markup) {
    titleBar.setHTML(markup);
  }

  /** Replaces what is below the caption. */
  @Override
  public void setWidget(Widget content) {
    frame.clearCell(1, 0);
    frame.setWidget(1, 0, content);
  }

  @Override
  public boolean remove(Widget content) {
    return content != null && content == frame.getWidget(1, 0) && frame.remove(content);
  }

  @Override
  public void setWidth(String length) {
    super.setWidth(length);
    frame.setWidth("100%");
  }

  @Override
  public boolean onEventPreview(Event event) {
    boolean onCaption = DOM.isOrHasChild(titleBar.getElement(), DOM.eventGetTarget(event));
    // Dragging would otherwise select text.
    if (onCaption && DOM.eventGetType(event) == Event.ONMOUSEDOWN) {
      DOM.eventPreventDefault(event);
    }
    return super.onEventPreview(event);
  }

  /** Shift and an arrow move the dialog, unless the widget that has the focus uses them. */
  private void moveByKey(Event event) {
    if (!isFreeShiftKey(event)) {
      return;
    }
    int key = DOM.eventGetKeyCode(event);
    int across = key == KeyboardListener.KEY_LEFT ? -1 : key == KeyboardListener.KEY_RIGHT ? 1 : 0;
    int down = key == KeyboardListener.KEY_UP ? -1 : key == KeyboardListener.KEY_DOWN ? 1 : 0;
    if (across != 0 || down != 0) {
      DOM.eventPreventDefault(event);
      setPopupPosition(styled("left") + across * PIXELS_PER_KEY, styled("top") + down * PIXELS_PER_KEY);
    }
  }

  /** The position without the margin, which {@link #getPopupLeft} includes. */
  private int styled(String side) {
    return DOM.getIntStyleAttribute(getElement(), side);
  }

  private static native boolean isFreeShiftKey(Event event) /*-{
    var inField = event.target.isContentEditable || event.target.matches("input, select, textarea");
    return event.shiftKey && !(event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented || inField);
  }-*/;

  @Override
  public void onMouseDown(Widget sender, int left, int top) {
    Event press = Events.current();
    // The context menu swallows the release of the other button.
    if (press == null || DOM.eventGetButton(press) != Event.BUTTON_RIGHT) {
      gripX = left;
      gripY = top;
      DOM.setCapture(titleBar.getElement());
    }
  }

  @Override
  public void onMouseMove(Widget sender, int left, int top) {
    if (DOM.getCaptureElement() == titleBar.getElement()) {
      setPopupPosition(getPopupLeft() + left - gripX, getPopupTop() + top - gripY);
    }
  }

  @Override
  public void onMouseUp(Widget sender, int left, int top) {
    DOM.releaseCapture(titleBar.getElement());
  }

  /** For subclasses: the mouse has entered the caption. */
  @Override
  public void onMouseEnter(Widget sender) {}

  /** For subclasses: the mouse has left the caption. */
  @Override
  public void onMouseLeave(Widget sender) {}

  @Override
  protected void onDetach() {
    DOM.releaseCapture(titleBar.getElement());
    super.onDetach();
  }
}
