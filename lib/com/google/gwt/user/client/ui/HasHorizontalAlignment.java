package com.google.gwt.user.client.ui;

/** Has content that can be aligned to the left, the center or the right. */
public interface HasHorizontalAlignment {
  HorizontalAlignmentConstant ALIGN_LEFT = new HorizontalAlignmentConstant("left");
  HorizontalAlignmentConstant ALIGN_CENTER = new HorizontalAlignmentConstant("center");
  HorizontalAlignmentConstant ALIGN_RIGHT = new HorizontalAlignmentConstant("right");

  /** One of the three alignments. */
  class HorizontalAlignmentConstant {
    private final String css;

    private HorizontalAlignmentConstant(String css) {
      this.css = css;
    }

    /** The value for {@code text-align}. */
    public String getTextAlignString() {
      return css;
    }
  }

  HorizontalAlignmentConstant getHorizontalAlignment();

  void setHorizontalAlignment(HorizontalAlignmentConstant alignment);
}
