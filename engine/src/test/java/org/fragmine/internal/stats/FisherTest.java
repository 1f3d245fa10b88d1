package org.fragmine.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FisherTest {
  @Property(tries = 500, seed = "1")
  void equalsTheSumInWholeNumbers(
      @ForAll @IntRange(max = 60) int support,
      @ForAll @IntRange(max = 60) int complementSupport,
      @ForAll @IntRange(max = 60) int focusWithout,
      @ForAll @IntRange(max = 600) int complementWithout) {
    isAccurate(
        support, complementSupport, support + focusWithout, complementSupport + complementWithout);
  }

  @ParameterizedTest
  @CsvSource({
    "1443, 0, 1443, 39684",
    "1400, 300, 1443, 39684",
    "60, 12, 1443, 39684",
    "5, 600, 1443, 39684",
    "40, 100, 500000, 500000",
    "140, 100, 500000, 500000"
  })
  void isAccurate(int support, int complementSupport, int focus, int complement) {
    BigDecimal exact = Exact.pValue(support, complementSupport, focus, complement);
    double logExact = Math.log(exact.unscaledValue().doubleValue()) - exact.scale() * Math.log(10);
    assertThat(new Fisher(focus, complement).logP(support, complementSupport))
        .isCloseTo(logExact, within(1e-10));
  }

  @Test
  void mirroredTablesTie() {
    Fisher fisher = new Fisher(20, 20);
    for (int support = 0; support <= 20; support++) {
      for (int other = 0; other <= 20; other++) {
        assertThat(fisher.logP(support, other)).isEqualTo(fisher.logP(20 - other, 20 - support));
      }
    }
  }

  @Test
  void measuresTheEffect() {
    Contingency table = new Contingency(6, 2, 10, 30);
    assertThat(table.precision()).isEqualTo(0.75);
    assertThat(table.enrichment()).isEqualTo(3);
    assertThat(table.oddsRatio()).isEqualTo(21);
  }

  @Test
  void anEmptyCellLeavesTheOddsRatioFinite() {
    assertThat(new Contingency(6, 0, 10, 30).oddsRatio()).isEqualTo(6.5 * 30.5 / (0.5 * 4.5));
    assertThat(new Contingency(10, 2, 10, 30).oddsRatio()).isEqualTo(10.5 * 28.5 / (2.5 * 0.5));
    assertThat(new Contingency(6, 30, 10, 30).oddsRatio()).isEqualTo(6.5 * 0.5 / (30.5 * 4.5));
  }
}
