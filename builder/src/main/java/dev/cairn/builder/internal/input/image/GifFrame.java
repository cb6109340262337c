package dev.cairn.builder.internal.input.image;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import javax.imageio.ImageReader;
import javax.imageio.event.IIOReadUpdateListener;
import javax.imageio.metadata.IIOMetadataNode;

/** Reads a GIF's first frame only if it is the whole picture. ImageIO makes up the rows that are missing, with no warning. */
final class GifFrame {
    private GifFrame() {}

    static BufferedImage read(ImageReader reader) throws IOException {
        IIOMetadataNode metadata =
                (IIOMetadataNode) reader.getStreamMetadata().getAsTree("javax_imageio_gif_stream_1.0");
        IIOMetadataNode screen = (IIOMetadataNode)
                metadata.getElementsByTagName("LogicalScreenDescriptor").item(0);
        if (Integer.parseInt(screen.getAttribute("logicalScreenWidth")) != reader.getWidth(0)
                || Integer.parseInt(screen.getAttribute("logicalScreenHeight")) != reader.getHeight(0))
            throw new IOException("its first frame has another size than the picture");
        int[] rows = {0};
        // Of the listener's six methods only one matters here, which the reader calls for each row that it decodes.
        InvocationHandler countRows =
                (proxy, method, arguments) -> rows[0] += method.getName().equals("imageUpdate") ? 1 : 0;
        Class<?>[] listener = {IIOReadUpdateListener.class};
        reader.addIIOReadUpdateListener(
                (IIOReadUpdateListener) Proxy.newProxyInstance(GifFrame.class.getClassLoader(), listener, countRows));
        BufferedImage image = reader.read(0);
        if (rows[0] < image.getHeight())
            throw new IOException("it ends after " + rows[0] + " of its " + image.getHeight() + " rows");
        return image;
    }
}
