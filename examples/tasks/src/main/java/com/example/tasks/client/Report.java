package com.example.tasks.client;

import static com.example.tasks.client.Look.LOOK;
import static com.example.tasks.client.Markup.MARKUP;
import static com.example.tasks.client.Words.WORDS;

import com.google.gwt.dom.client.Style.Unit;
import com.google.gwt.safecss.shared.SafeStyles;
import com.google.gwt.safecss.shared.SafeStylesUtils;
import com.google.gwt.user.client.ui.FlowPanel;
import com.google.gwt.user.client.ui.HTML;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How far each project has come. Its code is downloaded when it is first shown. */
final class Report extends FlowPanel {
  Report(List<Task> tasks) {
    setStyleName(LOOK.style().card());
    Map<String, List<Task>> projects =
        new TreeMap<>(tasks.stream().collect(Collectors.groupingBy(task -> task.project)));
    projects.forEach(this::addProject);
    if (projects.isEmpty()) {
      add(new HTML(WORDS.empty()));
    }
  }

  private void addProject(String name, List<Task> tasks) {
    int hours = tasks.stream().mapToInt(task -> task.hours).sum();
    double share = tasks.stream().mapToDouble(task -> task.isDone ? task.hours : 0).sum() / Math.max(hours, 1);
    SafeStyles width = SafeStylesUtils.forWidth(share * 100, Unit.PCT);
    HTML row = new HTML(MARKUP.progress(name, WORDS.hours(hours), WORDS.done(share), LOOK.style().bar(), width));
    row.setStyleName(LOOK.style().row());
    add(row);
  }
}
