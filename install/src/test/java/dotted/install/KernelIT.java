package dotted.install;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KernelIT {
  @TempDir Path home;

  @Test
  void servesARealJupyterClient() {
    Dotted.python(home, "test_kernel.py", "jupyter_client", "jupyter_kernel_test");
  }

  @Test
  void survivesFaults() {
    Dotted.python(home, "test_faults.py", "jupyter_client");
  }
}
