package gwtc.boot;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs javac on one file at a time, so that code which no generator loads need not compile. */
final class SourceCompiler {
  final List<String[]> errors = new ArrayList<>();
  private final Map<String, ByteArrayOutputStream> classFiles = new HashMap<>();
  private final Set<String> tried = new HashSet<>();
  private final List<String> classpath;
  private final Predicate<String> exists;
  private JavaFileManager files;

  SourceCompiler(List<String> classpath, Predicate<String> exists) {
    this.classpath = classpath;
    this.exists = exists;
  }

  /** Null if no file that has been compiled declares the class. */
  byte[] classFile(String name) {
    return classFiles.containsKey(name) ? classFiles.get(name).toByteArray() : null;
  }

  void compile(URL source) throws IOException {
    if (!tried.add(source.toString())) return;
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    Charset encoding = Charset.forName(System.getProperty("gwtc.encoding"));
    if (files == null) files = new InMemory(javac.getStandardFileManager(null, Locale.ROOT, encoding));
    boolean isInJar = source.getProtocol().equals("jar");
    String text;
    try (InputStream in = source.openStream()) {
      text = new String(in.readAllBytes(), isInJar ? UTF_8 : encoding);
    }
    JavaFileObject unit = new SimpleJavaFileObject(URI.create(isInJar ? source.getPath() : source.toString()), Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
    List<String> options = List.of("-g", "-nowarn", "-proc:none", "-implicit:none", "-Xprefer:source",
        "-classpath", String.join(File.pathSeparator, classpath));
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    JavacTask task = (JavacTask) javac.getTask(new StringWriter(), files, found, options, null, List.of(unit));
    task.addTaskListener(new TaskListener() {
      @Override
      public void started(TaskEvent event) {
        if (event.getKind() != TaskEvent.Kind.PARSE || event.getSourceFile() == unit) return;
        URI parsed = event.getSourceFile().toUri();
        if (parsed.getScheme().equals("file")) Reads.note("code", new File(parsed).getPath());
      }
    });
    if (task.call()) return;
    // What is missing may appear anywhere.
    Reads.note("failed code", "");
    for (Diagnostic<? extends JavaFileObject> each : found.getDiagnostics()) {
      if (each.getKind() != Diagnostic.Kind.ERROR) continue;
      String file = each.getSource() == null ? "" : each.getSource().getName();
      errors.add(new String[] {file, String.valueOf(each.getLineNumber()), each.getMessage(Locale.ROOT)});
    }
  }

  private final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
    InMemory(JavaFileManager standard) {
      super(standard);
    }

    /** A jar's source counts only where there is no class file. */
    @Override
    public Iterable<JavaFileObject> list(Location location, String packageName, Set<Kind> kinds, boolean recurse)
        throws IOException {
      List<JavaFileObject> kept = new ArrayList<>();
      for (JavaFileObject file : super.list(location, packageName, kinds, recurse)) {
        boolean isJarSource = location == StandardLocation.CLASS_PATH && file.getKind() == Kind.SOURCE
            && file.toUri().getScheme().equals("jar");
        if (!isJarSource || !exists.test(inferBinaryName(location, file).replace('.', '/') + ".class")) kept.add(file);
      }
      return kept;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(Location location, String name, Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:/output.class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          classFiles.put(name, new ByteArrayOutputStream());
          return classFiles.get(name);
        }
      };
    }
  }
}
