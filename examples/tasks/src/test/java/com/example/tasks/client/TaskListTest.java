package com.example.tasks.client;

import com.google.gwt.junit.client.GWTTestCase;
import com.google.gwt.user.client.ui.RootPanel;
import com.google.gwt.view.client.ListDataProvider;

public class TaskListTest extends GWTTestCase {
  private TaskList list;

  @Override
  public String getModuleName() {
    return "com.example.tasks.Tasks";
  }

  @Override
  protected void gwtSetUp() {
    list = new TaskList(new ListDataProvider<>());
    RootPanel.get().add(list);
  }

  @Override
  protected void gwtTearDown() {
    list.removeFromParent();
  }

  public void testCountsWhatIsLeft() {
    assertEquals("All done", list.left.getText());
    add("Water the plants");
    assertEquals("1 task left", list.left.getText());
    add("Feed the cat");
    assertEquals("2 tasks left", list.left.getText());
  }

  public void testSavesTheProjectAndTheEffort() {
    add("Paint #Garden the fence 3h");
    Task task = TaskStore.load().get(0);
    assertEquals("Paint the fence", task.title);
    assertEquals("Garden", task.project);
    assertEquals(3, task.hours);
  }

  public void testRefusesATaskWithoutATitle() {
    add("#Garden 3h");
    assertEquals("All done", list.left.getText());
  }

  private void add(String line) {
    list.input.setText(line);
    list.add.click();
  }
}
