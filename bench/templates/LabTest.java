import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LabTest {
    @ParameterizedTest
    @MethodSource("Cases#lines")
    void givesTheRightAnswer(String line) {
        assertTrue(Cases.passes(line));
    }
}
