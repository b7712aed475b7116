package org.bezout.lab;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.bezout.call.Limits;
import org.bezout.text.Lang;

/** Reads the keys of a lab that make its {@link Rules}. */
final class RulesReader {
    static final List<String> KEYS = List.of("lang", "pass-mark", "partial-credit", "penalties", "limits");
    static final List<String> PENALTIES = List.of("wrong-method", "forbidden");
    static final List<String> LIMITS = List.of(
            "step-factor",
            "cpu-seconds",
            "waiting-seconds",
            "build-seconds",
            "memory-mb",
            "output-bytes",
            "answer-bytes",
            "processes",
            "scratch-mb");

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private RulesReader() {}

    static Rules read(Section lab) {
        Rules defaults = Rules.DEFAULT;
        Section penalties = lab.sectionOrEmpty("penalties", PENALTIES);
        Section limits = lab.sectionOrEmpty("limits", LIMITS);
        return new Rules(
                lab.get("pass-mark").flatMap(RulesReader::percentage).orElse(defaults.passMark()),
                lab.get("partial-credit").flatMap(Item::flag).orElse(defaults.partialCredit()),
                penalties.get("wrong-method").flatMap(RulesReader::share).orElse(defaults.wrongMethodPenalty()),
                penalties.get("forbidden").flatMap(RulesReader::share).orElse(defaults.forbiddenPenalty()),
                count(limits, "step-factor", 1, 1_000_000).orElse(defaults.stepFactor()),
                limits(limits),
                lab.get("lang").flatMap(item -> item.oneOf(Lang.class)).orElse(null));
    }

    private static Limits limits(Section limits) {
        Limits defaults = Limits.DEFAULT;
        return new Limits(
                seconds(limits, "cpu-seconds").orElse(defaults.cpu()),
                seconds(limits, "waiting-seconds").orElse(defaults.waiting()),
                seconds(limits, "build-seconds").orElse(defaults.build()),
                count(limits, "memory-mb", 32, 65_536).orElse(defaults.memoryMegabytes()),
                count(limits, "output-bytes", 1_024, 256 << 20).orElse(defaults.outputBytes()),
                count(limits, "answer-bytes", 1_024, 64 << 20).orElse(defaults.answerBytes()),
                count(limits, "processes", 1, 4_096).orElse(defaults.processes()),
                count(limits, "scratch-mb", 1, 65_536).orElse(defaults.scratchMegabytes()));
    }

    private static Optional<Integer> count(Section limits, String key, int least, int most) {
        return limits.get(key).flatMap(item -> item.count(least, most));
    }

    private static Optional<Duration> seconds(Section limits, String key) {
        return limits.get(key)
                .flatMap(item -> item.decimal(new BigDecimal("0.1"), BigDecimal.valueOf(3_600)))
                .map(seconds -> Duration.ofMillis(seconds.movePointRight(3).longValue()));
    }

    private static Optional<BigDecimal> percentage(Item item) {
        return item.without("%").decimal(BigDecimal.ZERO, HUNDRED);
    }

    /** From 0 to 1, a percentage with its sign, or {@code off}. */
    private static Optional<BigDecimal> share(Item item) {
        if (List.of("off", "false", "no").contains(Spelling.fold(item.written()))) {
            return Optional.of(BigDecimal.ZERO);
        }
        return item.written().endsWith("%")
                ? percentage(item).map(percent -> percent.divide(HUNDRED))
                : item.decimal(BigDecimal.ZERO, BigDecimal.ONE);
    }
}
