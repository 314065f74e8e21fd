package com.example.cal.client;

/** The order of the days in a row of the calendar. Days are numbered from 0, for Sunday. */
public class Week {
  static final int DAYS = 7;
  private static final String[] NAMES = {"Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"};

  int firstDay() {
    return 0;
  }

  String nameOfColumn(int column) {
    return NAMES[(firstDay() + column) % DAYS];
  }

  int columnOf(int weekday) {
    return (weekday - firstDay() + DAYS) % DAYS;
  }
}
