package com.example.cal.client;

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.core.client.GWT;

/** Shows one month at a time in the table of Calendar.html. */
public class CalendarApp implements EntryPoint {
  private final Week week = GWT.create(Week.class);
  private Month shown;

  @Override
  public void onModuleLoad() {
    Node header = Node.byId("weekdays");
    for (int column = 0; column < Week.DAYS; column++) {
      header.add("th").setText(week.nameOfColumn(column));
    }
    Node.byId("previous").onClick(() -> show(shown.plus(-1)));
    Node.byId("next").onClick(() -> show(shown.plus(1)));
    Node.byId("today").onClick(() -> show(currentMonth()));
    show(currentMonth());
  }

  private void show(Month month) {
    shown = month;
    Node.byId("title").setText(month.title());
    Node body = Node.byId("days");
    body.setText("");
    int today = month.equals(currentMonth()) ? currentDay() : -1;
    // The first row may begin before the first day.
    int day = 1 - week.columnOf(month.firstWeekday());
    while (day <= month.length()) {
      Node row = body.add("tr");
      for (int column = 0; column < Week.DAYS; column++, day++) {
        Node cell = row.add("td");
        if (day >= 1 && day <= month.length()) {
          cell.setText(String.valueOf(day));
          if (day == today) {
            cell.setAttribute("aria-current", "date");
          }
        }
      }
    }
  }

  private static native Month currentMonth() /*-{
    var now = new Date();
    return @com.example.cal.client.Month::new(II)(now.getFullYear(), now.getMonth());
  }-*/;

  private static native int currentDay() /*-{
    return new Date().getDate();
  }-*/;
}
