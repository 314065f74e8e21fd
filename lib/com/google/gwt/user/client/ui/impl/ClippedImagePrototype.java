package com.google.gwt.user.client.ui.impl;

import com.google.gwt.user.client.ui.AbstractImagePrototype;
import com.google.gwt.user.client.ui.Image;

/** A rectangle of a larger picture. Image bundles return these. */
public class ClippedImagePrototype extends AbstractImagePrototype {
  private final String source;
  private final int x;
  private final int y;
  private final int across;
  private final int down;

  public ClippedImagePrototype(String url, int left, int top, int width, int height) {
    source = url;
    x = left;
    y = top;
    across = width;
    down = height;
  }

  @Override
  public Image createImage() {
    return new Image(source, x, y, across, down);
  }

  @Override
  public void applyTo(Image image) {
    image.setUrlAndVisibleRect(source, x, y, across, down);
  }

  @Override
  public String getHTML() {
    return new ClippedImageImpl().getHTML(source, x, y, across, down);
  }
}
