package org.bezout.call;

import java.time.Duration;

/**
 * What a submission may use.
 *
 * @param cpu CPU time for one call
 * @param waiting time in one call spent neither running nor waiting for a CPU
 * @param build CPU time to compile, build or load
 * @param outputBytes printed in one call
 * @param answerBytes one returned value, as encoded on the wire
 * @param processes processes and threads that the student's code starts
 */
public record Limits(
        Duration cpu,
        Duration waiting,
        Duration build,
        int memoryMegabytes,
        int outputBytes,
        int answerBytes,
        int processes,
        int scratchMegabytes) {

    public static final Limits DEFAULT = new Limits(
            Duration.ofSeconds(3), Duration.ofSeconds(2), Duration.ofSeconds(30), 512, 16 << 20, 1 << 20, 32, 64);
}
