package org.fragmine.internal.report;

import static java.util.Map.entry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fragmine.Column;
import org.fragmine.internal.draw.Svg;
import org.fragmine.internal.graph.Graph;
import org.fragmine.internal.mine.Advice;
import org.fragmine.internal.mine.Layout;
import org.fragmine.internal.mine.Rejection;
import org.fragmine.internal.mine.Result;
import org.fragmine.internal.option.Option;
import org.fragmine.internal.option.Options;
import org.fragmine.internal.option.Settings;
import org.fragmine.internal.search.Workers;
import org.fragmine.internal.table.Field;
import org.fragmine.internal.table.Row;

/** Fills the page with a table's data, as JSON. The page's own script does the rest. */
public final class Report {
  static final int MAX_FRAGMENTS = 5_000;
  static final int MAX_REJECTED = 1_000;

  private static final int MAX_RECORD_TEXT = 200;

  private final Result result;
  private final Layout layout;
  private final Settings settings;
  private final int size;
  private final Examples examples;

  private Report(Result result) {
    this.result = result;
    layout = result.layout();
    settings = layout.plan().settings();
    size = Math.min(result.size(), MAX_FRAGMENTS);
    examples = new Examples(layout);
  }

  /**
   * Returns the page.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public static String of(Result result) {
    String page = resource("page.html");
    for (String part : List.of("page.css", "plot.js", "page.js")) {
      page = page.replace("{{" + part + "}}", resource(part));
    }
    StringBuilder json = new StringBuilder();
    Json.write(new Report(result).data(), json);
    return page.replace("{{data}}", json);
  }

  private Map<String, Object> data() {
    List<List<Integer>> places =
        IntStream.range(0, size).mapToObj(i -> examples.choose(result.row(i))).toList();
    List<Integer> rows = examples.rows();
    List<Specimen> molecules = inParallel(rows.size(), i -> new Specimen(layout, rows.get(i)));
    List<Column.Type> numbers = List.of(Column.Type.INTEGER, Column.Type.DECIMAL);
    return Map.ofEntries(
        entry("title", layout.source().name().replaceFirst(".*[/\\\\]", "")),
        entry("total", result.size()),
        entry("focus", result.census().focus()),
        entry("complement", result.census().complement()),
        entry("notices", notices()),
        entry("settings", settings()),
        entry("columns", result.fields().stream().map(Field::name).toList()),
        entry(
            "numeric",
            result.fields().stream()
                .filter(field -> numbers.contains(field.column().type()))
                .map(Field::name)
                .toList()),
        entry(
            "fragments", inParallel(size, i -> fragment(result.row(i), places.get(i), molecules))),
        entry("molecules", inParallel(rows.size(), i -> molecule(rows.get(i), molecules.get(i)))),
        entry("rejectedTotal", result.rejected().size()),
        entry(
            "rejected",
            result.rejected().stream().limit(MAX_REJECTED).map(Report::rejection).toList()));
  }

  private Map<String, Object> fragment(Row row, List<Integer> places, List<Specimen> molecules) {
    Graph graph = row.graph();
    return Map.of(
        "cells", result.fields().stream().map(field -> field.text(row)).toList(),
        "svg", Svg.inline(Pictures.fragment(layout, row)),
        "examples",
            places.stream()
                .map(place -> List.of(place, molecules.get(place).locate(graph)))
                .toList());
  }

  private Map<String, Object> molecule(int databaseRow, Specimen molecule) {
    return Map.of(
        "id", layout.moleculeId(layout.recordOf(databaseRow)),
        "focus", databaseRow < result.census().focus(),
        "svg", Svg.inline(molecule.drawing()),
        "points",
            molecule.drawing().points().stream()
                .flatMap(point -> Stream.of(point.x(), point.y()))
                .map(Math::round)
                .toList());
  }

  private static List<Object> rejection(Rejection rejection) {
    String text = rejection.text();
    return List.of(
        Long.toString(rejection.line()),
        rejection.id(),
        rejection.reason(),
        text.length() > MAX_RECORD_TEXT ? text.substring(0, MAX_RECORD_TEXT) + "…" : text);
  }

  private List<String> notices() {
    List<String> notices = new ArrayList<>(result.warnings());
    if (size < result.size()) {
      notices.add(
          "This page has the first "
              + Advice.grouped(size)
              + " of "
              + Advice.count(result.size(), "fragment")
              + ". Sorting, filters and the plot leave out the others.");
    }
    if (examples.leftOut()) {
      notices.add(
          "The page draws at most "
              + Advice.count(Examples.MAX_MOLECULES, "example")
              + ", so some late fragments have few or none.");
    }
    if (!layout.hasMembers() && size > 0) {
      notices.add("There are no examples, since the query did not keep the fragments' members.");
    }
    return notices;
  }

  /** Lists the options that were given, and the defaults that shape the result. */
  private List<List<String>> settings() {
    List<Option<?>> shaping = new ArrayList<>(Options.of(Options.Group.FRAGMENTS));
    shaping.addAll(Options.of(Options.Group.MATCHING));
    if (settings.has(Options.SIGNIFICANCE)) {
      shaping.add(Options.ALPHA);
    }
    if ("westfall-young".equals(settings.find(Options.SIGNIFICANCE))) {
      shaping.addAll(List.of(Options.PERMUTATIONS, Options.RANDOM_SEED));
    }
    if (settings.has(Options.COVER)) {
      shaping.add(Options.MIN_PRECISION);
    }
    List<List<String>> pairs = new ArrayList<>();
    for (Options.Group group : Options.Group.values()) {
      for (Option<?> option : Options.of(group)) {
        String text =
            settings
                .given()
                .getOrDefault(
                    option.name(), shaping.contains(option) ? option.defaultText() : null);
        if (text != null) {
          pairs.add(List.of(option.label(), text));
        }
      }
    }
    return pairs;
  }

  private <T> List<T> inParallel(int count, IntFunction<T> task) {
    Thread caller = Thread.currentThread();
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    Workers.run(
        settings.threads(),
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            if (caller.isInterrupted()) {
              throw new CancellationException("The report was cancelled.");
            }
            results.set(i, task.apply(i));
          }
        });
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
