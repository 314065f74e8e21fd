package p.binder;

import com.google.gwt.core.client.GWT;
import com.google.gwt.dom.client.*;
import com.google.gwt.uibinder.client.*;

/** A template without widgets. */
public class Card {
  interface Binder extends UiBinder<DivElement, Card> {}

  @UiField DivElement card;
  @UiField TableCellElement cell;

  void show() {
    DivElement root = GWT.<Binder>create(Binder.class).createAndBindUi(this);
    cell.setInnerText("root " + (root == card) + ", parent " + root.hasParentElement());
    Main.show(root);
  }
}
