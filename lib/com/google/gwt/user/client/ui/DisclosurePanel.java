package com.google.gwt.user.client.ui;

import com.google.gwt.core.client.GWT;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.Aria;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * A header that shows or hides the content below it. Styles: {@code gwt-DisclosurePanel} with the dependent names
 * {@code open} and {@code closed}, and in it {@code header} and {@code content}.
 */
public final class DisclosurePanel extends Composite implements FiresDisclosureEvents, HasWidgets {
  /** The link around the header. */
  private final class Toggle extends SimplePanel {
    Toggle() {
      super(Aria.role(DOM.createAnchor(), "button"));
      setStyleName("header");
      DOM.setElementProperty(getElement(), "href", "#");
      DOM.setStyleAttribute(getElement(), "display", "block");
      sinkEvents(Event.ONCLICK | Event.ONKEYPRESS);
    }

    @Override
    public void onBrowserEvent(Event event) {
      boolean space = DOM.eventGetKeyCode(event) == ' ' && DOM.eventGetTarget(event) == getElement();
      if (space || DOM.eventGetType(event) == Event.ONCLICK) {
        DOM.eventPreventDefault(event);
        setOpen(!expanded);
      }
    }
  }

  /** A marker and a text. */
  private static final class TextHeader extends Widget implements HasText {
    private final DisclosurePanelImages markers;
    private final Image marker;
    private final Element caption;

    TextHeader(DisclosurePanelImages markers) {
      this.markers = markers;
      marker = markers.disclosurePanelClosed().createImage();
      setElement(Tables.forLayout());
      Element row = Tables.append(Tables.append(getElement(), "tbody"), "tr");
      Element markerCell = Tables.append(row, "td");
      caption = Tables.append(row, "td");
      DOM.appendChild(markerCell, marker.getElement());
      DOM.setElementAttribute(marker.getElement(), "alt", "");
      DOM.setElementProperty(markerCell, "align", "center");
      DOM.setIntStyleAttribute(markerCell, "width", marker.getWidth());
    }

    @Override
    public String getText() {
      return DOM.getInnerText(caption);
    }

    @Override
    public void setText(String text) {
      DOM.setInnerText(caption, text);
    }

    void show(boolean open) {
      (open ? markers.disclosurePanelOpen() : markers.disclosurePanelClosed()).applyTo(marker);
    }
  }

  private final List<DisclosureHandler> watchers = new ArrayList<>();
  private final Toggle toggle = new Toggle();
  private final VerticalPanel column = new VerticalPanel() {
    @Override
    public boolean remove(Widget child) {
      if (child == body) {
        body = null;
        child.removeStyleName("content");
        child.setVisible(true);
      }
      return super.remove(child);
    }
  };

  private Widget body;
  private boolean expanded;

  public DisclosurePanel() {
    this((Widget) null, false);
  }

  public DisclosurePanel(String text) {
    this(text, false);
  }

  public DisclosurePanel(String text, boolean open) {
    this(GWT.<DisclosurePanelImages>create(DisclosurePanelImages.class), text, open);
  }

  public DisclosurePanel(DisclosurePanelImages markers, String text, boolean open) {
    this(new TextHeader(markers), open);
    getHeaderTextAccessor().setText(text);
  }

  public DisclosurePanel(Widget heading) {
    this(heading, false);
  }

  public DisclosurePanel(Widget heading, boolean open) {
    column.add(toggle);
    initWidget(column);
    setStyleName("gwt-DisclosurePanel");
    expanded = open;
    setHeader(heading);
  }

  public Widget getHeader() {
    return toggle.getWidget();
  }

  public void setHeader(Widget heading) {
    toggle.setWidget(heading);
    redraw();
  }

  /** The header if it has text, or else null. */
  public HasText getHeaderTextAccessor() {
    return getHeader() instanceof HasText text ? text : null;
  }

  public Widget getContent() {
    return body;
  }

  public void setContent(Widget replacement) {
    if (body != null) {
      column.remove(body);
    }
    if (replacement != null) {
      replacement.removeFromParent();
      body = replacement;
      column.add(replacement);
      replacement.addStyleName("content");
      redraw();
    }
  }

  /** Sets the content, and throws if there is some. */
  @Override
  public void add(Widget only) {
    if (body != null) {
      throw new IllegalStateException("This panel has its content already");
    }
    setContent(only);
  }

  @Override
  public boolean remove(Widget child) {
    return child != null && child == body && column.remove(child);
  }

  @Override
  public void clear() {
    setContent(null);
  }

  @Override
  public Iterator<Widget> iterator() {
    return ChildIterator.over(this, body, null);
  }

  public boolean isOpen() {
    return expanded;
  }

  public void setOpen(boolean open) {
    if (open == expanded) {
      return;
    }
    expanded = open;
    redraw();
    DisclosureEvent change = new DisclosureEvent(this);
    for (DisclosureHandler each : new ArrayList<>(watchers)) {
      if (open) {
        each.onOpen(change);
      } else {
        each.onClose(change);
      }
    }
  }

  @Override
  public void addEventHandler(DisclosureHandler watcher) {
    watchers.add(watcher);
  }

  @Override
  public void removeEventHandler(DisclosureHandler watcher) {
    watchers.remove(watcher);
  }

  private void redraw() {
    removeStyleDependentName(expanded ? "closed" : "open");
    addStyleDependentName(expanded ? "open" : "closed");
    Aria.set(toggle.getElement(), "expanded", expanded);
    if (getHeader() instanceof TextHeader heading) {
      heading.show(expanded);
    }
    if (body != null) {
      body.setVisible(expanded);
    }
  }
}
