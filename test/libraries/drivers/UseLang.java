import static support.Lines.*;

import java.util.*;
import org.apache.commons.lang3.*;
import org.apache.commons.lang3.builder.*;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.math.*;
import org.apache.commons.lang3.mutable.MutableInt;
import org.apache.commons.lang3.reflect.*;
import org.apache.commons.lang3.time.*;
import org.apache.commons.lang3.tuple.*;

public class UseLang {
  static class Person {
    String name = "Ada";
    private int[] marks = {1, 2};
    transient long ignored;

    public String greet(Object whom) {
      return "Hello, " + whom;
    }
  }

  public static void main(String[] args) throws Exception {
    show(StringUtils.abbreviate("The quick brown fox", 10), StringUtils.stripAccents("\u00e9l\u00e8ve"), StringUtils.isBlank(null));
    show(StringUtils.splitByCharacterTypeCamelCase("parseHTML5Text").length, Fraction.getFraction(3, 4).add(Fraction.ONE_THIRD));
    attempt(() -> Fraction.getFraction(1, 0));
    show("--");

    show(StringUtils.center("x", 6, "<>"), StringUtils.difference("abcde", "abxyz"), StringUtils.replaceEach("abc", new String[] {"a", "c"}, new String[] {"c", "a"}));
    show(StringUtils.join(new double[] {1, 2.5}, ';'), StringUtils.swapCase("Stra\u00dfe"), StringUtils.normalizeSpace(" a \n b"), RegExUtils.removeAll("a1b22", "\\d+"));
    show(ArrayUtils.toString(ArrayUtils.insert(1, new int[] {1, 4}, 2, 3)), ArrayUtils.toString(ArrayUtils.addAll(new String[] {"a"}, "b")));
    attempt(() -> ArrayUtils.remove(new long[1], 2));
    for (String text : List.of("0x1F", "1e400", "12345678901234567890", "1.5f", "08")) {
      attempt(() -> NumberUtils.createNumber(text).getClass().getSimpleName() + " " + NumberUtils.createNumber(text));
    }
    show(ToStringBuilder.reflectionToString(new Person(), ToStringStyle.JSON_STYLE), HashCodeBuilder.reflectionHashCode(new Person()));
    show(EqualsBuilder.reflectionEquals(new Person(), new Person()), new ToStringBuilder(new Person(), ToStringStyle.SHORT_PREFIX_STYLE).append("n", 1L));
    show(MethodUtils.invokeMethod(new Person(), true, "greet", 5), FieldUtils.readField(new Person(), "name", true));
    show(ClassUtils.getAbbreviatedName(Map.Entry.class, 12), ClassUtils.isAssignable(int.class, long.class), TypeUtils.parameterize(List.class, String.class));
    Date day = DateUtils.parseDate("2024-02-29 13:45", "dd.MM.yyyy", "yyyy-MM-dd HH:mm");
    show(DateFormatUtils.format(DateUtils.addYears(DateUtils.round(day, Calendar.HOUR), 1), "EEE d MMM yyyy HH:mm z", TimeZone.getTimeZone("Europe/Paris")));
    show(FastDateFormat.getInstance("yyyy-MM-dd'T'HH:mmXXX").parse("2020-01-02T03:04+05:30").getTime(), DurationFormatUtils.formatDurationWords(93784000, true, true));
    show(Pair.of(1, "a").compareTo(Pair.of(1, "b")), Triple.of(1, 2.0, 'c'), Range.of(1, 9).fit(12), new MutableInt(4).addAndGet(3));
    show(EnumUtils.getEnumIgnoreCase(JavaVersion.class, "java_1_8"), LocaleUtils.toLocale("de_CH").getCountry(), BooleanUtils.toBoolean("yes"));
    show(ExceptionUtils.getRootCauseMessage(new RuntimeException(new IllegalStateException("deep"))), ObjectUtils.median(3, 1, 2));
    show(RandomStringUtils.random(8, 0, 0, true, true, null, new Random(1)), RandomStringUtils.secure().nextAlphabetic(5).length());
    show(StringEscapeUtils.escapeHtml4("<\u00e9>"), StringEscapeUtils.unescapeJava("\\u0041\\n").length(), CharSet.getInstance("a-e").contains('c'));
    attempt(() -> Validate.notEmpty(List.of(), "%s is empty", "list"));
  }
}
