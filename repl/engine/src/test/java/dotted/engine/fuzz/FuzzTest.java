package dotted.engine.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzTest {
  private static final int TRIALS = 20;

  @Test
  void randomSessionsGetOnlyAnswersAndClearErrors(@TempDir Path folder) {
    int answered = 0;
    for (long seed = 0; seed < TRIALS; seed++) {
      Trial trial = new Trial(seed, folder);
      assertThat(trial.run()).as("seed %d", seed).isEmpty();
      answered += trial.answered();
    }
    assertThat(answered).as("statements that got past the readers").isGreaterThan(20 * TRIALS);
  }
}
