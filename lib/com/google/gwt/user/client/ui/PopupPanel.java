package com.google.gwt.user.client.ui;

import com.google.gwt.core.client.GWT;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.DeferredCommand;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.EventPreview;
import com.google.gwt.user.client.Window;
import com.google.gwt.user.client.impl.Aria;
import com.google.gwt.user.client.impl.Events;
import com.google.gwt.user.client.impl.FrameGuard;
import com.google.gwt.user.client.ui.impl.PopupImpl;

/**
 * Floats above the page. One that hides automatically closes on Escape, or on a press of the mouse elsewhere. A modal
 * one takes the focus, keeps the mouse and the keys from everything else, and gives the focus back when it closes.
 */
public class PopupPanel extends SimplePanel implements SourcesPopupEvents, EventPreview {
  /** Places a popup whose size has just become known. */
  public interface PositionCallback {
    void setPosition(int width, int height);
  }

  private static PopupImpl sharedImpl;

  private final PopupListenerCollection closeListeners = new PopupListenerCollection();
  private final boolean hidesItself;
  private final boolean blocksPage;
  private boolean open;
  private Element opener;
  private int x;
  private int y;
  private String childWidth;
  private String childHeight;

  public PopupPanel() {
    this(false);
  }

  public PopupPanel(boolean autoHide) {
    this(autoHide, false);
  }

  public PopupPanel(boolean autoHide, boolean modal) {
    super(impl().createElement());
    hidesItself = autoHide;
    blocksPage = modal;
    setPopupPosition(0, 0);
    if (modal) {
      Aria.set(Aria.role(getElement(), "dialog"), "modal", true);
      DOM.setElementPropertyInt(getElement(), "tabIndex", -1);
      DOM.setStyleAttribute(getElement(), "outline", "none");
    }
  }

  private static PopupImpl impl() {
    return sharedImpl != null ? sharedImpl : (sharedImpl = GWT.create(PopupImpl.class));
  }

  public void show() {
    if (open) {
      return;
    }
    open = true;
    opener = Aria.focused();
    DOM.addEventPreview(this);
    DOM.setStyleAttribute(getElement(), "position", "absolute");
    setPopupPosition(x, y);
    FrameGuard.add(getElement(), blocksPage, hidesItself ? () -> dismiss(true) : null, this::followKey);
    RootPanel.get().add(this);
    impl().onShow(getElement());
    takeFocus();
  }

  /** Shows the popup unseen, lets the callback place it, and then reveals it. */
  public void setPopupPositionAndShow(PositionCallback placer) {
    setVisible(false);
    show();
    placer.setPosition(getOffsetWidth(), getOffsetHeight());
    setVisible(true);
  }

  /** Moves the popup to the middle of the window, and shows it. */
  public void center() {
    PositionCallback middle = (width, height) -> setPopupPosition(
        Window.getScrollLeft() + (Window.getClientWidth() - width) / 2,
        Window.getScrollTop() + (Window.getClientHeight() - height) / 2);
    if (open) {
      middle.setPosition(getOffsetWidth(), getOffsetHeight());
    } else {
      setPopupPositionAndShow(middle);
    }
  }

  public void hide() {
    dismiss(false);
  }

  private void dismiss(boolean byItself) {
    if (!open) {
      return;
    }
    boolean hadFocus = encloses(Aria.focused());
    Element returnTo = opener;
    open = false;
    RootPanel.get().remove(this);
    impl().onHide(getElement());
    if (hadFocus && returnTo != null) {
      Aria.focus(returnTo);
      // The Enter that closed the popup would go on to press the button that opened it.
      Event cause = Events.current();
      if (cause != null && (DOM.eventGetType(cause) & ~Event.KEYEVENTS) == 0) {
        DOM.eventPreventDefault(cause);
      }
    }
    closeListeners.firePopupClosed(this, byItself);
  }

  @Override
  protected void onDetach() {
    open = false;
    opener = null;
    DOM.removeEventPreview(this);
    FrameGuard.remove(getElement());
    super.onDetach();
  }

  private void takeFocus() {
    if (open && blocksPage && !encloses(Aria.focused())) {
      Aria.focus(getElement());
    }
  }

  private boolean encloses(Element element) {
    return DOM.isOrHasChild(getElement(), element);
  }

  /** In pixels from the corner of the document. Negative values count as 0. */
  public void setPopupPosition(int left, int top) {
    x = Math.max(0, left);
    y = Math.max(0, top);
    DOM.setStyleAttribute(getElement(), "top", y + "px");
    DOM.setStyleAttribute(getElement(), "left", x + "px");
  }

  public int getPopupTop() {
    return DOM.getElementPropertyInt(getElement(), "offsetTop");
  }

  public int getPopupLeft() {
    return DOM.getElementPropertyInt(getElement(), "offsetLeft");
  }

  @Override
  public boolean isVisible() {
    return !"hidden".equals(DOM.getStyleAttribute(getElement(), "visibility"));
  }

  /** An invisible popup still has its size. This neither shows nor hides it. */
  @Override
  public void setVisible(boolean seen) {
    DOM.setStyleAttribute(getElement(), "visibility", seen ? "visible" : "hidden");
    impl().setVisible(getElement(), seen);
    takeFocus();
  }

  @Override
  public void setWidget(Widget content) {
    super.setWidget(content);
    sizeChild();
  }

  /** Sizes the child, now or when there is one. */
  @Override
  public void setWidth(String length) {
    childWidth = length;
    sizeChild();
    childWidth = length.isEmpty() ? null : length;
  }

  /** Sizes the child, now or when there is one. */
  @Override
  public void setHeight(String length) {
    childHeight = length;
    sizeChild();
    childHeight = length.isEmpty() ? null : length;
  }

  private void sizeChild() {
    if (getWidget() != null && childWidth != null) {
      getWidget().setWidth(childWidth);
    }
    if (getWidget() != null && childHeight != null) {
      getWidget().setHeight(childHeight);
    }
  }

  @Override
  public String getTitle() {
    return DOM.getElementProperty(getContainerElement(), "title");
  }

  @Override
  public void setTitle(String tip) {
    setTitleOf(getContainerElement(), tip);
  }

  @Override
  protected Element getContainerElement() {
    return impl().getContainerElement(getElement());
  }

  @Override
  protected Element getStyleElement() {
    return impl().getContainerElement(getElement());
  }

  @Override
  public boolean onEventPreview(Event event) {
    int type = DOM.eventGetType(event);
    boolean inside = encloses(DOM.eventGetTarget(event));
    if ((type & ~Event.KEYEVENTS) == 0) {
      if (!previewKey(type, event)) {
        return false;
      }
      if (type == Event.ONKEYDOWN && open) {
        followKey(event);
      }
    } else if (DOM.getCaptureElement() != null) {
      return true;
    } else if (type == Event.ONMOUSEDOWN && hidesItself && !inside) {
      dismiss(true);
      return true;
    }
    return inside || !blocksPage;
  }

  private boolean previewKey(int type, Event event) {
    char key = (char) DOM.eventGetKeyCode(event);
    int held = KeyboardListenerCollection.getKeyboardModifiers(event);
    return switch (type) {
      case Event.ONKEYDOWN -> onKeyDownPreview(key, held);
      case Event.ONKEYUP -> onKeyUpPreview(key, held);
      default -> onKeyPressPreview(key, held);
    };
  }

  private void followKey(Event event) {
    int key = DOM.eventGetKeyCode(event);
    if (key == KeyboardListener.KEY_TAB && blocksPage && Aria.wrapFocus(getElement(), event)) {
      DOM.eventPreventDefault(event);
    } else if (key == KeyboardListener.KEY_ESCAPE && hidesItself) {
      // Later, so that the widgets in the popup hear the key too.
      DeferredCommand.addCommand(() -> dismiss(true));
    }
  }

  /** Sees every key that goes down while the popup is the newest. False cancels it. */
  public boolean onKeyDownPreview(char code, int held) {
    return true;
  }

  /** Sees every character that is typed while the popup is the newest. False cancels it. */
  public boolean onKeyPressPreview(char character, int held) {
    return true;
  }

  /** Sees every key that comes up while the popup is the newest. False cancels it. */
  public boolean onKeyUpPreview(char code, int held) {
    return true;
  }

  @Override
  public void addPopupListener(PopupListener listener) {
    closeListeners.add(listener);
  }

  @Override
  public void removePopupListener(PopupListener listener) {
    closeListeners.remove(listener);
  }
}
