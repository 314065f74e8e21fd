import org.junit.*;
public class Timeout4Test { @Before public void slow() { long e = System.currentTimeMillis() + 600; while (System.currentTimeMillis() < e) {} } @Test(timeout = 500) public void quick() {} }
