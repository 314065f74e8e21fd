package com.example.tasks.client;

import static com.example.tasks.client.Look.LOOK;
import static com.example.tasks.client.Markup.MARKUP;
import static com.example.tasks.client.Words.WORDS;

import com.google.gwt.cell.client.CheckboxCell;
import com.google.gwt.cell.client.SafeHtmlCell;
import com.google.gwt.safehtml.shared.SafeHtml;
import com.google.gwt.user.cellview.client.CellTable;
import com.google.gwt.user.cellview.client.Column;
import com.google.gwt.user.cellview.client.ColumnSortEvent.ListHandler;
import com.google.gwt.user.cellview.client.TextColumn;
import com.google.gwt.user.client.ui.Label;
import com.google.gwt.view.client.ListDataProvider;
import java.util.Comparator;

/** Shows the tasks. A click on a heading sorts them. */
final class TaskTable extends CellTable<Task> {
  private final ListHandler<Task> sorter;

  TaskTable(ListDataProvider<Task> tasks, Runnable onChange) {
    super(Integer.MAX_VALUE);
    addStyleName(LOOK.style().table());
    setKeyboardSelectionPolicy(KeyboardSelectionPolicy.DISABLED);
    setEmptyTableWidget(new Label(WORDS.empty()));
    setRowStyles((task, index) -> task.isDone ? LOOK.style().finished() : null);
    sorter = new ListHandler<>(tasks.getList());
    addColumnSortHandler(sorter);

    Column<Task, Boolean> done = new Column<Task, Boolean>(new CheckboxCell()) {
      @Override
      public Boolean getValue(Task task) {
        return task.isDone;
      }
    };
    done.setFieldUpdater((index, task, isDone) -> {
      task.isDone = isDone;
      redrawRow(index);
      onChange.run();
    });
    addColumn(done, "");
    setColumnWidth(done, "20px");

    addSorted(WORDS.task(), Comparator.comparing(task -> task.title), new TextColumn<Task>() {
      @Override
      public String getValue(Task task) {
        return task.title;
      }
    });
    SafeHtmlCell badge = new SafeHtmlCell();
    addSorted(WORDS.project(), Comparator.comparing(task -> task.project), new Column<Task, SafeHtml>(badge) {
      @Override
      public SafeHtml getValue(Task task) {
        return MARKUP.badge(LOOK.style().badge(), task.project);
      }
    });
    addSorted(WORDS.effort(), Comparator.comparingInt(task -> task.hours), new TextColumn<Task>() {
      @Override
      public String getValue(Task task) {
        return WORDS.hours(task.hours);
      }
    });
    tasks.addDataDisplay(this);
  }

  private void addSorted(String heading, Comparator<Task> order, Column<Task, ?> column) {
    column.setSortable(true);
    sorter.setComparator(column, order);
    addColumn(column, heading);
  }
}
