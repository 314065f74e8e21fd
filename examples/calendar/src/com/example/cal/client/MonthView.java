package com.example.cal.client;

import com.google.gwt.core.client.GWT;
import com.google.gwt.i18n.client.DateTimeFormat;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.ui.Button;
import com.google.gwt.user.client.ui.Composite;
import com.google.gwt.user.client.ui.FlowPanel;
import com.google.gwt.user.client.ui.Grid;
import com.google.gwt.user.client.ui.Widget;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.function.Consumer;

/** A grid of days, each with its appointments. */
class MonthView extends Composite {
  private final Week week = GWT.create(Week.class);
  private final Phrases phrases = GWT.create(Phrases.class);
  private final Grid grid = new Grid(1, Week.DAYS);
  private final List<Button> dayButtons = new ArrayList<>();
  private final Consumer<Date> onDay;
  private final Consumer<Appointment> onAppointment;
  private Month month;

  MonthView(Consumer<Date> onDay, Consumer<Appointment> onAppointment) {
    this.onDay = onDay;
    this.onAppointment = onAppointment;
    initWidget(grid);
    setStyleName("month");
    grid.getRowFormatter().setStyleName(0, "weekdays");
  }

  void show(Month month, List<Appointment> appointments) {
    this.month = month;
    int blanks = week.columnOf(month.day(1).getDay());
    for (int column = 0; column < Week.DAYS; column++) {
      grid.setText(0, column, DateTimeFormat.getFormat("EEE").format(month.day(column - blanks + 1)));
      DOM.setElementAttribute(grid.getCellFormatter().getElement(0, column), "role", "columnheader");
    }
    dayButtons.clear();
    grid.resizeRows(1);
    grid.resizeRows(1 + (blanks + month.length() + Week.DAYS - 1) / Week.DAYS);
    for (int day = 1; day <= month.length(); day++) {
      int place = blanks + day - 1;
      grid.setWidget(1 + place / Week.DAYS, place % Week.DAYS, dayPanel(day, appointments));
    }
  }

  /** Gives the focus to a day of the month that is shown. */
  void focus(Date date) {
    dayButtons.get(month.dayOf(date) - 1).setFocus(true);
  }

  private Widget dayPanel(int day, List<Appointment> appointments) {
    Button number = new Button(String.valueOf(day), sender -> onDay.accept(month.day(day)));
    number.setStyleName("day");
    number.setTitle(phrases.addOn(DateTimeFormat.getLongDateFormat().format(month.day(day))));
    if (month.dayOf(new Date()) == day) {
      DOM.setElementAttribute(number.getElement(), "aria-current", "date");
    }
    dayButtons.add(number);
    FlowPanel panel = new FlowPanel();
    panel.add(number);
    for (Appointment appointment : appointments) {
      if (month.dayOf(appointment.start()) == day) {
        panel.add(entry(appointment));
      }
    }
    return panel;
  }

  private Widget entry(Appointment appointment) {
    Button entry = new Button();
    entry.setStyleName("appointment");
    entry.setText(appointment.subject());
    entry.setTitle(phrases.at(appointment.subject(), DateTimeFormat.getShortTimeFormat().format(appointment.start())));
    entry.addClickListener(sender -> onAppointment.accept(appointment));
    return entry;
  }
}
