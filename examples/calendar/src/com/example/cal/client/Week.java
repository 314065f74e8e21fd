package com.example.cal.client;

/** The order of the days in a row of the calendar. Days are numbered from 0, for Sunday. */
public class Week {
  static final int DAYS = 7;

  int firstDay() {
    return 0;
  }

  int columnOf(int weekday) {
    return (weekday - firstDay() + DAYS) % DAYS;
  }
}
