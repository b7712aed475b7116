package org.bezout.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bezout.results.Table;
import org.junit.jupiter.api.Test;

class TableFormatsTest {
    private static final Table TABLE = new Table(
            List.of("r", "step"),
            List.of(List.of("-12", "R₁ ← 2·R₁"), List.of("4", "[1 | 0]\n[0 | 1]")),
            List.of("x^2 ≡ a⁻¹ & 50%"));

    @Test
    void text() {
        assertThat(TableFormats.text(TABLE))
                .isEqualTo("  r  step\n---  ---------\n-12  R₁ ← 2·R₁\n  4  [1 | 0]\n     [0 | 1]\nx^2 ≡ a⁻¹ & 50%\n");
    }

    @Test
    void markdown() {
        assertThat(TableFormats.markdown(TABLE))
                .isEqualTo(
                        "| r | step |\n| ---: | --- |\n| -12 | R₁ ← 2·R₁ |\n| 4 | \\[1 \\| 0\\]<br>\\[0 \\| 1\\] |\n\nx^2 ≡ a⁻¹ \\& 50%\n");
    }

    @Test
    void latex() {
        assertThat(TableFormats.latex(TABLE))
                .startsWith(
                        "\\begin{tabular}{rl}\nr & step \\\\\n\\hline\n$-$12 & R$_{1}$ $\\leftarrow$ 2$\\cdot$R$_{1}$ \\\\\n")
                .contains("{[}1 $|$ 0] \\\\ {[}0 $|$ 1]")
                .endsWith("\\end{tabular}\n\nx$^{2}$ $\\equiv$ a$^{-1}$ \\& 50\\%\n");
    }
}
