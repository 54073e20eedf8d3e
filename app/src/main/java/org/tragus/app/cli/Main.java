package org.tragus.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tragus.app.cli.device.CalibrateCommand;
import org.tragus.app.cli.device.DevicesCommand;
import org.tragus.app.cli.device.MeasureHeadphonesCommand;
import org.tragus.app.cli.device.MeasureHrtfCommand;
import org.tragus.app.cli.device.TrackerCommand;
import org.tragus.app.cli.hrtf.HeadphonesDesignCommand;
import org.tragus.app.cli.hrtf.HrtfCompareCommand;
import org.tragus.app.cli.hrtf.HrtfIndividualizeCommand;
import org.tragus.app.cli.hrtf.HrtfInfoCommand;
import org.tragus.app.cli.hrtf.HrtfItdCommand;
import org.tragus.app.cli.hrtf.HrtfModelCommand;
import org.tragus.app.cli.hrtf.HrtfModifyCommand;
import org.tragus.app.cli.hrtf.HrtfPlotCommand;
import org.tragus.app.cli.hrtf.HrtfTrainCommand;
import org.tragus.app.cli.hrtf.RenderCommand;
import org.tragus.app.cli.hrtf.TuneCommand;
import org.tragus.app.cli.option.Flags;
import org.tragus.app.cli.results.AnalyzeCommand;
import org.tragus.app.cli.results.ArchiveCommand;
import org.tragus.app.cli.results.ExportCommand;
import org.tragus.app.cli.results.MergeCommand;
import org.tragus.app.cli.results.ReplayCommand;
import org.tragus.app.cli.results.ReportCommand;
import org.tragus.app.cli.results.SessionsCommand;
import org.tragus.app.cli.results.SubjectsCommand;
import org.tragus.app.cli.study.CheckCommand;
import org.tragus.app.cli.study.ConsoleCommand;
import org.tragus.app.cli.study.NewCommand;
import org.tragus.app.cli.study.RunCommand;
import org.tragus.app.cli.study.SchemaCommand;
import org.tragus.app.cli.study.SimulateCommand;
import org.tragus.app.cli.study.StudiesCommand;
import org.tragus.app.cli.terminal.ExitStatus;
import org.tragus.app.cli.terminal.StandardStreams;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.equipment.DeviceLog;
import org.tragus.app.equipment.Installation;
import org.tragus.app.equipment.MachineSettings;
import org.tragus.app.workflow.ErrorMessages;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The program's entry point. It does not extend JavaFX's Application, which would not start from the class path. */
@Command(
        name = "tragus",
        description = "Runs spatial-hearing experiments over headphones. With no command it opens the console.",
        footer = {
            "",
            "Example, with a simulated subject:",
            "  tragus run itd-jnd --subject demo --listener psychometric:threshold=40us",
            "  tragus export thresholds"
        },
        synopsisSubcommandLabel = "COMMAND")
public final class Main {

    private static final long PROGRESS_DELAY_NANOS = 500_000_000;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    @Option(
            names = "--debug",
            scope = ScopeType.INHERIT,
            description = "Name the log of device faults, and show a stack trace with an error.")
    boolean debug;

    private Main() {}

    public static void main(String[] arguments) {
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                MachineSettings.ofUser());
        if (StandardStreams.errorIsTerminal()) {
            terminal.showProgressAfter(PROGRESS_DELAY_NANOS);
            if (StandardStreams.inputIsTerminal()) {
                terminal.setInteractive();
            }
        }
        System.exit(run(terminal, arguments));
    }

    public static int run(Terminal terminal, String... given) {
        String[] arguments = given.length == 0 ? new String[] {"console"} : given;
        Main main = new Main();
        CommandLine line = commandLine(main, terminal, arguments[0]);

        DeviceLog log = DeviceLog.open(terminal.settings().deviceLog());
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            terminal.say(ErrorMessages.message(e));
            return ExitStatus.FAILED;
        } finally {
            log.close();
        }
    }

    /** Returns the parser with every command, as shell completion needs it. */
    public static CommandLine commandLine(Terminal terminal) {
        return commandLine(new Main(), terminal, "");
    }

    /** Building a command's parser takes time, so if the first argument names a command, only that one is built. */
    private static CommandLine commandLine(Main main, Terminal terminal, String firstArgument) {
        CommandLine line = new CommandLine(main);
        Map<String, Supplier<Object>> commands = commands(terminal);
        commands.forEach((name, command) -> {
            if (!commands.containsKey(firstArgument) || name.equals(firstArgument)) {
                line.addSubcommand(name, command.get());
            }
        });
        Flags.registerConverters(line);
        line.setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((e, given) -> reportUsageError(e, terminal))
                .setExecutionStrategy(parsed -> {
                    if (main.debug) {
                        terminal.say("Device faults are logged in "
                                + terminal.settings().deviceLog().toAbsolutePath());
                    }
                    return new CommandLine.RunLast().execute(parsed);
                })
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    DeviceLog.logIfDeviceFailure(e);
                    return terminal.report(e, main.debug);
                });
        line.getCommandSpec().version("tragus " + Installation.version());
        return line;
    }

    private static Map<String, Supplier<Object>> commands(Terminal terminal) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("console", () -> new ConsoleCommand(terminal));
        commands.put("studies", () -> new StudiesCommand(terminal));
        commands.put("new", () -> new NewCommand(terminal));
        commands.put("check", () -> new CheckCommand(terminal));
        commands.put("simulate", () -> new SimulateCommand(terminal));
        commands.put("run", () -> new RunCommand(terminal));
        commands.put("export", () -> new ExportCommand(terminal));
        commands.put("analyze", () -> new AnalyzeCommand(terminal));
        commands.put("report", () -> new ReportCommand(terminal));
        commands.put("subjects", () -> new SubjectsCommand(terminal));
        commands.put("sessions", () -> new SessionsCommand(terminal));
        commands.put("merge", () -> new MergeCommand(terminal));
        commands.put("replay", () -> new ReplayCommand(terminal));
        commands.put("archive", () -> new ArchiveCommand(terminal));
        commands.put("tune", () -> new TuneCommand(terminal));
        commands.put("render", () -> new RenderCommand(terminal));
        commands.put(
                "hrtf",
                () -> group(
                        "hrtf",
                        "Measure, compare, change and estimate HRTFs.",
                        new HrtfInfoCommand(terminal),
                        new HrtfItdCommand(terminal),
                        new HrtfCompareCommand(terminal),
                        new HrtfModifyCommand(terminal),
                        new HrtfModelCommand(terminal),
                        new HrtfTrainCommand(terminal),
                        new HrtfIndividualizeCommand(terminal),
                        new HrtfPlotCommand(terminal)));
        commands.put(
                "headphones", () -> group("headphones", "Equalize headphones.", new HeadphonesDesignCommand(terminal)));
        commands.put(
                "measure",
                () -> group(
                        "measure",
                        "Measure responses with sweeps and two in-ear microphones.",
                        new MeasureHeadphonesCommand(terminal),
                        new MeasureHrtfCommand(terminal)));
        commands.put("devices", () -> new DevicesCommand(terminal));
        commands.put("calibrate", () -> new CalibrateCommand(terminal));
        commands.put("tracker", () -> new TrackerCommand(terminal));
        commands.put("schema", () -> new SchemaCommand(terminal));
        commands.put("completion", () -> new CompletionCommand(terminal, () -> commandLine(terminal)));
        return commands;
    }

    private static CommandLine group(String name, String description, Object... members) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage().description(description).synopsisSubcommandLabel("COMMAND");
        CommandLine group = new CommandLine(spec);
        Stream.of(members).forEach(group::addSubcommand);
        spec.usageMessage()
                .footer(members[0].getClass().getAnnotation(Command.class).footer()[0]);
        return group;
    }

    private static int reportUsageError(ParameterException e, Terminal terminal) {
        terminal.say(String.valueOf(e.getMessage())
                .replaceFirst(
                        "^Invalid value for (?:positional parameter at index \\S+ \\((\\S+)\\)|option '(\\S+)'(?: \\(\\S+\\))?)",
                        "$1$2")
                .replaceFirst("is not (a long|an int)$", "is not a whole number")
                .replaceFirst("is not a double$", "is not a number"));
        if (String.valueOf(e.getMessage()).contains("subcommand")) {
            e.getCommandLine().usage(terminal.err());
            return ExitStatus.BAD_INPUT;
        }
        CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
        terminal.say("See \"" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
        return ExitStatus.BAD_INPUT;
    }
}
