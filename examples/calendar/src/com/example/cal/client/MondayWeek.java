package com.example.cal.client;

/** What {@code GWT.create(Week.class)} gives when the property {@code week.start} is {@code monday}. */
public class MondayWeek extends Week {
  @Override
  int firstDay() {
    return 1;
  }
}
