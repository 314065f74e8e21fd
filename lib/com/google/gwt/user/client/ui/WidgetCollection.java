package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.impl.NativeList;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** The children of a panel, in order. Removing through the iterator removes from the panel. */
public class WidgetCollection implements Iterable<Widget> {
  private final NativeList<Widget> widgets = NativeList.create();
  private final HasWidgets owner;

  public WidgetCollection(HasWidgets owner) {
    this.owner = owner;
  }

  public int size() {
    return widgets.size();
  }

  public Widget get(int index) {
    checkIndex(index, size());
    return widgets.get(index);
  }

  /** -1 if it is absent. */
  public int indexOf(Widget widget) {
    return widgets.indexOf(widget);
  }

  public boolean contains(Widget widget) {
    return indexOf(widget) >= 0;
  }

  public void add(Widget widget) {
    widgets.add(widget);
  }

  public void insert(Widget widget, int index) {
    checkIndex(index, size() + 1);
    widgets.insert(widget, index);
  }

  public void remove(int index) {
    checkIndex(index, size());
    widgets.removeAt(index);
  }

  public void remove(Widget widget) {
    int index = indexOf(widget);
    if (index < 0) {
      throw new NoSuchElementException();
    }
    widgets.removeAt(index);
  }

  @Override
  public Iterator<Widget> iterator() {
    return new ChildIterator(owner, widgets);
  }

  static void checkIndex(int index, int limit) {
    if (index < 0 || index >= limit) {
      throw new IndexOutOfBoundsException("No index " + index);
    }
  }
}
