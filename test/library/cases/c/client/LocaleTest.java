package c.client;

import com.google.gwt.core.client.GWT;
import com.google.gwt.i18n.client.DateTimeFormat;
import com.google.gwt.i18n.client.Messages;
import com.google.gwt.i18n.client.NumberFormat;
import java.util.Date;

public class LocaleTest extends Case {
  interface Words extends Messages {
    String street();

    String letters(@PluralCount int count);

    String brand();
  }

  @Override
  public String getModuleName() {
    return "c.Swiss";
  }

  public void testEachKeyComesFromTheNearestLocaleThatHasIt() {
    Words words = GWT.create(Words.class);
    assertEquals("Strasse", words.street());
    assertEquals("ein Brief, 3 Briefe", words.letters(1) + ", " + words.letters(3));
    assertEquals("Post", words.brand());
  }

  public void testFormatsHaveTheRegionsSymbolsAndTheLanguagesNames() {
    assertEquals("CHF 2.50", NumberFormat.getFormat("¤¤ 0.00").format(2.5));
    Date date = new Date(124, 2, 1);
    assertEquals("Freitag, 1. März 2024", DateTimeFormat.getFullDateFormat().format(date));
    assertEquals(2, DateTimeFormat.getFormat("d. MMMM yyyy").parse("1. März 2024").getMonth());
  }
}
