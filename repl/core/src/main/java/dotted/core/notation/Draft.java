package dotted.core.notation;

import dotted.core.budget.Limit;
import dotted.core.grammar.Definition;
import dotted.core.grammar.Place;
import dotted.core.grammar.Rule;
import dotted.core.grammar.SyntaxException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A grammar as it was typed, immutable. Each clause remembers its <em>owner</em>, such as a
 * notebook cell, so that the owner can give others in its place.
 */
public final class Draft {
  /** A clause, or with none the place where its owner's next clauses go. */
  private record Entry(@Nullable Clause clause, String owner) {}

  private final @Nullable Definition base;
  private final List<Entry> entries;
  private final Splitting splitting;

  /** The draft that this one was rewritten from, which still knows the owners. */
  private final @Nullable Draft original;

  private final Set<Clause> added = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable Resolver resolver;

  private Draft(
      @Nullable Definition base,
      List<Entry> entries,
      Splitting splitting,
      @Nullable Draft original) {
    this.base = base;
    this.entries = List.copyOf(entries);
    this.splitting = splitting;
    this.original = original;
  }

  public static Draft empty(Splitting splitting) {
    return new Draft(null, List.of(), splitting, null);
  }

  /** Reads rules and declarations that stand on their own. */
  public static Definition read(String text) {
    Place start = new Place("", 1, 1);
    Definition definition = empty(Splitting.AUTO).add(text, start, "").reading().definition();
    if (definition == null) {
      throw new SyntaxException(start, "there is no rule", "For example: S -> a S | ε");
    }
    return definition;
  }

  /** Text that {@link #read} turns into the same grammar. */
  public static String write(Definition definition) {
    return empty(Splitting.AUTO).rewrite(definition).text();
  }

  /** The same clauses over a grammar that is not read again, such as a yacc file's. */
  public Draft over(Definition other) {
    return new Draft(other, entries, splitting, original);
  }

  public boolean hasBase() {
    return base != null;
  }

  public Splitting splitting() {
    return splitting;
  }

  public Draft with(Splitting other) {
    return new Draft(base, entries, other, original);
  }

  /**
   * The draft with more rules and declarations.
   *
   * @param owner who gives them, or empty
   * @throws SyntaxException if they cannot be read, alone or with the rest
   */
  public Draft add(String text, Place start, String owner) {
    return add(text, start, owner, Limit.NESTING.standard());
  }

  /** The same, with another limit on the depth of brackets. */
  public Draft add(String text, Place start, String owner, long nesting) {
    Word lastHead = null;
    boolean extended = false;
    int position = entries.size();
    Set<String> given = new HashSet<>();
    for (int i = 0; i < entries.size(); i++) {
      Clause clause = entries.get(i).clause();
      if (clause == null && entries.get(i).owner().equals(owner)) {
        position = i;
      } else if (clause != null && entries.get(i).owner().equals(owner)) {
        given.add(clause.spelling());
      }
      lastHead = i < position && clause instanceof Clause.Alternative rule ? rule.head() : lastHead;
      if (i < position && clause instanceof Clause.Notation notation) {
        extended = notation.extended();
      }
    }
    List<Clause> clauses = RuleParser.parse(text, start, lastHead, extended, nesting);
    given.remove(new Clause.Notation(!extended).spelling());
    Draft all = insert(position, clauses, owner);
    all.added.addAll(clauses);
    Reading whole = all.reading();
    // What is typed again word for word has had its remark, and need not be kept twice.
    Draft kept =
        insert(
            position,
            clauses.stream().filter(clause -> !given.contains(clause.spelling())).toList(),
            owner);
    if (kept.entries.size() == all.entries.size()
        || !Objects.equals(kept.reading().definition(), whole.definition())) {
      return all;
    }
    kept.resolver = all.resolver;
    return kept;
  }

  private Draft insert(int position, List<Clause> clauses, String owner) {
    List<Entry> more = new ArrayList<>(entries);
    more.addAll(position, clauses.stream().map(clause -> new Entry(clause, owner)).toList());
    return new Draft(base, more, splitting, original);
  }

  /** Whether an owner gave clauses to this draft, or to one that it was rewritten from. */
  public boolean isOwnedBy(String owner) {
    return holder(owner) != null;
  }

  private @Nullable Draft holder(String owner) {
    Draft draft = this;
    while (draft != null
        && draft.entries.stream().noneMatch(entry -> entry.owner().equals(owner))) {
      draft = draft.original;
    }
    return draft;
  }

  /**
   * The draft without an owner's clauses; those that it adds next take their place. Rewritings made
   * since are undone, because they were made of those clauses.
   */
  public Draft withdraw(String owner) {
    Draft holder = holder(owner);
    if (holder == null) {
      return this;
    }
    List<Entry> left = new ArrayList<>();
    boolean marked = false;
    for (Entry entry : holder.entries) {
      if (!entry.owner().equals(owner)) {
        left.add(entry);
      } else if (!marked) {
        left.add(new Entry(null, owner));
        marked = true;
      }
    }
    return new Draft(holder.base, left, holder.splitting, holder.original);
  }

  /** A draft of exactly some definition, such as a transformation makes. */
  public Draft rewrite(Definition definition) {
    Draft exact = this;
    for (boolean quoteWords : new boolean[] {false, true}) {
      List<Entry> spelt =
          Speller.clauses(definition, quoteWords).stream()
              .map(clause -> new Entry(clause, ""))
              .toList();
      boolean owned = entries.stream().anyMatch(entry -> !entry.owner().isEmpty());
      exact = new Draft(null, spelt, splitting, owned ? this : original);
      if (exact.reading().split().isEmpty()) {
        break;
      }
    }
    return exact;
  }

  /** The draft without the typed rules that a test picks. The others keep their meaning. */
  public Draft withoutRules(Predicate<Rule> dropped) {
    Definition before = Objects.requireNonNull(reading().definition());
    List<Rule> rules = before.rules().stream().filter(dropped.negate()).toList();
    IdentityHashMap<Clause, Rule> ruleOf = resolver().ruleOf;
    Draft typed =
        without(
            clause ->
                ruleOf.containsKey(clause)
                    && (dropped.test(ruleOf.get(clause)) || (base == null && rules.isEmpty())));
    // The rules of brackets go with the alternative that they were typed in.
    boolean typedOnly =
        before.rules().stream()
            .filter(dropped)
            .noneMatch(rule -> before.brackets().contains(rule.lhs()));
    if (base != null || rules.isEmpty() || (typedOnly && !before.brackets().isEmpty())) {
      return typed;
    }
    Definition wanted = before.withRules(rules);
    wanted =
        wanted.nonterminals().contains(before.start())
            ? wanted
            : wanted.withStart(rules.get(0).lhs());
    Definition got = typed.reading().definition();
    return got != null && got.start().equals(wanted.start()) && got.rules().equals(rules)
        ? typed
        : rewrite(wanted);
  }

  /** The draft without some declarations, or this same draft if it has none of them. */
  public Draft withoutDeclarations(String text, Place start) {
    List<String> spellings =
        RuleParser.parse(text, start, null, false, Limit.NESTING.standard()).stream()
            .map(Clause::spelling)
            .toList();
    Draft left =
        without(
            clause ->
                spellings.contains(clause.spelling())
                    || (clause instanceof Clause.TokenDeclaration token
                        && spellings.contains("%token " + token.name().spelling())));
    return left.entries.size() == entries.size() ? this : left;
  }

  private Draft without(Predicate<Clause> dropped) {
    return new Draft(
        base,
        entries.stream()
            .filter(entry -> entry.clause() == null || !dropped.test(entry.clause()))
            .toList(),
        splitting,
        original);
  }

  /** The clauses as lines, with no empty one, which give this draft again when they are added. */
  public String text() {
    return Speller.text(clauses());
  }

  private List<Clause> clauses() {
    List<Clause> clauses = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.clause() != null) {
        clauses.add(entry.clause());
      }
    }
    return clauses;
  }

  public Reading reading() {
    return resolver().reading;
  }

  private Resolver resolver() {
    if (resolver == null) {
      resolver = new Resolver(base, clauses(), splitting, added::contains);
    }
    return resolver;
  }
}
