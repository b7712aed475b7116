package org.bezout.form;

import java.util.List;

/** One way to give a task's answer: its parts, the one that tells most about the task first. */
record Template(Use use, List<Slot> slots) {

    /** When the template is taken. */
    enum Use {
        /** When it reads more probes as right than the others do. */
        IF_BEST,
        /** As soon as all its parts are found, so that a later one cannot overlook a wrong part. */
        IF_FOUND,
        /** When it is best, and leaves no number of the returned value unread. */
        IF_NOTHING_ELSE,
        /** When no earlier template is found at all. */
        IF_NO_OTHER
    }

    static Template of(Use use, Slot... slots) {
        return new Template(use, List.of(slots));
    }
}
