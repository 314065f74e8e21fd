package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.ui.impl.RichTextEditor;

/** An editor for formatted text, in a frame. Style: {@code gwt-RichTextArea}. */
public class RichTextArea extends FocusWidget implements HasHTML, SourcesMouseEvents {
  /** Reads and changes the look of the selection, while the area is attached. */
  public interface BasicFormatter {
    boolean isBold();

    void toggleBold();

    boolean isItalic();

    void toggleItalic();

    boolean isUnderlined();

    void toggleUnderline();

    boolean isSubscript();

    void toggleSubscript();

    boolean isSuperscript();

    void toggleSuperscript();

    String getForeColor();

    void setForeColor(String css);

    String getBackColor();

    void setBackColor(String css);

    void setFontName(String family);

    void setFontSize(FontSize size);

    void setJustification(Justification side);

    void selectAll();
  }

  /** Also links, lists, images and indentation. */
  public interface ExtendedFormatter extends BasicFormatter {
    boolean isStrikethrough();

    void toggleStrikethrough();

    void createLink(String address);

    void removeLink();

    void insertImage(String address);

    void insertHorizontalRule();

    void insertOrderedList();

    void insertUnorderedList();

    /** Indents more. */
    void rightIndent();

    /** Indents less. */
    void leftIndent();

    void removeFormat();
  }

  /** The seven sizes of HTML's {@code font} element. */
  public static class FontSize {
    public static final FontSize XX_LARGE = new FontSize(7);
    public static final FontSize X_LARGE = new FontSize(6);
    public static final FontSize LARGE = new FontSize(5);
    public static final FontSize MEDIUM = new FontSize(4);
    public static final FontSize SMALL = new FontSize(3);
    public static final FontSize X_SMALL = new FontSize(2);
    public static final FontSize XX_SMALL = new FontSize(1);

    private final int step;

    private FontSize(int step) {
      this.step = step;
    }

    public int getNumber() {
      return step;
    }

    @Override
    public String toString() {
      return "" + step;
    }
  }

  /** The alignment of a paragraph. */
  public static class Justification {
    public static final Justification LEFT = new Justification("Justify Left");
    public static final Justification CENTER = new Justification("Justify Center");
    public static final Justification RIGHT = new Justification("Justify Right");

    private final String name;

    private Justification(String name) {
      this.name = name;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private final RichTextEditor editor;

  public RichTextArea() {
    super(DOM.createIFrame());
    editor = new RichTextEditor(getElement());
    setStyleName("gwt-RichTextArea");
    sinkEvents(Event.MOUSEEVENTS);
  }

  /** Never null. */
  public BasicFormatter getBasicFormatter() {
    return editor;
  }

  /** Never null. */
  public ExtendedFormatter getExtendedFormatter() {
    return editor;
  }

  @Override
  public String getText() {
    return DOM.getInnerText(editor.body());
  }

  @Override
  public void setText(String text) {
    DOM.setInnerText(editor.body(), text);
  }

  @Override
  public String getHTML() {
    return DOM.getInnerHTML(editor.body());
  }

  @Override
  public void setHTML(String markup) {
    DOM.setInnerHTML(editor.body(), markup);
  }

  @Override
  public void setFocus(boolean takes) {
    editor.setFocus(takes);
  }

  @Override
  public void setEnabled(boolean enabled) {
    super.setEnabled(enabled);
    DOM.setElementPropertyBoolean(getElement(), "inert", !enabled);
  }

  @Override
  protected void onAttach() {
    editor.open();
    super.onAttach();
  }

  @Override
  protected void onDetach() {
    super.onDetach();
    editor.close();
  }

  @Override
  public void addMouseListener(MouseListener listener) {
    standardListeners.mouse().add(listener);
  }

  @Override
  public void removeMouseListener(MouseListener listener) {
    standardListeners.mouse().remove(listener);
  }
}
