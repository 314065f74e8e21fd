package gwtc.host;

import gwtc.boot.Channel;
import gwtc.boot.ProjectLoader;
import gwtc.boot.Reads;
import gwtc.boot.Watch;
import java.io.File;
import java.util.List;

/** Runs generators for gwtc, one command at a time, until its input ends. It never loads a linker. */
public final class Host {
  private static final long MILLISECONDS_TO_END = 5000;

  private Build build;

  public static void main(String[] args) {
    String scratch = System.getProperty("java.io.tmpdir");
    Channel.open(Host::end);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(new File(scratch))));
    for (String location : List.of(scratch, System.getProperty("java.home"), "/dev", "/proc", "/sys")) Reads.ignore(location);
    Watch.install();
    Host host = new Host();
    while (true) host.obey(Channel.receive());
  }

  private void obey(List<String> command) {
    Log log = new Log();
    try {
      switch (command.get(0)) {
        case "begin":
          build = new Build(command.get(1), command.get(2), command.get(3));
          break;
        case "source":
          build.addSource(new ProjectFile(command.subList(1, command.size())));
          break;
        case "generated":
          build.addGenerated(command.get(1), command.get(2));
          break;
        case "open":
          Channel.beginCommand();
          build.open(log);
          Channel.endCommand("done");
          break;
        case "run":
          Channel.beginCommand();
          Channel.endCommand("done", build.run(log, command.get(1), command.get(2)));
          break;
        default:
          throw new IllegalArgumentException("unknown command " + command.get(0));
      }
    } catch (Throwable thrown) {
      log.logEscaped(thrown);
      for (String[] error : ((ProjectLoader) ClassLoader.getSystemClassLoader()).compileErrors())
        Channel.send("javac", error[0], error[1], error[2]);
      Channel.endCommand("failed");
    }
  }

  /** gwt-dev finishes writing its cache in a shutdown hook. A generator's own hook may never return. */
  private static void end() {
    new Thread(() -> System.exit(0)).start();
    try {
      Thread.sleep(MILLISECONDS_TO_END);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(0);
  }

  private static void remove(File file) {
    File[] children = java.nio.file.Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) for (File child : children) remove(child);
    file.delete();
  }
}
