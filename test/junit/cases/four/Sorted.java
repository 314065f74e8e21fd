package four;

import static org.junit.Assume.assumeNoException;

import base.Log;
import org.junit.*;
import org.junit.runners.MethodSorters;

public class Sorted {
  @FixMethodOrder(MethodSorters.NAME_ASCENDING)
  public static class ByName {
    void log(String text) { Log.line(getClass().getName(), text); }

    @Before public void zeta() { log("zeta"); }
    @Before public void prepare() { log("prepare"); }
    @Test public void step2Update() { log("update"); }
    @Test public void step1Create() { log("create"); }
    @Test public void step3Delete() { log("delete"); }
    @Test public void step10() { assumeNoException(new Exception()); }
    @Test public void step11() { assumeNoException(null); }
  }

  public static class Heir extends ByName {
    @Test public void later() { log("later"); }
    @Test public void sooner() { log("sooner"); }
    @Test public void another() { log("another"); }
  }

  @FixMethodOrder(MethodSorters.NAME_ASCENDING)
  public static class Old extends junit.framework.TestCase {
    public void testUpdate() { Log.line("old by name", "update"); }
    public void testCreate() { Log.line("old by name", "create"); }
    public void testDelete() { Log.line("old by name", "delete"); }
  }
}
