package org.bezout.starter;

import java.util.Map;
import org.bezout.lab.Plan;
import org.bezout.lab.TaskPlan;
import org.bezout.text.Lang;
import org.bezout.text.Text;

/** The part of a starter that depends on the student's language. */
interface Project {
    /** The stubs, and whatever builds and tests them, by path. */
    Map<String, String> files(Plan plan, Lang lang);

    /** The first line of a task's stub. */
    String signature(TaskPlan task);

    /** Where to write the answers, and how to try them. */
    Text instructions();
}
