package org.bezout.language.java.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bezout.call.Parameter;
import org.bezout.call.Routine;
import org.bezout.wire.Datum;
import org.bezout.worker.Data;
import org.bezout.worker.Target;
import org.jspecify.annotations.Nullable;

/**
 * A routine, before the routines of all units are numbered.
 *
 * @param key names its method, in whichever unit that is compiled
 * @param uses the keys of the methods that it calls
 */
record Entry(
        String key,
        String name,
        Source source,
        int line,
        List<Parameter> parameters,
        Set<String> uses,
        boolean hidden,
        boolean loops,
        boolean readsInput,
        boolean stub,
        @Nullable String task,
        boolean divides,
        Target target) {

    Datum routine(Map<String, List<Datum>> idsByKey) {
        List<Datum> declared = new ArrayList<>();
        for (Parameter parameter : parameters) {
            declared.add(Data.seq(
                    Datum.of(parameter.name()),
                    Datum.of(parameter.shape().name()),
                    Datum.of(parameter.width().name()),
                    new Datum.Bool(parameter.optional())));
        }
        List<Datum> used = new ArrayList<>();
        for (String other : uses) {
            used.addAll(idsByKey.getOrDefault(other, List.of()));
        }
        return Data.seq(
                Datum.of(name),
                Datum.of((target.script() ? Routine.Kind.SCRIPT : Routine.Kind.FUNCTION).name()),
                Data.seq(Datum.of(source.path), Datum.of(0), Datum.of(line)),
                new Datum.Seq(declared),
                new Datum.Seq(used),
                new Datum.Bool(hidden),
                new Datum.Bool(loops),
                new Datum.Bool(readsInput),
                new Datum.Bool(stub),
                task == null ? Datum.NULL : Datum.of(task),
                new Datum.Bool(divides));
    }
}
