package dev.estoc.io.stream;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** The check that every reader starts with. */
public final class RegularFiles {
    private RegularFiles() {}

    /** Returns a file's size. It refuses a folder, and a pipe or a device, which might never end. */
    public static long size(Path path, String content) throws IOException {
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
        if (!file.isRegularFile()) {
            String kind = file.isDirectory() ? "a folder" : "a pipe or a device";
            throw new FileSystemException(path.toString(), null, "is " + kind + "; " + content + " must be in a file");
        }
        return file.size();
    }
}
