package com.google.gwt.i18n.client;

import com.google.gwt.core.client.GWT;
import com.google.gwt.i18n.client.constants.DateTimeConstants;
import java.util.Date;
import java.util.List;

/** Writes and reads dates for the locale, in the browser's time zone, by patterns such as {@code d MMMM y, HH:mm}. */
public class DateTimeFormat {
  private static final DateTimeConstants NAMES = GWT.create(DateTimeConstants.class);
  private static final int FULL = 0;
  private static final int LONG = 1;
  private static final int MEDIUM = 2;
  private static final int SHORT = 3;

  private final String pattern;
  private final DateTimeConstants names;
  private final List<DatePart> parts;

  protected DateTimeFormat(String pattern) {
    this(pattern, NAMES);
  }

  protected DateTimeFormat(String pattern, DateTimeConstants names) {
    this.pattern = pattern;
    this.names = names;
    this.parts = DatePart.split(pattern);
  }

  public static DateTimeFormat getFormat(String pattern) {
    return new DateTimeFormat(pattern);
  }

  public static DateTimeFormat getFullDateFormat() {
    return getFormat(NAMES.dateFormats()[FULL]);
  }

  public static DateTimeFormat getLongDateFormat() {
    return getFormat(NAMES.dateFormats()[LONG]);
  }

  public static DateTimeFormat getMediumDateFormat() {
    return getFormat(NAMES.dateFormats()[MEDIUM]);
  }

  public static DateTimeFormat getShortDateFormat() {
    return getFormat(NAMES.dateFormats()[SHORT]);
  }

  public static DateTimeFormat getFullTimeFormat() {
    return getFormat(NAMES.timeFormats()[FULL]);
  }

  public static DateTimeFormat getLongTimeFormat() {
    return getFormat(NAMES.timeFormats()[LONG]);
  }

  public static DateTimeFormat getMediumTimeFormat() {
    return getFormat(NAMES.timeFormats()[MEDIUM]);
  }

  public static DateTimeFormat getShortTimeFormat() {
    return getFormat(NAMES.timeFormats()[SHORT]);
  }

  public static DateTimeFormat getFullDateTimeFormat() {
    return dateAndTime(FULL);
  }

  public static DateTimeFormat getLongDateTimeFormat() {
    return dateAndTime(LONG);
  }

  public static DateTimeFormat getMediumDateTimeFormat() {
    return dateAndTime(MEDIUM);
  }

  public static DateTimeFormat getShortDateTimeFormat() {
    return dateAndTime(SHORT);
  }

  private static DateTimeFormat dateAndTime(int length) {
    return getFormat(NAMES.dateFormats()[length] + " " + NAMES.timeFormats()[length]);
  }

  public String getPattern() {
    return pattern;
  }

  public String format(Date date) {
    String text = "";
    for (DatePart part : parts) {
      text += write(part, date);
    }
    return text;
  }

  /** Throws {@code IllegalArgumentException} unless the whole text fits. What it does not say is today's, at midnight. */
  public Date parse(String text) {
    return parseAll(text, false);
  }

  /** As {@link #parse(String)}, but a field that is out of its range, as in February 30, does not fit. */
  public Date parseStrict(String text) {
    return parseAll(text, true);
  }

  private Date parseAll(String text, boolean isStrict) {
    Date date = new Date();
    int length = new DateReader(names, text, 0, isStrict).fromMidnight().read(parts, date);
    if (length == 0 || length < text.length()) {
      throw new IllegalArgumentException(text);
    }
    return date;
  }

  /** Sets those fields of the date that the text has. Gives the number of characters read, or zero on failure. */
  public int parse(String text, int start, Date date) {
    return new DateReader(names, text, start, false).read(parts, date);
  }

  /** As {@link #parse(String, int, Date)}, but a field that is out of its range does not fit. */
  public int parseStrict(String text, int start, Date date) {
    return new DateReader(names, text, start, true).read(parts, date);
  }

  private String write(DatePart part, Date date) {
    int width = part.width();
    int year = date.getYear() + 1900;
    int month = date.getMonth();
    int hour = date.getHours();
    switch (part.letter) {
      case 'G':
        return (width < 4 ? names.eras() : names.eraNames())[year > 0 ? 1 : 0];
      case 'y':
        int yearOfEra = year > 0 ? year : 1 - year;
        return pad(width == 2 ? yearOfEra % 100 : yearOfEra, Math.min(width, 4));
      case 'Q':
        return (width < 4 ? names.shortQuarters() : names.quarters())[month / 3];
      case 'M':
        return width < 3
            ? pad(month + 1, width)
            : part.choose(names.shortMonths(), names.months(), names.narrowMonths())[month];
      case 'L':
        return width < 3
            ? pad(month + 1, width)
            : part.choose(names.standaloneShortMonths(), names.standaloneMonths(), names.standaloneNarrowMonths())[month];
      case 'd':
        return pad(date.getDate(), width);
      case 'E':
        return part.choose(names.shortWeekdays(), names.weekdays(), names.narrowWeekdays())[date.getDay()];
      case 'c':
        String[] days =
            part.choose(names.standaloneShortWeekdays(), names.standaloneWeekdays(), names.standaloneNarrowWeekdays());
        return width < 3 ? pad(date.getDay(), 1) : days[date.getDay()];
      case 'a':
      case 'B':
        return names.ampms()[hour / 12];
      case 'H':
        return pad(hour, width);
      case 'k':
        return pad(hour == 0 ? 24 : hour, width);
      case 'K':
        return pad(hour % 12, width);
      case 'h':
        return pad((hour + 11) % 12 + 1, width);
      case 'm':
        return pad(date.getMinutes(), width);
      case 's':
        return pad(date.getSeconds(), width);
      case 'S':
        return (pad(Math.floorMod(date.getTime(), 1000), 3) + pad(0, width)).substring(0, width);
      case 'z':
      case 'v':
        return "GMT" + offset(date, ":");
      case 'Z':
        return width < 4 ? offset(date, "") : "GMT" + offset(date, ":");
      default:
        return part.text;
    }
  }

  private static String offset(Date date, String separator) {
    int minutes = -date.getTimezoneOffset();
    return (minutes < 0 ? "-" : "+") + pad(Math.abs(minutes) / 60, 2) + separator + pad(Math.abs(minutes) % 60, 2);
  }

  private static String pad(int number, int width) {
    String text = "" + number;
    while (text.length() < width) {
      text = "0" + text;
    }
    return text;
  }
}
