package org.bezout.form;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.wire.Datum;

/** What the way a call ended says about its answer. */
public final class Endings {
    private static final Pattern ACCIDENT = Pattern.compile(
            "by zero|float (?:modulo|divmod)|not enough values|too many values|empty sequence|invalid literal|is not in list|cannot convert|"
                    + "^(?:[\\w.]*\\.)?(?:\\w*Index\\w*|NullPointer\\w*|ClassCast\\w*|NegativeArraySize\\w*|NoSuchElement\\w*$|NumberFormat\\w*|"
                    + "ExceptionInInitializerError|NoClassDefFoundError|ConcurrentModification\\w*|StopIteration|"
                    + "(?:Type|Name|Key|Attribute|UnboundLocal|Overflow|NotImplemented)Error)\\b");

    private Endings() {}

    /** Whether the call ran to an end at which its answer may stand. */
    public static boolean finished(Reply reply) {
        return switch (reply.outcome()) {
            case RETURNED -> true;
            case EXITED, OUT_OF_INPUT -> !reply.printed().isBlank();
            default -> false;
        };
    }

    /** Whether the call says on purpose that there is no answer: by an exception of its own, a message or an empty value. */
    public static boolean declines(Reply reply) {
        if (reply.outcome() == Outcome.THREW) {
            return !ACCIDENT.matcher(reply.error()).find();
        }
        return finished(reply)
                && Data.leaves(reply.value())
                        .noneMatch(leaf -> leaf instanceof Datum.Int || leaf instanceof Datum.Real);
    }

    /** Whether the returned text, or else the printed one, ends by saying that there is no answer. */
    public static boolean declinesInWords(Reply reply) {
        return finished(reply) && textOf(reply).refuses();
    }

    /** Whether the returned value holds a fraction, which no task's answer does. */
    public static boolean returnsFraction(Reply reply) {
        return Data.leaves(reply.value())
                .anyMatch(
                        leaf -> leaf instanceof Datum.Real && Data.integer(leaf).isEmpty());
    }

    /** Whether the calls return ever different counts of numbers, as a table of quotients or remainders has. */
    public static boolean returnTables(List<Probe> probes) {
        return probes.stream()
                        .filter(probe -> finished(probe.reply()))
                        .map(probe -> Data.numbers(probe.reply().value()).size())
                        .distinct()
                        .count()
                > 2;
    }

    /** Whether the call was stopped for opening a window, which says nothing of its mathematics. */
    public static boolean needsWindow(Reply reply) {
        return reply.outcome() == Outcome.DENIED
                && Stream.of("javax.swing", "java.awt").anyMatch(reply.error()::contains);
    }

    /** What the call returned, or else the end of what it printed. */
    public static Datum said(Reply reply) {
        String printed = reply.printed().strip();
        return reply.value() instanceof Datum.Null && !printed.isEmpty()
                ? Datum.of(printed.substring(Math.max(0, printed.length() - 300)))
                : reply.value();
    }

    static Printout textOf(Reply reply) {
        return new Printout(reply.value() instanceof Datum.Str text ? text.value() : reply.printed());
    }
}
