package dotted.engine;

import dotted.core.budget.Budget;
import dotted.core.budget.Limit;
import dotted.core.grammar.Place;
import dotted.core.grammar.SyntaxException;
import dotted.engine.answer.Answer;
import dotted.engine.answer.Failure;
import dotted.engine.answer.Result;
import dotted.engine.command.Arguments;
import dotted.engine.command.Command;
import dotted.engine.command.Context;
import dotted.engine.command.Host;
import dotted.engine.commands.workspace.Edits;
import dotted.engine.commands.workspace.GrammarResult;
import dotted.engine.commands.workspace.HelpCommand;
import dotted.engine.statement.Statement;
import dotted.engine.view.Block;
import dotted.engine.view.View;
import dotted.engine.workspace.Cells;
import dotted.engine.workspace.Workspace;
import dotted.engine.workspace.YaccSource;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs statements against a workspace. Each is all or nothing. */
final class Evaluator implements Host {
  /** A statement has failed and has said why, itself or through a statement that it loaded. */
  private static final class Abandoned extends RuntimeException {}

  /** Answers about the workspace itself, which {@code :export} looks past. */
  private static final Set<String> NOT_EXPORTED =
      Set.of("export", "save", "set", "note", "method", "quit");

  private final Workspace workspace;
  private final Cells cells;
  private final Catalog catalog;
  private final Watch watch;
  private final Deque<Path> loading = new ArrayDeque<>();
  private Listener listener = answer -> {};
  private @Nullable Context context;
  private @Nullable Answer lastAnswer;
  private boolean quitting;

  Evaluator(Workspace workspace, Cells cells, Catalog catalog, Watch watch) {
    this.workspace = workspace;
    this.cells = cells;
    this.catalog = catalog;
    this.watch = watch;
  }

  /** Whether {@code :quit} has been run since this was last asked. */
  boolean takeQuit() {
    boolean asked = quitting;
    quitting = false;
    return asked;
  }

  boolean isQuitting() {
    return quitting;
  }

  /** Runs a statement; false if it failed. */
  boolean run(Statement statement, Listener to) {
    return attempt(
        statement,
        to,
        running -> {
          Answer answer = running.answer(evaluate(statement, running));
          to.answer(answer);
          if (!NOT_EXPORTED.contains(Statement.commandName(statement.text()))) {
            lastAnswer = answer;
          }
          if (answer.failed()) {
            throw new Abandoned();
          }
        });
  }

  /** The view of a command that changes nothing, unless it fails. Nothing is remembered of it. */
  Optional<View> peek(Statement command) {
    List<View> views = new ArrayList<>();
    attempt(command, answer -> {}, running -> views.add(evaluate(command, running).view()));
    return views.stream().findFirst();
  }

  /** Does a statement's work. If that throws, the workspace is put back and the error answered. */
  boolean attempt(Statement statement, Listener to, Consumer<Context> work) {
    Workspace.State before = workspace.state();
    Listener outerListener = listener;
    Context outerContext = context;
    listener = to;
    context = new Context(workspace, this, Budget.of(workspace.settings().limits(), watch));
    watch.begin(to);
    try {
      context.budget().step();
      work.accept(context);
      return true;
    } catch (UncheckedIOException closedOutput) {
      throw closedOutput;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError thrown) {
      workspace.restore(before);
      if (!(thrown instanceof Abandoned)) {
        to.answer(new Answer(Errors.describe(thrown, statement), View.of(), List.of()));
      }
      return false;
    } finally {
      listener = outerListener;
      context = outerContext;
    }
  }

  private Result evaluate(Statement statement, Context running) {
    return switch (statement.kind()) {
      case RULES -> rules(statement, running);
      case YACC ->
          Edits.applyYacc(
              workspace.current().name(),
              YaccSource.read(statement.text(), statement.place()),
              running);
      case COMMAND -> {
        String name = Statement.commandName(statement.text());
        Command command =
            catalog
                .find(name)
                .orElseThrow(
                    () ->
                        HelpCommand.unknown(
                            name,
                            statement.place().plus(Statement.indent(statement.text())),
                            this));
        Arguments arguments = new Arguments(command.usage(), statement);
        Result result = command.run(arguments, running);
        arguments.end();
        yield result;
      }
    };
  }

  private Result rules(Statement statement, Context running) {
    try {
      return Edits.applyTyped(cells.add(statement), running);
    } catch (SyntaxException e) {
      String word = statement.lineAt(e.place()).strip().split(" ", 2)[0];
      throw catalog.exists(word) && word.length() > 1
          ? new SyntaxException(
              e.place(), String.valueOf(e.getMessage()), "A command begins with a colon: :" + word)
          : e;
    }
  }

  /** Runs a file that was named on the command line: each statement is answered, as from a pipe. */
  boolean runFile(Path file, boolean keepGoing, Listener to) {
    Statement naming = new Statement(Statement.Kind.COMMAND, "", new Place(file.toString(), 1, 1));
    List<Statement> statements = new ArrayList<>();
    boolean done =
        attempt(
            naming,
            to,
            running -> {
              Script script = Script.read(file, null, catalog, running.budget());
              if (script.saved() || script.beginsWith(Statement.Kind.YACC)) {
                load(script, file, running);
                lastAnswer = running.answer(GrammarResult.of(running));
                to.answer(lastAnswer);
              } else {
                statements.addAll(script.statements());
              }
            });
    loading.push(file);
    try {
      return runAll(statements, keepGoing, to) && done;
    } finally {
      loading.pop();
    }
  }

  boolean runAll(List<Statement> statements, boolean keepGoing, Listener to) {
    boolean done = true;
    for (int i = 0; i < statements.size() && !quitting && (done || keepGoing); i++) {
      done &= run(statements.get(i), to);
    }
    return done;
  }

  @Override
  public void load(Path file, Place place) {
    Context running = Objects.requireNonNull(context);
    // A script names other files from where it lies, unless the working folder has one so named.
    Path found =
        loading.isEmpty() || Files.exists(file) ? file : loading.peek().resolveSibling(file);
    if (loading.stream()
        .anyMatch(
            open -> open.toAbsolutePath().normalize().equals(found.toAbsolutePath().normalize()))) {
      throw new Failure(
          place,
          found + " loads itself",
          "Take the :load out of that script, or out of the one that it loads.");
    }
    running.budget().check(Limit.LOADS, loading.size() + 1L);
    load(Script.read(found, place, catalog, running.budget()), found, running);
  }

  /** Rules are taken in silently, with their remarks passed on: the caller shows the grammar. */
  private void load(Script script, Path file, Context caller) {
    Workspace.State before = workspace.state();
    if (script.beginsWith(Statement.Kind.RULES) || script.beginsWith(Statement.Kind.YACC)) {
      workspace.put(workspace.blank(script.name()));
    }
    Set<Block.Note> remarks = new LinkedHashSet<>();
    loading.push(file);
    try {
      for (Statement statement : script.statements()) {
        boolean silent = script.saved() || statement.kind() != Statement.Kind.COMMAND;
        boolean done =
            quitting || (silent ? runSilently(statement, remarks) : run(statement, listener));
        if (!done) {
          throw new Abandoned();
        }
      }
    } finally {
      loading.pop();
      quitting = false;
    }
    workspace.asOneEdit(before);
    if (script.saved()) {
      Edits.review(caller);
    } else {
      remarks.forEach(caller::add);
    }
  }

  /**
   * Keeps the remarks that name a place; the others are about the whole, and a later rule outdates
   * them.
   */
  private boolean runSilently(Statement statement, Set<Block.Note> remarks) {
    return attempt(
        statement,
        listener,
        running -> {
          Answer answer = running.answer(evaluate(statement, running));
          remarks.removeIf(note -> !note.text().toString().startsWith(statement.place().file()));
          remarks.addAll(answer.remarks());
        });
  }

  @Override
  public List<Command> commands() {
    return catalog.all();
  }

  @Override
  public Optional<Answer> lastAnswer() {
    return Optional.ofNullable(lastAnswer);
  }

  @Override
  public void show(View view) {
    listener.early(view);
  }

  @Override
  public void quit() {
    quitting = true;
  }
}
