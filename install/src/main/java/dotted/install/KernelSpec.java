package dotted.install;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import dotted.engine.answer.Json;
import dotted.engine.files.TextFiles;
import dotted.kernel.KernelProcess;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Registers the kernel with Jupyter, by writing its kernelspec. No Python is needed. */
final class KernelSpec {
  private static final List<String> RESOURCES =
      List.of("logo-32x32.png", "logo-64x64.png", "logo-svg.svg", "kernel.js");

  private KernelSpec() {}

  /** Jupyter's data folder for this user, by the rules of jupyter_core. */
  static Path userData(Map<String, String> environment, String system) {
    Function<String, Optional<Path>> variable =
        name ->
            Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    Path home = variable.apply("HOME").orElse(Path.of(System.getProperty("user.home")));
    Path standard;
    if (system.startsWith("Mac")) {
      standard = home.resolve("Library/Jupyter");
    } else if (system.startsWith("Windows")) {
      standard =
          variable
              .apply("APPDATA")
              .map(folder -> folder.resolve("jupyter"))
              .orElse(home.resolve(".jupyter/data"));
    } else {
      standard =
          variable.apply("XDG_DATA_HOME").orElse(home.resolve(".local/share")).resolve("jupyter");
    }
    return variable.apply("JUPYTER_DATA_DIR").orElse(standard);
  }

  /** Jupyter's data folder under a prefix, such as a Python environment's. */
  static Path prefixData(Path prefix) {
    return prefix.resolve("share/jupyter");
  }

  /** The prefix of the Python environment that is active. */
  static Path systemPrefix(Map<String, String> environment) {
    return Stream.of("VIRTUAL_ENV", "CONDA_PREFIX")
        .map(name -> environment.getOrDefault(name, ""))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .map(Path::of)
        .orElseThrow(
            () ->
                new UsageException(
                    "--sys-prefix needs an active venv or conda environment; activate one, or give --prefix DIR"));
  }

  /** Writes the kernelspec into a data folder, and gives the folder that it made. */
  static Path install(Path data, Path launcher) throws IOException {
    Path folder = Files.createDirectories(data.resolve("kernels/dotted").toAbsolutePath());
    JsonObject environment = new JsonObject();
    // Jupyter's server may have no Java on its PATH.
    environment.addProperty("DOTTED_JAVA_HOME", System.getProperty("java.home"));
    JsonObject spec = new JsonObject();
    spec.add(
        "argv",
        Json.strings(
            List.of(launcher.toAbsolutePath().toString(), "kernel", "run", "{connection_file}")));
    spec.addProperty("display_name", "Dotted");
    spec.addProperty("language", "dotted");
    spec.addProperty("interrupt_mode", "message");
    spec.add("env", environment);
    for (String name : RESOURCES) {
      try (InputStream resource = KernelProcess.class.getResourceAsStream(name)) {
        if (resource != null) {
          Files.copy(resource, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
    TextFiles.write(
        folder.resolve("kernel.json"),
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(spec) + "\n",
        null);
    return folder;
  }
}
