package microcosm.gui.views;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Writes views as PNG. */
final class Pictures {
    private Pictures() {}

    /** Opens the file itself, because ImageIO prints a stack trace when it cannot. */
    static void write(BufferedImage image, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            ImageIO.write(image, "png", out);
        }
    }
}
