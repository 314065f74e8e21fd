package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import java.util.Objects;

/** A list to choose from, which drops down unless it shows several items. Style: {@code gwt-ListBox}. */
public class ListBox extends FocusWidget implements SourcesChangeEvents, HasName {
  public ListBox() {
    this(false);
  }

  public ListBox(boolean multiple) {
    super(DOM.createSelect(multiple));
    setStyleName("gwt-ListBox");
    sinkEvents(Event.ONCHANGE);
  }

  /** The text is also the value. */
  public void addItem(String text) {
    insertItem(text, -1);
  }

  /** The value is what a form submits. */
  public void addItem(String text, String value) {
    insertItem(text, value, -1);
  }

  public void insertItem(String text, int position) {
    insertItem(text, text, position);
  }

  /** Appends if there is no such position. */
  public void insertItem(String text, String value, int position) {
    DOM.insertListItem(getElement(), text, value, position);
  }

  public void removeItem(int index) {
    Panel.unlink(option(index));
  }

  public void clear() {
    DOM.setInnerText(getElement(), "");
  }

  public int getItemCount() {
    return DOM.getElementPropertyInt(getElement(), "length");
  }

  public String getItemText(int index) {
    return DOM.getInnerText(option(index));
  }

  public void setItemText(int index, String text) {
    DOM.setInnerText(option(index), Objects.requireNonNull(text));
  }

  public String getValue(int index) {
    return DOM.getElementProperty(option(index), "value");
  }

  public void setValue(int index, String value) {
    DOM.setElementProperty(option(index), "value", value);
  }

  public boolean isItemSelected(int index) {
    return DOM.getElementPropertyBoolean(option(index), "selected");
  }

  public void setItemSelected(int index, boolean chosen) {
    DOM.setElementPropertyBoolean(option(index), "selected", chosen);
  }

  /** The first selected item, or -1. */
  public int getSelectedIndex() {
    return DOM.getElementPropertyInt(getElement(), "selectedIndex");
  }

  public void setSelectedIndex(int index) {
    DOM.setElementPropertyInt(getElement(), "selectedIndex", index);
  }

  public boolean isMultipleSelect() {
    return DOM.getElementPropertyBoolean(getElement(), "multiple");
  }

  public void setMultipleSelect(boolean several) {
    DOM.setElementPropertyBoolean(getElement(), "multiple", several);
  }

  public int getVisibleItemCount() {
    return DOM.getElementPropertyInt(getElement(), "size");
  }

  public void setVisibleItemCount(int count) {
    DOM.setElementPropertyInt(getElement(), "size", count);
  }

  @Override
  public String getName() {
    return DOM.getElementProperty(getElement(), "name");
  }

  @Override
  public void setName(String name) {
    DOM.setElementProperty(getElement(), "name", name);
  }

  @Override
  public void addChangeListener(ChangeListener listener) {
    standardListeners.changes().add(listener);
  }

  @Override
  public void removeChangeListener(ChangeListener listener) {
    standardListeners.changes().remove(listener);
  }

  private Element option(int index) {
    WidgetCollection.checkIndex(index, getItemCount());
    return optionOf(getElement(), index);
  }

  private static native Element optionOf(Element list, int index) /*-{
    return list.options[index];
  }-*/;
}
