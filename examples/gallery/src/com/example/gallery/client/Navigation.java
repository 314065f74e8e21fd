package com.example.gallery.client;

import com.google.gwt.user.client.ui.Button;
import com.google.gwt.user.client.ui.CheckBox;
import com.google.gwt.user.client.ui.DeckPanel;
import com.google.gwt.user.client.ui.DialogBox;
import com.google.gwt.user.client.ui.DisclosurePanel;
import com.google.gwt.user.client.ui.Hyperlink;
import com.google.gwt.user.client.ui.Label;
import com.google.gwt.user.client.ui.MenuBar;
import com.google.gwt.user.client.ui.PopupPanel;
import com.google.gwt.user.client.ui.StackPanel;
import com.google.gwt.user.client.ui.TabBar;
import com.google.gwt.user.client.ui.Tree;
import com.google.gwt.user.client.ui.TreeItem;
import com.google.gwt.user.client.ui.VerticalPanel;

/** Menus, trees, popups and the panels that show a part at a time. */
class Navigation extends Shelf {
  Navigation() {
    menus();
    popups();
    deck();
    exhibit("Hyperlink", new Hyperlink("Go to the layouts", "Layout"));
    tree();
    folding();
  }

  private void menus() {
    MenuBar file = menuOf("New", "Open");
    file.addItem("Export", menuOf("Text", "Picture"));
    MenuBar bar = new MenuBar();
    bar.addItem("File", file);
    bar.addItem("Edit", menuOf("Undo", "Redo"));
    exhibit("MenuBar", sized(bar, ""));
  }

  private static MenuBar menuOf(String... names) {
    MenuBar menu = new MenuBar(true);
    for (String name : names) {
      menu.addItem(name, () -> report(name + " chosen"));
    }
    return menu;
  }

  private void popups() {
    PopupPanel popup = styled(new PopupPanel(true), "note");
    popup.setWidget(new Label("Click elsewhere, or press Escape."));
    Button showPopup = new Button("Popup", sender -> {
      popup.setPopupPosition(sender.getAbsoluteLeft(), sender.getAbsoluteTop() + sender.getOffsetHeight());
      popup.show();
    });

    DialogBox dialog = new DialogBox();
    dialog.setText("A dialog");
    VerticalPanel content = new VerticalPanel();
    content.setSpacing(12);
    content.add(new Label("Drag it by its caption."));
    content.add(new Button("Close", sender -> dialog.hide()));
    dialog.setWidget(content);
    exhibit("PopupPanel, DialogBox", showPopup, new Button("Dialog", sender -> dialog.center()));
  }

  private void deck() {
    DeckPanel deck = new DeckPanel();
    deck.add(tile("First card"));
    deck.add(tile("Second card"));
    deck.showWidget(0);
    exhibit("DeckPanel", new Button("Turn", sender -> deck.showWidget(1 - deck.getVisibleWidget())), deck);
  }

  private void tree() {
    Tree tree = titled(new Tree(), "Moons");
    tree.addItem("Earth").addItem("Moon");
    TreeItem mars = tree.addItem("Mars");
    mars.addItem("Phobos");
    mars.addItem(new CheckBox("Deimos"));
    mars.setState(true);
    exhibit("Tree", tree);
  }

  private void folding() {
    StackPanel stack = sized(new StackPanel(), "10em");
    stack.add(padded("Mercury to Mars"), "Inner planets");
    stack.add(padded("Jupiter to Neptune"), "Outer planets");
    exhibit("StackPanel", stack);

    DisclosurePanel details = new DisclosurePanel("Details", true);
    details.setContent(new Label("The header hides this."));
    exhibit("DisclosurePanel", details);

    TabBar bar = new TabBar();
    bar.addTab("Day");
    bar.addTab("Week");
    bar.addTab("Month");
    bar.selectTab(0);
    exhibit("TabBar", bar);
  }
}
