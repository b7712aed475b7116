package org.bezout.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.bezout.sandbox.ProcessTree.Activity;
import org.junit.jupiter.api.Test;

class MeterTest {
    private static final long TICK = Watchdog.TICK_NANOS;

    private final Meter meter = new Meter(Sandboxes.TIGHT);
    private Meter.Allowance allowance = allowance();
    private long cpu;

    @Test
    void waitingForACpuIsFree() {
        assertThat(ticksUntilSpent(0, Activity.RUNNABLE)).isEqualTo(1000);
    }

    @Test
    void runningAndWaitingAreChargedFromTheSecondTick() {
        assertThat(ticksUntilSpent(TICK / 2, Activity.RUNNABLE)).isEqualTo(8);
        allowance = allowance();
        assertThat(ticksUntilSpent(0, Activity.IDLE)).isEqualTo(5);
        allowance = allowance();
        assertThat(ticksUntilSpent(0, Activity.DISK)).isEqualTo(62);
    }

    @Test
    void theTimeWhileTheGraderWasStoppedIsFree() {
        assertThat(meter.spent(allowance, 0, () -> Activity.IDLE, false)).isFalse();
        assertThat(meter.spent(allowance, 900 * TICK, () -> Activity.IDLE, true))
                .isFalse();
        assertThat(meter.spent(allowance, 901 * TICK, () -> Activity.IDLE, false))
                .isFalse();
    }

    private int ticksUntilSpent(long cpuPerTick, Activity activity) {
        int ticks = 1;
        while (ticks < 1000 && !meter.spent(allowance, cpu += cpuPerTick, () -> activity, false)) {
            ticks++;
        }
        return ticks;
    }

    private static Meter.Allowance allowance() {
        return new Meter.Allowance(Duration.ofNanos(3 * TICK), Duration.ofNanos(3 * TICK));
    }
}
