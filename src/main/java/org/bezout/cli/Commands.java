package org.bezout.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Supplier;
import org.bezout.io.Build;
import org.bezout.text.BadInputException;
import org.bezout.text.Lang;
import org.bezout.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The list of commands, and the options that all of them take. */
final class Commands {
    private Commands() {}

    private static Map<String, Supplier<Object>> all() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("grade", GradeCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("solve", SolveCommand::new);
        commands.put("verify", VerifyCommand::new);
        commands.put("lab", LabCommand::new);
        commands.put("starter", StarterCommand::new);
        commands.put("merge", MergeCommand::new);
        commands.put("gradescope", GradescopeCommand::new);
        return commands;
    }

    static Command parse(Terminal terminal, String... args) {
        chooseLanguage(terminal, args);
        CommandLine root = commandLine(terminal, args);
        ParseResult parsed;
        try {
            parsed = root.parseArgs(args);
        } catch (ParameterException e) {
            throw UsageMistakes.of(e);
        }
        if (CommandLine.printHelpIfRequested(parsed)) {
            return unused -> Command.DONE;
        }
        List<CommandLine> chain = parsed.asCommandLineList();
        CommandLine last = chain.get(chain.size() - 1);
        if (last.getCommandSpec().userObject() instanceof Command command) {
            return command;
        }
        last.usage(terminal.err());
        return unused -> Command.BAD_INPUT;
    }

    private static CommandLine commandLine(Terminal terminal, String... args) {
        CommandLine root = new CommandLine(CommandSpec.create().name("bezout").version("bezout " + Build.version()));
        Map<String, Supplier<Object>> commands = all();
        // Reading a command's annotations is slow, so only the one asked for is read.
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        Lang lang = terminal.lang();
        commands.forEach((name, command) -> root.addSubcommand(
                name,
                new CommandLine(command.get())
                        .setResourceBundle(ResourceBundle.getBundle(
                                "org.bezout.messages.help-" + name, new Locale(lang.code())))));
        root.getCommandSpec().usageMessage().description(Text.of("cli.about").in(lang));
        root.getCommandSpec()
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description(Text.of("cli.version").in(lang))
                        .build());
        addCommonOptions(root, lang);
        return root.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static void addCommonOptions(CommandLine command, Lang lang) {
        command.getCommandSpec()
                .addOption(OptionSpec.builder("--lang")
                        .type(String.class)
                        .paramLabel("en|ru")
                        .description(Text.of("cli.lang").in(lang))
                        .build())
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description(Text.of("cli.help").in(lang))
                        .build());
        command.getCommandSpec()
                .usageMessage()
                .synopsisHeading(Text.of("cli.synopsis").in(lang) + " ")
                .commandListHeading(Text.of("cli.commands").in(lang) + "%n");
        command.getSubcommands().values().forEach(subcommand -> addCommonOptions(subcommand, lang));
    }

    /** Done before parsing, because the help and the parser's complaints need the language. */
    private static void chooseLanguage(Terminal terminal, String... args) {
        for (int i = 0; i < args.length; i++) {
            boolean separate = args[i].equals("--lang") && i + 1 < args.length;
            if (separate || args[i].startsWith("--lang=")) {
                String code = separate ? args[i + 1] : args[i].substring("--lang=".length());
                terminal.choose(Lang.of(code).orElseThrow(() -> new BadInputException("cli.unknown-lang", code)));
            }
        }
    }
}
