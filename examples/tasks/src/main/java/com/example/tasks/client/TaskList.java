package com.example.tasks.client;

import static com.example.tasks.client.Look.LOOK;
import static com.example.tasks.client.Words.WORDS;

import com.google.gwt.event.dom.client.KeyCodes;
import com.google.gwt.user.client.ui.Button;
import com.google.gwt.user.client.ui.Composite;
import com.google.gwt.user.client.ui.FlowPanel;
import com.google.gwt.user.client.ui.InlineLabel;
import com.google.gwt.user.client.ui.TextBox;
import com.google.gwt.view.client.ListDataProvider;
import java.util.List;
import java.util.stream.Collectors;

/** The first page: a box for new tasks, the table, and how many are left. */
final class TaskList extends Composite {
  final TextBox input = new TextBox();
  final Button add = new Button(WORDS.add());
  final InlineLabel left = new InlineLabel();
  private final List<Task> tasks;

  TaskList(ListDataProvider<Task> provider) {
    tasks = provider.getList();
    input.getElement().setAttribute("placeholder", WORDS.example());
    input.addKeyDownHandler(event -> {
      if (event.getNativeKeyCode() == KeyCodes.KEY_ENTER) {
        addTask();
      }
    });
    add.addClickHandler(event -> addTask());
    Button clear = new Button(WORDS.clearFinished());
    clear.addClickHandler(event -> {
      tasks.retainAll(unfinished());
      changed();
    });

    FlowPanel form = new FlowPanel();
    form.setStyleName(LOOK.style().form());
    form.add(input);
    form.add(add);
    FlowPanel footer = new FlowPanel();
    footer.setStyleName(LOOK.style().footer());
    footer.add(left);
    footer.add(clear);
    FlowPanel card = new FlowPanel();
    card.setStyleName(LOOK.style().card());
    card.add(form);
    card.add(new TaskTable(provider, this::changed));
    card.add(footer);
    initWidget(card);
    showCount();
  }

  private void addTask() {
    Task task = Task.parse(input.getText(), WORDS.inbox());
    if (task != null) {
      tasks.add(task);
      input.setText("");
      changed();
    }
  }

  private List<Task> unfinished() {
    return tasks.stream().filter(task -> !task.isDone).collect(Collectors.toList());
  }

  private void changed() {
    TaskStore.save(tasks);
    showCount();
  }

  private void showCount() {
    left.setText(WORDS.left(unfinished().size()));
  }
}
