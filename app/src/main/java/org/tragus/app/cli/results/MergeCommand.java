package org.tragus.app.cli.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tragus.app.cli.option.DatabaseOption;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.results.store.Database;
import org.tragus.results.store.Sitting;
import org.tragus.results.store.merge.Merge;
import org.tragus.stimuli.input.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = "Bring other booths' databases into one. Merging again adds only what is new.",
        footer = "%nExample: tragus merge booth-1.db booth-2.db --db all.db")
public final class MergeCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The databases to take from.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"--db", "-o"},
            paramLabel = "FILE",
            description = "The database to add to, or to make (default: tragus.db).")
    Path target = DatabaseOption.DEFAULT_FILE;

    @Option(
            names = "--same",
            split = ",",
            paramLabel = "ID",
            description = "This ID is one person in all of them. The attributes already known are kept.")
    Set<String> same = new HashSet<>();

    @Option(
            names = "--rename",
            paramLabel = "ID=NEW",
            description = "This ID is another person where it comes again, who gets the new one.")
    Map<String, String> renamed = new HashMap<>();

    public MergeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        renamed.replaceAll((id, other) -> Sitting.requireSubject(other));
        List<Database> sources = new ArrayList<>();
        try {
            files.forEach(file -> sources.add(Database.openUnchanged(file)));
            try (Database joined = Database.create(target)) {
                List<Merge.Tally> tallies = Merge.into(
                        joined,
                        sources,
                        new Merge.Identities(same, renamed),
                        decision -> terminal.say("note: " + decision));
                for (int i = 0; i < files.size(); i++) {
                    Merge.Tally tally = tallies.get(i);
                    terminal.say(Numbers.fill(
                            "{}: {} added, {} brought up to date, {} already there",
                            files.get(i),
                            Numbers.count(tally.added(), "session"),
                            tally.extended(),
                            tally.known()));
                }
            }
        } finally {
            sources.forEach(Database::close);
        }
    }
}
