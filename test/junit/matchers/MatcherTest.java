import static org.hamcrest.Matchers.*;
import static org.junit.Assert.assertThat;

import java.util.*;
import org.junit.*;
import org.junit.rules.*;

public class MatcherTest {
  @Rule public ExpectedException thrown = ExpectedException.none();
  @Rule public ErrorCollector errors = new ErrorCollector();

  public static class Bean {
    public String getName() { return "Ada"; }
  }

  @Test public void holds() {
    assertThat(List.of(1, 2), hasSize(2));
    assertThat(List.of(1, 2), allOf(contains(1, 2), everyItem(greaterThan(0))));
    assertThat(Map.of("k", "Value"), hasEntry(is("k"), equalToIgnoringCase("value")));
    assertThat(0.1 + 0.2, closeTo(0.3, 1e-9));
    assertThat(new int[] {1}, equalTo(new int[] {1}));
  }

  @Test public void differs() { assertThat("words", List.of("a", "b"), hasItem(startsWith("c"))); }
  @Test public void ofAnotherType() { assertThat((Object) 1, (org.hamcrest.Matcher) startsWith("1")); }
  @Test public void assumes() { Assume.assumeThat(1, is(2)); }
  @Test public void expects() { thrown.expectMessage(containsString("x")); Integer.parseInt("x"); }
  @Test public void collects() { errors.checkThat(1L, is(2L)); }
}
