package org.tragus.app.cli.results;

import java.util.LinkedHashSet;
import java.util.Set;
import picocli.CommandLine.Option;

/** The flag --pool, which names the factors and settings that a summary pools over. */
final class PoolOption {
    @Option(
            names = "--pool",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Pool over this factor or setting, such as level or calibration, which is otherwise kept apart.")
    Set<String> names = new LinkedHashSet<>();
}
