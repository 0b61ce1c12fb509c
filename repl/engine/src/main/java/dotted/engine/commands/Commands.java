package dotted.engine.commands;

import dotted.engine.command.Command;
import dotted.engine.commands.conflicts.ConflictCommands;
import dotted.engine.commands.derivations.DerivationCommands;
import dotted.engine.commands.items.ItemCommands;
import dotted.engine.commands.languages.LanguageCommands;
import dotted.engine.commands.lookahead.LookaheadCommands;
import dotted.engine.commands.parsing.ParseCommands;
import dotted.engine.commands.pictures.PictureCommands;
import dotted.engine.commands.reports.ReportCommands;
import dotted.engine.commands.sets.SetCommands;
import dotted.engine.commands.tables.TableCommands;
import dotted.engine.commands.teaching.TeachingCommands;
import dotted.engine.commands.workspace.WorkspaceCommands;
import java.util.ArrayList;
import java.util.List;

/** Every command, in the order of help. */
public final class Commands {
  private Commands() {}

  public static List<Command> all() {
    List<Command> all = new ArrayList<>();
    all.addAll(WorkspaceCommands.all());
    all.addAll(SetCommands.all());
    all.addAll(ItemCommands.all());
    all.addAll(TableCommands.all());
    all.addAll(LookaheadCommands.all());
    all.addAll(ConflictCommands.all());
    all.addAll(ReportCommands.all());
    all.addAll(ParseCommands.all());
    all.addAll(DerivationCommands.all());
    all.addAll(LanguageCommands.all());
    all.addAll(PictureCommands.all());
    all.addAll(TeachingCommands.all());
    return List.copyOf(all);
  }
}
