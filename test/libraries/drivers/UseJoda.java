import static support.Lines.*;

import java.util.Locale;
import org.joda.time.*;
import org.joda.time.chrono.*;
import org.joda.time.format.*;

public class UseJoda {
  public static void main(String[] args) throws Exception {
    DateTime spring = new DateTime(2024, 3, 30, 2, 30, DateTimeZone.forID("Europe/Berlin"));
    show(spring.plusHours(24), spring.getMillis(), spring.withZone(DateTimeZone.forID("Asia/Kathmandu")).toString("EEEE d MMMM HH:mm"));
    attempt(() -> spring.withDayOfMonth(32));
    show("--");

    show(LocalDate.parse("2024-01-31").plusMonths(1), spring.weekOfWeekyear().roundFloorCopy(), spring.dayOfYear().getMaximumValue());
    Period age = new Period(new LocalDate(1815, 12, 10), new LocalDate(1852, 11, 27));
    show(age, PeriodFormat.getDefault().print(age), PeriodFormat.wordBased(Locale.GERMAN).print(age), Duration.parse("PT72.345S").toPeriod());
    show(Interval.parse("2020-01-01T00:00Z/P1M").overlap(Interval.parse("2020-01-20T00:00Z/P1Y")), Days.daysBetween(spring, spring.plusYears(3)));
    for (Chronology chronology : new Chronology[] {JulianChronology.getInstanceUTC(), IslamicChronology.getInstanceUTC(), CopticChronology.getInstanceUTC(), BuddhistChronology.getInstanceUTC()}) {
      show(chronology, spring.withChronology(chronology));
    }
    show(new DateTime(1582, 10, 4, 0, 0, GJChronology.getInstanceUTC()).plusDays(1), ISODateTimeFormat.weekDate().print(spring));
    DateTimeFormatter format = DateTimeFormat.forPattern("EEE, dd MMM yyyy hh:mm a z").withZone(DateTimeZone.forID("America/New_York"));
    show(format.print(spring), DateTimeFormat.forPattern("d MMMM yyyy").withLocale(Locale.FRENCH).parseLocalDate("3 ao\u00fbt 1999"));
    show(DateTimeFormat.mediumDate().print(spring), DateTimeZone.getAvailableIDs().size(), DateTimeZone.getDefault());
    show(new DateTime(DateTimeZone.forID("Australia/Lord_Howe").nextTransition(spring.getMillis())), spring.toDate().getTime());
    show(new DateTime(spring.toGregorianCalendar()), YearMonth.parse("2024-02").toInterval(DateTimeZone.UTC), LocalTime.MIDNIGHT.minusMillis(1));
    attempt(() -> LocalDate.parse("2023-02-29"));
    attempt(() -> DateTimeZone.forID("Mars/Olympus"));
  }
}
