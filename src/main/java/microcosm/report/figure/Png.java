package microcosm.report.figure;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Figures as pixels: two to a CSS pixel, so that the usual width prints 15 cm wide at 300 dpi. */
final class Png {
    private static final double MOST_PIXELS = 2e7;

    private Png() {}

    static void write(Layout layout, Path file) throws IOException {
        double zoom = Math.min(2, Math.sqrt(MOST_PIXELS / layout.width / layout.height));
        BufferedImage image = new BufferedImage(
                (int) (zoom * layout.width), (int) (zoom * layout.height), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(zoom, zoom);
        layout.draw(graphics);
        graphics.dispose();
        try (OutputStream out = Files.newOutputStream(file);
                ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }
}
