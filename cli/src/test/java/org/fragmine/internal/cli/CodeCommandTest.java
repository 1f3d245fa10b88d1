package org.fragmine.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CodeCommandTest {
  @Test
  void printsTheWordAndThenTheNumbering() {
    Call call = Call.run("code CC(=O)N --form breadth-first --atom-order N");
    assertThat(call.exit()).isZero();
    assertThat(call.out())
        .isEqualTo(
            """
            N 1-C2 2-C3 2=O4

            atom order: N < O < C
            number  atom  place in SMILES
                 1  N     4
                 2  C     2
                 3  C     1
                 4  O     3
            """);
  }

  @Test
  void theDefaultFormIsDepthFirst() {
    assertThat(Call.run("code CC(=O)N").out()).startsWith("O 21=C 32-N 42-C\n");
  }

  @Test
  void anUnknownFormListsTheKnownOnes() {
    Call call = Call.run("code CCO --form random");
    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.err()).contains("depth-first, breadth-first");
  }
}
