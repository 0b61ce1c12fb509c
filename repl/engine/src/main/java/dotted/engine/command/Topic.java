package dotted.engine.command;

/** The heading under which help lists a command. */
public enum Topic {
  WORKSPACE("Workspace"),
  SETS("Sets"),
  ITEMS("Items"),
  TABLES("Tables"),
  PARSING("Parsing"),
  LANGUAGES("Languages"),
  TEACHING("Teaching and output");

  private final String title;

  Topic(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
