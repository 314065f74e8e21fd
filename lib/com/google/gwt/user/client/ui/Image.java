package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.DeferredCommand;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.Aria;
import com.google.gwt.user.client.impl.Events;
import com.google.gwt.user.client.impl.NativeList;
import com.google.gwt.user.client.ui.impl.ClippedImageImpl;

/** A picture, whole or clipped to a rectangle. Style: {@code gwt-Image}. */
public class Image extends Widget
    implements SourcesClickEvents, SourcesLoadEvents, SourcesMouseEvents, SourcesMouseWheelEvents {
  private static NativeList<Element> prefetched;
  private final Listeners listeners = new Listeners();
  private LoadListenerCollection loadListeners;

  /** Null while the whole picture is shown. */
  private Clip clip;

  private record Clip(String url, int left, int top, int width, int height) {}

  public Image() {
    setElement(DOM.createImg());
    setStyleName("gwt-Image");
    sinkEvents(Event.ONLOAD | Event.ONERROR | Event.ONCLICK | Event.ONMOUSEWHEEL | Event.MOUSEEVENTS);
  }

  public Image(String url) {
    this();
    DOM.setImgSrc(getElement(), url);
  }

  /** Shows a rectangle of the picture. */
  public Image(String url, int left, int top, int width, int height) {
    this();
    showClip(new Clip(url, left, top, width, height));
  }

  /** Loads a picture now, so that it can be shown without delay. */
  public static void prefetch(String url) {
    if (prefetched == null) {
      prefetched = NativeList.create();
    }
    Element loader = DOM.createImg();
    Events.listen(loader, "load", event -> prefetched.remove(loader));
    Events.listen(loader, "error", event -> prefetched.remove(loader));
    prefetched.add(loader);
    DOM.setImgSrc(loader, url);
  }

  public String getUrl() {
    return clip != null ? clip.url : DOM.getImgSrc(getElement());
  }

  public int getOriginLeft() {
    return clip != null ? clip.left : 0;
  }

  public int getOriginTop() {
    return clip != null ? clip.top : 0;
  }

  /** The width of the rectangle; of a whole picture, 0 until it is loaded. */
  public int getWidth() {
    return clip != null ? clip.width : DOM.getElementPropertyInt(getElement(), "width");
  }

  /** The height of the rectangle; of a whole picture, 0 until it is loaded. */
  public int getHeight() {
    return clip != null ? clip.height : DOM.getElementPropertyInt(getElement(), "height");
  }

  /** Shows all of a picture. */
  public void setUrl(String url) {
    if (clip != null) {
      clip = null;
      DOM.setStyleAttribute(getElement(), "background", "");
      setSize("", "");
    }
    DOM.setImgSrc(getElement(), url);
  }

  public void setVisibleRect(int left, int top, int width, int height) {
    showClip(new Clip(getUrl(), left, top, width, height));
  }

  public void setUrlAndVisibleRect(String url, int left, int top, int width, int height) {
    showClip(new Clip(url, left, top, width, height));
  }

  private void showClip(Clip next) {
    if (next.equals(clip)) {
      return;
    }
    clip = next;
    new ClippedImageImpl().adjust(getElement(), next.url, next.left, next.top, next.width, next.height);
    // A background raises no event when it has loaded.
    DeferredCommand.addCommand(this::fireLoad);
  }

  private void fireLoad() {
    if (loadListeners != null) {
      loadListeners.fireLoad(this);
    }
  }

  @Override
  public void onBrowserEvent(Event event) {
    int type = DOM.eventGetType(event);
    if (clip == null && type == Event.ONLOAD) {
      fireLoad();
    } else if (clip == null && type == Event.ONERROR && loadListeners != null) {
      loadListeners.fireError(this);
    }
    listeners.fire(this, event);
  }

  @Override
  public void addLoadListener(LoadListener listener) {
    loads().add(listener);
  }

  @Override
  public void removeLoadListener(LoadListener listener) {
    loads().remove(listener);
  }

  private LoadListenerCollection loads() {
    return loadListeners != null ? loadListeners : (loadListeners = new LoadListenerCollection());
  }

  /** Also lets the keyboard reach and click the widget. */
  @Override
  public void addClickListener(ClickListener listener) {
    Aria.clickByKeyboard(getElement());
    listeners.clicks().add(listener);
  }

  @Override
  public void removeClickListener(ClickListener listener) {
    listeners.clicks().remove(listener);
  }

  @Override
  public void addMouseListener(MouseListener listener) {
    listeners.mouse().add(listener);
  }

  @Override
  public void removeMouseListener(MouseListener listener) {
    listeners.mouse().remove(listener);
  }

  @Override
  public void addMouseWheelListener(MouseWheelListener listener) {
    listeners.wheel().add(listener);
  }

  @Override
  public void removeMouseWheelListener(MouseWheelListener listener) {
    listeners.wheel().remove(listener);
  }
}
