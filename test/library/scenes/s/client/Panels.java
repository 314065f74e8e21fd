package s.client;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Window;
import com.google.gwt.user.client.ui.AbsolutePanel;
import com.google.gwt.user.client.ui.Button;
import com.google.gwt.user.client.ui.CheckBox;
import com.google.gwt.user.client.ui.Composite;
import com.google.gwt.user.client.ui.DeckPanel;
import com.google.gwt.user.client.ui.DialogBox;
import com.google.gwt.user.client.ui.DisclosurePanel;
import com.google.gwt.user.client.ui.DockPanel;
import com.google.gwt.user.client.ui.FlexTable;
import com.google.gwt.user.client.ui.FlowPanel;
import com.google.gwt.user.client.ui.FocusPanel;
import com.google.gwt.user.client.ui.FormPanel;
import com.google.gwt.user.client.ui.Frame;
import com.google.gwt.user.client.ui.Grid;
import com.google.gwt.user.client.ui.HTMLPanel;
import com.google.gwt.user.client.ui.HasWidgets;
import com.google.gwt.user.client.ui.HorizontalPanel;
import com.google.gwt.user.client.ui.HorizontalSplitPanel;
import com.google.gwt.user.client.ui.Label;
import com.google.gwt.user.client.ui.MenuBar;
import com.google.gwt.user.client.ui.PushButton;
import com.google.gwt.user.client.ui.RichTextArea;
import com.google.gwt.user.client.ui.RootPanel;
import com.google.gwt.user.client.ui.ScrollPanel;
import com.google.gwt.user.client.ui.SimplePanel;
import com.google.gwt.user.client.ui.StackPanel;
import com.google.gwt.user.client.ui.SuggestBox;
import com.google.gwt.user.client.ui.TabPanel;
import com.google.gwt.user.client.ui.Tree;
import com.google.gwt.user.client.ui.VerticalPanel;
import com.google.gwt.user.client.ui.VerticalSplitPanel;
import com.google.gwt.user.client.ui.Widget;
import java.util.Iterator;
import java.util.List;

public class Panels extends Scenes {
  /** Logs when it is attached and detached. */
  private static class Probe extends FlowPanel {
    private final String name;

    Probe(String name) {
      this.name = name;
    }

    @Override
    protected void onLoad() {
      log("load", name, DOM.isOrHasChild(RootPanel.getBodyElement(), getElement()));
    }

    @Override
    protected void onUnload() {
      log("unload", name, DOM.isOrHasChild(RootPanel.getBodyElement(), getElement()));
    }
  }

  @Override
  void run(String scene) {
    Window.setMargin("0");
    switch (scene) {
      case "lifecycle" -> lifecycle();
      case "containers" -> containers();
      case "garbage" -> garbage();
      case "cells" -> cells();
      case "dock" -> dock();
      case "tables" -> tables();
      case "scroll" -> scroll();
      case "split" -> split();
      default -> geometry();
    }
  }

  private void lifecycle() {
    Probe outer = new Probe("outer");
    outer.add(new Probe("inner"));
    Composite composite = new Composite() {
      {
        initWidget(outer);
      }

      @Override
      protected void onLoad() {
        log("load composite");
      }

      @Override
      protected void onUnload() {
        log("unload composite");
      }
    };
    RootPanel.get().add(composite);
    composite.removeFromParent();
    logThrown(outer::removeFromParent);
    log("listener", DOM.getElementProperty(outer.getElement(), "__listener"));
  }

  /** Each container attaches its child, gives it up to another, and removes it through its iterator. */
  private void containers() {
    for (Widget holder : List.of(new FlowPanel(), new SimplePanel(), new AbsolutePanel(), new HorizontalPanel(),
        new VerticalPanel(), new DeckPanel(), new StackPanel(), new ScrollPanel(), new FocusPanel(), new Tree(),
        new DisclosurePanel(), new HorizontalSplitPanel(), new VerticalSplitPanel(), new FormPanel())) {
      HasWidgets container = (HasWidgets) show("holder", holder);
      Label child = new Label();
      container.add(child);
      boolean attached = child.isAttached();
      new FlowPanel().add(child);
      boolean taken = !child.isAttached() && !container.iterator().hasNext() && !container.remove(child);
      container.add(child);
      Iterator<Widget> children = container.iterator();
      children.next();
      children.remove();
      log(attached, taken, child.getParent() == null && DOM.getParent(child.getElement()) == null);
    }
  }

  /** Every widget but the one named "kept" is shown and then removed. */
  private void garbage() {
    DialogBox dialog = new DialogBox();
    dialog.show();
    for (Widget widget : List.of(dialog, new Button("", sender -> log("click")), new CheckBox(), new PushButton(""),
        new SuggestBox(), new Tree(), new MenuBar(), new TabPanel(), new FormPanel(), new Grid(1, 1),
        new RichTextArea(), new HorizontalSplitPanel())) {
      watch(show("removed", widget).getElement());
      widget.removeFromParent();
    }
    watch(show("kept", new Label()).getElement());
  }

  private static native void watch(Element element) /*-{
    ($wnd.watched ||= []).push(new WeakRef(element));
  }-*/;

  private void cells() {
    HorizontalPanel row = named("row", new HorizontalPanel());
    Label last = block("last", 40, 20);
    row.add(last);
    row.add(block("tall", 30, 60));
    row.setVerticalAlignment(HorizontalPanel.ALIGN_BOTTOM);
    row.insert(last, 2);
    row.setCellWidth(last, "75pt");
    row.setCellHorizontalAlignment(last, HorizontalPanel.ALIGN_RIGHT);
    AbsolutePanel board = new AbsolutePanel();
    board.setPixelSize(100, 100);
    Label placed = block("placed", 20, 20);
    board.add(placed, 7, 9);
    HTMLPanel markup = new HTMLPanel("<div id='a \"slot\"'></div>");
    markup.add(block("slotted", 20, 20), "a \"slot\"");
    VerticalPanel column = show("column", new VerticalPanel());
    column.add(board);
    column.insert(row, 0);
    column.add(markup);
    log(board.getWidgetLeft(placed), board.getWidgetTop(placed), placed.getAbsoluteTop());
    logThrown(() -> row.insert(new Label(), 9));
    logThrown(() -> markup.add(new Label(), "absent"));
  }

  private void dock() {
    DockPanel dock = show("dock", new DockPanel());
    dock.add(block("center", 100, 50), DockPanel.CENTER);
    Label west = block("west", 40, 90);
    dock.add(west, DockPanel.WEST);
    dock.add(block("north", 130, 20), DockPanel.NORTH);
    dock.add(block("east", 30, 70), DockPanel.EAST);
    dock.add(block("south", 100, 20), DockPanel.SOUTH);
    logThrown(() -> dock.add(new Label(), DockPanel.CENTER));
    button("remove", west::removeFromParent);
  }

  private void tables() {
    Grid grid = new Grid(2, 2);
    grid.setText(1, 0, "inner");
    Label corner = new Label();
    grid.setWidget(1, 1, corner);
    grid.addTableListener((sender, row, column) -> log("grid", row, column));
    FlexTable flex = show("flex", new FlexTable());
    flex.setWidget(1, 2, grid);
    flex.insertRow(0);
    flex.getFlexCellFormatter().setColSpan(0, 0, 3);
    flex.getRowFormatter().setStyleName(2, "last");
    flex.addTableListener((sender, row, column) -> log("flex", row, column));
    log(flex.getRowCount(), flex.getCellCount(0), flex.getCellCount(1), flex.getCellCount(2), corner.isAttached());
    grid.resizeColumns(1);
    log(corner.isAttached(), grid.isCellPresent(1, 1));
    logThrown(() -> grid.setText(2, 0, ""));
    logThrown(() -> flex.getText(1, 0));
  }

  private void scroll() {
    FlowPanel content = new FlowPanel();
    Label target = block("target", 50, 400);
    content.add(block("filler", 50, 500));
    content.add(target);
    ScrollPanel panel = show("panel", new ScrollPanel(content));
    panel.setPixelSize(200, 100);
    panel.addScrollListener((sender, left, top) -> log(left, top));
    button("reveal", () -> panel.ensureVisible(target));
  }

  private void split() {
    VerticalSplitPanel down = new VerticalSplitPanel();
    down.setTopWidget(new Label("top"));
    down.setBottomWidget(named("bottom", new Label("bottom")));
    down.setSplitPosition("50px");
    HorizontalSplitPanel across = new HorizontalSplitPanel();
    across.setPixelSize(400, 200);
    across.setLeftWidget(new Frame("answer.html"));
    across.setRightWidget(named("right", down));
    show("across", across);
  }

  private void geometry() {
    show("large", block("large", 3000, 3000));
    Label marker = block("marker", 20, 20);
    RootPanel.get().add(marker, 700, 900);
    DOM.setIntStyleAttribute(marker.getElement(), "width", 33);
    Window.enableScrolling(false);
    Window.addWindowResizeListener((width, height) -> log(width, height));
    marker.addClickListener(sender -> log(Window.getScrollLeft(), Window.getScrollTop(), marker.getAbsoluteLeft(),
        marker.getAbsoluteTop(), marker.getOffsetWidth()));
  }
}
