package com.example.cal.client;

import com.google.gwt.i18n.client.DateTimeFormat;
import java.util.Date;

/** A month of the Gregorian calendar. January is 0. */
record Month(int year, int index) {
  static Month of(Date date) {
    return new Month(date.getYear() + 1900, date.getMonth());
  }

  /** The current month, unless the token names another. */
  static Month fromToken(String token) {
    try {
      return of(DateTimeFormat.getFormat("yyyy-MM").parse(token));
    } catch (IllegalArgumentException notAMonth) {
      return of(new Date());
    }
  }

  String token() {
    return year + (index < 9 ? "-0" : "-") + (index + 1);
  }

  Month plus(int months) {
    int total = year * 12 + index + months;
    return new Month(Math.floorDiv(total, 12), Math.floorMod(total, 12));
  }

  /** Nine in the morning of a day. Days before the first and after the last are in the neighboring months. */
  Date day(int number) {
    return new Date(year - 1900, index, number, 9, 0);
  }

  int length() {
    return plus(1).day(0).getDate();
  }

  /** The day of a date in this month, or -1. */
  int dayOf(Date date) {
    return equals(of(date)) ? date.getDate() : -1;
  }

  /** Today if it is in this month, or else the first. */
  Date likelyDay() {
    return day(Math.max(1, dayOf(new Date())));
  }
}
