package dotted.core.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What is left of two lists when each member has been paired, in order, with one of its key. */
record Unmatched<T>(List<T> before, List<T> after) {
  static <T> Unmatched<T> of(
      List<T> before, Function<T, Object> keyBefore, List<T> after, Function<T, Object> keyAfter) {
    List<Object> keysBefore = before.stream().map(keyBefore).toList();
    List<Object> keysAfter = after.stream().map(keyAfter).toList();
    return new Unmatched<>(
        surplus(before, keysBefore, keysAfter), surplus(after, keysAfter, keysBefore));
  }

  private static <T> List<T> surplus(List<T> members, List<Object> keys, List<Object> otherKeys) {
    Map<Object, Integer> partners = new HashMap<>();
    otherKeys.forEach(key -> partners.merge(key, 1, Integer::sum));
    List<T> surplus = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      if (partners.merge(keys.get(i), -1, Integer::sum) < 0) {
        surplus.add(members.get(i));
      }
    }
    return List.copyOf(surplus);
  }
}
