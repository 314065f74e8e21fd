package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.impl.NativeList;

/** Gives each child a whole edge of the space that earlier children have left, and one child the center. */
public class DockPanel extends CellPanel implements HasAlignment {
  /** An edge, or the center. */
  public static class DockLayoutConstant {
    private DockLayoutConstant() {}
  }

  public static final DockLayoutConstant NORTH = new DockLayoutConstant();
  public static final DockLayoutConstant SOUTH = new DockLayoutConstant();
  public static final DockLayoutConstant WEST = new DockLayoutConstant();
  public static final DockLayoutConstant EAST = new DockLayoutConstant();
  public static final DockLayoutConstant CENTER = new DockLayoutConstant();

  /** The place of each child, in the children's order. */
  private final NativeList<DockLayoutConstant> places = NativeList.create();
  private HorizontalAlignmentConstant across = ALIGN_LEFT;
  private VerticalAlignmentConstant down = ALIGN_TOP;

  public DockPanel() {
    Tables.tighten(getTable());
  }

  /** Throws if another child is in the center already. */
  public void add(Widget child, DockLayoutConstant place) {
    int center = places.indexOf(CENTER);
    if (place == CENTER && center >= 0) {
      if (getWidget(center) == child) {
        return;
      }
      throw new IllegalArgumentException("Another widget is in the center");
    }
    child.removeFromParent();
    DOM.appendChild(alignedCell(across, down), child.getElement());
    getChildren().add(child);
    places.add(place);
    arrange();
    adopt(child);
  }

  /** Null if it is not a child. */
  public DockLayoutConstant getWidgetDirection(Widget child) {
    return places.get(getWidgetIndex(child));
  }

  @Override
  public boolean remove(Widget child) {
    int index = getWidgetIndex(child);
    if (!super.remove(child)) {
      return false;
    }
    places.removeAt(index);
    arrange();
    return true;
  }

  /** Works inwards: the cells of a row are gathered from both of its ends towards the middle. */
  private void arrange() {
    int rowCount = 1 + count(NORTH) + count(SOUTH);
    int freeColumns = 1 + count(WEST) + count(EAST);
    NativeList<NativeList<Element>> rows = NativeList.create();
    for (int i = 0; i < rowCount; i++) {
      rows.add(NativeList.create());
    }
    int[] middles = new int[rowCount];
    int top = 0;
    int bottom = rowCount - 1;
    for (int i = 0; i < places.size(); i++) {
      DockLayoutConstant place = places.get(i);
      Element cell = cellOf(getWidget(i));
      if (place == NORTH || place == SOUTH) {
        int row = place == NORTH ? top++ : bottom--;
        DOM.setElementPropertyInt(cell, "colSpan", freeColumns);
        rows.get(row).insert(cell, middles[row]);
      } else if (place != CENTER) {
        DOM.setElementPropertyInt(cell, "rowSpan", bottom - top + 1);
        rows.get(top).insert(cell, place == WEST ? middles[top]++ : middles[top]);
        freeColumns--;
      }
    }
    if (places.indexOf(CENTER) >= 0) {
      rows.get(top).insert(cellOf(getWidget(places.indexOf(CENTER))), middles[top]);
    }
    fill(getBody(), rows);
  }

  private int count(DockLayoutConstant place) {
    int count = 0;
    for (int i = 0; i < places.size(); i++) {
      count += places.get(i) == place ? 1 : 0;
    }
    return count;
  }

  /** Moves as little as it can: what moves loses its focus and scroll position, and a frame reloads. */
  private static native void fill(Element body, NativeList<NativeList<Element>> rows) /*-{
    function setChildren(parent, wanted) {
      Array.from(parent.children).forEach((child) => wanted.includes(child) || child.remove());
      wanted.forEach(function (child, index) {
        if (parent.children[index] != child) {
          parent.insertBefore(child, parent.children[index] || null);
        }
      });
    }
    var reused = [];
    rows.forEach(function (cells) {
      var old = cells.map((cell) => cell.parentNode).find((row) => row && !reused.includes(row));
      reused.push(old || $doc.createElement("tr"));
    });
    setChildren(body, reused);
    rows.forEach((cells, index) => setChildren(reused[index], cells));
  }-*/;

  @Override
  public HorizontalAlignmentConstant getHorizontalAlignment() {
    return across;
  }

  /** Applies to the children that are added from now on. */
  @Override
  public void setHorizontalAlignment(HorizontalAlignmentConstant alignment) {
    across = alignment;
  }

  @Override
  public VerticalAlignmentConstant getVerticalAlignment() {
    return down;
  }

  /** Applies to the children that are added from now on. */
  @Override
  public void setVerticalAlignment(VerticalAlignmentConstant alignment) {
    down = alignment;
  }
}
