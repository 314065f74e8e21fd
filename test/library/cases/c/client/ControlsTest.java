package c.client;

import static org.junit.Assert.assertThrows;

import com.google.gwt.user.client.ui.*;
import java.util.List;

public class ControlsTest extends Case {
  public void testAListenerThatIsAddedDuringAClickHearsTheNext() {
    Button button = shown(new Button());
    button.addClickListener(new ClickListener() {
      public void onClick(Widget sender) {
        log.add("first");
        button.removeClickListener(this);
        button.addClickListener(again -> log.add("second"));
      }
    });
    button.click();
    assertLogged("first");
    button.click();
    assertLogged("second");
  }

  public void testRadioButtonsExcludeThoseOfTheirGroup() {
    RadioButton tea = shown(new RadioButton("drink"));
    RadioButton milk = shown(new RadioButton("drink"));
    RadioButton cake = shown(new RadioButton("food"));
    List.of(cake, tea, milk).forEach(button -> button.setChecked(true));
    assertEquals(List.of(false, true, true), List.of(tea.isChecked(), milk.isChecked(), cake.isChecked()));
  }

  public void testACheckBoxStaysCheckedOutsideThePage() {
    CheckBox box = shown(new CheckBox("agree"));
    box.setChecked(true);
    box.removeFromParent();
    assertTrue(shown(box).isChecked());
  }

  public void testAListBoxKeepsValuesApartFromTexts() {
    ListBox list = new ListBox();
    list.addItem("One", "1");
    list.insertItem("Zero", 0);
    list.setSelectedIndex(1);
    assertEquals("Zero", list.getValue(0));
    list.removeItem(0);
    assertEquals("1", list.getValue(list.getSelectedIndex()));
    assertThrows(IndexOutOfBoundsException.class, () -> list.getItemText(1));
  }

  public void testATextBoxSelectsARange() {
    TextBox box = shown(new TextBox());
    box.setText("harbour");
    box.setSelectionRange(1, 3);
    assertEquals("arb", box.getSelectedText());
    assertEquals(1, box.getCursorPos());
    assertThrows(IndexOutOfBoundsException.class, () -> box.setSelectionRange(5, 3));
  }

  public void testDependentStylesAreRenamedWithThePrimaryOne() {
    Label label = new Label();
    label.addStyleDependentName("hot");
    label.addStyleName("wide");
    label.setStylePrimaryName("note");
    assertEquals("note note-hot wide", label.getStyleName());
    label.removeStyleName("not");
    label.removeStyleDependentName("hot");
    assertEquals("note wide", label.getStyleName());
  }

  public void testAToggleButtonShowsTheFaceOfItsState() {
    ToggleButton toggle = shown(new ToggleButton("off", "on"));
    assertEquals("off", toggle.getText());
    toggle.setDown(true);
    assertEquals("on", toggle.getText());
    assertTrue(toggle.getStyleName().contains("gwt-ToggleButton-down"));
  }

  public void testAnItemTakesItsWidgetToAnotherTree() {
    Tree from = shown(new Tree());
    Tree to = new Tree();
    Label leaf = new Label("leaf");
    TreeItem branch = from.addItem("branch");
    branch.addItem(leaf);
    assertTrue(leaf.isAttached());
    to.addItem(branch);
    assertEquals(0, from.getItemCount());
    assertSame(to, branch.getChild(0).getTree());
    assertSame(to, leaf.getParent());
    assertFalse(leaf.isAttached());
  }

  public void testATreeOpensTheWayToItsSelection() {
    Tree tree = shown(new Tree());
    TreeItem top = tree.addItem("top");
    TreeItem deep = top.addItem("middle").addItem("deep");
    tree.setSelectedItem(deep);
    tree.ensureSelectedItemVisible();
    assertTrue(deep.isSelected() && top.getState() && deep.getParentItem().getState());
  }

  public void testAnOracleMarksTheStartsOfWords() {
    MultiWordSuggestOracle oracle = new MultiWordSuggestOracle();
    oracle.addAll(List.of("Salt & Pepper", "Pear", "Grape", "Red pepper"));
    oracle.requestSuggestions(new SuggestOracle.Request("pe", 9), (request, response) -> {
      for (SuggestOracle.Suggestion suggestion : response.getSuggestions()) {
        log.add(suggestion.getDisplayString());
      }
    });
    assertLogged("<strong>Pe</strong>ar", "Red <strong>pe</strong>pper", "Salt &amp; <strong>Pe</strong>pper");
  }
}
