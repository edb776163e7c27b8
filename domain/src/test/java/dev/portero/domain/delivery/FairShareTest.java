package dev.portero.domain.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FairShareTest {
    /** A message is its lane's letter and a number. A lane in upper case is failing, the later the higher its letter. */
    @ParameterizedTest
    @CsvSource({
        "a1 a2 a3,                   '',       a1 a2",
        "a1 a2 b1 b2,                '',       a1 b1 a2 b2",
        "a1 b1,                      a,        b1 a1",
        "a1,                         aa,       ''",
        "a1 a2 b1 b2 c1 c2 d1 d2,    '',       a1 b1 c1 d1 a2 b2",
        "a1 a2 z1,                   bbccdd,   a1 z1",
        "a1 z1,                      bbccdde,  a1",
        "E1 D1 C1 B1 A1,             '',       A1 B1 C1 D1",
        "A1 B1 z1 z2,                CDE,      z1 z2",
        "A1 z1 z2,                   BCDE,     z1 z2"
    })
    void lanesTakeTurnsAndThoseThatHangLeaveRoom(String due, String running, String started) {
        List<FairShare.Due<String>> messages = Stream.of(due.split(" ", -1))
                .map(name -> new FairShare.Due<>(
                        name,
                        name.charAt(0),
                        Instant.EPOCH,
                        Character.isUpperCase(name.charAt(0)) ? name.charAt(0) : 0))
                .toList();
        List<Object> lanes =
                running.chars().<Object>mapToObj(letter -> (char) letter).toList();

        assertThat(String.join(" ", new FairShare(2, 8).choose(messages, lanes)))
                .isEqualTo(started);
    }

    @Test
    void ofEqualLanesTheOneThatHasWaitedLongestGoesFirst() {
        assertThat(new FairShare(1, 1)
                        .choose(
                                List.of(
                                        new FairShare.Due<>("later", "a", Instant.ofEpochSecond(2), 0),
                                        new FairShare.Due<>("earlier", "b", Instant.ofEpochSecond(1), 0)),
                                List.of()))
                .containsExactly("earlier");
    }
}
