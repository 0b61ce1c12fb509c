import dotted.core.budget.Budget;
import dotted.core.forest.Forest;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Method;
import dotted.core.grammar.Place;
import dotted.core.grammar.Symbol;
import dotted.core.ll.LlTable;
import dotted.core.lr.LrTable;
import dotted.core.notation.Draft;
import dotted.core.parse.ActionTable;
import dotted.core.parse.Parser;
import dotted.core.scan.InputScanner;
import dotted.core.scan.Lexeme;
import dotted.core.sets.FollowSets;
import dotted.core.yacc.YaccReader;
import java.util.List;

/** A tour of Dotted's core library. It needs the core jar and nothing else. */
public final class Tour {
  private Tour() {}

  public static void main(String[] arguments) {
    Budget budget = Budget.standard();
    Grammar grammar = Grammar.of(Draft.read("S -> L = R | R\nL -> * R | id\nR -> L"));

    List<Symbol> follow = grammar.symbols(FollowSets.of(grammar).follow(grammar.symbol("R")));
    System.out.println("FOLLOW(R): " + follow.stream().map(Symbol::name).toList());
    System.out.println("LL(1): " + LlTable.of(grammar).conflicts().isEmpty());

    for (Method method : List.of(Method.SLR, Method.LALR, Method.LR1)) {
      LrTable table = LrTable.of(grammar, method, budget);
      System.out.println(
          method.id() + ": states " + table.stateCount() + ", conflicts " + table.counts().total());
    }

    Parser parser = Parser.of(ActionTable.of(LrTable.of(grammar, Method.LALR, budget)));
    List<Symbol> input = scan(grammar, "*id=id", budget);
    System.out.println("accepted: " + parser.parse(input, budget).isAccepted());

    String yacc = "%token N\n%%\ne: e '+' e | N ;";
    Grammar sums = Grammar.of(YaccReader.read(yacc, new Place("sums.y", 1, 1)).definition());
    Forest forest = Forest.parse(sums, scan(sums, "N+N+N+N", budget), budget);
    System.out.println("trees: " + forest.count(budget).finite());
  }

  private static List<Symbol> scan(Grammar grammar, String text, Budget budget) {
    List<Lexeme> lexemes = InputScanner.of(grammar).scan(text, new Place("", 1, 1), budget);
    return lexemes.stream().map(Lexeme::symbol).toList();
  }
}
