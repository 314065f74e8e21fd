package com.google.gwt.user.client.ui;

import com.google.gwt.core.client.GWT;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.ui.impl.RichTextAreaImpl;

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

  private final RichTextAreaImpl editor;

  public RichTextArea() {
    this(GWT.<RichTextAreaImpl>create(RichTextAreaImpl.class));
  }

  private RichTextArea(RichTextAreaImpl editor) {
    super(editor.getElement());
    this.editor = editor;
    setStyleName("gwt-RichTextArea");
    sinkEvents(Event.MOUSEEVENTS);
  }

  /** Null only if the module has replaced the editor with one that cannot format. */
  public BasicFormatter getBasicFormatter() {
    return editor.isBasicEditingSupported() ? editor : null;
  }

  /** Null only if the module has replaced the editor with one that cannot do these. */
  public ExtendedFormatter getExtendedFormatter() {
    return editor.isExtendedEditingSupported() ? editor : null;
  }

  @Override
  public String getText() {
    return editor.getText();
  }

  @Override
  public void setText(String text) {
    editor.setText(text);
  }

  @Override
  public String getHTML() {
    return editor.getHTML();
  }

  @Override
  public void setHTML(String markup) {
    editor.setHTML(markup);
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
    editor.initElement();
    super.onAttach();
  }

  @Override
  protected void onDetach() {
    super.onDetach();
    editor.uninitElement();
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
