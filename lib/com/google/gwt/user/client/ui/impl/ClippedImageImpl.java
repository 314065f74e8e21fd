package com.google.gwt.user.client.ui.impl;

import com.google.gwt.core.client.GWT;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/** Shows a rectangle of a picture, as the background of a transparent {@code img}. */
public class ClippedImageImpl {
  public Element createStructure(String url, int left, int top, int width, int height) {
    Element image = DOM.createImg();
    adjust(image, url, left, top, width, height);
    return image;
  }

  public void adjust(Element image, String url, int left, int top, int width, int height) {
    if (!blank().equals(DOM.getElementAttribute(image, "src"))) {
      DOM.setImgSrc(image, blank());
    }
    DOM.setStyleAttribute(image, "width", width + "px");
    DOM.setStyleAttribute(image, "height", height + "px");
    DOM.setStyleAttribute(image, "background", "url(\"" + escape(url) + "\") " + -left + "px " + -top + "px no-repeat");
  }

  public String getHTML(String url, int left, int top, int width, int height) {
    Element image = createStructure(url, left, top, width, height);
    DOM.setElementAttribute(image, "alt", "");
    DOM.setElementAttribute(image, "border", "0");
    return DOM.toString(image);
  }

  private static String blank() {
    return GWT.getModuleBaseURL() + "clear.cache.gif";
  }

  /** Keeps a URL inside its CSS string. */
  private static native String escape(String url) /*-{
    return url.replace(/["\\\n\r\f]/g, encodeURIComponent);
  }-*/;
}
