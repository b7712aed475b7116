package org.bezout.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bezout.task.Task;
import org.bezout.task.crt.CrtTask;
import org.bezout.task.crt.GarnerTask;
import org.bezout.task.gauss.GaussTask;
import org.bezout.task.gcd.GcdTask;
import org.bezout.task.modular.CongruenceTask;
import org.bezout.task.modular.InverseTask;
import org.bezout.task.poly.PolyDivideTask;
import org.bezout.task.poly.PolyGcdZTask;
import org.bezout.task.poly.PolyXgcdTask;

/** Every task. A new one takes a line here. */
public final class Tasks {
    private static final List<Task> ALL = register();

    private Tasks() {}

    private static List<Task> register() {
        List<Task> tasks = new ArrayList<>(GcdTask.all());
        tasks.add(new InverseTask());
        tasks.add(new CongruenceTask());
        tasks.add(new CrtTask());
        tasks.add(new GarnerTask());
        tasks.add(new GaussTask());
        tasks.add(new PolyDivideTask());
        tasks.add(new PolyXgcdTask());
        tasks.add(new PolyGcdZTask());
        return List.copyOf(tasks);
    }

    public static List<Task> all() {
        return ALL;
    }

    /** The task with this id, in any letter case. */
    public static Optional<Task> find(String id) {
        return ALL.stream().filter(task -> task.id().equalsIgnoreCase(id)).findFirst();
    }
}
