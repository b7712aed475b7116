package org.bezout.lab;

import org.bezout.task.Group;

/** A case and the group it belongs to. */
record GroupedCase(Group group, Case value) {}
