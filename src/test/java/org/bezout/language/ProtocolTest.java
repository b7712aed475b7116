package org.bezout.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bezout.call.Call;
import org.bezout.call.Library;
import org.bezout.call.LibraryCall;
import org.bezout.call.Operation;
import org.bezout.call.Outcome;
import org.bezout.call.Place;
import org.bezout.call.Reply;
import org.bezout.wire.Datum;
import org.bezout.wire.Garbage;
import org.bezout.wire.Wire;
import org.junit.jupiter.api.Test;

class ProtocolTest {
    @Property(seed = "3", tries = 2000)
    void aDamagedMessageIsReadOrIsAViolation(@ForAll long seed) {
        Random random = new Random(seed);
        List<Runnable> readings = List.of(
                () -> reply(Garbage.damaged(Messages.reply(Datum.of(4)), random), new ReplyRoom()),
                () -> Protocol.routines(Garbage.damaged(Messages.ROUTINES, random)),
                () -> Protocol.obstacles(Garbage.damaged(Messages.OBSTACLES, random)));
        for (Runnable reading : readings) {
            Throwable thrown = org.assertj.core.api.Assertions.catchThrowable(reading::run);
            assertThat(thrown == null || thrown instanceof Protocol.Violation)
                    .as("%s", thrown)
                    .isTrue();
        }
    }

    @Test
    void readsAReply() {
        Place place = new Place("lab.py", 0, 3);
        Reply reply = reply(Messages.reply(Datum.of(4)), new ReplyRoom());
        assertThat(reply.value()).isEqualTo(Datum.of(4));
        assertThat(reply.libraryCalls()).containsExactly(new LibraryCall(Library.GCD, "math.gcd", place));
        assertThat(reply.operations())
                .containsExactly(new Operation(
                        Operation.Operator.REMAINDER,
                        Operation.Type.UNBOUNDED,
                        BigInteger.valueOf(12),
                        BigInteger.valueOf(8),
                        place));
    }

    @Test
    void anIntegerTooWideToComputeWithMeetsTheAnswerLimit() {
        Datum wide = Messages.seq(Datum.of(BigInteger.ONE.shiftLeft(ReplyRoom.MAX_INTEGER_BITS)));
        Reply reply = reply(Messages.reply(wide), new ReplyRoom());
        assertThat(reply.outcome()).isEqualTo(Outcome.ANSWER_LIMIT);
        assertThat(reply.value()).isEqualTo(Datum.NULL);
    }

    @Test
    void largeAnswersShareOneRoomWhichSmallOnesDoNotNeed() {
        ReplyRoom room = new ReplyRoom();
        Datum large = new Datum.Seq(Collections.nCopies(200_000, Datum.NULL));
        assertThat(Stream.of(large, large, large, Datum.of(4))
                        .map(value -> reply(Messages.reply(value), room).outcome()))
                .containsExactly(Outcome.RETURNED, Outcome.RETURNED, Outcome.ANSWER_LIMIT, Outcome.RETURNED);
        assertThat(room.state(new Datum.Struct(Map.of("table", large, "x", Datum.of(1)))))
                .isEqualTo(new Datum.Struct(Map.of("x", Datum.of(1))));
    }

    @Test
    void aLongListOfCallsIsCutToWhatAWorkerCanRead() throws IOException {
        Datum row = new Datum.Seq(Collections.nCopies(1000, Datum.of(1)));
        List<Call> calls = Collections.nCopies(2000, new Call(0, List.of(row), "", 1, Set.of(), Set.of()));
        Datum batch = Protocol.batch(Protocol.fitting(calls), 1);
        assertThat(Wire.read(new ByteArrayInputStream(Garbage.frames(batch)), Integer.MAX_VALUE)
                        .equals(batch))
                .isTrue();
        assertThat(Protocol.fitting(calls.subList(0, 250))).hasSize(250);
    }

    private static Reply reply(Datum datum, ReplyRoom room) {
        return Protocol.reply(datum, Messages.CALL, room);
    }
}
