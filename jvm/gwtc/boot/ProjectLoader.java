package gwtc.boot;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The system class loader, since generators expect to find the whole project there. A class that has its source in a
 * folder, or that has only a source, is compiled when it is first asked for.
 */
public final class ProjectLoader extends URLClassLoader {
  /** They link against the project's gwt-dev, which the parent cannot see. */
  private static final String HOST = "gwtc.host.";
  /** GWT, and the libraries that it works with. They read only what a generator's context gives them. */
  private static final Pattern OF_GWT = Pattern.compile(
      "(gwtc|com\\.google\\.gwt\\.(core|dev|util|thirdparty|user|resources|uibinder|i18n)|com\\.google\\.web\\.bindery"
          + "|org\\.eclipse|org\\.objectweb|org\\.w3c|org\\.apache\\.(xerces|tools\\.ant)|com\\.ibm\\.icu)\\..*");

  private final List<File> folders = new ArrayList<>();
  private final SourceCompiler compiler;

  public ProjectLoader(ClassLoader parent) throws IOException {
    super(new URL[0], parent);
    String own = System.getProperty("java.class.path");
    List<String> entries = Files.readAllLines(Paths.get(System.getProperty("gwtc.classpath")));
    addURL(new File(own).toURI().toURL());
    Reads.ignore(own);
    for (String entry : entries) {
      File file = new File(entry);
      addURL(file.toURI().toURL());
      if (file.isDirectory()) folders.add(file);
      else Reads.ignore(entry);
    }
    compiler = new SourceCompiler(entries, path -> super.findResource(path) != null);
    System.setProperty("java.class.path", String.join(File.pathSeparator, entries));
  }

  /** The JVM calls it for an agent that the user has added. */
  void appendToClassPathForInstrumentation(String jar) throws IOException {
    addURL(new File(jar).toURI().toURL());
  }

  /** Each is a file, a line and a message of javac's. */
  public List<String[]> compileErrors() {
    return compiler.errors;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith(HOST)) return super.loadClass(name, resolve);
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : super.findClass(name);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    Class<?> found = Reads.unwatched(() -> define(name));
    if (found == null) throw new ClassNotFoundException(name);
    return found;
  }

  private Class<?> define(String name) {
    try {
      URL classFile = classFileOf(name);
      if (classFile == null) return null;
      if (!OF_GWT.matcher(name).matches()) Watch.inspect(read(classFile));
      if (compiler.classFile(name) == null) return super.findClass(name);
      byte[] bytes = compiler.classFile(name);
      return defineClass(name, bytes, 0, bytes.length);
    } catch (ClassNotFoundException e) {
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Null if there is none, and javac makes none. */
  private synchronized URL classFileOf(String name) throws IOException {
    String path = name.replace('.', '/');
    String sourcePath = path.replaceFirst("(?<=[^/])\\$[^/]*$", "") + ".java";
    noteLookup("code", sourcePath);
    noteLookup("code", path + ".class");
    URL source = super.findResource(sourcePath);
    URL compiled = super.findResource(path + ".class");
    // A class file in a folder may be older than its source. It still serves where javac alone is not enough.
    if (source != null && (compiled == null || isInFolder(source) && isInFolder(compiled) || hides(source, compiled))) {
      compiler.compile(source);
      if (compiled != null && timeOf(compiled) < timeOf(source)) compiled = null;
    }
    byte[] bytes = compiler.classFile(name);
    if (bytes == null) return compiled;
    Path copy = Paths.get(System.getProperty("java.io.tmpdir"), "classes", path + ".class");
    Files.createDirectories(copy.getParent());
    return Files.write(copy, bytes).toUri().toURL();
  }

  /** Whether a source in a folder comes before a class file in a jar. */
  private boolean hides(URL source, URL compiled) {
    if (!isInFolder(source)) return false;
    for (URL entry : getURLs()) {
      if (compiled.toString().startsWith("jar:" + entry + "!")) return false;
      if (source.toString().startsWith(entry.toString())) return true;
    }
    return true;
  }

  private static boolean isInFolder(URL url) {
    return url.getProtocol().equals("file");
  }

  private static long timeOf(URL url) throws IOException {
    return url.openConnection().getLastModified();
  }

  private static byte[] read(URL url) throws IOException {
    try (InputStream in = url.openStream()) {
      return in.readAllBytes();
    }
  }

  @Override
  public URL findResource(String name) {
    return Reads.unwatched(() -> {
      try {
        // gwt-dev reads the classes that annotations name, such as a ResourceGenerator, in this way.
        if (name.endsWith(".class")) return classFileOf(name.replaceFirst("\\.class$", "").replace('/', '.'));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      noteLookup("file", name);
      return super.findResource(name);
    });
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    findResource(name);
    return super.findResources(name);
  }

  /** Notes the file in each folder of the classpath, or else the first folder on the way to it that is missing. */
  private void noteLookup(String topic, String path) {
    for (File folder : folders) {
      File file = folder;
      for (String name : path.split("/")) {
        file = new File(file, name);
        if (!file.exists()) break;
      }
      Reads.note(topic, file.getPath());
    }
  }
}
