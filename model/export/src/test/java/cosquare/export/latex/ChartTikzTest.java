package cosquare.export.latex;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.explore.TurningCurves;
import cosquare.export.picture.Tikz;
import cosquare.solve.Forms;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartTikzTest {
    @Test
    void turningCurvesCompile(@TempDir Path folder) throws Exception {
        StringBuilder source = new StringBuilder();
        for (String matrix : List.of("1 2\n0 1", "0", "10^9 0 0\n0 2+i 0\n0 0 -2-i", "1 2 3i\n0 4 5\n1 0 7")) {
            TurningCurves curves = TurningCurves.of(Forms.solve(matrix, Relation.STAR));
            source.append("\\noindent\n")
                    .append(Tikz.standalone(Tikz.drawing(curves.chart(matrix.length() % 2 == 0), 640, 380, 1.15)))
                    .append('\n');
        }
        Pdflatex.assertStaysOnThePage(source.toString(), folder);
    }
}
