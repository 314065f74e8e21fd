package c.client;

import static org.junit.Assert.assertThrows;

import com.google.gwt.user.client.ui.*;

public class TablesTest extends Case {
  public void testAFlexTableGrowsRowByRow() {
    FlexTable table = new FlexTable();
    table.setText(2, 3, "far");
    assertEquals(3, table.getRowCount());
    assertEquals(0, table.getCellCount(1));
    assertEquals(4, table.getCellCount(2));
    assertFalse(table.isCellPresent(1, 0));
  }

  public void testCellsShiftAroundInsertionsAndRemovals() {
    FlexTable table = new FlexTable();
    table.setText(0, 0, "x");
    table.setText(0, 1, "y");
    table.insertRow(0);
    table.insertCell(1, 1);
    table.removeCell(1, 0);
    assertEquals("", table.getText(1, 0));
    assertEquals("y", table.getText(1, 1));
  }

  public void testAGridKeepsWhatStillFits() {
    Grid grid = shown(new Grid(2, 2));
    Label lost = new Label();
    grid.setText(0, 0, "kept");
    grid.setWidget(1, 1, lost);
    grid.resize(3, 1);
    assertEquals("kept", grid.getText(0, 0));
    assertFalse(lost.isAttached());
    assertThrows(IndexOutOfBoundsException.class, () -> grid.setText(0, 1, "outside"));
  }

  public void testTextReplacesAWidget() {
    Grid grid = new Grid(1, 1);
    Label label = new Label();
    grid.setWidget(0, 0, label);
    grid.setText(0, 0, "<b>");
    assertNull(label.getParent());
    assertNull(grid.getWidget(0, 0));
    assertEquals("&lt;b&gt;", grid.getHTML(0, 0));
  }

  public void testFormattersRememberSpansAndStyles() {
    FlexTable table = new FlexTable();
    table.getFlexCellFormatter().setColSpan(0, 0, 3);
    table.getRowFormatter().addStyleName(0, "odd");
    assertEquals(3, table.getFlexCellFormatter().getColSpan(0, 0));
    assertEquals("odd", table.getRowFormatter().getStyleName(0));
  }
}
