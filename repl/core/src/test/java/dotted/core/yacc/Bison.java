package dotted.core.yacc;

import static org.assertj.core.api.Assertions.assertThat;

import dotted.core.lr.ConflictCounts;
import dotted.core.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The real Bison, through its XML report. */
final class Bison {
  /**
   * One of its states, by the names of symbols.
   *
   * @param transitions those that precedence leaves
   * @param reductions the rules for each lookahead, those that lose a conflict among them
   */
  record State(
      Map<String, Integer> transitions, Map<String, Set<Integer>> reductions, Set<String> errors) {}

  /** What it made of a file: each rule as its head and body, the states, and its warnings. */
  record Report(List<List<String>> rules, List<State> states, String warnings) {
    ConflictCounts counts() {
      return new ConflictCounts(count("shift/reduce"), count("reduce/reduce"));
    }

    private long count(String kind) {
      Matcher matcher = Pattern.compile("(\\d+) " + kind + " conflict").matcher(warnings);
      return matcher.find() ? Long.parseLong(matcher.group(1)) : 0;
    }
  }

  private Bison() {}

  /** Runs it as a user would, writing a parser. */
  static Report run(String text, Path folder) {
    return run(text, folder, "--output=g.c");
  }

  /** Runs it with an empty skeleton, which is far quicker; -fsyntax-only would give no report. */
  static Report analyse(String text, Path folder) {
    return run(text, folder, "--skeleton=./none.m4");
  }

  private static Report run(String text, Path folder, String option) {
    try {
      Files.writeString(folder.resolve("g.y"), text);

      Files.writeString(folder.resolve("none.m4"), "");
      ProcessBuilder builder =
          new ProcessBuilder(
              Programs.require("bison"),
              option,
              "-Dlr.default-reduction=accepting",
              "--xml=g.xml",
              "g.y");
      builder.environment().put("LC_ALL", "C");
      Programs.Finished finished = Programs.run(builder.directory(folder.toFile()), "");
      assertThat(finished.status()).as("%s%n%s", finished.err(), text).isZero();
      Element root =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(folder.resolve("g.xml").toFile())
              .getDocumentElement();
      return new Report(
          all(all(root, "rules").get(0), "rule").stream().map(Bison::rule).toList(),
          all(root, "state").stream().map(Bison::state).toList(),
          finished.err());
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError(e);
    }
  }

  private static List<String> rule(Element rule) {
    List<String> symbols = new ArrayList<>(List.of(all(rule, "lhs").get(0).getTextContent()));
    all(rule, "symbol").forEach(symbol -> symbols.add(symbol.getTextContent()));
    return symbols;
  }

  private static State state(Element state) {
    Map<String, Integer> transitions = new HashMap<>();
    for (Element move : all(state, "transition")) {
      transitions.put(move.getAttribute("symbol"), Integer.valueOf(move.getAttribute("state")));
    }
    Map<String, Set<Integer>> reductions = new HashMap<>();
    for (Element reduction : all(state, "reduction")) {
      String rule = reduction.getAttribute("rule");
      reductions
          .computeIfAbsent(reduction.getAttribute("symbol"), symbol -> new TreeSet<>())
          .add(rule.equals("accept") ? 0 : Integer.parseInt(rule));
    }
    Set<String> errors = new HashSet<>();
    all(state, "error").forEach(error -> errors.add(error.getAttribute("symbol")));

    return new State(transitions, reductions, errors);
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
