package c.client;

import com.google.gwt.user.client.Cookies;
import java.util.Date;

public class CookiesTest extends Case {
  public void testSeparatorsSurviveInNamesAndValues() {
    Cookies.setCookie("a=b; c", "1; path=/ é");
    assertEquals("1; path=/ é", Cookies.getCookie("a=b; c"));
    assertTrue(Cookies.getCookieNames().contains("a=b; c"));
    Cookies.removeCookie("a=b; c");
    assertNull(Cookies.getCookie("a=b; c"));
  }

  public void testADateInThePastRemovesACookie() {
    Cookies.setCookie("visit", "1", new Date(System.currentTimeMillis() + 3_600_000));
    assertEquals("1", Cookies.getCookie("visit"));
    Cookies.setCookie("visit", "2", new Date(1000));
    assertNull(Cookies.getCookie("visit"));
  }

  public void testACookieOfAnotherPathIsNotSeen() {
    Cookies.setCookie("here", "1", null, null, "/", false);
    Cookies.setCookie("there", "1", null, null, "/elsewhere", false);
    assertEquals("1", Cookies.getCookie("here"));
    assertNull(Cookies.getCookie("there"));
  }
}
