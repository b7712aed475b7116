package org.bezout.binding;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bezout.call.Routine;

/** Which routines of one program call which. */
final class Calls {
    private final List<Routine> routines;
    private final BitSet calledByFunctions = new BitSet();
    private final Map<Integer, BitSet> reached = new HashMap<>();

    Calls(List<Routine> routines) {
        this.routines = routines;
        for (Routine caller : routines) {
            if (caller.kind() == Routine.Kind.FUNCTION && !caller.parameters().isEmpty()) {
                caller.uses().stream().filter(id -> id != caller.id()).forEach(calledByFunctions::set);
            }
        }
    }

    /** Whether a routine with parameters calls it, as opposed to a menu or a demo. */
    boolean isCalledByAFunction(Routine routine) {
        return calledByFunctions.get(routine.id());
    }

    /** Whether one calls the other, directly or through further routines. */
    boolean reaches(Routine caller, Routine other) {
        return caller.id() != other.id() && reachedFrom(caller).get(other.id());
    }

    /** Whether every routine that the caller reaches and that divides is the other, or is reached from it. */
    boolean reachesOnlyThrough(Routine caller, Routine other) {
        return reachedFrom(caller).stream()
                .allMatch(id -> id == other.id()
                        || reachedFrom(other).get(id)
                        || !routines.get(id).divides());
    }

    /** Whether it, or anything that it calls, divides. */
    boolean mayDivide(Routine routine) {
        return routine.divides()
                || reachedFrom(routine).stream().anyMatch(id -> routines.get(id).divides());
    }

    private BitSet reachedFrom(Routine start) {
        return reached.computeIfAbsent(start.id(), id -> {
            BitSet found = new BitSet();
            Deque<Routine> open = new ArrayDeque<>(List.of(start));
            while (!open.isEmpty()) {
                for (int used : open.pop().uses()) {
                    if (!found.get(used)) {
                        found.set(used);
                        open.push(routines.get(used));
                    }
                }
            }
            return found;
        });
    }
}
