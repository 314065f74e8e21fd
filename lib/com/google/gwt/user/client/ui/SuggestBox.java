package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.DeferredCommand;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.Window;
import com.google.gwt.user.client.impl.Aria;
import com.google.gwt.user.client.impl.Events;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A text field that offers completions from an oracle. Styles: {@code gwt-SuggestBox}, {@code gwt-SuggestBoxPopup},
 * and in that {@code item} and {@code item-selected}.
 */
public final class SuggestBox extends Composite
    implements HasText, HasFocus, SourcesClickEvents, SourcesChangeEvents, FiresSuggestionEvents {
  private final List<SuggestionHandler> watchers = new ArrayList<>();
  private final PopupPanel dropdown = new PopupPanel(true);
  private final SuggestOracle source;
  private final TextBoxBase field;
  private final SuggestionList list;
  private final ChangeListenerCollection changes;
  private final ClickListenerCollection clicks;
  private final FocusListenerCollection focus;
  private final KeyboardListenerCollection keys;
  private int most = 20;

  /** Counts the changes of the text, so that the answer to an older text is dropped. */
  private int edition;

  /** With an empty {@link MultiWordSuggestOracle}. */
  public SuggestBox() {
    this(new MultiWordSuggestOracle());
  }

  public SuggestBox(SuggestOracle source) {
    this(source, new TextBox());
  }

  public SuggestBox(SuggestOracle source, TextBoxBase field) {
    this.source = source;
    this.field = field;
    initWidget(field);
    setStyleName("gwt-SuggestBox");
    list = new SuggestionList(getElement(), this::pick);
    dropdown.setWidget(list);
    dropdown.setStyleName("gwt-SuggestBoxPopup");
    changes = new DelegatingChangeListenerCollection(this, field);
    clicks = new DelegatingClickListenerCollection(this, field);
    focus = new DelegatingFocusListenerCollection(this, field);
    keys = new DelegatingKeyboardListenerCollection(this, field);

    Element input = Aria.role(getElement(), "combobox");
    Aria.set(input, "autocomplete", "list");
    Aria.set(input, "expanded", false);
    DOM.setElementAttribute(input, "autocomplete", "off");
    Events.listen(input, "input", event -> ask());
    Events.listen(input, "keydown", this::followKey);
  }

  private void ask() {
    int asked = ++edition;
    if (getText().isEmpty()) {
      dropdown.hide();
      return;
    }
    source.requestSuggestions(new SuggestOracle.Request(getText(), most), (question, answer) -> {
      if (asked == edition && isAttached()) {
        offer(answer.getSuggestions());
      }
    });
  }

  private void offer(Collection<? extends SuggestOracle.Suggestion> suggestions) {
    if (suggestions == null || suggestions.isEmpty()) {
      dropdown.hide();
      return;
    }
    list.fill(suggestions, source.isDisplayStringHTML());
    dropdown.setPopupPositionAndShow(this::place);
  }

  /** Below the field, unless there is room only above it. */
  private void place(int width, int height) {
    int below = getAbsoluteTop() + getOffsetHeight();
    int above = getAbsoluteTop() - height;
    boolean flips = below + height > Window.getScrollTop() + Window.getClientHeight() && above >= Window.getScrollTop();
    int rightmost = Window.getScrollLeft() + Window.getClientWidth() - width;
    dropdown.setPopupPosition(Math.min(getAbsoluteLeft(), rightmost), flips ? above : below);
  }

  private void followKey(Event event) {
    int key = dropdown.isAttached() ? DOM.eventGetKeyCode(event) : 0;
    if (key == KeyboardListener.KEY_UP || key == KeyboardListener.KEY_DOWN) {
      DOM.eventPreventDefault(event);
      list.moveBy(key == KeyboardListener.KEY_UP ? -1 : 1);
    } else if (key == KeyboardListener.KEY_ENTER || key == KeyboardListener.KEY_TAB) {
      pick();
    }
  }

  /** Waits for the end of the event, so that Enter in a text area does not add a line to the suggestion. */
  private void pick() {
    SuggestionEvent choice = new SuggestionEvent(this, list.current());
    DeferredCommand.addCommand(() -> {
      setText(choice.getSelectedSuggestion().getReplacementString());
      for (SuggestionHandler each : new ArrayList<>(watchers)) {
        each.onSuggestionSelected(choice);
      }
    });
  }

  @Override
  protected void onUnload() {
    dropdown.hide();
  }

  public SuggestOracle getSuggestOracle() {
    return source;
  }

  public int getLimit() {
    return most;
  }

  /** How many suggestions the oracle is asked for. */
  public void setLimit(int most) {
    this.most = most;
  }

  public void setPopupStyleName(String names) {
    dropdown.setStyleName(names);
  }

  @Override
  public String getText() {
    return field.getText();
  }

  @Override
  public void setText(String text) {
    edition++;
    dropdown.hide();
    field.setText(text);
  }

  @Override
  public int getTabIndex() {
    return field.getTabIndex();
  }

  @Override
  public void setTabIndex(int position) {
    field.setTabIndex(position);
  }

  @Override
  public void setAccessKey(char letter) {
    field.setAccessKey(letter);
  }

  @Override
  public void setFocus(boolean takes) {
    field.setFocus(takes);
  }

  @Override
  public void addEventHandler(SuggestionHandler watcher) {
    watchers.add(watcher);
  }

  @Override
  public void removeEventHandler(SuggestionHandler watcher) {
    watchers.remove(watcher);
  }

  @Override
  public void addChangeListener(ChangeListener listener) {
    changes.add(listener);
  }

  @Override
  public void removeChangeListener(ChangeListener listener) {
    changes.remove(listener);
  }

  @Override
  public void addClickListener(ClickListener listener) {
    clicks.add(listener);
  }

  @Override
  public void removeClickListener(ClickListener listener) {
    clicks.remove(listener);
  }

  @Override
  public void addFocusListener(FocusListener listener) {
    focus.add(listener);
  }

  @Override
  public void removeFocusListener(FocusListener listener) {
    focus.remove(listener);
  }

  @Override
  public void addKeyboardListener(KeyboardListener listener) {
    keys.add(listener);
  }

  @Override
  public void removeKeyboardListener(KeyboardListener listener) {
    keys.remove(listener);
  }
}
