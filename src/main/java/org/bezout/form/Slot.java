package org.bezout.form;

import java.util.function.BiPredicate;
import org.bezout.task.Field;
import org.bezout.task.Value;
import org.jspecify.annotations.Nullable;

/**
 * One part of an answer as students give it.
 *
 * @param type null for text, which the task's forms read themselves
 * @param resembles whether a value could be this part, right or slightly wrong
 * @param follows the slot that must stand before it, where only the order tells the two apart
 * @param eitherOrder whether a list here may also be given backwards
 * @param onlyReturned whether it is looked for in the returned value alone
 */
record Slot(
        String name,
        Field.@Nullable Type type,
        BiPredicate<Probe, Value> resembles,
        @Nullable String follows,
        boolean eitherOrder,
        boolean onlyReturned) {

    static Slot of(String name, Field.Type type) {
        return new Slot(name, type, (probe, value) -> true, null, type == Field.Type.POLYNOMIAL, false);
    }

    static Slot text(String name) {
        return new Slot(name, null, (probe, value) -> true, null, false, false);
    }

    /** Whether the student's own label or field name says that this part stands there. */
    boolean isNamedBy(Source source) {
        return source.name().equals(name)
                || (name.equals("gcd") && Word.in(source.name()).contains(Word.GCD));
    }

    boolean mayStandAt(Source source) {
        return (!onlyReturned || source.root() == Source.Root.RESULT)
                && (!source.name().equals(Source.VECTORS) || name.equals("vectors"));
    }

    Slot like(BiPredicate<Probe, Value> test) {
        return new Slot(name, type, test, follows, eitherOrder, onlyReturned);
    }

    Slot after(String earlier) {
        return new Slot(name, type, resembles, earlier, eitherOrder, onlyReturned);
    }

    Slot inEitherOrder() {
        return new Slot(name, type, resembles, follows, true, onlyReturned);
    }

    Slot returnedOnly() {
        return new Slot(name, type, resembles, follows, eitherOrder, true);
    }
}
