package dev.batten.app.command.loft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShadedPlotTest {
    @TempDir
    Path folder;

    @Test
    void aLongTriangleIsDrawnByWhereItOverlapsAndNotByItsMeanDepth() {
        double[][] points = {
            {0, 0, -1}, {1, -0.1, 0.2}, {1, 0.1, 0.2},
            {0.9, 0, 0}, {0.95, 0, 0}, {0.9, 0.3, 0},
            {0.8, 0, -0.5}, {0.85, 0, -0.5}, {0.8, 0.02, -0.5}
        };
        DepthBuffer depths = new DepthBuffer(points, new int[][] {{0, 1, 2}, {3, 4, 5}, {6, 7, 8}});
        assertEquals(List.of(1, 0), depths.order());
        assertFalse(depths.shows(new double[] {0.91, 0.01, 0}));
        assertTrue(depths.shows(new double[] {0.91, 0.2, 0}));
    }

    @Test
    void aFlatSheetHasOneColourWithNoSeams() throws IOException {
        Path file = folder.resolve("sheet.png");
        Lofts.loft("w,u,f\n0,0,0\n0,1,0\n1,0,0\n1,1,0\n", "--grid 2x2 --view top --plot", file)
                .rows();
        BufferedImage image = ImageIO.read(file.toFile());
        int middle = image.getRGB(image.getWidth() / 2, image.getHeight() / 2);
        assertTrue((middle & 0xFF) > (middle >> 16 & 0xFF) + 30, "the upper side is blue");
        for (int x = image.getWidth() / 4; x < image.getWidth() * 3 / 4; x++) {
            for (int y = image.getHeight() / 4; y < image.getHeight() * 3 / 4; y += 7) {
                assertEquals(middle >> 16 & 0xFF, image.getRGB(x, y) >> 16 & 0xFF, 3);
            }
        }
    }

    @Test
    void allViewsAreNamedInAnSvg() throws IOException {
        Path file = folder.resolve("hull.svg");
        Lofts.loft(Lofts.table("hard-chine"), "--mirror --cap --view all --plot", file)
                .rows();
        String svg = Files.readString(file);
        for (String part : List.of(">side<", ">front<", ">top<", ">oblique<", "<polygon", "#16324a", "#d55e00")) {
            assertTrue(svg.contains(part), part);
        }
        assertFalse(svg.contains("NaN"));
    }
}
