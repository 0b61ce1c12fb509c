package dotted.core.lr;

import java.util.BitSet;
import java.util.List;

/**
 * How the lookaheads of one state's kernel decide which reductions an inadequacy gets, in that
 * state or in one that it leads to.
 *
 * @param always the reductions that it gets whatever those lookaheads are
 * @param potential for each reduction, the kernel items that give it if they have the terminal
 */
record Annotation(Inadequacy inadequacy, BitSet always, List<BitSet> potential) {
  /** The dominant contribution, given the kernel items that have the terminal as a lookahead. */
  int dominant(BitSet items) {
    BitSet reductions = (BitSet) always.clone();
    for (int i = 0; i < potential.size(); i++) {
      if (potential.get(i).intersects(items)) {
        reductions.set(i);
      }
    }
    return inadequacy.dominant(reductions);
  }

  /** Whether no splitting of the state can change the dominant contribution. */
  boolean isSplitStable() {
    int least = inadequacy.dominant(always);
    for (int i = 0; i < potential.size(); i++) {
      if (!potential.get(i).isEmpty()) {
        BitSet reductions = (BitSet) always.clone();
        reductions.set(i);
        if (inadequacy.dominant(reductions) != least) {
          return false;
        }
      }
    }
    return true;
  }
}
