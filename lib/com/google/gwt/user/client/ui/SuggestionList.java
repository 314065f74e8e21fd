package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.Command;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.Aria;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The rows below a {@link SuggestBox}. The focus stays in the text field. */
final class SuggestionList extends Widget {
  private final List<SuggestOracle.Suggestion> shown = new ArrayList<>();
  private final Element field;
  private final Element rows;
  private final Command onPick;
  private int highlighted;

  SuggestionList(Element field, Command onPick) {
    this.field = field;
    this.onPick = onPick;
    setElement(Aria.role(DOM.createDiv(), "listbox"));
    rows = Tables.append(Aria.role(Tables.append(getElement(), "table"), "presentation"), "tbody");
    sinkEvents(Event.ONCLICK | Event.ONMOUSEDOWN | Event.ONMOUSEMOVE);
  }

  void fill(Collection<? extends SuggestOracle.Suggestion> suggestions, boolean isHtml) {
    shown.clear();
    shown.addAll(suggestions);
    DOM.setInnerText(rows, "");
    for (SuggestOracle.Suggestion suggestion : shown) {
      Element cell = Aria.role(Tables.append(Tables.append(rows, "tr"), "td"), "option");
      setStyleName(cell, "item");
      DOM.setStyleAttribute(cell, "whiteSpace", "nowrap");
      Tables.setContent(cell, suggestion.getDisplayString(), isHtml);
    }
    highlight(0);
  }

  SuggestOracle.Suggestion current() {
    return shown.get(highlighted);
  }

  void moveBy(int steps) {
    highlight(highlighted + steps);
    DOM.scrollIntoView(cellAt(highlighted));
  }

  private void highlight(int index) {
    if (index < 0 || index >= shown.size()) {
      return;
    }
    highlighted = index;
    for (int i = 0; i < shown.size(); i++) {
      setStyleName(cellAt(i), "item-selected", i == index);
      Aria.set(cellAt(i), "selected", i == index);
    }
    Aria.refer(field, "activedescendant", cellAt(index));
  }

  private Element cellAt(int index) {
    return DOM.getFirstChild(DOM.getChild(rows, index));
  }

  @Override
  public void onBrowserEvent(Event event) {
    int index = DOM.getChildIndex(rows, Tables.childHolding(rows, DOM.eventGetTarget(event)));
    highlight(index);
    if (DOM.eventGetType(event) == Event.ONMOUSEDOWN) {
      DOM.eventPreventDefault(event);
    } else if (DOM.eventGetType(event) == Event.ONCLICK && index >= 0) {
      onPick.execute();
    }
  }

  @Override
  protected void onLoad() {
    Aria.set(field, "expanded", true);
    Aria.refer(field, "controls", getElement());
  }

  @Override
  protected void onUnload() {
    Aria.set(field, "expanded", false);
    Aria.refer(field, "controls", null);
    Aria.refer(field, "activedescendant", null);
  }
}
