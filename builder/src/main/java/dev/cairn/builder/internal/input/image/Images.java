package dev.cairn.builder.internal.input.image;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.GridRows;
import dev.cairn.builder.internal.work.Memory;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.ByteInput;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads a PNG or a PGM as a grid, a cell for each pixel. */
public final class Images {
    private static final int BYTES_PER_DECODED_PIXEL = 8;

    private Images() {}

    public interface Shading {
        /** Both run from 0 to 1. The lightness is the mean of the colour channels as stored, with no gamma. */
        int cost(double lightness, double opacity);
    }

    public static CellGrid read(BufferedInputStream in, String name, Shading shading) throws IOException {
        if (ByteInput.startsWith(in, 'P', '2') || ByteInput.startsWith(in, 'P', '5'))
            return new NetpbmReader(in, name).read(shading);
        BufferedImage image = decode(in, name);
        int[] samples = new int[image.getRaster().getNumBands()];
        return CellGrid.of(image.getWidth(), image.getHeight(), (x, y) -> {
            if (image.getColorModel() instanceof IndexColorModel) {
                Color colour = new Color(image.getRGB(x, y), true);
                return shading.cost(
                        (colour.getRed() + colour.getGreen() + colour.getBlue()) / (3 * 255.0),
                        colour.getAlpha() / 255.0);
            }
            image.getRaster().getPixel(x, y, samples);
            int colours = image.getColorModel().getNumColorComponents();
            double white = (1 << image.getColorModel().getComponentSize(0)) - 1;
            double sum = 0;
            for (int band = 0; band < colours; band++) sum += samples[band];
            return shading.cost(sum / (colours * white), samples.length > colours ? samples[colours] / white : 1);
        });
    }

    private static BufferedImage decode(BufferedInputStream in, String name) throws IOException {
        try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext())
                throw new BadInput(name, "this is no image that Cairn reads; save it as PNG or PGM");
            ImageReader reader = readers.next();
            reader.setInput(stream, true, true);
            long pixels = (long) reader.getWidth(0) * reader.getHeight(0);
            GridRows.requireRoom(reader.getWidth(0), reader.getHeight(0), name);
            Memory.require(BYTES_PER_DECODED_PIXEL * pixels, name, "an image of " + pixels + " pixels");
            return reader.read(0);
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInput(name, "the image is damaged or cut short (" + e.getMessage() + ")");
        }
    }
}
