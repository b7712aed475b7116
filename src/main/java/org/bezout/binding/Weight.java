package org.bezout.binding;

import org.bezout.call.Parameter;

/** How strongly a trial speaks for giving the task to its routine. */
final class Weight {
    private Weight() {}

    /** Behaviour counts most, then the algorithm and the name alike; the rest breaks ties. */
    static double of(Trial trial) {
        Member member = trial.member();
        double algorithm = switch (trial.fit()) {
            case RIGHT -> 40;
            case UNCLEAR -> 15;
            case WRONG -> 5;
            case SISTERS -> 0;
        };
        double name = switch (trial.claim()) {
            case EXACT -> 60;
            case FAMILY -> 30;
            case SILENT -> 20;
            case OTHER -> 0;
        };
        double manner = (member.isSuggestedFor(trial.target()) ? 4 : 0)
                + (trial.target().conduct().isPlainChoice(trial.reading()) ? 3 : 0)
                + (!trial.target().takesIntegersOnly() && member.host().mentions(trial.target()) ? 3.5 : 0)
                + (member.isFiledUnderASisterOf(trial.target()) ? 0 : 0.5)
                + (trial.reading().isReturned() ? 6 : 0)
                + (member.isScript() ? 0 : 6)
                + (member.inReport() ? 0 : 8)
                + (member.isReplaced() ? 0 : 2)
                + (member.file().endsWith(".ipynb") ? 0 : 0.1)
                + (member.routine().parameters().stream()
                                .anyMatch(parameter -> parameter.width() == Parameter.Width.INT)
                        ? 0
                        : 1);
        return 100 * trial.right() + 30 * trial.alike() + algorithm + name + manner;
    }
}
