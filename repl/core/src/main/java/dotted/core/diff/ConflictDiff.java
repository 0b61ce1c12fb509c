package dotted.core.diff;

import dotted.core.budget.Budget;
import dotted.core.grammar.Grammar;
import dotted.core.grammar.Item;
import dotted.core.grammar.Symbol;
import dotted.core.lr.Action;
import dotted.core.lr.Conflict;
import dotted.core.lr.LrTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * The conflicts that two LR tables do not share. A conflict is known by its lookahead and the items
 * that call for its actions, whatever state it is in. One that only gains or loses a reason to
 * shift is still the same.
 *
 * @param lost conflicts of the earlier table
 * @param gained conflicts of the later one
 * @param kept how many cells with a conflict they share
 */
public record ConflictDiff(List<Change> lost, List<Change> gained, int kept) {
  /**
   * A conflict that one table has, or has in more states than the other.
   *
   * @param shifts the items that shift the lookahead
   * @param reductions the complete items, by rule number; that of production 0 accepts
   * @param states all the states that have it
   * @param surplus how many more those are than the other table has
   */
  public record Change(
      Symbol lookahead,
      List<Item> shifts,
      List<Item> reductions,
      List<Integer> states,
      int surplus) {}

  /** One conflict in all the states that have it. */
  private static final class Site {
    final Change first;
    final Set<List<String>> shifts = new HashSet<>();
    final List<Integer> states = new ArrayList<>();
    int unpaired;

    Site(Change first, Signatures signatures) {
      this.first = first;
      first.shifts().forEach(item -> shifts.add(signatures.of(item)));
    }
  }

  /** Compares two tables. */
  public static ConflictDiff of(LrTable before, LrTable after, Budget budget) {
    Map<Object, List<Site>> earlier = sites(before, budget);
    Map<Object, List<Site>> later = sites(after, budget);
    int kept = 0;
    for (Map.Entry<Object, List<Site>> entry : earlier.entrySet()) {
      List<Site> others = later.getOrDefault(entry.getKey(), List.of());
      kept += pair(entry.getValue(), others, Set::equals, budget);
      kept += pair(entry.getValue(), others, (a, b) -> !Collections.disjoint(a, b), budget);
    }
    return new ConflictDiff(unpaired(earlier), unpaired(later), kept);
  }

  private static int pair(
      List<Site> ones,
      List<Site> others,
      BiPredicate<Set<List<String>>, Set<List<String>>> alike,
      Budget budget) {
    int pairs = 0;
    for (Site one : ones) {
      for (Site other : others) {
        int count = Math.min(one.unpaired, other.unpaired);
        if (count > 0 && alike.test(one.shifts, other.shifts)) {
          one.unpaired -= count;
          other.unpaired -= count;
          pairs += count;
        }
      }
      budget.spend(others.size());
    }
    return pairs;
  }

  /** The conflicts of a table, grouped by their lookahead and reductions. */
  private static Map<Object, List<Site>> sites(LrTable table, Budget budget) {
    Grammar grammar = table.grammar();
    Signatures signatures = new Signatures(grammar);
    Map<Object, List<Site>> groups = new LinkedHashMap<>();
    Map<Object, Site> sites = new HashMap<>();
    for (int state : table.conflictStates()) {
      List<Item> items = table.automaton().coreItems(state);
      for (Conflict conflict : table.row(state).conflicts()) {
        Change cell = cell(conflict, items);
        Object identity = List.of(cell.lookahead(), cell.shifts(), cell.reductions());
        Site site = sites.get(identity);
        if (site == null) {
          site = new Site(cell, signatures);
          sites.put(identity, site);
          Set<List<String>> reductions = new HashSet<>();
          cell.reductions().forEach(item -> reductions.add(signatures.of(item)));
          Object key = List.of(cell.lookahead().name(), reductions, cell.reductions().size());
          groups.computeIfAbsent(key, fresh -> new ArrayList<>()).add(site);
        }
        site.states.add(state);
        site.unpaired++;
        budget.spend(items.size());
      }
    }
    return groups;
  }

  private static Change cell(Conflict conflict, List<Item> items) {
    List<Item> shifts = new ArrayList<>();
    List<Item> reductions = new ArrayList<>();
    for (Action action : conflict.actions()) {
      for (Item item : items) {
        if (conflict.callsFor(item, action)) {
          (item.isComplete() ? reductions : shifts).add(item);
        }
      }
    }
    shifts.sort(Comparator.comparingInt(Item::number));
    return new Change(conflict.lookahead(), shifts, reductions, List.of(conflict.state()), 1);
  }

  private static List<Change> unpaired(Map<Object, List<Site>> groups) {
    return groups.values().stream()
        .flatMap(List::stream)
        .filter(site -> site.unpaired > 0)
        .map(
            site ->
                new Change(
                    site.first.lookahead(),
                    List.copyOf(site.first.shifts()),
                    List.copyOf(site.first.reductions()),
                    List.copyOf(site.states),
                    site.unpaired))
        .toList();
  }
}
