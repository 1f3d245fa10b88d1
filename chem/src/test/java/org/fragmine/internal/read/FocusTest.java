package org.fragmine.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FocusTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          active;       ACTIVE;       focus
          active;       inactive;     complement
          CA, cm;       CM;           focus
          1;            1.0;          focus
          1.0;          1,00;         focus
          1;            10;           complement
          1;            1e0;          focus
          6,5;          6,5;          focus
          weak, active; Weak, Active; focus
          >=6.5;        6.5;          focus
          >6.5;         6.50;         complement
          >= 6,5;       6,6;          focus
          ≥6.5;         6,4;          complement
          >=6.5;        ６．５;       focus
          =<-1;         −2;           focus
          <1000;        1,234.5;      complement
          <1000;        1.234,5;      complement
          <1000;        1 234;        complement
          <1000;        1e-999999999; focus
          1;            '';           no class value
          1;            NA;           no class value
          active;       NaN;          no class value
          A;            NA;           complement
          null;         NULL;         focus
          >=6.5;        n/a;          no class value
          >=6.5;        <4;           the class value '<4' is not a number
          >=6.5;        1,2,3;        the class value '1,2,3' is not a number
          """)
  void sortsAValue(String text, String value, String expected) {
    Focus focus = Focus.parse(text);
    String side = focus.contains(value) ? "focus" : "complement";
    assertThat(focus.problem(value) == null ? side : focus.problem(value)).isEqualTo(expected);
  }

  @Test
  void aValueThatNoRowHasListsTheValues() {
    assertThatThrownBy(() -> Focus.parse("CA,CX").check(List.of("CI", "CA", "CM")))
        .hasMessageContainingAll("'CX'", "The values are 'CA', 'CI', 'CM'.");
    assertThatThrownBy(() -> Focus.parse(">=65").check(List.of("4,5", "9.25", "7")))
        .hasMessageContaining("range from 4.5 to 9.25");
    assertThatCode(() -> Focus.parse("1").check(List.of("0.0", "1.0"))).doesNotThrowAnyException();
  }

  @Test
  void anAmbiguousCommaIsRefusedWhereItMatters() {
    assertThatThrownBy(() -> Focus.parse("<100").check(List.of("1,234", "50")))
        .hasMessageContaining("may mean 1.234 or 1234");
    assertThatThrownBy(() -> Focus.parse("<100").check(List.of("1.234", "6,5")))
        .hasMessageContaining("may mean 1.234 or 1234");
    assertThatThrownBy(() -> Focus.parse("6,5").check(List.of("6,5", "6")))
        .hasMessageContaining("one class value or a list");
    assertThatCode(
            () -> {
              Focus.parse("<100").check(List.of("1,234", "6,5"));
              Focus.parse("<100").check(List.of("1.234", "50"));
              Focus.parse(">1").check(List.of("1,234", "50"));
              Focus.parse("6,5").check(List.of("6,5", "7"));
            })
        .doesNotThrowAnyException();
  }

  @Test
  void aWrongFocusSaysHowToWriteIt() {
    assertThatThrownBy(() -> Focus.parse(">=high")).hasMessageContaining("'>=6.5'");
    assertThatThrownBy(() -> Focus.parse(">=1,000")).hasMessageContaining("one plain number");
    assertThatThrownBy(() -> Focus.parse(" , ")).hasMessageContaining("needs a class value");
  }
}
