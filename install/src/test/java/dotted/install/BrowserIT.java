package dotted.install;

import dotted.core.testing.Programs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserIT {
  @TempDir Path home;

  @Test
  void showsTablesAndPicturesInARealBrowser() {
    Programs.require("chromedriver");
    Dotted.python(home, "test_notebook.py", "notebook", "selenium");
  }
}
