package org.fragmine.internal.benchmark.measure;

import java.nio.file.Path;
import org.fragmine.Molecules;
import org.fragmine.Query;

/** The arguments of {@code fragmine mine}, as the library takes them. */
public record Call(Path input, Molecules.Reader reader, Query query) {
  /** Parses the name of a file in a folder, followed by options that each have a value. */
  public static Call parse(Path folder, String arguments) {
    String[] words = arguments.split(" ", -1);
    Molecules.Reader reader = Molecules.reader();
    Query query = Query.closed();
    for (int i = 1; i < words.length; i += 2) {
      if (words[i].equals("--class-column")) {
        reader = reader.classColumn(words[i + 1]);
      } else {
        query = query.with(words[i], words[i + 1]);
      }
    }
    return new Call(folder.resolve(words[0]), reader, query);
  }

  public Molecules read() {
    return reader.read(input);
  }
}
