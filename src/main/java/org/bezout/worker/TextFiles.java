package org.bezout.worker;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.stream.Stream;

/**
 * Stands in for the {@code input.txt} and {@code output.txt} of a program that is given typed input. No file is
 * touched: reading takes that input, and writing prints. Each method takes the file's name, and what to call a refusal.
 */
public final class TextFiles {
    private static boolean read;

    private TextFiles() {}

    static void start() {
        read = false;
    }

    public static FileInputStream inputStream(Object name, String use) {
        check(name, use);
        read = true;
        return Keyboard.asFile();
    }

    public static Scanner scanner(Object name, String use) {
        return new Scanner(inputStream(name, use), StandardCharsets.UTF_8);
    }

    public static BufferedReader newBufferedReader(Object name, String use) {
        return new BufferedReader(new InputStreamReader(inputStream(name, use), StandardCharsets.UTF_8));
    }

    public static Stream<String> lines(Object name, String use) {
        return newBufferedReader(name, use).lines();
    }

    public static List<String> readAllLines(Object name, String use) {
        return new ArrayList<>(lines(name, use).toList());
    }

    public static String readString(Object name, String use) {
        return String.join("\n", readAllLines(name, use)) + "\n";
    }

    public static FileReader reader(Object name, String use) {
        Reader typed = new InputStreamReader(inputStream(name, use), StandardCharsets.UTF_8);
        return new FileReader(new FileDescriptor()) {
            @Override
            public int read() throws IOException {
                return typed.read();
            }

            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                return typed.read(into, offset, length);
            }

            @Override
            public boolean ready() {
                return Keyboard.INSTANCE.hasMore();
            }
        };
    }

    public static PrintStream printStream(Object name, String use) {
        check(name, use);
        return new PrintStream(new Output(), true, StandardCharsets.UTF_8);
    }

    public static PrintWriter printWriter(Object name, String use) {
        return new PrintWriter(printStream(name, use), true, StandardCharsets.UTF_8);
    }

    public static FileWriter writer(Object name, String use) {
        PrintStream out = printStream(name, use);
        return new FileWriter(new FileDescriptor()) {
            @Override
            public void write(int character) {
                out.print((char) character);
            }

            @Override
            public void write(char[] from, int offset, int length) {
                out.print(new String(from, offset, length));
            }

            @Override
            public void write(String from, int offset, int length) {
                out.print(from.substring(offset, offset + length));
            }
        };
    }

    private static void check(Object name, String use) {
        String path = String.valueOf(name);
        if (!Keyboard.INSTANCE.wasGiven() || new File(path).isAbsolute() || path.contains("..")) {
            Guard.refuse(use);
        }
    }

    /** A program that takes its input from a file may leave its answer in one; any other file is only a log. */
    private static final class Output extends OutputStream {
        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] from, int offset, int count) {
            if (read) {
                Screen.INSTANCE.write(from, offset, count);
            }
        }
    }
}
