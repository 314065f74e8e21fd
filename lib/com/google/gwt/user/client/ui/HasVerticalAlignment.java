package com.google.gwt.user.client.ui;

/** Has content that can be aligned to the top, the middle or the bottom. */
public interface HasVerticalAlignment {
  VerticalAlignmentConstant ALIGN_TOP = new VerticalAlignmentConstant("top");
  VerticalAlignmentConstant ALIGN_MIDDLE = new VerticalAlignmentConstant("middle");
  VerticalAlignmentConstant ALIGN_BOTTOM = new VerticalAlignmentConstant("bottom");

  /** One of the three alignments. */
  class VerticalAlignmentConstant {
    private final String css;

    private VerticalAlignmentConstant(String css) {
      this.css = css;
    }

    /** The value for {@code vertical-align}. */
    public String getVerticalAlignString() {
      return css;
    }
  }

  VerticalAlignmentConstant getVerticalAlignment();

  void setVerticalAlignment(VerticalAlignmentConstant alignment);
}
