package com.google.gwt.i18n.client.constants;

import com.google.gwt.i18n.client.Constants;

/** The names and patterns of dates in the locale, from CLDR. Weeks begin on Sunday; patterns go from full to short. */
public interface DateTimeConstants extends Constants {
  String[] eras();

  String[] eraNames();

  String[] quarters();

  String[] shortQuarters();

  String[] months();

  String[] shortMonths();

  String[] narrowMonths();

  String[] standaloneMonths();

  String[] standaloneShortMonths();

  String[] standaloneNarrowMonths();

  String[] weekdays();

  String[] shortWeekdays();

  String[] narrowWeekdays();

  String[] standaloneWeekdays();

  String[] standaloneShortWeekdays();

  String[] standaloneNarrowWeekdays();

  String[] ampms();

  String[] dateFormats();

  String[] timeFormats();
}
