package org.bezout.lab;

import java.math.BigDecimal;
import org.bezout.call.Limits;
import org.bezout.text.Lang;
import org.jspecify.annotations.Nullable;

/**
 * A lab's settings for all its tasks.
 *
 * @param passMark the percentage of the maximum score that {@code check} asks for
 * @param partialCredit whether a group earns the share of its cases that pass, in place of all or nothing
 * @param wrongMethodPenalty the share of a task's score lost for another algorithm; 0 switches the check off
 * @param forbiddenPenalty the share lost for a library call that does the work; 0 switches the check off
 * @param stepFactor the step budget, as a multiple of what the textbook algorithm needs
 */
public record Rules(
        BigDecimal passMark,
        boolean partialCredit,
        BigDecimal wrongMethodPenalty,
        BigDecimal forbiddenPenalty,
        int stepFactor,
        Limits limits,
        @Nullable Lang lang) {

    public static final Rules DEFAULT =
            new Rules(BigDecimal.valueOf(100), false, new BigDecimal("0.5"), BigDecimal.ONE, 100, Limits.DEFAULT, null);
}
