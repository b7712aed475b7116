package org.bezout.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WireTest {
    @Property(seed = "1")
    void readsWhatWasWritten(@ForAll long seed) throws IOException {
        Datum datum = Garbage.datum(new Random(seed), 3);
        assertThat(read(Garbage.frames(datum))).isEqualTo(datum);
    }

    @Property(seed = "2", tries = 2000)
    void aDamagedFrameIsAValueOrAnIoException(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] frame = Garbage.frames(Garbage.datum(random, 3));
        for (int i = random.nextInt(4); i >= 0; i--) {
            frame[random.nextInt(frame.length)] = (byte) random.nextInt();
        }
        Throwable thrown = org.assertj.core.api.Assertions.catchThrowable(() -> read(frame));
        assertThat(thrown == null || thrown instanceof IOException)
                .as("%s", thrown)
                .isTrue();
    }

    @Test
    void bytesAreLaidOutAsDocumented() throws IOException {
        Datum datum = new Datum.Seq(List.of(Datum.of(-129), new Datum.Struct(Map.of("a", new Datum.Bool(true)))));
        assertThat(HexFormat.of().formatHex(Garbage.frames(datum)))
                .isEqualTo("00000017" + "0700000002" + "0300000002ff7f" + "0800000001" + "0000000161" + "02");
        assertThat(((Datum.Bytes) read(Garbage.frames(new Datum.Bytes(new byte[] {7, -1})))).value())
                .containsExactly(7, -1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0000", "0000000503"})
    void anUnfinishedFrameIsTheEnd(String hex) {
        assertThatThrownBy(() -> read(HexFormat.of().parseHex(hex))).isInstanceOf(EOFException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"7fffffff", "ffffffff", "00000005077fffffff", "00000005057fffffff", "000000020000", "0000000109"
            })
    void falseLengthsAndTagsAreGarbage(String hex) {
        assertThatThrownBy(() -> read(HexFormat.of().parseHex(hex))).isExactlyInstanceOf(IOException.class);
    }

    @Test
    void depthAndCountAreBounded() {
        Datum deep = Stream.iterate(Datum.NULL, inner -> new Datum.Seq(List.of(inner)))
                .skip(Wire.MAX_DEPTH)
                .findFirst()
                .orElseThrow();
        Datum many = new Datum.Seq(Collections.nCopies(Wire.MAX_VALUES + 1, Datum.NULL));
        assertThatThrownBy(() -> read(Garbage.frames(deep))).hasMessageContaining("deeply");
        assertThatThrownBy(() -> read(Garbage.frames(many))).hasMessageContaining("too many");
    }

    private static Datum read(byte[] bytes) throws IOException {
        return Wire.read(new ByteArrayInputStream(bytes), 1 << 24);
    }
}
