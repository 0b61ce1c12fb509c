package dotted.engine.render;

import dotted.engine.answer.Answer;
import dotted.engine.render.html.HtmlRenderer;
import dotted.engine.render.text.TextOptions;
import dotted.engine.render.text.TextRenderer;
import dotted.engine.view.View;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A format in which answers are printed. */
public enum Format {
  TEXT,
  JSON,
  HTML;

  /** Its name after {@code --format}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Format> named(String id) {
    return Arrays.stream(values()).filter(format -> format.id().equalsIgnoreCase(id)).findFirst();
  }

  /** An answer, with no line break at its end. */
  public String render(Answer answer, TextOptions options) {
    return switch (this) {
      case TEXT -> TextRenderer.render(answer.view(), options);
      case HTML -> HtmlRenderer.render(answer.early().then(answer.view()));
      case JSON -> answer.json().toString();
    };
  }

  /** What a statement shows while it is at work; empty where {@link #render} gives it all. */
  public String renderEarly(View view, TextOptions options) {
    return this == TEXT ? TextRenderer.render(view, options) : "";
  }
}
