package dotted.engine.commands.teaching;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dotted.core.grammar.Place;
import dotted.engine.answer.Json;
import dotted.engine.answer.Result;
import dotted.engine.view.Block;
import dotted.engine.view.Cut;
import dotted.engine.view.Text;
import dotted.engine.view.View;
import java.util.ArrayList;
import java.util.List;

/** The verdict on an answer. No right value passes through here unless it is to be revealed. */
record CheckResult(Task task, Report report, boolean reveal, boolean strict) implements Result {
  private static final int MOST_SHOWN = 20;

  @Override
  public boolean failed() {
    return strict && !report.findings().isEmpty();
  }

  @Override
  public JsonObject json() {
    JsonObject json =
        task.method().map(method -> Json.kind("check", method)).orElse(Json.kind("check"));
    json.addProperty("correct", report.findings().isEmpty());
    json.add("mistakes", Json.array(report.findings(), this::json));
    json.addProperty("renumber", report.renumber().isEmpty() ? null : report.renumber());
    return json;
  }

  private JsonElement json(Finding finding) {
    Place place = finding.place();
    JsonObject json = Json.kind(finding.kind());
    json.addProperty("message", finding.message().toString());
    json.addProperty("hint", finding.hint().toString());
    json.addProperty("line", place == null ? null : place.line());
    if (reveal) {
      json.addProperty("right", finding.right().toString());
    }
    return json;
  }

  @Override
  public View view() {
    return describe(MOST_SHOWN);
  }

  @Override
  public View wholeView() {
    return describe(Integer.MAX_VALUE);
  }

  private View describe(int most) {
    List<Finding> findings = report.findings();
    String verdict = findings.isEmpty() ? "correct" : Text.count(findings.size(), "mistake");
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(Text.format("{}: {}", task.title(), verdict)));
    List<Text> lines = Cut.lines(findings, most, this::line);
    if (!lines.isEmpty()) {
      blocks.add(new Block.Lines(lines, true));
    }
    if (findings.stream().anyMatch(finding -> finding.kind().equals("unreadable"))) {
      blocks.add(new Block.Paragraph(Text.plain("The rest is marked once this is put right.")));
    }
    if (!report.renumber().isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              Text.plain(
                  "Your states are numbered differently. To make Dotted use your numbers:")));
      blocks.add(new Block.Code(report.renumber()));
    }
    if (!reveal && findings.stream().anyMatch(finding -> !finding.right().isEmpty())) {
      blocks.add(
          new Block.Note(
              Block.Note.Kind.HINT,
              Text.format("Try again, or add `--reveal` to see what is right.")));
    }
    return new View(blocks);
  }

  private Text line(Finding finding) {
    Place place = finding.place();
    return Finding.sentences(
        List.of(
            finding.message(),
            finding.hint(),
            reveal && !finding.right().isEmpty()
                ? Text.format("{} {}", Text.strong("Right:"), finding.right())
                : Text.EMPTY,
            place == null ? Text.EMPTY : Text.muted("(line " + place.line() + ")")));
  }
}
