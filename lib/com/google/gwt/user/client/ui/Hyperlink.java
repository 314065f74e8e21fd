package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.History;
import com.google.gwt.user.client.impl.HistoryTokens;

/** A link to a state of the application: it adds its token to the {@link History}. Style: {@code gwt-Hyperlink}. */
public class Hyperlink extends Widget implements HasHTML, SourcesClickEvents {
  private final Listeners listeners = new Listeners();
  private final Element anchor;
  private String token;

  public Hyperlink() {
    setElement(DOM.createDiv());
    anchor = Tables.append(getElement(), "a");
    setStyleName("gwt-Hyperlink");
    sinkEvents(Event.ONCLICK);
  }

  public Hyperlink(String text, String token) {
    this(text, false, token);
  }

  public Hyperlink(String caption, boolean isHtml, String token) {
    this();
    setTargetHistoryToken(token);
    if (isHtml) {
      setHTML(caption);
    } else {
      setText(caption);
    }
  }

  public String getTargetHistoryToken() {
    return token;
  }

  public void setTargetHistoryToken(String token) {
    this.token = token;
    DOM.setElementProperty(anchor, "href", HistoryTokens.toFragment(token));
  }

  /** A click with Ctrl, Meta or Shift is left to the browser, which opens a tab or a window. */
  @Override
  public void onBrowserEvent(Event event) {
    if (DOM.eventGetType(event) != Event.ONCLICK) {
      return;
    }
    listeners.fireClick(this);
    if (!DOM.eventGetCtrlKey(event) && !DOM.eventGetMetaKey(event) && !DOM.eventGetShiftKey(event)) {
      DOM.eventPreventDefault(event);
      History.newItem(token);
    }
  }

  @Override
  public String getText() {
    return DOM.getInnerText(anchor);
  }

  @Override
  public void setText(String text) {
    DOM.setInnerText(anchor, text);
  }

  @Override
  public String getHTML() {
    return DOM.getInnerHTML(anchor);
  }

  @Override
  public void setHTML(String markup) {
    DOM.setInnerHTML(anchor, markup);
  }

  @Override
  public void addClickListener(ClickListener listener) {
    listeners.clicks().add(listener);
  }

  @Override
  public void removeClickListener(ClickListener listener) {
    listeners.clicks().remove(listener);
  }
}
