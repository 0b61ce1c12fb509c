package dotted.engine.commands.tables;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dotted.engine.Session;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as Aho, Lam, Sethi and Ullman, and the courses that follow them, print them. */
class TextbookTablesTest {
  private static void assertTable(String statements, String printed) {
    JsonObject table = Session.after().json(statements);
    List<Set<String>> rows = new ArrayList<>();
    for (int state = 0; state < table.getAsJsonArray("action").size(); state++) {
      Set<String> row = new HashSet<>(Set.of("" + state));
      Session.at(table, "action." + state)
          .getAsJsonObject()
          .asMap()
          .forEach((symbol, cell) -> row.add(symbol + "=" + Session.spell(cell).replace(' ', '/')));
      Session.at(table, "goto." + state)
          .getAsJsonObject()
          .asMap()
          .forEach((symbol, target) -> row.add(symbol + "=" + target));
      rows.add(row);
    }
    assertThat(rows).isEqualTo(printed.lines().map(line -> Set.of(line.split(" "))).toList());
  }

  @Test
  void theSlrTableOfExpressionsIsFigure4dot37() {
    assertTable(
        "E → E + T | T\nT → T * F | F\nF → (E) | id\n:table slr",
        """
        0 id=s5 (=s4 E=1 T=2 F=3
        1 +=s6 $=acc
        2 +=r2 *=s7 )=r2 $=r2
        3 +=r4 *=r4 )=r4 $=r4
        4 id=s5 (=s4 E=8 T=2 F=3
        5 +=r6 *=r6 )=r6 $=r6
        6 id=s5 (=s4 T=9 F=3
        7 id=s5 (=s4 F=10
        8 +=s6 )=s11
        9 +=r1 *=s7 )=r1 $=r1
        10 +=r3 *=r3 )=r3 $=r3
        11 +=r5 *=r5 )=r5 $=r5""");
  }

  @Test
  void theCanonicalTableIsFigure4dot42() {
    assertTable(
        "S' → S\nS → CC\nC → cC | d\n:table LR(1)",
        """
        0 c=s3 d=s4 S=1 C=2
        1 $=acc
        2 c=s6 d=s7 C=5
        3 c=s3 d=s4 C=8
        4 c=r3 d=r3
        5 $=r1
        6 c=s6 d=s7 C=9
        7 $=r3
        8 c=r2 d=r2
        9 $=r2""");
  }

  @Test
  void precedenceGivesFigure4dot49() {
    assertTable(
        "%left +\n%left *\nE → E + E | E * E | (E) | id\n:table slr",
        """
        0 id=s3 (=s2 E=1
        1 +=s4 *=s5 $=acc
        2 id=s3 (=s2 E=6
        3 +=r4 *=r4 )=r4 $=r4
        4 id=s3 (=s2 E=7
        5 id=s3 (=s2 E=8
        6 +=s4 *=s5 )=s9
        7 +=r1 *=s5 )=r1 $=r1
        8 +=r2 *=r2 )=r2 $=r2
        9 +=r3 *=r3 )=r3 $=r3""");
  }

  @Test
  void theDanglingElseKeepsBothActions() {
    assertTable(
        "S → iSeS | iS | a\n:table slr",
        """
        0 i=s2 a=s3 S=1
        1 $=acc
        2 i=s2 a=s3 S=4
        3 e=r3 $=r3
        4 e=s5/r2 $=r2
        5 i=s2 a=s3 S=6
        6 e=r1 $=r1""");
  }

  @Test
  void oneLetterSymbolsNeedNoSpaces() {
    assertTable(
        "S' → S\nS → aABb\nA → aAc\nA → ac\nB → bB\nB → c\n:table slr",
        """
        0 a=s2 S=1
        1 $=acc
        2 a=s4 A=3
        3 b=s6 c=s7 B=5
        4 a=s4 c=s9 A=8
        5 b=s10
        6 b=s6 c=s7 B=11
        7 b=r5
        8 c=s12
        9 b=r3 c=r3
        10 $=r1
        11 b=r4
        12 b=r2 c=r2""");
  }

  @Test
  void chongstitvatanasNumbersMoveRowsAndShiftsAlike() {
    assertTable(
        "A → (A) | a\n:renumber 2=3 3=2\n:renumber 2=3 3=2\n:table slr",
        """
        0 (=s3 a=s2 A=1
        1 $=acc
        2 )=r2 $=r2
        3 (=s3 a=s2 A=4
        4 )=s5
        5 )=r1 $=r1""");
  }

  @Test
  void xiesLr0TableReducesOnEveryLookahead() {
    assertTable(
        "S → aAc\nA → ABb | Ba\nB → b\n:renumber 4=5 5=7 6=4 7=8 8=6\n:table lr0",
        """
        0 a=s2 S=1
        1 $=acc
        2 b=s7 A=3 B=5
        3 b=s7 c=s4 B=8
        4 a=r1 b=r1 c=r1 $=r1
        5 a=s6
        6 a=r3 b=r3 c=r3 $=r3
        7 a=r4 b=r4 c=r4 $=r4
        8 b=s9
        9 a=r2 b=r2 c=r2 $=r2""");
  }

  @ParameterizedTest
  @CsvSource({"expressions, slr", "assignments, lalr", "not-lalr, lr1", "ambiguous, lalr"})
  void theWeakestMethodWithoutConflictsIsTakenUntilOneIsNamed(String example, String method) {
    Session session = Session.after(":example " + example, ":summary --lr0");
    assertThat(session.field(":summary", "method")).isEqualTo('"' + method + '"');
    assertThat(session.field(":summary lr0\n:table", "method")).isEqualTo("\"lr0\"");
  }

  @Test
  void acceptBesideAShiftIsNoConflictButIsMentionedUnderLr0() {
    Session session = Session.after("L → L , a | a");
    assertThat(session.text(":table lr0")).contains("no conflicts", "shift/accept");
    assertThat(session.text(":table slr")).doesNotContain("shift/accept");
  }

  @Test
  void aLargeTableShowsAWindowButGivesJsonWhole() {
    Session session = Session.after("S → " + "a ".repeat(200));
    assertThat(session.text(":table")).contains("202 states", "first 20 of 202", "--states");
    assertThat(session.json(":table").getAsJsonArray("action")).hasSize(202);
    assertThat(session.field(":table --states 10..12,200..", "states"))
        .isEqualTo("[10,11,12,200,201]");
  }
}
