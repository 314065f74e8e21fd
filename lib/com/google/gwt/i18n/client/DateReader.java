package com.google.gwt.i18n.client;

import com.google.gwt.i18n.client.constants.DateTimeConstants;
import java.util.Date;
import java.util.List;

/** Reads one date. Spaces may be any number. Unless it is strict, a field that is too large carries into the next. */
final class DateReader {
  private static final int UNSET = Integer.MIN_VALUE;
  private static final int ANY_WIDTH = 9;
  private static final long DAY = 86_400_000;
  /** The first day of 1970. */
  private static final int THURSDAY = 4;

  private final DateTimeConstants names;
  private final String text;
  private final int start;
  private final boolean isStrict;
  private int at;

  private int era = UNSET;
  private int year = UNSET;
  private int month = UNSET;
  private int day = UNSET;
  private int weekday = UNSET;
  private int halfDay = UNSET;
  private int hour = UNSET;
  private int minute = UNSET;
  private int second = UNSET;
  private int millisecond = UNSET;
  /** Minutes east of Greenwich. */
  private int offset = UNSET;
  private boolean lacksCentury;

  DateReader(DateTimeConstants names, String text, int start, boolean isStrict) {
    this.names = names;
    this.text = NumberFormat.withPlainSpaces(text);
    this.start = start;
    this.at = start;
    this.isStrict = isStrict;
  }

  /** A time that the text lacks is midnight, and not that of the given date. Where today had none, that would differ. */
  DateReader fromMidnight() {
    hour = minute = second = millisecond = 0;
    return this;
  }

  /** Gives the number of characters read; zero, and the date is as it was, when the text does not fit. */
  int read(List<DatePart> parts, Date date) {
    int index = 0;
    while (index < parts.size()) {
      int end = index + 1;
      while (end < parts.size() && parts.get(index).isNumeric() && parts.get(end).isNumeric()) {
        end++;
      }
      boolean fits = end > index + 1 ? readAdjoining(parts, index, end) : readPart(parts.get(index));
      if (!fits) {
        return 0;
      }
      index = end;
    }
    return store(date) ? at - start : 0;
  }

  /** Numbers with nothing between them have the pattern's widths, but the first may be shorter: "HHmm" reads "930". */
  private boolean readAdjoining(List<DatePart> parts, int from, int to) {
    skipSpaces();
    int available = countDigits(Integer.MAX_VALUE);
    for (int i = from + 1; i < to; i++) {
      available -= parts.get(i).width();
    }
    int firstWidth = parts.get(from).width();
    boolean fits = available > 0 && readNumber(parts.get(from), Math.min(available, Math.max(firstWidth, 2)));
    for (int i = from + 1; fits && i < to; i++) {
      fits = readNumber(parts.get(i), parts.get(i).width());
    }
    return fits;
  }

  private boolean readPart(DatePart part) {
    if (part.letter == 0) {
      return readLiteral(NumberFormat.withPlainSpaces(part.text));
    }
    skipSpaces();
    if (part.isNumeric() && ("ML".indexOf(part.letter) < 0 || countDigits(1) > 0)) {
      return readNumber(part, ANY_WIDTH);
    }
    switch (part.letter) {
      case 'G':
        return (era = readName(names.eraNames(), names.eras())) != UNSET;
      case 'Q':
        int quarter = readName(names.quarters(), names.shortQuarters());
        month = month == UNSET && quarter != UNSET ? quarter * 3 : month;
        return quarter != UNSET;
      case 'M':
      case 'L':
        month = readName(names.months(), names.shortMonths(), names.standaloneMonths(), names.standaloneShortMonths());
        return month != UNSET;
      case 'E':
      case 'c':
        weekday = readName(names.weekdays(), names.shortWeekdays(), names.standaloneWeekdays());
        return weekday != UNSET;
      case 'a':
      case 'B':
        return (halfDay = readName(names.ampms())) != UNSET;
      default:
        return readOffset();
    }
  }

  private boolean readLiteral(String literal) {
    for (int i = 0; i < literal.length(); i++) {
      if (!accept(literal.substring(i, i + 1))) {
        return false;
      }
      if (literal.charAt(i) == ' ') {
        skipSpaces();
        while (literal.startsWith(" ", i + 1)) {
          i++;
        }
      }
    }
    return true;
  }

  private boolean accept(String wanted) {
    if (!text.startsWith(wanted, at)) {
      return false;
    }
    at += wanted.length();
    return true;
  }

  private void skipSpaces() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
  }

  private int countDigits(int most) {
    int count = 0;
    while (count < most && at + count < text.length() && "0123456789".indexOf(text.charAt(at + count)) >= 0) {
      count++;
    }
    return count;
  }

  private int takeDigits(int count) {
    at += count;
    return (int) Decimal.toNumber(text.substring(at - count, at));
  }

  /** The index of the longest name that stands next, whatever its case. */
  private int readName(String[]... lists) {
    String rest = text.substring(at).toLowerCase();
    int found = UNSET;
    int length = 0;
    for (String[] list : lists) {
      for (int i = 0; i < list.length; i++) {
        if (list[i].length() > length && rest.startsWith(NumberFormat.withPlainSpaces(list[i]).toLowerCase())) {
          found = i;
          length = list[i].length();
        }
      }
    }
    at += length;
    return found;
  }

  private boolean readNumber(DatePart part, int width) {
    boolean isNegative = part.letter == 'y' && accept("-");
    int count = countDigits(width);
    int value = takeDigits(count);
    switch (part.letter) {
      case 'y' -> {
        year = isNegative ? -value : value;
        lacksCentury = count == 2 && part.width() <= 2 && !isNegative;
      }
      case 'M', 'L' -> month = value - 1;
      case 'd' -> day = value;
      case 'h' -> hour = value == 12 ? 0 : value;
      case 'k' -> hour = value == 24 ? 0 : value;
      case 'H', 'K' -> hour = value;
      case 'm' -> minute = value;
      case 's' -> second = value;
      default -> millisecond = (int) (value * 1000.0 / Math.pow(10, count));
    }
    return count > 0 && !(isStrict && part.letter == 'k' && value == 0);
  }

  /** {@code GMT}, {@code GMT+1}, {@code GMT-08:00} or {@code -0800}. */
  private boolean readOffset() {
    boolean isNamed = accept("GMT") || accept("UTC") || accept("Z");
    int sign = accept("-") ? -1 : accept("+") ? 1 : 0;
    offset = 0;
    if (sign == 0) {
      return isNamed;
    }
    int count = countDigits(4);
    int hours = takeDigits(count > 2 ? count - 2 : count);
    int minutes = count > 2 || accept(":") ? takeDigits(countDigits(2)) : 0;
    offset = sign * (hours * 60 + minutes);
    return count > 0;
  }

  /** False when the day of the week contradicts the day of the month, or a strict reader has met a value out of range. */
  private boolean store(Date date) {
    if (lacksCentury) {
      // The year is at most 20 years ahead, and less than 80 back.
      Date limit = new Date();
      limit.setYear(limit.getYear() + 20);
      year += (limit.getYear() + 1900) / 100 * 100;
      if (instant(date) > limit.getTime()) {
        year -= 100;
      }
    }
    int shownWeekday = (int) Math.floorMod(Math.floorDiv(onWallClock(date), DAY) + THURSDAY, 7L);
    if (weekday != UNSET && shownWeekday != weekday) {
      if (day != UNSET) {
        return false;
      }
      int ahead = dayOf(date) + (weekday - shownWeekday + 7) % 7;
      day = ahead > daysIn(date) ? ahead - 7 : ahead;
    }
    if (isStrict && !isInRange(date)) {
      return false;
    }
    date.setTime(instant(date));
    return true;
  }

  private boolean isInRange(Date base) {
    return monthOf(base) >= 0 && monthOf(base) < 12
        && dayOf(base) >= 1 && dayOf(base) <= daysIn(base)
        && hour < 24 && minute < 60 && second < 60;
  }

  private static int or(int value, int otherwise) {
    return value == UNSET ? otherwise : value;
  }

  /** Since 1900. This and the next three take from {@code base} what the text lacks. */
  private int yearOf(Date base) {
    return year == UNSET ? base.getYear() : (era == 0 ? 1 - year : year) - 1900;
  }

  private int monthOf(Date base) {
    return or(month, base.getMonth());
  }

  private int dayOf(Date base) {
    return or(day, Math.min(base.getDate(), daysIn(base)));
  }

  private int hourOf(Date base) {
    int hours = or(hour, base.getHours());
    return halfDay == 1 && hours < 12 ? hours + 12 : hours;
  }

  private int daysIn(Date base) {
    return new Date(yearOf(base), monthOf(base) + 1, 0, 12, 0).getDate();
  }

  /** The fields as a time in Greenwich, where no hour is left out or comes twice. */
  private long onWallClock(Date base) {
    return Date.UTC(
        yearOf(base), monthOf(base), dayOf(base), hourOf(base), or(minute, base.getMinutes()), or(second, base.getSeconds()));
  }

  /** A text with an offset names one instant, whatever the browser's own zone does at that hour. */
  private long instant(Date base) {
    long fraction = or(millisecond, Math.floorMod(base.getTime(), 1000));
    if (offset != UNSET) {
      return onWallClock(base) - offset * 60_000L + fraction;
    }
    Date local = new Date(
        yearOf(base), monthOf(base), dayOf(base), hourOf(base), or(minute, base.getMinutes()), or(second, base.getSeconds()));
    return local.getTime() + fraction;
  }
}
