package c.client;

import static org.junit.Assert.assertThrows;

import com.google.gwt.i18n.client.DateTimeFormat;
import com.google.gwt.i18n.client.NumberFormat;
import java.util.Date;

public class FormatsTest extends Case {
  private static final Date LEAP_DAY = new Date(124, 1, 29, 0, 5, 9);

  private static String number(String pattern, double value) {
    return NumberFormat.getFormat(pattern).format(value);
  }

  private static String date(String pattern) {
    return DateTimeFormat.getFormat(pattern).format(LEAP_DAY);
  }

  public void testDigitsArePaddedGroupedAndRounded() {
    assertEquals("007.50", number("000.00", 7.5));
    assertEquals("1,000", number("#,##0.##", 999.999));
    assertEquals("-3", number("0", -2.5));
    assertEquals("4.2E-3", number("0.0E0", 0.0042));
  }

  public void testAffixesAreWrittenAndRead() {
    assertEquals("37.5%", number("0.#%", 0.375));
    assertEquals("#8", number("'#'0", 8));
    assertEquals("(1,200)", number("#,##0;(#,##0)", -1200));
    assertEquals(-1200, NumberFormat.getFormat("#,##0;(#,##0)").parse("(1,200)"), 0);
    assertThrows(NumberFormatException.class, () -> NumberFormat.getDecimalFormat().parse("many"));
  }

  public void testTheCountOfLettersChoosesTheForm() {
    assertEquals("2 02 Feb February", date("M MM MMM MMMM"));
    assertEquals("Thu Thursday 24 2024", date("EEE EEEE yy yyyy"));
  }

  public void testEachClockHasItsOwnMidnight() {
    assertEquals("0 24 0 12 AM", date("H k K h a"));
    assertEquals("12 o'clock", date("h 'o''clock'"));
  }

  public void testFieldsNeedNoSeparators() {
    Date read = DateTimeFormat.getFormat("yyyyMMddHHmmss").parse("20240229000509");
    assertEquals(LEAP_DAY.getTime() / 1000, read.getTime() / 1000);
    assertThrows(IllegalArgumentException.class, () -> DateTimeFormat.getFormat("yyyy-MM-dd").parse("2024/02/29"));
  }

  public void testAnOffsetFixesTheInstant() {
    Date read = DateTimeFormat.getFormat("yyyy-MM-dd HH:mm:ss.SSS Z").parse("1970-01-02 05:30:00.250 +0530");
    assertEquals(86_400_250, read.getTime());
  }
}
