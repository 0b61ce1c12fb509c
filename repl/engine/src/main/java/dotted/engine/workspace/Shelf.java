package dotted.engine.workspace;

import java.util.LinkedHashMap;
import java.util.Map;

/** The named grammars, in the order in which they were begun, and the one in use. */
record Shelf(Map<String, Sheet> sheets, String current) {
  static final Shelf EMPTY = new Shelf(Map.of(), Workspace.FIRST_NAME);

  /** The shelf with a sheet in place of any of its name. */
  Shelf with(Sheet sheet) {
    Map<String, Sheet> changed = new LinkedHashMap<>(sheets);
    changed.put(sheet.name(), sheet);
    return new Shelf(changed, current);
  }

  Shelf using(String name) {
    return new Shelf(sheets, name);
  }

  /** Lets go of the analyses of the grammars that another shelf does not share. */
  void forgetAllBut(Shelf kept) {
    for (Sheet sheet : sheets.values()) {
      Sheet twin = kept.sheets.get(sheet.name());
      if (twin == null || !twin.source().equals(sheet.source())) {
        sheet.source().forget();
      }
    }
  }

  /** Whether two shelves hold the same grammars under the same names. */
  boolean saysSameAs(Shelf other) {
    for (Sheet sheet : sheets.values()) {
      Sheet twin = other.sheets.get(sheet.name());
      if (twin == null
          || !(twin.source().equals(sheet.source()) || twin.source().saysSameAs(sheet.source()))) {
        return false;
      }
    }
    return sheets.size() == other.sheets.size();
  }
}
