package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.Aria;
import com.google.gwt.user.client.impl.Events;
import com.google.gwt.user.client.ui.impl.FocusImpl;

/**
 * A button with a face of text, markup or an image for each of its states. The state is also a dependent style name:
 * {@code up} or {@code down}, alone or followed by {@code -hovering} or {@code -disabled}.
 */
public abstract class CustomButton extends ButtonBase implements SourcesKeyboardEvents {
  /** What the button shows in one state. An empty face shows that of the next simpler state. */
  public abstract class Face implements HasHTML, HasText {
    private final int state;
    private Element content;

    private Face(int state) {
      this.state = state;
    }

    @Override
    public String getText() {
      return DOM.getInnerText(shown());
    }

    @Override
    public String getHTML() {
      return DOM.getInnerHTML(shown());
    }

    @Override
    public final void setText(String text) {
      write(text, false);
    }

    @Override
    public void setHTML(String markup) {
      write(markup, true);
    }

    public final void setImage(Image image) {
      content = image.getElement();
      redraw();
    }

    /** The dependent style name. */
    @Override
    public final String toString() {
      String suffix = (state & DISABLED) != 0 ? "-disabled" : (state & HOVERING) != 0 ? "-hovering" : "";
      return ((state & DOWN) != 0 ? "down" : "up") + suffix;
    }

    private void write(String caption, boolean isHtml) {
      content = DOM.createDiv();
      UIObject.setStyleName(content, "html-face");
      Tables.setContent(content, caption, isHtml);
      redraw();
    }

    private Element shown() {
      if (content == null && state == 0) {
        content = DOM.createDiv();
      }
      return content != null ? content : face(state == DOWN ? 0 : state & DOWN).shown();
    }
  }

  private static final int DOWN = 1;
  private static final int HOVERING = 2;
  private static final int DISABLED = 4;

  private final Face[] faces = new Face[DISABLED + DOWN + 1];

  /** Null until it is needed, so that a subclass's constructor can still choose the primary style name. */
  private Face current;
  private Element displayed;
  private boolean heldByMouse;
  private boolean heldByKey;

  protected CustomButton() {
    super(Aria.role(FocusImpl.getFocusImplForPanel().createFocusable(), "button"));
    setStyleName("gwt-CustomButton");
    sinkEvents(Event.MOUSEEVENTS);
  }

  public CustomButton(String up) {
    this();
    getUpFace().setText(up);
  }

  public CustomButton(String up, String down) {
    this(up);
    getDownFace().setText(down);
  }

  public CustomButton(String up, ClickListener onClick) {
    this(up);
    addClickListener(onClick);
  }

  public CustomButton(String up, String down, ClickListener onClick) {
    this(up, down);
    addClickListener(onClick);
  }

  public CustomButton(Image up) {
    this();
    getUpFace().setImage(up);
  }

  public CustomButton(Image up, Image down) {
    this(up);
    getDownFace().setImage(down);
  }

  public CustomButton(Image up, ClickListener onClick) {
    this(up);
    addClickListener(onClick);
  }

  public CustomButton(Image up, Image down, ClickListener onClick) {
    this(up, down);
    addClickListener(onClick);
  }

  public final Face getUpFace() {
    return face(0);
  }

  public final Face getUpHoveringFace() {
    return face(HOVERING);
  }

  public final Face getUpDisabledFace() {
    return face(DISABLED);
  }

  public final Face getDownFace() {
    return face(DOWN);
  }

  public final Face getDownHoveringFace() {
    return face(DOWN | HOVERING);
  }

  public final Face getDownDisabledFace() {
    return face(DOWN | DISABLED);
  }

  /** Reads the current face. */
  @Override
  public String getText() {
    return currentFace().getText();
  }

  /** Changes the current face. */
  @Override
  public void setText(String text) {
    currentFace().setText(text);
  }

  /** Reads the current face. */
  @Override
  public String getHTML() {
    return currentFace().getHTML();
  }

  /** Changes the current face. */
  @Override
  public void setHTML(String markup) {
    currentFace().setHTML(markup);
  }

  @Override
  public final void setEnabled(boolean enabled) {
    if (enabled == isEnabled()) {
      return;
    }
    super.setEnabled(enabled);
    Aria.set(getElement(), "disabled", !enabled);
    enter(currentFace().state & DOWN | (enabled ? 0 : DISABLED));
    letGo();
  }

  protected boolean isDown() {
    return (currentFace().state & DOWN) != 0;
  }

  protected void setDown(boolean down) {
    switchState(DOWN, down);
  }

  /** For subclasses: the user has begun to press the button. */
  protected void onClickStart() {}

  /** For subclasses: the press has ended without a click. */
  protected void onClickCancel() {}

  /** Tells the click listeners. */
  protected void onClick() {
    standardListeners.fireClick(this);
  }

  @Override
  protected void onAttach() {
    currentFace();
    super.onAttach();
  }

  @Override
  protected void onDetach() {
    super.onDetach();
    letGo();
    switchState(HOVERING, false);
  }

  @Override
  public void onBrowserEvent(Event event) {
    int type = DOM.eventGetType(event);
    if (!isEnabled()) {
      return;
    }
    if (type == Event.ONCLICK) {
      // A pointer's click was counted when its button came up.
      if (Events.isVirtualClick(event)) {
        onClickStart();
        onClick();
      }
      return;
    }
    if (type == Event.ONLOSECAPTURE || type == Event.ONBLUR && heldByKey) {
      letGo();
    }
    followMouse(type, event);
    super.onBrowserEvent(event);
    followKeys(type, event);
  }

  private void followMouse(int type, Event event) {
    if (type == Event.ONMOUSEDOWN && DOM.eventGetButton(event) == Event.BUTTON_LEFT) {
      DOM.eventPreventDefault(event);
      setFocus(true);
      heldByMouse = true;
      DOM.setCapture(getElement());
      onClickStart();
    } else if (type == Event.ONMOUSEUP && heldByMouse) {
      heldByMouse = false;
      DOM.releaseCapture(getElement());
      if (holds(DOM.eventGetTarget(event))) {
        onClick();
      } else {
        hover(false, true);
      }
    } else if (type == Event.ONMOUSEOVER || type == Event.ONMOUSEOUT) {
      hover(holds(DOM.eventGetToElement(event)), heldByMouse);
    }
  }

  private void hover(boolean inside, boolean pressed) {
    if (inside == ((currentFace().state & HOVERING) != 0)) {
      return;
    }
    switchState(HOVERING, inside);
    if (pressed && inside) {
      onClickStart();
    } else if (pressed) {
      onClickCancel();
    }
  }

  private void followKeys(int type, Event event) {
    int key = DOM.eventGetKeyCode(event);
    if (type == Event.ONKEYDOWN && key == ' ' && !heldByKey) {
      heldByKey = true;
      onClickStart();
    } else if (type == Event.ONKEYUP && key == ' ' && heldByKey) {
      heldByKey = false;
      onClick();
    } else if (type == Event.ONKEYPRESS && key == ' ') {
      DOM.eventPreventDefault(event);
    } else if (type == Event.ONKEYPRESS && key == KeyboardListener.KEY_ENTER) {
      DOM.eventPreventDefault(event);
      onClickStart();
      onClick();
    }
  }

  private boolean holds(Element element) {
    return DOM.isOrHasChild(getElement(), element);
  }

  private void letGo() {
    if (heldByMouse || heldByKey) {
      heldByMouse = false;
      heldByKey = false;
      DOM.releaseCapture(getElement());
      onClickCancel();
    }
  }

  private Face face(int state) {
    if (faces[state] == null) {
      faces[state] = new Face(state) {};
    }
    return faces[state];
  }

  private Face currentFace() {
    if (current == null) {
      enter(0);
    }
    return current;
  }

  private void switchState(int bit, boolean on) {
    enter(on ? currentFace().state | bit : currentFace().state & ~bit);
  }

  private void enter(int state) {
    if (current == face(state)) {
      return;
    }
    if (current != null) {
      removeStyleDependentName(current.toString());
    }
    current = face(state);
    addStyleDependentName(current.toString());
    redraw();
  }

  private void redraw() {
    if (current != null && current.shown() != displayed) {
      if (displayed != null) {
        Panel.unlink(displayed);
      }
      displayed = current.shown();
      DOM.appendChild(getElement(), displayed);
    }
  }
}
