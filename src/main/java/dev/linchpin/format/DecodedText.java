package dev.linchpin.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linchpin.problem.Problem;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The characters of an upload: decoded as its byte-order mark or else the user says, and with every line
 * ending in a line feed. A byte that does not belong is refused with its line, never replaced.
 */
final class DecodedText extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    /** UTF-32 first, since its little-endian mark begins with that of UTF-16. */
    private static final List<Charset> UNICODE = Stream.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .toList();

    private final InputStream input;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER);
    private final CharsetDecoder decoder;
    private boolean inputEnded;
    private long line = 1;
    private char previous = '\n';

    DecodedText(InputStream input, @Nullable Charset declared) throws IOException {
        this.input = input;
        readBytes();
        decoder = charset(declared).newDecoder();
        decode();
    }

    /** The first characters, without consuming them. Call before reading. */
    String opening() {
        return chars.toString();
    }

    boolean endsWithinOpening() {
        return inputEnded && !bytes.hasRemaining();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (inputEnded && !bytes.hasRemaining()) {
                return -1;
            }
            readBytes();
            decode();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    private Charset charset(@Nullable Charset declared) {
        for (Charset charset : UNICODE) {
            byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(charset);
            if (bytes.limit() >= mark.length && Arrays.equals(bytes.array(), 0, mark.length, mark, 0, mark.length)) {
                return charset;
            }
        }
        return declared != null ? declared : UTF_8;
    }

    private void readBytes() throws IOException {
        bytes.compact();
        try {
            int wanted = bytes.remaining();
            int count = input.readNBytes(bytes.array(), bytes.position(), wanted);
            inputEnded = count < wanted;
            bytes.position(bytes.position() + count).flip();
        } catch (ZipException | EOFException e) {
            throw Problem.badFile(
                    line, "the data is damaged or cut short after this line. Upload the whole file again.");
        }
    }

    private void decode() {
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, inputEnded);
        char[] decoded = chars.array();
        int kept = 0;
        for (int i = 0; i < chars.position(); i++) {
            char c = decoded[i];
            if (c == 0) {
                throw Problem.badFile(
                        line,
                        "a zero byte, so this is not text. For UTF-16 without a mark, pass charset=UTF-16LE or UTF-16BE.");
            }
            // Files that were joined together have a mark at the start of each.
            boolean dropped = (c == '\n' && previous == '\r') || (c == BYTE_ORDER_MARK && previous == '\n');
            if (!dropped) {
                decoded[kept] = c == '\r' ? '\n' : c;
                line += decoded[kept++] == '\n' ? 1 : 0;
            }
            previous = c;
        }
        chars.position(kept).flip();
        if (result.isError()) {
            throw Problem.badFile(
                    line,
                    "the byte 0x%02X is not valid %s. Name the file's encoding, for example charset=windows-1252."
                            .formatted(bytes.get(bytes.position()), decoder.charset()));
        }
    }
}
