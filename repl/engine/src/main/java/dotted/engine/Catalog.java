package dotted.engine;

import dotted.engine.command.Command;
import dotted.engine.commands.Commands;
import dotted.engine.statement.Statement;
import dotted.engine.statement.StatementReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The commands by name. */
final class Catalog implements StatementReader.Commands {
  private final List<Command> all = Commands.all();
  private final Map<String, Command> byName = new LinkedHashMap<>();

  Catalog() {
    for (Command command : all) {
      byName.put(command.usage().name(), command);
    }
    for (String leaving : List.of("q", "exit")) {
      byName.put(leaving, Objects.requireNonNull(byName.get("quit")));
    }
  }

  List<Command> all() {
    return all;
  }

  Optional<Command> find(String name) {
    return Optional.ofNullable(byName.get(name.toLowerCase(Locale.ROOT)));
  }

  @Override
  public boolean exists(String name) {
    return find(name).isPresent();
  }

  @Override
  public boolean takesBody(String line) {
    Optional<Command> command = find(Statement.commandName(line));
    return command.isPresent() && command.get().usage().takesBody(line);
  }

  /** The statements of a whole text. */
  List<Statement> split(String text, String file) {
    StatementReader reader = new StatementReader(this, file);
    List<Statement> statements = new ArrayList<>(reader.acceptAll(text));
    statements.addAll(reader.finish());
    return statements;
  }
}
