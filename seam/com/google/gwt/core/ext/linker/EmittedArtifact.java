package com.google.gwt.core.ext.linker;

import com.google.gwt.core.ext.Linker;
import com.google.gwt.core.ext.TreeLogger;
import com.google.gwt.core.ext.UnableToCompleteException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A file of the output. */
public abstract class EmittedArtifact extends Artifact<EmittedArtifact> {
  /** A public file goes into the module's folder, and any other into that of {@code --extra} or {@code --deploy}. */
  public enum Visibility {
    Public,
    Private,
    Deploy,
    Source,
    LegacyDeploy;

    public boolean matches(Visibility other) {
      return this == other || (this == LegacyDeploy || other == LegacyDeploy) && isForServer() && other.isForServer();
    }

    private boolean isForServer() {
      return this != Public && this != Source;
    }
  }

  private final String path;
  private long madeAt;
  private Visibility visibility = Visibility.Public;

  protected EmittedArtifact(Class<? extends Linker> maker, String path) {
    super(maker);
    this.path = path;
  }

  public abstract InputStream getContents(TreeLogger logger) throws UnableToCompleteException;

  public final String getPartialPath() {
    return path;
  }

  public long getLastModified() {
    // Not earlier, since a build that has read the clock is not kept.
    if (madeAt == 0) {
      madeAt = System.currentTimeMillis();
    }
    return madeAt;
  }

  public Visibility getVisibility() {
    return visibility;
  }

  public void setVisibility(Visibility visibility) {
    this.visibility = visibility;
  }

  public boolean isPrivate() {
    return visibility == Visibility.Private;
  }

  public void setPrivate(boolean isPrivate) {
    visibility = isPrivate ? Visibility.Private : Visibility.Public;
  }

  public void writeTo(TreeLogger logger, OutputStream target) throws UnableToCompleteException {
    try (InputStream contents = getContents(logger)) {
      contents.transferTo(target);
    } catch (IOException e) {
      logger.log(TreeLogger.ERROR, "cannot copy " + path, e);
      throw new UnableToCompleteException();
    }
  }

  @Override
  protected final Class<EmittedArtifact> getComparableArtifactType() {
    return EmittedArtifact.class;
  }

  @Override
  protected final int compareToComparableArtifact(EmittedArtifact other) {
    return path.compareTo(other.path);
  }

  @Override
  public final int hashCode() {
    return path.hashCode();
  }

  @Override
  public String toString() {
    return path;
  }
}
