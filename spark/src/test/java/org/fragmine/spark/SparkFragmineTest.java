package org.fragmine.spark;

import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.fragmine.FragmentTable;
import org.fragmine.Fragments;
import org.fragmine.Fragmine;
import org.fragmine.Limit;
import org.fragmine.Molecules;
import org.fragmine.Query;
import org.fragmine.Threshold;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SparkFragmineTest {
  private static final int SEEDS = Integer.getInteger("fragmine.seeds", 10);
  private static final StructType COLUMNS =
      new StructType().add("name", StringType).add("SMILES", StringType).add("active", StringType);
  private static final List<String> STRUCTURES =
      List.of(
          "Oc1ccccc1",
          "OC1=CC=CC=C1C",
          "Cc1ccc2[nH]ccc2c1",
          "OC1CC2CCC1C2",
          "C1CCCCCCCCC1O",
          "C1CC12OCCO2",
          "CC(=O)[O-].[Na+]",
          "CC(=O)OC",
          "CC[NH3+].[Cl-]",
          "FC(F)(F)CCO");

  private static SparkSession spark;

  @BeforeAll
  static void start() {
    spark = Drugs.session("local[2]").getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void rowsEqualThoseOfOneMachineUnderRandomPartitionsAndOptions() {
    SplittableRandom random = new SplittableRandom(1);
    int fragments = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      List<Row> rows = new ArrayList<>();
      Molecules.Builder alone = Molecules.builder();
      for (int row = 0; row < 16; row++) {
        String smiles = row == 7 ? "C1CC" : STRUCTURES.get(random.nextInt(STRUCTURES.size()));
        String active = row == 3 ? null : row % 3 == 0 ? "0" : "1";
        rows.add(RowFactory.create("m" + row, smiles, active));
        alone.add("m" + row, smiles, active);
      }
      Query query = query(random);
      FragmentTable expected = Fragmine.mine(alone.build(), query);
      SparkMolecules molecules = SparkMolecules.of(cut(rows, random)).classColumn("active");
      try (SparkResult result = SparkFragmine.mine(molecules, query)) {
        assertThat(Drugs.text(result.rows())).as("%s", query).isEqualTo(Drugs.text(expected));
        assertThat(result.warnings()).isEqualTo(expected.warnings());
      }
      fragments += expected.size();
    }
    assertThat(fragments).isGreaterThan(SEEDS);
  }

  @Test
  void aMinedTableMatchesAsOftenAsItsSupportsSay() {
    SparkMolecules drugs = SparkMolecules.read(spark, Drugs.FILE.toString()).partitions(3);
    try (SparkResult mined = SparkFragmine.mine(drugs, Query.maximal().rings(3, 8).maxBonds(3));
        SparkResult matched = SparkFragmine.match(mined.rows(), drugs)) {
      List<Row> matches = matched.rows().collectAsList();
      assertThat(mined.rows().collectAsList())
          .isNotEmpty()
          .allSatisfy(
              fragment ->
                  assertThat(
                          matches.stream().mapToInt(row -> row.getAs(fragment.getString(0))).sum())
                      .isEqualTo(fragment.<Integer>getAs("support")));
    }
  }

  @Test
  void badRecordsAreListedWithTheirReasons() {
    List<Row> rows =
        List.of(
            RowFactory.create("glycol", "OCCO", "1"),
            RowFactory.create("open", "C1CC", "1"),
            RowFactory.create(null, null, "1"),
            RowFactory.create(null, "CN", "1"));
    Fragments alcohol = Fragments.of(List.of("id", "smarts"), List.of(List.of("ol", "[OH]C")));
    SparkMolecules molecules = SparkMolecules.of(cut(rows, new SplittableRandom(2)));
    try (SparkResult result =
        SparkFragmine.match(alcohol, molecules, SparkFragmine.Report.COUNTS)) {
      assertThat(result.rows().collectAsList())
          .containsExactly(RowFactory.create("glycol", 2), RowFactory.create("4", 0));
      assertThat(result.rejected().collectAsList())
          .allSatisfy(row -> assertThat(row.getString(2)).isNotBlank())
          .map(row -> row.getLong(0) + " " + row.getString(1))
          .containsExactly("2 open", "3 3");
    }
  }

  @Test
  void aLimitLeavesTrueRows() {
    Query query = Query.all().maxBonds(2);
    List<String> all =
        Drugs.text(Fragmine.mine(Molecules.read(Drugs.FILE), query)).stream()
            .map(row -> row.subList(1, row.size()).toString())
            .toList();
    SparkMolecules drugs = SparkMolecules.read(spark, Drugs.FILE.toString());
    try (SparkResult result = SparkFragmine.mine(drugs, query.maxFragments(5))) {
      assertThat(result.limit()).contains(Limit.FRAGMENTS);
      assertThat(Drugs.text(result.rows().drop("id")))
          .map(List::toString)
          .hasSize(6)
          .isSubsetOf(all);
    }
  }

  @Test
  void mistakesAreNamed() {
    SparkMolecules numbers = SparkMolecules.of(spark.range(3).toDF("number"));
    assertThatThrownBy(() -> SparkFragmine.mine(numbers, Query.closed()))
        .hasMessageContaining("--structure-column one of: number");
    assertThatThrownBy(() -> SparkFragmine.mine(numbers.structureColumn("number"), Query.closed()))
        .hasMessageContaining("Most records of the DataFrame cannot be read");
    assertThatThrownBy(() -> SparkFragmine.mine(numbers, Query.closed().withMembers()))
        .hasMessageContaining("withMembers() is not available on Spark");
  }

  /** Cuts rows into partitions at random places, of which several may coincide. */
  private static Dataset<Row> cut(List<Row> rows, SplittableRandom random) {
    List<List<Row>> parts = new ArrayList<>();
    int from = 0;
    for (int part = random.nextInt(4); part > 0; part--) {
      int to = random.nextInt(3) == 0 ? from : random.nextInt(from, rows.size() + 1);
      parts.add(List.copyOf(rows.subList(from, to)));
      from = to;
    }
    parts.add(List.copyOf(rows.subList(from, rows.size())));
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    return spark.createDataFrame(
        context.parallelize(parts, parts.size()).flatMap(List::iterator), COLUMNS);
  }

  private static Query query(SplittableRandom random) {
    List<String> options =
        new ArrayList<>(
            List.of(
                "atoms=element",
                "atoms=element,aromaticity,charge",
                "bonds=any",
                "aromaticity=as-written",
                "exclude-elements=N,F",
                "largest-component=true",
                "min-atoms=1",
                "max-atoms=7",
                "max-bonds=4",
                "core=CO",
                "max-complement-support=50%"));
    Query query =
        List.of(Query.closed(), Query.all(), Query.maximal())
            .get(random.nextInt(3))
            .focus("1")
            .minSupport(Threshold.count(2 + random.nextInt(2)));
    if (random.nextBoolean()) {
      query = query.rings(random.nextBoolean() ? 3 : 5, 6);
      options.addAll(List.of("ring-atoms=any", "ring-bonds=any"));
    }
    for (String option : options) {
      int equals = option.indexOf('=');
      if (random.nextInt(4) == 0) {
        query = query.with(option.substring(0, equals), option.substring(equals + 1));
      }
    }
    return query;
  }
}
