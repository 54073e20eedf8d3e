package org.tragus.results.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Writes figures and colour maps as PNG. */
public final class Raster {
    /**
     * The colours run from dark blue to yellow and rise in lightness, so that a map reads in grey and with any colour
     * vision.
     */
    private static final int[] COLOUR_MAP = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};

    private Raster() {}

    /** Renders the figure at twice its nominal size. */
    public static byte[] png(Figure figure) {
        System.setProperty("java.awt.headless", "true");
        SVGDocument document = requireNonNull(new SVGLoader()
                .load(new ByteArrayInputStream(figure.svg().getBytes(UTF_8)), null, LoaderContext.createDefault()));
        BufferedImage image = new BufferedImage(
                2 * (int) document.size().width, 2 * (int) document.size().height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.scale(2, 2);
        document.render(null, graphics);
        graphics.dispose();
        return encoded(image);
    }

    /** Draws a pixel for each value from 0 to 1, indexed by column and then from the bottom up. NaN stays white. */
    static byte[] png(double[][] fractions) {
        BufferedImage image = new BufferedImage(fractions.length, fractions[0].length, BufferedImage.TYPE_INT_RGB);
        for (int x = 0; x < fractions.length; x++) {
            for (int y = 0; y < fractions[0].length; y++) {
                image.setRGB(
                        x,
                        fractions[0].length - 1 - y,
                        Double.isNaN(fractions[x][y]) ? Color.WHITE.getRGB() : colour(fractions[x][y]));
            }
        }
        return encoded(image);
    }

    static int colour(double fraction) {
        double place = Math.max(0, Math.min(0.999999, fraction)) * (COLOUR_MAP.length - 1);
        int step = (int) place;
        return IntStream.of(0, 8, 16)
                .map(shift -> (int) Math.round(((COLOUR_MAP[step] >> shift) & 255) * (step + 1 - place)
                                + ((COLOUR_MAP[step + 1] >> shift) & 255) * (place - step))
                        << shift)
                .sum();
    }

    private static byte[] encoded(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
