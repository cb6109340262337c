package dev.cairn.builder.internal.input.image;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.GridRows;
import dev.cairn.builder.internal.work.Memory;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.ByteInput;
import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads an image as a grid, a cell for each pixel: Netpbm, and what ImageIO reads. */
public final class Images {
    private static final int BYTES_PER_DECODED_PIXEL = 8;
    private static final String PNG_METADATA = "javax_imageio_png_1.0";

    private Images() {}

    public interface Shading {
        /** All run from 0 to 1. The lightness is the mean of the colour channels as stored, with no gamma. Of a grey, the {@link #luma} is the same. */
        int cost(double lightness, double luma, double opacity);
    }

    /** The weighted mean of Rec. 601, which Nav2 gets from GraphicsMagick in 8 bits. */
    static double luma(double red, double green, double blue) {
        return red == green && green == blue
                ? red
                : Math.round(255 * (0.299 * red + 0.587 * green + 0.114 * blue)) / 255.0;
    }

    /** Whether a file that begins with these bytes, read as Latin-1, is an image. */
    public static boolean begins(String head) {
        return NetpbmReader.begins(head)
                || head.matches("(?s)(\u0089PNG|BM.{4}\0{4}|\u00FF\u00D8\u00FF|GIF8[79]a|II\\*\0|MM\0\\*).*");
    }

    public static CellGrid read(BufferedInputStream in, String name, Shading shading, Consumer<String> notices)
            throws IOException {
        if (NetpbmReader.begins(new String(ByteInput.peek(in, 16), StandardCharsets.ISO_8859_1)))
            return new NetpbmReader(in, name).read(shading, notices);
        try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext())
                throw new BadInput(name, "this is no image that Cairn reads; save it as PNG or PGM");
            return decode(readers.next(), stream, name, shading);
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            throw new BadInput(
                    name,
                    "the image is damaged or cut short (" + BadInput.printable(String.valueOf(e.getMessage())) + ")");
        }
    }

    private static CellGrid decode(ImageReader reader, ImageInputStream stream, String name, Shading shading)
            throws IOException {
        try {
            reader.setInput(stream, true, true);
            long pixels = (long) reader.getWidth(0) * reader.getHeight(0);
            GridRows.requireRoom(reader.getWidth(0), reader.getHeight(0), name);
            Memory.require(BYTES_PER_DECODED_PIXEL * pixels, name, "an image of " + pixels + " pixels");
            List<String> warnings = new ArrayList<>();
            reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
            BufferedImage image = reader.getFormatName().equals("gif") ? GifFrame.read(reader) : reader.read(0);
            // The JPEG reader makes up what is missing, and only warns.
            for (String warning : warnings) {
                if (warning.matches("(?is).*(truncated|premature|corrupt).*")) throw new IOException(warning);
            }
            return toGrid(image, name, withClearGrey(reader, shading));
        } finally {
            reader.dispose();
        }
    }

    /** A PNG may name one grey as transparent, which ImageIO misses below eight bits. */
    private static Shading withClearGrey(ImageReader reader, Shading shading) throws IOException {
        if (!reader.getFormatName().equals("png")) return shading;
        IIOMetadataNode metadata = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree(PNG_METADATA);
        IIOMetadataNode clear = (IIOMetadataNode)
                metadata.getElementsByTagName("tRNS_Grayscale").item(0);
        if (clear == null) return shading;
        int white = (1
                        << Integer.parseInt(((IIOMetadataNode)
                                        metadata.getElementsByTagName("IHDR").item(0))
                                .getAttribute("bitDepth")))
                - 1;
        int grey = Integer.parseInt(clear.getAttribute("gray"));
        return (lightness, luma, opacity) ->
                shading.cost(lightness, luma, Math.round(lightness * white) == grey ? 0 : 1);
    }

    private static CellGrid toGrid(BufferedImage image, String name, Shading shading) throws BadInput {
        ColorModel model = image.getColorModel();
        if (model instanceof IndexColorModel) {
            return CellGrid.of(image.getWidth(), image.getHeight(), (x, y) -> {
                Color colour = new Color(image.getRGB(x, y), true);
                return shading.cost(
                        (colour.getRed() + colour.getGreen() + colour.getBlue()) / (3 * 255.0),
                        luma(colour.getRed() / 255.0, colour.getGreen() / 255.0, colour.getBlue() / 255.0),
                        colour.getAlpha() / 255.0);
            });
        }
        int space = model.getColorSpace().getType();
        if ((space != ColorSpace.TYPE_GRAY && space != ColorSpace.TYPE_RGB) || model.getComponentSize(0) > Short.SIZE)
            throw new BadInput(name, "the image is neither grey nor RGB of up to 16 bits; save it as PNG or PGM");
        int colours = model.getNumColorComponents();
        int[] samples = new int[image.getRaster().getNumBands()];
        // Channels may differ in depth, as in a BMP of 5, 6 and 5 bits.
        double[] whites = IntStream.range(0, model.getNumComponents())
                .mapToDouble(band -> (1 << model.getComponentSize(band)) - 1)
                .toArray();
        return CellGrid.of(image.getWidth(), image.getHeight(), (x, y) -> {
            image.getRaster().getPixel(x, y, samples);
            double sum = 0;
            for (int band = 0; band < colours; band++) sum += samples[band] * (whites[0] / whites[band]);
            double lightness = sum / (colours * whites[0]);
            return shading.cost(
                    lightness,
                    colours == 1
                            ? lightness
                            : luma(samples[0] / whites[0], samples[1] / whites[1], samples[2] / whites[2]),
                    model.hasAlpha() ? samples[colours] / whites[colours] : 1);
        });
    }
}
