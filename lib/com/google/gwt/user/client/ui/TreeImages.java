package com.google.gwt.user.client.ui;

/** The pictures before the items of a {@link Tree}. */
public interface TreeImages extends ImageBundle {
  AbstractImagePrototype treeClosed();

  AbstractImagePrototype treeOpen();

  AbstractImagePrototype treeLeaf();
}
