package org.fragmine.internal.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.fragmine.FragmineException;
import org.fragmine.internal.fragments.Sheet;
import org.fragmine.internal.read.Columns;
import org.fragmine.internal.read.RecordReader;

/**
 * A file, or the files of a folder, on any file system that Spark knows.
 *
 * <p>One task reads a whole text file with the single machine's reader. Dialects, quoted line ends,
 * line numbers and record numbers are therefore the same.
 */
@SuppressWarnings("serial") // Spark sends lambdas that call private methods.
final class InputFiles {
  private static final byte[] PARQUET = "PAR1".getBytes(StandardCharsets.US_ASCII);

  private final SparkSession spark;
  private final String name;
  private final Configuration hadoop;
  private final List<Part> parts = new ArrayList<>();
  private final boolean isFolder;

  /** A file: its number, its address, and what messages call it. */
  private record Part(int number, Path path, String name) implements Serializable {
    InputStream open(Configuration hadoop) {
      try {
        return fileSystem(path, hadoop).open(path);
      } catch (IOException e) {
        throw unreadable(name, e);
      }
    }
  }

  InputFiles(SparkSession spark, String name) {
    this.spark = spark;
    this.name = name;
    hadoop = spark.sparkContext().hadoopConfiguration();
    try {
      Path path = new Path(name);
      FileSystem files = fileSystem(path, hadoop);
      FileStatus status = files.getFileStatus(path);
      isFolder = status.isDirectory();
      if (isFolder) {
        list(files, status.getPath(), name.endsWith("/") ? name : name + "/");
      } else {
        parts.add(new Part(0, status.getPath(), name));
      }
    } catch (FileNotFoundException e) {
      throw new FragmineException(name + " does not exist. Name a file or a folder.", e);
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(name, e);
    }
    if (parts.isEmpty()) {
      throw new FragmineException(name + " is a folder without data. Name one that has some.");
    }
  }

  /** Local files are used as they are, without Hadoop's checksum files beside them. */
  static FileSystem fileSystem(Path path, Configuration hadoop) throws IOException {
    FileSystem files = path.getFileSystem(hadoop);
    return files instanceof LocalFileSystem local ? local.getRaw() : files;
  }

  boolean areParquet() {
    try (InputStream first = parts.get(0).open(hadoop)) {
      return Arrays.equals(first.readNBytes(PARQUET.length), PARQUET);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  Dataset<Row> parquet() {
    // Spark would take brackets and stars in the name for a pattern.
    return spark.read().parquet(name.replaceAll("[\\\\\\[\\]{}*?]", "\\\\$0"));
  }

  /** Reads text files of molecules, a partition to a file. */
  JavaRDD<Chunk> chunks(Columns columns, int largest) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Broadcast<Sealed<SerializableConfiguration>> shared =
        context.broadcast(new Sealed<>(new SerializableConfiguration(hadoop)));
    boolean inFolder = isFolder;
    return context
        .parallelize(parts.stream().map(Sealed::new).toList(), parts.size())
        .flatMap(
            part -> read(part.open(), shared.value().open().value(), inFolder, columns, largest));
  }

  /** Reads a table of fragments on the driver. */
  Sheet sheet() {
    if (areParquet()) {
      return Frames.sheet(parquet(), name);
    }
    Sheet first = Sheet.read(parts.get(0).open(hadoop), parts.get(0).name);
    var rows = new ArrayList<>(first.rows());
    for (Part part : parts.subList(1, parts.size())) {
      Sheet sheet = Sheet.read(part.open(hadoop), part.name);
      if (!sheet.header().equals(first.header())) {
        throw new FragmineException(
            part.name + " has other columns than " + first.name() + ". Name one of the two.");
      }
      rows.addAll(sheet.rows());
    }
    return new Sheet(name, first.header(), rows, first.warnings());
  }

  /** Passes over what Spark does: empty files, and names that start with a dot or underscore. */
  private void list(FileSystem files, Path folder, String prefix) throws IOException {
    FileStatus[] entries = files.listStatus(folder);
    Arrays.sort(entries);
    for (FileStatus entry : entries) {
      String own = entry.getPath().getName();
      if (own.startsWith(".") || own.startsWith("_")) {
        continue;
      }
      if (entry.isDirectory()) {
        list(files, entry.getPath(), prefix + own + "/");
      } else if (entry.getLen() > 0) {
        parts.add(new Part(parts.size(), entry.getPath(), prefix + own));
      }
    }
  }

  private static Iterator<Chunk> read(
      Part part, Configuration hadoop, boolean inFolder, Columns columns, int largest) {
    RecordReader reader;
    try {
      reader = RecordReader.open(part.open(hadoop), part.name, columns);
    } catch (FragmineException e) {
      if (inFolder && String.valueOf(e.getMessage()).endsWith(RecordReader.HEADER_ONLY)) {
        return Collections.emptyIterator();
      }
      throw e;
    }
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> reader.close());
    if (reader.isGraphs()) {
      throw new FragmineException(
          part.name + " holds labelled graphs, which Spark does not take. Run on one machine.");
    }
    String file = inFolder ? part.name : "";
    return new Chunker(part.number, file, largest, reader::next, reader::warnings);
  }

  private static FragmineException unreadable(String name, Exception cause) {
    return new FragmineException(name + " cannot be read: " + cause.getMessage(), cause);
  }
}
