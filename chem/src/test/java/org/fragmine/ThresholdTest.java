package org.fragmine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          22    | 422   | 22   | 22
          22.0  | 422   | 22   | 22
          1     | 422   | 1    | 1
          1.0   | 422   | 422  | 422
          5%    | 422   | 22   | 21
          0.05  | 422   | 22   | 21
          7%    | 100   | 7    | 7
          0.07  | 100   | 7    | 7
          0.29  | 100   | 29   | 29
          0,5 % | 39684 | 199  | 198
          1e-2  | 41127 | 412  | 411
          100%  | 17    | 17   | 17
          """)
  void roundsExactly(String text, int molecules, int minimum, int maximum) {
    Threshold threshold = Threshold.parse(text);
    assertThat(threshold.asMinimum(molecules)).isEqualTo(minimum);
    assertThat(threshold.asMaximum(molecules)).isEqualTo(maximum);
    assertThat(Threshold.parse(threshold.toString())).isEqualTo(threshold);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "%", "many", "-1", "2.5", "101%", "1,000", "NaN", "1e999999999", "3000000000"})
  void refusesWhatIsNeitherCountNorShare(String text) {
    assertThatThrownBy(() -> Threshold.parse(text))
        .isInstanceOf(FragmineException.class)
        .hasMessageContaining("such as 5%");
  }
}
