package com.example.tasks.client;

import static com.example.tasks.client.Look.LOOK;
import static com.example.tasks.client.Words.WORDS;

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.core.client.GWT;
import com.google.gwt.core.client.RunAsyncCallback;
import com.google.gwt.dom.client.Style.Unit;
import com.google.gwt.user.client.History;
import com.google.gwt.user.client.ui.Anchor;
import com.google.gwt.user.client.ui.DockLayoutPanel;
import com.google.gwt.user.client.ui.FlowPanel;
import com.google.gwt.user.client.ui.Hyperlink;
import com.google.gwt.user.client.ui.Label;
import com.google.gwt.user.client.ui.RootLayoutPanel;
import com.google.gwt.user.client.ui.ScrollPanel;
import com.google.gwt.user.client.ui.Widget;
import com.google.gwt.view.client.ListDataProvider;
import java.util.ArrayList;
import java.util.List;

/** Lays the page out, and shows the list or the report, as the history's token says. */
public class Tasks implements EntryPoint {
  private static final String REPORT = "report";

  private final ListDataProvider<Task> tasks = new ListDataProvider<>(savedOrSamples());
  private final Hyperlink listTab = new Hyperlink(WORDS.tasks(), "");
  private final Hyperlink reportTab = new Hyperlink(WORDS.report(), REPORT);
  private final ScrollPanel content = new ScrollPanel();
  private final TaskList list = new TaskList(tasks);

  @Override
  public void onModuleLoad() {
    LOOK.style().ensureInjected();
    DockLayoutPanel page = new DockLayoutPanel(Unit.PX);
    page.addNorth(header(), 56);
    page.add(content);
    RootLayoutPanel.get().add(page);
    History.addValueChangeHandler(event -> show(event.getValue()));
    show(History.getToken());
    GWT.log("started with " + tasks.getList().size() + " tasks");
  }

  private Widget header() {
    Label logo = new Label();
    logo.setStyleName(LOOK.style().logo());
    listTab.setStyleName(LOOK.style().tab());
    reportTab.setStyleName(LOOK.style().tab());
    FlowPanel languages = new FlowPanel();
    languages.setStyleName(LOOK.style().languages());
    languages.add(new Anchor("English", "?locale=en"));
    languages.add(new Anchor("Polski", "?locale=pl"));

    FlowPanel header = new FlowPanel();
    header.setStyleName(LOOK.style().header());
    header.add(logo);
    header.add(listTab);
    header.add(reportTab);
    header.add(languages);
    return header;
  }

  private void show(String token) {
    boolean isReport = token.equals(REPORT);
    listTab.setStyleName(LOOK.style().current(), !isReport);
    reportTab.setStyleName(LOOK.style().current(), isReport);
    if (!isReport) {
      content.setWidget(list);
      return;
    }
    GWT.runAsync(Report.class, new RunAsyncCallback() {
      @Override
      public void onSuccess() {
        showIfStillWanted(new Report(tasks.getList()));
      }

      @Override
      public void onFailure(Throwable reason) {
        Label message = new Label(WORDS.reportFailed());
        message.setStyleName(LOOK.style().card());
        showIfStillWanted(message);
      }
    });
  }

  private void showIfStillWanted(Widget report) {
    if (History.getToken().equals(REPORT)) {
      content.setWidget(report);
    }
  }

  private static List<Task> savedOrSamples() {
    List<Task> tasks = TaskStore.load();
    if (tasks == null) {
      tasks = new ArrayList<>();
      for (String line : WORDS.samples().split(";")) {
        Task task = Task.parse(line, WORDS.inbox());
        task.isDone = tasks.size() < 2;
        tasks.add(task);
      }
    }
    return tasks;
  }
}
