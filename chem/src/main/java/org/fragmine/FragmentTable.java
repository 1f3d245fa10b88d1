package org.fragmine;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fragmine.internal.mine.Result;
import org.fragmine.internal.report.Report;
import org.fragmine.internal.table.Field;
import org.fragmine.internal.write.OutputFiles;
import org.fragmine.internal.write.TableFormat;

/**
 * The fragments of a run, with what else the run has to say. Immutable.
 *
 * <p>A search that hits a limit returns normally, with true rows but not all of them: ask {@link
 * #limit}.
 */
public final class FragmentTable implements Iterable<Fragment> {
  private final Result result;

  FragmentTable(Result result) {
    this.result = result;
  }

  /** Returns the columns, in the order in which they are written. */
  public List<Column> columns() {
    return result.fields().stream().map(Field::column).toList();
  }

  /** Returns the number of fragments. */
  public int size() {
    return result.size();
  }

  /** Returns the fragment at a position, from 0. */
  public Fragment get(int index) {
    return new Fragment(result, result.row(index));
  }

  /** Returns the fragments in the table's order. */
  public Stream<Fragment> stream() {
    return IntStream.range(0, size()).mapToObj(this::get);
  }

  @Override
  public Iterator<Fragment> iterator() {
    return stream().iterator();
  }

  /** Returns the number of molecules in the focus. Rejected records are not among them. */
  public int focusCount() {
    return result.census().focus();
  }

  /** Returns the number of molecules outside the focus. */
  public int complementCount() {
    return result.census().complement();
  }

  /** Returns the records that were skipped, in the order of the input. */
  public List<RejectedRecord> rejected() {
    return result.rejected().stream().map(RejectedRecord::new).toList();
  }

  /** Returns what a user should be told: skipped records, an empty result, a limit. */
  public List<String> warnings() {
    return result.warnings();
  }

  /** Returns the limit that ended the search, or nothing if the table is complete. */
  public Optional<Limit> limit() {
    return Optional.ofNullable(result.limit());
  }

  /** Returns what the search made and pruned, by name. The names depend on the algorithm. */
  public Map<String, Long> counters() {
    return result.counters();
  }

  /**
   * Writes the table, whole or not at all, in the format that the file's extension names.
   *
   * @throws FragmineException if the extension is unknown or the file cannot be written
   */
  public void write(Path file) {
    TableFormat format = TableFormat.of(file);
    OutputFiles.write(file, out -> format.write(result, out));
  }

  /**
   * Returns the report: one HTML page that needs no network. It has example molecules if the query
   * was {@link Query#withMembers}.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public String toHtml() {
    return Report.of(result);
  }

  Result result() {
    return result;
  }
}
