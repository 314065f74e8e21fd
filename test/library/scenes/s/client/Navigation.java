package s.client;

import com.google.gwt.user.client.ui.Button;
import com.google.gwt.user.client.ui.CheckBox;
import com.google.gwt.user.client.ui.DialogBox;
import com.google.gwt.user.client.ui.DisclosureEvent;
import com.google.gwt.user.client.ui.DisclosureHandler;
import com.google.gwt.user.client.ui.DisclosurePanel;
import com.google.gwt.user.client.ui.FlowPanel;
import com.google.gwt.user.client.ui.KeyboardListener;
import com.google.gwt.user.client.ui.Label;
import com.google.gwt.user.client.ui.MenuBar;
import com.google.gwt.user.client.ui.PopupPanel;
import com.google.gwt.user.client.ui.SourcesTabEvents;
import com.google.gwt.user.client.ui.StackPanel;
import com.google.gwt.user.client.ui.TabListener;
import com.google.gwt.user.client.ui.TabPanel;
import com.google.gwt.user.client.ui.Tree;
import com.google.gwt.user.client.ui.TreeItem;
import com.google.gwt.user.client.ui.TreeListener;

public class Navigation extends Scenes {
  @Override
  void run(String scene) {
    switch (scene) {
      case "menu" -> menu();
      case "tree" -> tree();
      case "tabs" -> tabs();
      case "folds" -> folds();
      case "popup" -> popup();
      default -> dialog();
    }
  }

  private static MenuBar menuOf(String... names) {
    MenuBar menu = new MenuBar(true);
    for (String name : names) {
      menu.addItem(name, () -> log(name));
    }
    return menu;
  }

  private void menu() {
    MenuBar file = menuOf("New");
    file.addItem("Export", menuOf("Text", "Picture"));
    MenuBar bar = show("bar", new MenuBar());
    bar.addItem("File", file);
    bar.addItem("Edit", menuOf("Undo"));
  }

  private void tree() {
    Tree tree = show("tree", new Tree());
    TreeItem fruit = tree.addItem("Fruit");
    fruit.addItem("Apple");
    CheckBox pear = new CheckBox("Pear");
    fruit.addItem(pear);
    tree.addItem("Nut");
    tree.addTreeListener(new TreeListener() {
      @Override
      public void onTreeItemSelected(TreeItem item) {
        log(item.getText());
      }

      @Override
      public void onTreeItemStateChanged(TreeItem item) {
        log(item.getText(), item.getState());
      }
    });
    button("remove", () -> {
      fruit.remove();
      log(pear.isAttached(), pear.getParent(), tree.getSelectedItem());
    });
  }

  private void tabs() {
    TabPanel tabs = show("tabs", new TabPanel());
    Label first = new Label("page 0");
    tabs.add(first, "A");
    tabs.add(new Label("page 1"), new Label("B"));
    tabs.add(new Label("page 2"), "C");
    tabs.selectTab(0);
    tabs.addTabListener(new TabListener() {
      @Override
      public boolean onBeforeTabSelected(SourcesTabEvents sender, int index) {
        log("before", index);
        return index != 2;
      }

      @Override
      public void onTabSelected(SourcesTabEvents sender, int index) {
        log("after", tabs.getDeckPanel().getVisibleWidget());
      }
    });
    button("remove", first::removeFromParent);
  }

  private void folds() {
    StackPanel stack = show("stack", new StackPanel());
    stack.add(new Label("one"), "One");
    stack.add(new Label("two"), "Two");
    stack.add(new Label("three"), "Three");
    DisclosurePanel details = show("details", new DisclosurePanel("More"));
    details.setContent(new Label("secret"));
    details.addEventHandler(new DisclosureHandler() {
      @Override
      public void onOpen(DisclosureEvent event) {
        log(details.getStyleName());
      }

      @Override
      public void onClose(DisclosureEvent event) {
        log("closed");
      }
    });
    button("remove", () -> {
      stack.remove(0);
      log(stack.getSelectedIndex());
    });
  }

  private void popup() {
    PopupPanel popup = named("popup", new PopupPanel(true));
    popup.setWidget(block("inside", 100, 50));
    popup.addPopupListener((sender, byItself) -> log("closed", byItself));
    button("open", popup::center);
  }

  private void dialog() {
    DialogBox dialog = named("dialog", new DialogBox() {
      @Override
      public boolean onKeyDownPreview(char key, int modifiers) {
        if (key == KeyboardListener.KEY_ENTER) {
          hide();
        }
        return true;
      }
    });
    dialog.setText("Question");
    FlowPanel answers = new FlowPanel();
    answers.add(new Button("Yes", sender -> log("yes")));
    answers.add(new Button("No"));
    dialog.setWidget(answers);
    dialog.setPopupPosition(100, 100);
    button("open", () -> {
      log("open");
      dialog.show();
    });
  }
}
