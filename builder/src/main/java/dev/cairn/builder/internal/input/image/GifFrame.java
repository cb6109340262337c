package dev.cairn.builder.internal.input.image;

import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageReader;
import javax.imageio.event.IIOReadUpdateListener;
import javax.imageio.metadata.IIOMetadataNode;

/** Reads a GIF's first frame only if it is the whole picture. ImageIO makes up the rows that are missing, with no warning. */
final class GifFrame implements IIOReadUpdateListener {
    private int rows;

    private GifFrame() {}

    static BufferedImage read(ImageReader reader) throws IOException {
        IIOMetadataNode metadata =
                (IIOMetadataNode) reader.getStreamMetadata().getAsTree("javax_imageio_gif_stream_1.0");
        IIOMetadataNode screen = (IIOMetadataNode)
                metadata.getElementsByTagName("LogicalScreenDescriptor").item(0);
        if (Integer.parseInt(screen.getAttribute("logicalScreenWidth")) != reader.getWidth(0)
                || Integer.parseInt(screen.getAttribute("logicalScreenHeight")) != reader.getHeight(0))
            throw new IOException("its first frame has another size than the picture");
        GifFrame frame = new GifFrame();
        reader.addIIOReadUpdateListener(frame);
        BufferedImage image = reader.read(0);
        if (frame.rows < image.getHeight())
            throw new IOException("it ends after " + frame.rows + " of its " + image.getHeight() + " rows");
        return image;
    }

    @Override
    public void imageUpdate(
            ImageReader source,
            BufferedImage image,
            int x,
            int y,
            int width,
            int height,
            int stepX,
            int stepY,
            int[] bands) {
        rows++;
    }

    @Override
    public void passStarted(
            ImageReader source,
            BufferedImage image,
            int pass,
            int first,
            int last,
            int x,
            int y,
            int stepX,
            int stepY,
            int[] bands) {}

    @Override
    public void passComplete(ImageReader source, BufferedImage image) {}

    @Override
    public void thumbnailPassStarted(
            ImageReader source,
            BufferedImage image,
            int pass,
            int first,
            int last,
            int x,
            int y,
            int stepX,
            int stepY,
            int[] bands) {}

    @Override
    public void thumbnailUpdate(
            ImageReader source,
            BufferedImage image,
            int x,
            int y,
            int width,
            int height,
            int stepX,
            int stepY,
            int[] bands) {}

    @Override
    public void thumbnailPassComplete(ImageReader source, BufferedImage image) {}
}
