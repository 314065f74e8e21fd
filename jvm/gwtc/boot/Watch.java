package gwtc.boot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.security.Permission;
import java.util.regex.Pattern;

/** Sees the files and variables that a generator uses through the JDK. It forbids nothing. */
@SuppressWarnings("removal")
public final class Watch extends SecurityManager {
  private static final Pattern REACHES_OUT = Pattern.compile(
      "java/io/(File(InputStream|OutputStream|Reader|Writer)?|RandomAccessFile)(?![A-Za-z])|java/nio/file/(Files|Paths?)"
          + "|java/lang/Process|java/net/(Socket|http)|openConnection|getenv");

  private static boolean isInstalled;

  public static void install() {
    // Its classes must be loaded before the loading of a class can call it.
    Reads.isWatching();
    try {
      System.setSecurityManager(new Watch());
      isInstalled = true;
    } catch (UnsupportedOperationException since24) {
      isInstalled = false;
    }
  }

  /** Where the JDK has no security manager, a class that could reach outside counts as having done so. */
  static void inspect(byte[] classFile) {
    if (!isInstalled && REACHES_OUT.matcher(new String(classFile, ISO_8859_1)).find()) Reads.note("unknown code", "");
  }

  @Override
  public void checkRead(String file) {
    if (Reads.isWatching() && !Reads.isIgnored(file)) Reads.note("file", new File(file).getAbsolutePath());
  }

  @Override
  public void checkWrite(String file) {
    if (Reads.isWatching() && !Reads.isIgnored(file)) Reads.noteUnknown();
  }

  @Override
  public void checkDelete(String file) {
    checkWrite(file);
  }

  @Override
  public void checkExec(String command) {
    if (Reads.isWatching()) Reads.noteUnknown();
  }

  @Override
  public void checkConnect(String host, int port) {
    if (Reads.isWatching()) Reads.noteUnknown();
  }

  @Override
  public void checkPermission(Permission permission) {
    String name = permission.getName();
    if (!(permission instanceof RuntimePermission) || !name.startsWith("getenv.") || !Reads.isWatching()) return;
    if (name.equals("getenv.*")) Reads.noteUnknown();
    else Reads.note("variable", name.substring("getenv.".length()));
  }

  @Override
  public void checkPermission(Permission permission, Object context) {
    checkPermission(permission);
  }
}
