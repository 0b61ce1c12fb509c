package dotted.install;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellIT {
  @TempDir Path home;

  @Test
  void servesAPersonAtARealTerminal() {
    Dotted.python(home, "test_shell.py", "pexpect");
  }
}
