package org.bezout.worker;

import java.util.ArrayList;
import java.util.List;
import org.bezout.wire.Datum;

/**
 * What the worker needs to know to call a routine.
 *
 * @param unit the index of the classes that it was compiled with
 * @param constructor what makes its receiver or, without a method, its value; empty for a static method, and for
 *     one whose receiver is left unconstructed
 * @param method like the constructor, as {@link UnitLoader#executable} takes it; may be empty
 * @param script whether it is a {@code main}
 * @param fresh whether it needs fresh static fields for each call
 * @param constants for a script, the fields that name and type its parameters; for a method, as {@code Class.field},
 *     those that its last arguments are stored in
 */
public record Target(
        int unit, String constructor, String method, boolean script, boolean fresh, List<String> constants) {

    public Datum datum() {
        List<Datum> names = new ArrayList<>();
        for (String constant : constants) {
            names.add(Datum.of(constant));
        }
        return Data.seq(
                Datum.of(unit),
                Datum.of(constructor),
                Datum.of(method),
                new Datum.Bool(script),
                new Datum.Bool(fresh),
                new Datum.Seq(names));
    }

    static Target of(Datum datum) {
        List<Datum> parts = Data.items(datum);
        List<String> constants = new ArrayList<>();
        for (Datum name : Data.items(parts.get(5))) {
            constants.add(Data.text(name));
        }
        return new Target(
                (int) Data.number(parts.get(0)),
                Data.text(parts.get(1)),
                Data.text(parts.get(2)),
                Data.flag(parts.get(3)),
                Data.flag(parts.get(4)),
                constants);
    }
}
