package org.bezout.intake;

import java.util.Set;

/** What a file is, judged by its name alone. */
enum FileKind {
    CODE(
            Budget.CODE_FILE_BYTES,
            "py pyw java md qmd rmd markdown jl c cc cpp cxx h hpp rs go kt scala cs hs pas rb r m sage php swift"),
    NOTEBOOK(Budget.NOTEBOOK_BYTES, "ipynb"),
    ARCHIVE(Long.MAX_VALUE, "zip tar gz tgz bz2 tbz2 rar 7z xz txz zst lz lzma arj cab"),
    /** Documents, pictures and binaries, which are never opened. */
    OPAQUE(
            -1,
            "pdf doc docx odt fodt mht rtf pages ppt pptx odp key xls xlsx ods djvu epub ps eps html htm css csl bib"
                    + " png jpg jpeg gif bmp tif tiff webp heic svg ico psd mp3 wav ogg m4a mp4 mkv avi mov webm wmv"
                    + " ttf otf woff woff2 eot class jar war pyc pyd pyo whl o obj a lib so dll dylib exe pdb bin"
                    + " iso dmg msi deb db sqlite npy npz pkl parquet"),
    /** Perhaps code in another language, perhaps data: read only if it is small, and kept only if it is text. */
    OTHER(Budget.OTHER_FILE_BYTES, "");

    private final long maxBytes;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> extensions;

    FileKind(long maxBytes, String extensions) {
        this.maxBytes = maxBytes;
        this.extensions = Set.of(extensions.split(" "));
    }

    static FileKind of(String name) {
        if (ManifestFile.is(name) || OnlineText.is(name)) {
            return CODE;
        }
        String extension = Names.extension(name);
        for (FileKind kind : values()) {
            if (kind.extensions.contains(extension)) {
                return kind;
            }
        }
        return OTHER;
    }

    /** Whether it is code and nothing else, as a report is not. */
    static boolean isProgram(String path) {
        String extension = Names.extension(path);
        return (CODE.extensions.contains(extension) || NOTEBOOK.extensions.contains(extension))
                && !extension.matches("[qr]?md|markdown");
    }

    boolean holdsCode() {
        return this == CODE || this == NOTEBOOK;
    }

    /** The size above which such a file is not read. */
    long maxBytes() {
        return maxBytes;
    }
}
