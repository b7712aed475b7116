package org.bezout.intake;

/** The limits on reading one submission, or on listing one class, and what has been spent of them. */
final class Budget {
    static final int MB = 1 << 20;
    static final int CODE_FILE_BYTES = 8 * MB;
    static final int CODE_BYTES = 16 * MB;
    static final int NOTEBOOK_BYTES = 256 * MB;
    static final int OTHER_FILE_BYTES = MB;
    static final int OTHER_BYTES = 4 * MB;
    static final int FOLDER_DEPTH = 40;
    static final int PATH_LENGTH = 1024;
    static final int NAME_BYTES = 255;
    static final int ARCHIVE_DEPTH = 5;
    static final int ARCHIVES = 200;
    static final int PACKING_RATIO = 200;
    private static final int HARMLESS_BYTES = 32 * MB;

    private final int maxEntries;
    private final long maxUnpacked;
    private int indexed;
    private int listed;
    private int archives;
    private long unpacked;

    private Budget(int maxEntries, long maxUnpacked) {
        this.maxEntries = maxEntries;
        this.maxUnpacked = maxUnpacked;
    }

    static Budget ofSubmission() {
        return new Budget(20_000, 2048L * MB);
    }

    static Budget ofClass() {
        return new Budget(500_000, 32_768L * MB);
    }

    /** Whether data this tightly packed is an archive bomb; source code shrinks some ten times at most. */
    static boolean isBomb(long packed, long unpacked) {
        return unpacked > HARMLESS_BYTES && unpacked / PACKING_RATIO > packed;
    }

    /** Counts an entry that an archive declares. */
    void addIndexed() throws Refusal {
        indexed++;
        checkEntries();
    }

    /** Counts the entries met in a folder, on disk or in an archive. */
    void addListed(int count) throws Refusal {
        listed += count;
        checkEntries();
    }

    private void checkEntries() throws Refusal {
        if (Math.max(indexed, listed) > maxEntries) {
            throw new Refusal("intake.too-many-files", maxEntries);
        }
    }

    void addArchive() throws Refusal {
        if (++archives > ARCHIVES) {
            throw new Refusal("intake.too-many-archives", ARCHIVES);
        }
    }

    void addUnpacked(long bytes) throws Refusal {
        unpacked += Math.min(bytes, maxUnpacked + 1);
        if (unpacked > maxUnpacked) {
            throw new Refusal("intake.unpacks-too-large", maxUnpacked / MB);
        }
    }

    boolean exhausted() {
        return Math.max(indexed, listed) > maxEntries || unpacked > maxUnpacked;
    }
}
