package dotted.shell;

import dotted.engine.assist.Assistant;
import dotted.engine.assist.Completions;
import dotted.engine.view.Span;
import dotted.engine.view.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Parser;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.jspecify.annotations.Nullable;

/** The line editor, with history, completion and highlighting. */
final class Editor {
  private Editor() {}

  /**
   * Makes one.
   *
   * @param above the lines of the statement that are typed and not yet run
   */
  static LineReader create(
      Terminal terminal, Assistant assistant, Supplier<String> above, boolean colour) {
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("dotted")
            .parser(
                (line, cursor, context) ->
                    Typed.of(
                        line,
                        cursor,
                        context == Parser.ParseContext.COMPLETE ? assistant : null,
                        above.get()))
            .completer(
                (reader, line, candidates) ->
                    ((Typed) line)
                        .candidates()
                        .forEach(
                            word ->
                                candidates.add(
                                    new Candidate(
                                        word, word, null, null, null, null, !word.endsWith("/")))))
            // History expansion would eat the ! and \ of a grammar.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
            .variable(LineReader.BLINK_MATCHING_PAREN, false)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P ");
    if (colour) {
      builder.highlighter((reader, buffer) -> highlight(assistant.highlight(buffer)));
    } else {
      builder
          .variable(LineReader.COMPLETION_STYLE_STARTING, "bold")
          .variable(LineReader.COMPLETION_STYLE_LIST_STARTING, "bold");
    }
    historyFile().ifPresent(file -> builder.variable(LineReader.HISTORY_FILE, file));
    return builder.build();
  }

  private static AttributedString highlight(Text text) {
    AttributedStringBuilder styled = new AttributedStringBuilder();
    for (Span span : text.spans()) {
      AttributedStyle style =
          switch (span.role()) {
            case TERMINAL -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
            case NONTERMINAL -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
            case CODE -> AttributedStyle.DEFAULT.foreground(AttributedStyle.MAGENTA);
            case STRONG -> AttributedStyle.BOLD;
            case MUTED -> AttributedStyle.DEFAULT.faint();
            case PROSE, SIGN, SUBSCRIPT -> AttributedStyle.DEFAULT;
          };
      styled.append(span.text().replace("\t", " ").replaceAll("[\\p{Cntrl}&&[^\n]]", "?"), style);
    }
    return styled.toAttributedString();
  }

  /** Where history is kept; nowhere if that folder cannot be written to. */
  private static Optional<Path> historyFile() {
    String state = System.getenv("XDG_STATE_HOME");
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    try {
      Path folder =
          Files.createDirectories(
              (state == null || state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state))
                  .resolve("dotted"));
      return Files.isWritable(folder) ? Optional.of(folder.resolve("history")) : Optional.empty();
    } catch (IOException | InvalidPathException unusable) {
      return Optional.empty();
    }
  }

  /** A line as the engine cuts it. JLine's own parser would take the prime of E' for a quote. */
  private record Typed(String line, int cursor, String word, List<String> candidates)
      implements CompletingParsedLine {
    static Typed of(String line, int cursor, @Nullable Assistant assistant, String above) {
      if (assistant == null) {
        return new Typed(line, cursor, "", List.of());
      }
      Completions found = assistant.complete(above + line, above.length() + cursor);
      return new Typed(
          line, cursor, line.substring(found.start() - above.length(), cursor), found.words());
    }

    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
