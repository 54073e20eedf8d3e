package org.tragus.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tragus.hardware.FaultLog.Fault;
import org.tragus.hardware.testing.CapturedLog;

class FaultLogTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    private final AtomicLong clockNanos = new AtomicLong();
    private final FaultLog faults = new FaultLog("card", clockNanos::get);

    private void flood() {
        IntStream.range(0, 1000).forEach(i -> faults.log(Fault.UNDERRUN, "late"));
    }

    @Test
    void aFloodIsLoggedFiveTimes() {
        flood();
        assertThat(log.messages).hasSize(5).containsOnly("card: UNDERRUN: late");
    }

    @Test
    void aFloodDoesNotHideAnotherKindOfFault() {
        flood();
        faults.log(Fault.LOST, "unplugged");
        assertThat(log.messages).endsWith("card: LOST: unplugged");
    }

    @Test
    void theNextMinuteBeginsWithTheNumberLeftOut() {
        flood();
        clockNanos.set(60_000_000_000L);
        faults.log(Fault.UNDERRUN, "again");
        assertThat(log.messages)
                .endsWith("card: UNDERRUN: 995 more within a minute were not logged", "card: UNDERRUN: again");
    }

    @Test
    void flushingLogsTheNumberLeftOutOnce() {
        flood();
        faults.flush();
        faults.flush();
        assertThat(log.messages).hasSize(6).endsWith("card: UNDERRUN: 995 more within a minute were not logged");
    }
}
