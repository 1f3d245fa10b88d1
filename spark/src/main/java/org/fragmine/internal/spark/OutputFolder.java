package org.fragmine.internal.spark;

import java.io.IOException;
import java.util.Locale;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.fragmine.FragmineException;

/** A folder of Parquet or CSV parts. It is written under another name, and renamed when whole. */
final class OutputFolder {
  private final String name;
  private final FileSystem files;
  private final Path target;

  /** Checks that the folder may be replaced, and is apart from the inputs. */
  OutputFolder(SparkSession spark, String name, String... inputs) {
    this.name = name;
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    try {
      files = InputFiles.fileSystem(new Path(name), hadoop);
      target = files.makeQualified(new Path(name));
      for (String input : inputs) {
        Path path = new Path(input);
        checkApart(InputFiles.fileSystem(path, hadoop).makeQualified(path), input);
      }
      checkReplaceable();
    } catch (IOException | IllegalArgumentException e) {
      throw failure(name, e);
    }
  }

  boolean isCsv() {
    return !target.getName().toLowerCase(Locale.ROOT).endsWith(".parquet");
  }

  void write(Dataset<Row> rows) {
    Path draft = new Path(target.getParent(), ".fragmine-" + UUID.randomUUID());
    try {
      if (!files.mkdirs(draft)) {
        throw new IOException("the folder that should hold it is not writable");
      }
      // Hadoop closes the file system that it has cached when the JVM ends, as on Ctrl-C.
      draft.getFileSystem(files.getConf()).deleteOnExit(draft);
      Path fresh = new Path(draft, "new");
      try {
        save(rows, fresh.toString());
      } catch (Exception e) {
        files.delete(draft, true);
        throw e;
      }
      publish(fresh, new Path(draft, "old"));
      files.delete(draft, true);
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  private void save(Dataset<Row> rows, String path) {
    if (isCsv()) {
      rows.write()
          .option("header", true)
          .option("escape", "\"")
          .option("emptyValue", "")
          .option("lineSep", "\n")
          .csv(path);
    } else {
      rows.write().parquet(path);
    }
  }

  private void publish(Path fresh, Path old) throws IOException {
    checkReplaceable();
    boolean replaces = files.exists(target);
    if (replaces && !files.rename(target, old)) {
      throw new IOException("the earlier result cannot be moved aside");
    }
    if (!files.rename(fresh, target)) {
      if (replaces) {
        files.rename(old, target);
      }
      throw new IOException("the finished parts cannot be moved there");
    }
  }

  private void checkApart(Path input, String inputName) {
    String own = target + "/";
    String other = input + "/";
    if (own.startsWith(other) || other.startsWith(own)) {
      throw new FragmineException(
          name + " overlaps the input " + inputName + ". Choose another name for the output.");
    }
  }

  /** Only an empty folder or an earlier result is replaced. */
  private void checkReplaceable() throws IOException {
    if (!files.exists(target)) {
      return;
    }
    for (FileStatus entry : files.listStatus(target)) {
      String own = entry.getPath().getName();
      boolean isPart = own.matches("\\.?(part-.*|_SUCCESS.*)");
      if (!isPart || !files.exists(new Path(target, "_SUCCESS"))) {
        throw new FragmineException(
            name + " exists and is not just an earlier result. Remove it, or choose another name.");
      }
    }
  }

  private static FragmineException failure(String name, Exception cause) {
    return new FragmineException("Cannot write " + name + ": " + cause.getMessage() + ".", cause);
  }
}
