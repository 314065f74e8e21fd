package five;

import static org.junit.jupiter.api.Assertions.fail;

import base.Log;
import java.lang.annotation.*;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.*;

class Annotations {
  @Retention(RetentionPolicy.RUNTIME) @Test @interface Check {}
  @Retention(RetentionPolicy.RUNTIME) @Check @Circle @interface Circle {}
  @Test @interface NotRetained {}
  @Retention(RetentionPolicy.RUNTIME) @Disabled("composed") @interface Off {}
  @Retention(RetentionPolicy.RUNTIME) @Inherited @Disabled @interface OffBelow {}
  @Retention(RetentionPolicy.RUNTIME) @BeforeEach @interface Prepare {}
  @Retention(RetentionPolicy.RUNTIME) @Nested @interface Group {}

  boolean isPrepared;

  @Prepare void prepare() { isPrepared = true; }
  @Circle void twoDeep() { Assertions.assertFalse(isPrepared); }
  @NotRetained void unseen() { fail(); }
  @Off @Test void off() { fail(); }
  @Test private void isPrivate() { fail(); }
  @Test static void isStatic() { fail(); }
  @Test int isNotVoid() { return fail(); }
  @Test void takes(int number) {}
  @Test @Timeout(value = 20, unit = TimeUnit.MILLISECONDS) void late() { Log.compute(200); }
  @Test @Timeout(value = 20, threadMode = Timeout.ThreadMode.SAME_THREAD) void inSeconds() { Log.compute(50); }

  @Group class Composed { @Test void fails() { fail(); } }
  class NotNested { @Test void unseen() { fail(); } }
  static class Alone { @Test void fails() { fail(); } }

  @Disabled static class DisabledBase { @Test void any() { fail(); } }
  static class BelowDisabled extends DisabledBase {}
  @OffBelow abstract static class OffBase {}
  static class BelowOff extends OffBase { @Test void any() { fail(); } }
  @Disabled interface Marker {}
  static class Marked implements Marker { @Test void any() { fail(); } }

  @Timeout(value = 20, unit = TimeUnit.MILLISECONDS) abstract static class Hurried {}
  static class BelowHurried extends Hurried {
    @BeforeEach void notTimed() { Log.compute(50); }
    @Test void late() { Log.compute(200); }
    @Test @Timeout(20) void own() { Log.compute(50); }
  }
}
