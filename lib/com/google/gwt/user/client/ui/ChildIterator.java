package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.impl.NativeList;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Walks over a list of children, which may be live or a copy, and removes them through their owner. */
final class ChildIterator implements Iterator<Widget> {
  private final HasWidgets owner;
  private final NativeList<Widget> children;
  private int position;
  private Widget last;

  ChildIterator(HasWidgets owner, NativeList<Widget> children) {
    this.owner = owner;
    this.children = children;
  }

  /** Either child may be null. */
  static Iterator<Widget> over(HasWidgets owner, Widget first, Widget second) {
    NativeList<Widget> present = NativeList.create();
    if (first != null) {
      present.add(first);
    }
    if (second != null) {
      present.add(second);
    }
    return new ChildIterator(owner, present);
  }

  @Override
  public boolean hasNext() {
    return position < children.size();
  }

  @Override
  public Widget next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return last = children.get(position++);
  }

  @Override
  public void remove() {
    if (last == null) {
      throw new IllegalStateException();
    }
    owner.remove(last);
    if (children.get(position - 1) != last) {
      position--;
    }
    last = null;
  }
}
