package com.example.cal.client;

/** A month of the Gregorian calendar. January is 0. */
record Month(int year, int index) {
  private static final String[] NAMES = {
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December"
  };

  Month plus(int months) {
    int total = year * 12 + index + months;
    return new Month(Math.floorDiv(total, 12), Math.floorMod(total, 12));
  }

  int length() {
    return switch (index) {
      case 1 -> year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
      case 3, 5, 8, 10 -> 30;
      default -> 31;
    };
  }

  /** The weekday of the first day, from 0 for Sunday. */
  int firstWeekday() {
    int past = year - 1;
    int days = 1 + past * 365 + past / 4 - past / 100 + past / 400;
    for (int earlier = 0; earlier < index; earlier++) {
      days += new Month(year, earlier).length();
    }
    return days % Week.DAYS;
  }

  String title() {
    return NAMES[index] + " " + year;
  }
}
