package dev.estoc.cli.animation;

import dev.estoc.Progress;
import dev.estoc.math.Aabb;
import dev.estoc.math.Vec3;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Writes a recording as a GIF that loops. Each frame holds only the pixels that changed, and is transparent elsewhere. It
 * needs java.desktop, which the command's JDK has and the engine's packaged runtime has not.
 */
public final class Gif {
    /** The index after the palette's colours. With no more than this, a pixel's code starts at 7 bits. */
    private static final int UNCHANGED = 127;

    private static final int FRAMES_FOR_PALETTE = 8;

    /** In hundredths of a second. Browsers slow a shorter delay down. */
    private static final int LEAST_DELAY = 2;

    private static final int PAUSE_AT_END = 50;

    private final Recording recording;
    private final Painter painter;
    private final int width;
    private final int height;

    /** The eye looks at the focus from a direction, which 2D ignores. */
    public Gif(Recording recording, Aabb focus, Vec3 from, int width, int height) {
        this.recording = recording;
        this.width = width;
        this.height = height;
        painter = new Painter(recording, focus, from, width, height);
    }

    public void write(OutputStream target, Progress progress) throws IOException {
        int[] pixels = new int[width * height];
        Palette palette = palette(pixels);
        int[] colours = Arrays.copyOf(palette.colours(), UNCHANGED + 1);
        BufferedImage image = new BufferedImage(
                width,
                height,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, colours.length, colours, 0, false, UNCHANGED, DataBuffer.TYPE_BYTE));
        byte[] changes = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        byte[] shown = new byte[pixels.length];
        Arrays.fill(shown, (byte) UNCHANGED);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(target)) {
            writer.setOutput(out);
            ImageWriteParam plain = writer.getDefaultWriteParam();
            plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
            writer.prepareWriteSequence(null);
            for (int frame = 0; frame < recording.frames(); frame++) {
                painter.paint(frame, pixels);
                for (int at = 0; at < pixels.length; at++) {
                    byte index = (byte) palette.index(pixels[at]);
                    changes[at] = index == shown[at] ? UNCHANGED : index;
                    shown[at] = index;
                }
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), plain);
                describe(frame, metadata);
                writer.writeToSequence(new IIOImage(image, null, metadata), plain);
                out.flush();
                boolean _ = progress.report((frame + 1.0) / recording.frames());
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private Palette palette(int[] pixels) {
        Palette.Census census = new Palette.Census();
        int samples = Math.min(FRAMES_FOR_PALETTE, recording.frames());
        for (int sample = 0; sample < samples; sample++) {
            painter.paint(sample * recording.frames() / samples, pixels);
            census.add(pixels);
        }
        return new Palette(census, UNCHANGED);
    }

    private void describe(int frame, IIOMetadata metadata) throws IOException {
        // Rounding the times, not their differences, keeps the pace right.
        long delay = frame + 1 == recording.frames()
                ? PAUSE_AT_END
                : Math.round(100 * recording.time(frame + 1)) - Math.round(100 * recording.time(frame));
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", "doNotDispose");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "TRUE");
        control.setAttribute("transparentColorIndex", Integer.toString(UNCHANGED));
        control.setAttribute("delayTime", Long.toString(Math.max(delay, LEAST_DELAY)));
        if (frame == 0) {
            IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            // Sub-block 1 is the number of loops in two bytes, where 0 is for ever.
            loop.setUserObject(new byte[] {1, 0, 0});
        }
        metadata.mergeTree(root.getNodeName(), root);
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        IIOMetadataNode child = new IIOMetadataNode(name);
        parent.appendChild(child);
        return child;
    }
}
